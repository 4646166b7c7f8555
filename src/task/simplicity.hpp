// What makes one case simpler than another, and the steps that lead there.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

/// Lowest for few, small whole numbers, and then for short decimals. Degenerate shapes cost a
/// little extra, since they read badly.
std::int64_t complexity(const Shape& shape, const Rows& input);

/// A strict total order among cases of equal complexity.
bool precedes(const Rows& a, const Rows& b);

/// A strict total order, by complexity first. A witness is the least case in it.
bool simpler(const Shape& shape, const Rows& a, const Rows& b);

/// Nearby cases that are simpler than `input`, simplest first. They fit the contract's type and
/// domain, and its range if `input` does. They are valid.
std::vector<Rows> simpler_cases(const Shape& shape, const Rows& input, const Contract& contract);

}  // namespace clipcheck
