#pragma once

#include <cstdint>

#include "clipcheck/case.hpp"

namespace clipcheck {

/// Calls `action` with a zero of the C++ type that `type` names.
template <class Action>
auto with_scalar(Type type, const Action& action) {
  if (type == Type::f64) return action(double{});
  return type == Type::f32 ? action(float{}) : action(std::int32_t{});
}

}  // namespace clipcheck
