// The compiler's assembly says which lines lie between two calls of the hook. A label after each
// call, and a table of those labels, then lead from the hook's return address to the site.
#include "languages/c/tracing.hpp"

#include <fmt/format.h>

#include <fstream>

#include "base/files.hpp"
#include "base/text.hpp"
#include "languages/c/compile.hpp"
#include "hosts/process.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

constexpr std::string_view hook_source = R"(#include <stddef.h>
#include <stdint.h>
#pragma GCC visibility push(default)
extern const uintptr_t __start_clipcheck_sites[], __stop_clipcheck_sites[];
static void (*hook)(void*, void*);
void __sanitizer_cov_trace_pc(void) {
  if (hook) hook(__builtin_return_address(0), __builtin_frame_address(0));
}
const uintptr_t* clipcheck_start_tracing(void (*given)(void*, void*), size_t* count) {
  hook = given;
  *count = __stop_clipcheck_sites - __start_clipcheck_sites;
  return __start_clipcheck_sites;
}
)";

class SourceFiles {
 public:
  /// Nothing for a line that cannot be at fault: the standard library's, or one without a word.
  std::optional<SourceLine> line(const std::string& file, unsigned number) {
    const auto [entry, is_new] = files_.try_emplace(file);
    std::vector<std::string>& lines = entry->second;
    if (is_new && file.find("include/c++/") == std::string::npos &&
        !file.ends_with("clipcheck/prove.hpp")) {
      std::ifstream stream(file);
      for (std::string text; std::getline(stream, text);) lines.push_back(text);
    }
    if (number == 0 || number > lines.size()) return std::nullopt;
    std::string text;
    for (const std::string_view word : split_words(lines[number - 1]))
      text += fmt::format("{}{}", text.empty() ? "" : " ", word);
    const bool is_bare = text.find_first_not_of("{}(); ") == std::string::npos ||
                         text == "} else {" || text.starts_with("//") || text.starts_with("/*") ||
                         text.starts_with("* ");
    // GCC gives each later use of a structured binding the line of its declaration.
    const bool binds = text.find("auto& [") != std::string::npos || text.starts_with("auto [");
    if (is_bare || binds) return std::nullopt;
    return SourceLine{file, number, printable(text.substr(0, 200))};
  }

 private:
  std::map<std::string, std::vector<std::string>> files_;
};

/// Rewrites one file of assembly.
class SiteMarker {
 public:
  SiteMarker(SiteLines& sites, SourceFiles& sources) : sites_(sites), sources_(sources) {}

  std::string mark(const std::string& assembly) {
    std::string marked;
    for (const std::string_view line : split_words(assembly, "\n")) {
      marked.append(line).push_back('\n');
      const auto words = split_words(line.substr(0, 60));
      if (words.empty()) continue;
      if (words[0] == ".file" && words.size() > 2) {
        name_file(words[1], line);
      } else if (words[0] == ".loc" && words.size() > 2) {
        at_ = sources_.line(files_[std::string(words[1])], std::stoul(std::string(words[2])));
      } else if (words[0] == ".cfi_endproc") {
        site_ = 0;
      } else if (line.find("__sanitizer_cov_trace_pc") != std::string_view::npos &&
                 words[0][0] != '.') {
        marked += start_site();
      } else if (words[0][0] != '.' && words[0][0] != '#' && !words[0].ends_with(':')) {
        note_instruction();
      }
    }
    return marked;
  }

 private:
  /// `.file 1 "name"`, or `.file 1 "folder" "name"`.
  void name_file(std::string_view number, std::string_view line) {
    std::vector<std::string> quoted;
    for (std::size_t i = line.find('"'); i != std::string_view::npos; i = line.find('"', i + 1)) {
      std::string& text = quoted.emplace_back();
      for (++i; i < line.size() && line[i] != '"'; ++i) {
        const bool is_octal =
            line[i] == '\\' && i + 3 < line.size() && std::isdigit(line[i + 1]) != 0;
        text += is_octal
                    ? static_cast<char>(std::stoi(std::string(line.substr(i + 1, 3)), nullptr, 8))
                    : line[line[i] == '\\' ? i + 1 : i];
        i += is_octal ? 3 : line[i] == '\\' ? 1 : 0;
      }
    }
    if (quoted.empty()) return;
    const bool is_here = quoted.size() == 1 || quoted[0] == fs::current_path();
    files_[std::string(number)] =
        (is_here ? fs::path(quoted.back()) : fs::path(quoted[0]) / quoted[1]).lexically_normal();
  }

  std::string start_site() {
    site_ = 0;
    if (!at_ || sites_.size() == most_sites) return {};
    site_ = sites_.size();
    sites_.push_back({*at_});
    // The question mark drops the entry if the linker drops an inline function's second copy.
    return fmt::format(
        ".Lclipcheck{0}:\n.pushsection clipcheck_sites,\"aw?\"\n.balign 8\n.quad .Lclipcheck{0}, "
        "{0}\n.popsection\n",
        site_);
  }

  void note_instruction() {
    if (site_ == 0 || !at_ || sites_[site_].back() == *at_) return;
    std::erase(sites_[site_], *at_);
    sites_[site_].push_back(*at_);
  }

  SiteLines& sites_;
  SourceFiles& sources_;
  std::map<std::string, std::string> files_;
  std::optional<SourceLine> at_;
  std::size_t site_ = 0;
};

}  // namespace

Tracing build_traced(const fs::path& source, const std::string& flags, const fs::path& folder) {
  Tracing tracing{SiteLines(1), {source.lexically_normal()}, fs::absolute(folder / "traced.so")};
  std::vector<std::string> options;
  for (std::string& word : compile_options(source, flags)) {
    const bool is_source = !word.starts_with('-') && is_source_file(word);
    is_source ? tracing.files.push_back(fs::path(word).lexically_normal())
              : options.push_back(std::move(word));
  }
  const auto run = [&](std::vector<std::string> first, const std::vector<std::string>& last) {
    const auto compiler = compiler_for(source);
    first.insert(first.begin(), compiler.begin(), compiler.end());
    first.insert(first.end(), options.begin(), options.end());
    first.insert(first.end(), last.begin(), last.end());
    run_tool(first, "the traced build fails:");
  };
  write_atomically(
      folder / "hook.c",
      fmt::format("#ifdef __cplusplus\nextern \"C\" {{\n#endif\n{}#ifdef __cplusplus\n}}\n#endif\n",
                  hook_source));
  std::vector<std::string> link{"-shared", "-Wl,-Bsymbolic", "-o", tracing.library,
                                folder / "hook.c"};
  SourceFiles sources;
  for (const std::string& file : tracing.files) {
    const fs::path assembly = folder / fmt::format("traced-{}.s", link.size());
    run({"-S", "-o", assembly, as_argument(file)},
        {"-O0", "-g1", "-w", "-fno-lto", "-fsanitize-coverage=trace-pc"});
    write_atomically(assembly, SiteMarker(tracing.sites, sources).mark(read_file(assembly)));
    link.push_back(assembly);
  }
  run(link, {"-w", "-g0", "-lm"});
  return tracing;
}

Tracing trace_by_line(const std::string& script) {
  const std::string text = read_file(script);
  Tracing tracing{
      SiteLines(std::min<std::size_t>(std::count(text.begin(), text.end(), '\n') + 2, most_sites))};
  SourceFiles sources;
  for (unsigned number = 1; number < tracing.sites.size(); ++number) {
    if (const auto line = sources.line(script, number)) tracing.sites[number] = {*line};
  }
  return tracing;
}

}  // namespace clipcheck
