#include "languages/c/database.hpp"

#include <unistd.h>

#include "base/text.hpp"
#include "languages/c/elf.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// The last option on the matter decides.
template <class Options>
bool asks_for_fast_math(const Options& options) {
  bool is_on = false;
  for (const std::string_view word : options) {
    is_on |= word == "-ffast-math" || word == "-Ofast" || word == "-funsafe-math-optimizations" ||
             word == "-mdaz-ftz";
    is_on &= word != "-fno-fast-math" && word != "-mno-daz-ftz";
  }
  return is_on;
}

/// Of a link.txt, which is one link, or of a build.ninja.
bool has_fast_link(const fs::path& file) {
  const std::string text = read_file(file);
  const auto lines = split_words(text, "\n");
  return std::any_of(lines.begin(), lines.end(), [&](std::string_view line) {
    const auto words = split_words(line);
    return asks_for_fast_math(words) &&
           (file.extension() == ".txt" || words[0].starts_with("LINK_"));
  });
}

}  // namespace

bool is_linked_with_fast_math(const fs::path& build_folder, const Compilation& compilation) {
  bool is_built = false;
  bool is_asked_for = asks_for_fast_math(compilation.unit.options);
  for (const auto& entry : fs::recursive_directory_iterator(
           build_folder, fs::directory_options::skip_permission_denied)) {
    const fs::path& path = entry.path();
    std::error_code ignored;
    if (!entry.is_regular_file(ignored) || access(path.c_str(), R_OK) != 0) continue;
    if (path.filename() == "link.txt" || path.filename() == "build.ninja")
      is_asked_for |= has_fast_link(path);
    if (access(path.c_str(), X_OK) != 0) continue;
    const std::vector<std::string> sources = ElfFile(path).source_names();
    const auto has = [&](const std::string& name) {
      return std::count(sources.begin(), sources.end(), name) != 0;
    };
    if (!has(compilation.unit.source.filename())) continue;
    if (has("crtfastmath.o") || has("crtfastmath.c")) return true;
    is_built = true;
  }
  return !is_built && is_asked_for;
}

}  // namespace clipcheck
