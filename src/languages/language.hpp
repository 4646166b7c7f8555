// A language in which subjects are written. Its folder defines it, and languages.cpp lists it.
#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>

#include "clipcheck/case.hpp"

namespace clipcheck {

class Program;
struct ProgramOptions;
struct Regression;

struct Language {
  std::string_view name;        ///< Reports store it.
  std::string_view extensions;  ///< With spaces between them.

  /// Fails with the compiler's errors.
  std::unique_ptr<Program> (*open)(const ProgramOptions& options);

  /// A test that fails while the finding stands. Empty if a replay command must do instead.
  std::string (*regression_test)(const Regression& regression);

  /// The variable of the environment that names another interpreter. Null if it is compiled.
  const char* interpreter_variable = nullptr;
};

std::span<const Language* const> languages();

/// Null for the name of a built-in or a library.
const Language* language_of(const std::filesystem::path& path);

/// The one in which a test can call a built-in or a library.
const Language& language_of_libraries();

/// ".c, .cpp … or .so": what the name of a subject's file may end in.
std::string subject_extensions();

inline bool is_script(const Language* language) {
  return language != nullptr && language->interpreter_variable != nullptr;
}

/// Whether it is in a language that is compiled.
inline bool is_source_file(const std::filesystem::path& path) {
  return language_of(path) != nullptr && !is_script(language_of(path));
}

extern const Language c_language;
extern const Language cpp_language;

extern const Language python_language;

extern const Language javascript_language;
extern const Language typescript_language;

}  // namespace clipcheck
