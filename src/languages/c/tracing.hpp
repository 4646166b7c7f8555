// A second build of a subject, which tells where in its source each case goes.
#pragma once

#include <filesystem>

#include "causes/suspects.hpp"

namespace clipcheck {

struct Tracing {
  enum class Steps { none, all, new_ones };

  SiteLines sites;
  std::vector<std::string> files = {};  ///< Those that were compiled, as opposed to included.
  std::string library = {};
};

/// Compiles a source file, and any in `flags`, without optimisation and with a call at the start of
/// each site. GCC and clang both do. Fails with the compiler's errors.
Tracing build_traced(const std::filesystem::path& source, const std::string& flags,
                     const std::filesystem::path& folder);

/// For a script, site n is line n.
Tracing trace_by_line(const std::string& script);

}  // namespace clipcheck
