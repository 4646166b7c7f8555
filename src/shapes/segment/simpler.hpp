// What makes one case simpler than another, and the steps that lead there.
#pragma once

#include <vector>

#include "clipcheck/case.hpp"

namespace clipcheck {

/// Lowest for small whole numbers. Degenerate shapes cost a little extra, since they read badly.
int complexity(const Case& c);

/// A strict total order, by complexity first. A witness is the least case in it.
bool simpler(const Case& a, const Case& b);

/// Nearby cases that are simpler than `c`, simplest first. They fit the contract's type, and its
/// range if `c` does.
std::vector<Case> simpler_cases(const Case& c, const Contract& contract);

}  // namespace clipcheck
