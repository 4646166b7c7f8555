// The clippers that come with the command.
#pragma once

#include <string_view>
#include <vector>

#include "task/task.hpp"

namespace clipcheck {

struct Builtin {
  std::string_view name;
  std::string_view summary;
  std::array<Answer (*)(const Case&), 3> by_type;  ///< Indexed by Type.
  std::string_view header = {};    ///< Under include/clipcheck, if its lines can be traced.
  std::string_view function = {};  ///< Its template there.
  /// For a test of rays, in place of `by_type`. As `on_ray` in classic/slab_glue.hpp.
  std::array<bool (*)(const double*, const double*, std::size_t, Extent, double*), 3> on_rays = {};
};

const std::vector<Builtin>& builtins();

/// A subject's source file that calls the built-in's installed header, so that its lines can be
/// traced and edited. Empty if they cannot.
std::string glue_for(const Builtin& builtin, const Task& task, const Contract& contract);

/// Null if there is none of that name.
const Builtin* find_builtin(std::string_view name);

}  // namespace clipcheck
