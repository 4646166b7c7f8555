#include "base/installation.hpp"

#include <cerrno>
#include <cstdlib>

#include "base/error.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// The command is in the build folder or in PREFIX/bin; helpers are two levels down.
fs::path prefix() {
  fs::path folder = own_executable().parent_path();
  for (int level = 0; level < 3; ++level, folder = folder.parent_path()) {
    if (fs::exists(folder / "include/clipcheck/plugin.h")) return folder;
  }
  fail(
      "cannot find include/clipcheck near {}; install with `cmake --install` instead of copying "
      "the command alone",
      own_executable().string());
}

}  // namespace

fs::path own_executable() { return fs::read_symlink("/proc/self/exe"); }

fs::path include_folder() { return prefix() / "include"; }

fs::path helper_program(std::string_view name) {
  fs::path path = prefix() / "libexec/clipcheck" / name;
  if (!fs::exists(path)) {
    fail(
        "{} is missing: this build leaves it out. `./run build` and `./run package` build every "
        "part",
        path.string());
  }
  return path;
}

std::string invoked_as() {
  const char* wrapper = std::getenv("CLIPCHECK_PROGRAM");
  return wrapper != nullptr ? wrapper : program_invocation_name;
}

std::string_view version() { return CLIPCHECK_VERSION; }

}  // namespace clipcheck
