#pragma once

#include <filesystem>

#include "base/names.hpp"

namespace clipcheck {

/// `other` is that of a built-in, a library or a command.
enum class Language { other, c, cpp, python, javascript, typescript };

template <>
inline constexpr std::array<std::string_view, 6> names<Language>{
    "other", "c", "c++", "python", "javascript", "typescript"};

Language language_of(const std::filesystem::path& path);

inline bool is_script(Language language) { return language >= Language::python; }

/// Whether it is in C or C++.
inline bool is_source_file(const std::filesystem::path& path) {
  return language_of(path) == Language::c || language_of(path) == Language::cpp;
}

}  // namespace clipcheck
