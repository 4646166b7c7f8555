// The clippers that come with the command.
#pragma once

#include <string_view>
#include <vector>

#include "clipcheck/case.hpp"

namespace clipcheck {

struct Builtin {
  std::string_view name;
  std::string_view summary;
  std::array<Answer (*)(const Case&), 3> by_type;  ///< Indexed by Type.
  std::string_view header = {};    ///< Under include/clipcheck, if its lines can be traced.
  std::string_view function = {};  ///< Its template there.
};

const std::vector<Builtin>& builtins();

/// Null if there is none of that name.
const Builtin* find_builtin(std::string_view name);

}  // namespace clipcheck
