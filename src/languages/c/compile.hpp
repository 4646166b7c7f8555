// One source file and the command that compiles it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "languages/c/language.hpp"

namespace clipcheck {

using Words = std::vector<std::string>;

struct Unit {
  std::filesystem::path source;  ///< As the compiler is given it.
  std::filesystem::path folder;  ///< Where the compiler runs.
  Words compiler;
  Words options;
  bool is_cpp;
};

/// --flags, sorted by who takes them.
struct Flags {
  Words compiling, linking;
  std::vector<std::filesystem::path> sources;
};

/// As a shell would, but without running commands.
Words shell_words(const std::string& line);

/// Whether the word after this option is its value.
bool takes_value(std::string_view option);

Flags sort_flags(const std::string& flags);

/// Among the usual options: no multiplication is fused unless the user asks.
inline constexpr const char* unfused_option = "-ffp-contract=off";

/// With $CC or $CXX, the usual options, and then those of `options` that suit its language.
Unit usual_unit(const std::filesystem::path& source, const Words& options, bool is_cpp);

inline Unit usual_unit(const std::filesystem::path& source, const Words& options) {
  return usual_unit(source, options, language_of(source) != &c_language);
}

/// The unit's compiler with its options, in its folder, and then `more`.
Words command_for(const Unit& unit, const Words& more);

/// So that no program takes the path for an option.
std::string as_argument(const std::string& path);

}  // namespace clipcheck
