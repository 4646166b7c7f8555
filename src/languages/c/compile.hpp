// One source file and the command that compiles it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "languages/language.hpp"

namespace clipcheck {

using Words = std::vector<std::string>;

struct Unit {
  std::filesystem::path source;  ///< As the compiler is given it.
  std::filesystem::path folder;  ///< Where the compiler runs.
  Words compiler;
  Words options;
  bool is_cpp;

  /// As -x takes it.
  [[nodiscard]] const char* language() const { return is_cpp ? "c++" : "c"; }
};

/// --flags, sorted by who takes them.
struct Flags {
  Words compiling, linking;
  std::vector<std::filesystem::path> sources;
};

/// As a shell would, but without running commands.
Words shell_words(const std::string& line);

/// As a compilation database and a response file have them: only quotes and backslashes are
/// special.
Words command_words(std::string_view command);

/// With the words of each `@FILE` in its place.
Words with_response_files(const Words& words, const std::filesystem::path& folder);

/// Without what stands before the compiler, such as `ccache` or `LANG=C`.
Words without_launchers(Words command);

/// Each option, with its value if that is the next word.
std::vector<Words> grouped(const Words& options);

Flags sort_flags(const std::string& flags);

/// $CC or $CXX. Empty if it is not set.
Words chosen_compiler(bool is_cpp);

/// The chosen one, or else `cc` or `c++`.
Words usual_compiler(bool is_cpp);

inline constexpr const char* usual_standard = "-std=gnu++20";

/// With our headers, and those of `options` that suit its language.
Unit unit_with(const Words& compiler, const std::filesystem::path& source, const Words& options,
               bool is_cpp);

/// With the usual compiler, and the usual options before these.
Unit usual_unit(const std::filesystem::path& source, Words options, bool is_cpp);

inline Unit usual_unit(const std::filesystem::path& source, const Words& options) {
  return usual_unit(source, options, language_of(source) != &c_language);
}

/// The unit's compiler with its options, in its folder, and then `more`.
Words command_for(const Unit& unit, const Words& more);

/// The real paths of its source and of the files that this includes, in order.
std::vector<std::filesystem::path> included_by(const Unit& unit);

/// So that no program takes the path for an option.
std::string as_argument(const std::string& path);

}  // namespace clipcheck
