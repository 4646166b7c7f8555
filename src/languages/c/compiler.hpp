// What a compiler is, found by asking it, and how to give one compiler's options to another.
#pragma once

#include "languages/c/compile.hpp"

namespace clipcheck {

/// Whether it is on this machine, takes C, and is new enough for our options.
bool is_usable(const Words& compiler);

bool is_clang(const Words& compiler);

/// The unit as `compiler` must be given it. It loses the options that `compiler` refuses. What its
/// own compiler does by default is spelled out: the standard of the language, and the folders of
/// system headers. Every change of compiler goes through here.
Unit translated(Unit unit, const Words& compiler);

}  // namespace clipcheck
