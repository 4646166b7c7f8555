#include "languages/c/compile.hpp"

#include <wordexp.h>

#include <cstdlib>
#include <mutex>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/installation.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"
#include "hosts/tools.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// A library is found at load time where it was at link time.
void add_library_folder(Words& linking, const fs::path& folder) {
  linking.insert(linking.end(), {"-Xlinker", "-rpath", "-Xlinker", fs::absolute(folder / "")});
}

bool takes_value(std::string_view option) {
  static const auto all = split_words(
      "-I -D -U -L -l -B -o -x -u -z -include -include-pch -imacros -isystem -iquote -idirafter "
      "-isysroot --sysroot -target -mllvm --param -MF -MT -MQ -MJ -Xclang -Xlinker -Xassembler "
      "-Xpreprocessor --include --imacros --define-macro --undefine-macro --include-directory "
      "--include-directory-after");
  return std::find(all.begin(), all.end(), option) != all.end();
}

}  // namespace

Words chosen_compiler(bool is_cpp) {
  const char* chosen = std::getenv(is_cpp ? "CXX" : "CC");
  return chosen == nullptr ? Words{} : without_launchers(shell_words(chosen));
}

Words usual_compiler(bool is_cpp) {
  if (Words chosen = chosen_compiler(is_cpp); !chosen.empty()) return chosen;
  const std::string name = is_cpp ? "c++" : "cc";
  require_tool(name, "C or C++ source needs a compiler", "g++");
  return {name};
}

Words without_launchers(Words command) {
  const auto is_program = [](const std::string& word) {
    static const auto launchers = split_words("env distcc icecc");
    const std::string name = fs::path(word).filename();
    const bool is_setting = word.find('=') < word.find('/');
    return !is_setting && !name.ends_with("cache") &&
           std::find(launchers.begin(), launchers.end(), name) == launchers.end();
  };
  command.erase(command.begin(), std::find_if(command.begin(), command.end(), is_program));
  return command;
}

Words command_words(std::string_view command) {
  Words words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t i = 0; i < command.size(); ++i) {
    const char c = command[i];
    if (quote == 0 && std::isspace(static_cast<unsigned char>(c)) != 0) {
      in_word = false;
      continue;
    }
    if (!std::exchange(in_word, true)) words.emplace_back();
    if (c == '\\' && quote != '\'' && i + 1 < command.size()) {
      words.back() += command[++i];
    } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
      quote = quote == 0 ? c : '\0';
    } else {
      words.back() += c;
    }
  }
  return words;
}

Words with_response_files(const Words& words, const fs::path& folder) {
  constexpr int most_files = 100;  // One may name itself.
  Words all = words;
  int files = 0;
  for (auto word = all.begin(); word != all.end();) {
    if (!word->starts_with('@') || !is_regular_file(folder / word->substr(1)) ||
        ++files > most_files) {
      ++word;
      continue;
    }
    const Words inner = command_words(read_file(folder / word->substr(1)));
    word = all.insert(all.erase(word), inner.begin(), inner.end());
  }
  return all;
}

Words shell_words(const std::string& line) {
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);
  wordexp_t split;
  if (wordexp(line.c_str(), &split, WRDE_NOCMD) != 0) {
    fail("cannot split {} into words; quote it as for a shell, without commands", excerpt(line));
  }
  Words words(split.we_wordv, split.we_wordv + split.we_wordc);
  wordfree(&split);
  return words;
}

std::vector<Words> grouped(const Words& options) {
  std::vector<Words> groups;
  for (std::size_t i = 0; i < options.size(); ++i) {
    groups.push_back({options[i]});
    if (takes_value(options[i]) && i + 1 < options.size()) groups.back().push_back(options[++i]);
  }
  return groups;
}

Flags sort_flags(const std::string& flags) {
  Flags sorted;
  for (const Words& group : grouped(with_response_files(shell_words(flags), "."))) {
    const std::string& word = group[0];
    const bool is_file = !word.starts_with('-') && !word.starts_with('@');
    if (is_file && is_source_file(word)) {
      sorted.sources.emplace_back(word);
      continue;
    }
    if (word == "-x") continue;
    if (word.starts_with("-L"))
      add_library_folder(sorted.linking, group.size() > 1 ? group[1] : word.substr(2));
    if (is_file) add_library_folder(sorted.linking, fs::absolute(word).parent_path());
    const bool only_links = is_file || word.starts_with("-l") || word.starts_with("-L") ||
                            word.starts_with("-Wl,") || word == "-Xlinker";
    if (!only_links) sorted.compiling.insert(sorted.compiling.end(), group.begin(), group.end());
    sorted.linking.insert(sorted.linking.end(), group.begin(), group.end());
  }
  return sorted;
}

Unit unit_with(const Words& compiler, const fs::path& source, const Words& options, bool is_cpp) {
  Unit unit{as_argument(source),
            fs::current_path(),
            compiler,
            {"-I" + include_folder().string()},
            is_cpp};
  for (const std::string& word : options) {
    const bool is_other_standard =
        word.starts_with("-std=") && (word.find("++") != std::string::npos) != is_cpp;
    if (!is_other_standard) unit.options.push_back(word);
  }
  return unit;
}

Unit usual_unit(const fs::path& source, Words options, bool is_cpp) {
  // No multiplication is fused unless the user asks.
  options.insert(options.begin(), {"-O2", "-ffp-contract=off", usual_standard});
  return unit_with(usual_compiler(is_cpp), source, options, is_cpp);
}

Words command_for(const Unit& unit, const Words& more) {
  // ccache may pose as the compiler, and would keep our objects or answer with the project's.
  Words command{"env", "-C", unit.folder, "CCACHE_DISABLE=1"};
  command.insert(command.end(), unit.compiler.begin(), unit.compiler.end());
  // Only the first header can be a precompiled one, which would hide an edited copy.
  command.insert(command.end(), {"-include", "/dev/null"});
  for (const Words* words : {&unit.options, &more})
    command.insert(command.end(), words->begin(), words->end());
  return command;
}

std::vector<fs::path> included_by(const Unit& unit) {
  ScratchFolder scratch;
  const fs::path file = scratch.keep("");
  run_for_output(command_for(
      unit, {"-M", "-MG", "-MT", "-", "-MF", file, "-x", unit.language(), unit.source}));
  const std::string rule = exists(file) ? read_file(file) : "";
  // In a rule of make's, a backslash protects a space or a `#`, and a dollar sign is doubled.
  Words names(1);
  for (std::size_t i = rule.find(':') + 1; i < rule.size(); ++i) {
    const std::string_view two = std::string_view(rule).substr(i, 2);
    if (two == "\\ " || two == "\\\t" || two == "\\#" || two == "$$") {
      names.back() += rule[++i];
    } else if (rule[i] == ' ' || rule[i] == '\n' || two == "\\\n") {
      names.emplace_back();
    } else {
      names.back() += rule[i];
    }
  }
  std::vector<fs::path> files;
  for (const std::string& name : names) {
    if (!name.empty()) files.push_back(real_path(unit.folder / name));
  }
  return files;
}

std::string as_argument(const std::string& path) {
  return path.starts_with('-') ? "./" + path : path;
}

}  // namespace clipcheck
