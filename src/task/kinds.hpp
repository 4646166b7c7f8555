// What the kinds of finding have in common.
#pragma once

#include <algorithm>
#include <array>

#include "base/names.hpp"

namespace clipcheck {

/// The subject gave no answer.
constexpr bool is_unanswered(Kind kind) { return kind == Kind::crash || kind == Kind::hang; }

/// It gave no answer, or one that is not made of points.
constexpr bool is_breakdown(Kind kind) { return is_unanswered(kind) || kind == Kind::non_finite; }

/// Its answer has a point that it should not, or lacks one.
constexpr bool is_wrong_at_a_point(Kind kind) {
  return kind == Kind::phantom || kind == Kind::lost;
}

/// It is a fault only under a --promise.
constexpr bool breaks_a_promise(Kind kind) {
  return kind == Kind::flipped || kind == Kind::spike || kind == Kind::invalid;
}

/// The lowest grade that the finding rules out.
inline Grade grade_denied(Kind kind) {
  return static_cast<Grade>(static_cast<int>(grade_left(kind)) + 1);
}

}  // namespace clipcheck
