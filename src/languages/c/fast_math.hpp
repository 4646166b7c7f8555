// A link with -ffast-math adds crtfastmath.o, which has the processor take subnormal numbers for 0.
// That changes what the code computes, but compile_commands.json lists no links.
#pragma once

#include "languages/c/database.hpp"

namespace clipcheck {

/// Whether a program or library in the build folder has both that object and the compilation's
/// source. If none has the source, as before a build, it goes by the compilation's options and by
/// the link lines that CMake or Meson has written.
bool is_linked_with_fast_math(const std::filesystem::path& build_folder,
                              const Compilation& compilation);

}  // namespace clipcheck
