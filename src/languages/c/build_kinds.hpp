// The forms in which a subject is built, and what each asks of GCC and of clang.
#pragma once

#include "languages/c/compile.hpp"

namespace clipcheck {

enum class BuildKind {
  plain,
  sanitized,  ///< With ASan, UBSan and feedback for libFuzzer. The fuzz worker has their run-time.
  traced,     ///< Notes each basic block that it enters.
  stepped,    ///< Also notes each comparison and overflow.
  choosing,   ///< Holds many edits, of which `clipcheck_choice` turns on one.
  edited,
  edited_traced
};

Words compiling_options(BuildKind kind, bool is_clang);
Words linking_options(BuildKind kind);

/// The option that gives fuzz_hooks.c the floating-point constants of those objects.
std::string literals_option(const Words& objects);

}  // namespace clipcheck
