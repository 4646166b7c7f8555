// Reads compile_commands.json, as CMake, Meson, Ninja and Bear write it. Clang's library for this
// is not used, since an audit would then need clang.
#pragma once

#include "languages/c/compile.hpp"

namespace clipcheck {

struct Compilation {
  /// Its options write nothing, and use no precompiled header. Those for the preprocessor are
  /// spelt as `-DNAME`, `-IFOLDER` or `-include FILE` are.
  Unit unit;
  std::filesystem::path object;
  /// The unit's source, and for a unity build the sources that this includes.
  std::vector<std::filesystem::path> sources;
};

/// `path` is that file, or its folder. Commands that compile no C or C++ source are left out.
std::vector<Compilation> read_database(const std::filesystem::path& path);

/// A link with -ffast-math adds crtfastmath.o, which has the processor take subnormal numbers for
/// 0, and compile_commands.json lists no links. So this says whether a program or library in the
/// build folder has both that object and the compilation's source. If none has the source, as
/// before a build, it goes by the compilation's options and by the link lines that CMake or Meson
/// has written.
bool is_linked_with_fast_math(const std::filesystem::path& build_folder,
                              const Compilation& compilation);

}  // namespace clipcheck
