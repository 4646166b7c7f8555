// Turns a user's source file into a shared library.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace clipcheck {

bool is_source_file(const std::filesystem::path& path);

/// $CC or $CXX, as words.
std::vector<std::string> compiler_for(const std::filesystem::path& source);

/// The usual options, and then `flags`.
std::vector<std::string> compile_options(const std::filesystem::path& source,
                                         const std::string& flags);

/// So that no compiler takes the path for an option.
std::string as_argument(const std::string& path);

/// `flags` is split as a shell would, and comes last. `instrumented` adds ASan, UBSan and the
/// fuzzer's feedback, with clang; otherwise the compiler is $CC or $CXX. Fails with its errors.
void compile_library(const std::filesystem::path& source, const std::string& flags,
                     bool instrumented, const std::filesystem::path& library);

}  // namespace clipcheck
