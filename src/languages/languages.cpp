// The table of languages.
#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "languages/language.hpp"

namespace clipcheck {

std::span<const Language* const> languages() {
  static constexpr std::array table{&c_language, &cpp_language, &python_language,
                                    &javascript_language, &typescript_language};
  return table;
}

const Language* language_of(const std::filesystem::path& path) {
  for (const Language* language : languages()) {
    const auto all = split_words(language->extensions);
    if (std::count(all.begin(), all.end(), path.extension().string()) != 0) return language;
  }
  return nullptr;
}

const Language& language_of_libraries() { return cpp_language; }

std::string subject_extensions() {
  std::vector<std::string_view> all;
  for (const Language* language : languages()) {
    for (const std::string_view extension : split_words(language->extensions))
      all.push_back(extension);
  }
  all.emplace_back(".so");
  return listed(all, "or");
}

}  // namespace clipcheck
