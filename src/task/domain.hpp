// The cases that a contract speaks of.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

/// Each coordinate fitted to the type and range, and each field made valid.
Rows fitted(const Shape& shape, Rows input, Type type, Range range = Range::full);

/// Whether it is a valid case whose numbers fit.
bool is_case(const Shape& shape, const Rows& input, Type type, Range range = Range::full);

/// Fails if the contract has a promise or a term that means nothing for the task.
void require_suited(const Task& task, const Contract& contract);

/// The nearest case that the contract's terms allow.
inline Rows within_terms(const Shape& shape, Rows input, const Contract& contract) {
  if (shape.within_terms == nullptr) return input;
  return shape.within_terms(std::move(input), contract);
}

/// Whether --skip, --shapes, --max-magnitude, --unit and --window leave the case to be judged.
bool in_domain(const Shape& shape, const Rows& input, const Contract& contract);

/// A case of a family. It depends only on the arguments, so any thread or shard can make it. It is
/// brought within --max-magnitude and --window where that leaves it valid.
Rows generate(const Shape& shape, std::string_view family, std::uint64_t seed, std::uint64_t index,
              const Contract& contract);

/// A few cases in the domain that are not degenerate, and that any subject is meant for.
std::vector<Rows> everyday_cases(const Shape& shape, const Contract& contract);

}  // namespace clipcheck
