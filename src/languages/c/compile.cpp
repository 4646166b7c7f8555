#include "languages/c/compile.hpp"

#include <wordexp.h>

#include <cstdlib>
#include <mutex>

#include "base/error.hpp"
#include "base/installation.hpp"
#include "base/text.hpp"
#include "hosts/tools.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// A library is found at load time where it was at link time.
void add_library_folder(Words& linking, const fs::path& folder) {
  linking.insert(linking.end(), {"-Xlinker", "-rpath", "-Xlinker", fs::absolute(folder / "")});
}

Words usual_compiler(bool is_cpp) {
  const char* chosen = std::getenv(is_cpp ? "CXX" : "CC");
  if (chosen != nullptr && *chosen != '\0') return shell_words(chosen);
  const std::string name = is_cpp ? "c++" : "cc";
  require_tool(name, "C or C++ source needs a compiler", "g++");
  return {name};
}

}  // namespace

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

bool takes_value(std::string_view option) {
  static const auto all = split_words(
      "-I -D -U -L -l -B -o -x -u -z -include -imacros -isystem -iquote -idirafter -isysroot "
      "--sysroot -target -mllvm --param -MF -MT -MQ -MJ -Xclang -Xlinker -Xassembler "
      "-Xpreprocessor");
  return std::find(all.begin(), all.end(), option) != all.end();
}

Flags sort_flags(const std::string& flags) {
  Flags sorted;
  const Words words = shell_words(flags);
  for (std::size_t i = 0; i < words.size(); ++i) {
    Words group{words[i]};
    if (takes_value(words[i]) && i + 1 < words.size()) group.push_back(words[++i]);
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

Unit usual_unit(const fs::path& source, const Words& options, bool is_cpp) {
  Unit unit{as_argument(source),
            fs::current_path(),
            usual_compiler(is_cpp),
            {"-O2", unfused_option, "-I" + include_folder().string()},
            is_cpp};
  if (is_cpp) unit.options.emplace_back("-std=gnu++20");
  for (const std::string& word : options) {
    const bool is_other_standard =
        word.starts_with("-std=") && (word.find("++") != std::string::npos) != is_cpp;
    if (!is_other_standard) unit.options.push_back(word);
  }
  return unit;
}

Words command_for(const Unit& unit, const Words& more) {
  Words command;
  if (unit.folder != fs::current_path()) command = {"env", "-C", unit.folder};
  for (const Words* words : {&unit.compiler, &unit.options, &more})
    command.insert(command.end(), words->begin(), words->end());
  return command;
}

std::string as_argument(const std::string& path) {
  return path.starts_with('-') ? "./" + path : path;
}

}  // namespace clipcheck
