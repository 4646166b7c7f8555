#pragma once

#include <filesystem>

#include "base/names.hpp"

namespace clipcheck {

/// `other` is that of a built-in, a library or a command.
enum class Language { other, c, cpp, python, javascript };

template <>
inline constexpr std::array<std::string_view, 5> names<Language>{"other", "c", "c++", "python",
                                                                 "javascript"};

inline Language language_of(const std::filesystem::path& path) {
  const auto extension = path.extension();
  if (extension == ".c") return Language::c;
  if (extension == ".cpp" || extension == ".cc" || extension == ".cxx") return Language::cpp;
  if (extension == ".py") return Language::python;
  return extension == ".mjs" || extension == ".js" ? Language::javascript : Language::other;
}

inline bool is_script(Language language) { return language >= Language::python; }

}  // namespace clipcheck
