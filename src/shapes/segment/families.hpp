// Seeded families of cases. Each case depends only on its family, seed and index, so any part of a
// run can be made by any thread or shard.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "clipcheck/case.hpp"

namespace clipcheck {

class Draw;

struct Family {
  std::string_view name;
  Case (*make)(Draw& draw, std::uint64_t index);  ///< Need not fit the type or order the window.
  Range needs = Range::ordinary;
};

std::vector<Family> families(Range range);

/// A valid case of the contract's type and range.
Case generate(const Family& family, std::uint64_t seed, std::uint64_t index,
              const Contract& contract);

/// The family `grid` is exhaustive in its first this many cases.
inline constexpr std::uint64_t exhaustive_grid_cases = 2ULL * 9 * 9 * 9 * 9;

}  // namespace clipcheck
