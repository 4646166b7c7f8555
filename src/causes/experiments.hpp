// Cases that are like a failing one, and what the subject does on them.
#pragma once

#include "task/reply.hpp"

namespace clipcheck {

struct Observation {
  /// Rounding findings pass. A case is untried if too many before it crashed or hung.
  enum class Result { untried, skipped, passed, failed };

  Result result = Result::untried;
  bool is_visible = false;  ///< By the subject's answer.
  bool is_exact = false;
  bool suits_half_open = false;
  std::vector<std::uint32_t> sites = {};

  [[nodiscard]] bool passed() const { return result == Result::passed; }
  [[nodiscard]] bool failed() const { return result == Result::failed; }
};

Observation observation_of(const Trial& trial);

/// A subject, as far as experiments need it.
struct Lab {
  const Task& task;
  Contract contract;
  std::function<std::vector<Observation>(std::span<const Rows>)> ask;  ///< One for each case.
};

/// The case with every number moved a little, in a few ways. No contact is exact any more.
std::vector<Rows> shaken(const Rows& input, const Shape& shape, const Contract& contract);

/// Whether a border convention that the subject shows on this case is missing from a mirror image
/// of it, or from another side, for each of the cases. `half-open` is lopsided by design.
std::vector<bool> are_lopsided(std::span<const Rows> cases, const Lab& lab);

/// A case that passes and is as like the witness as can be. An image of it is tried before a step
/// of one number if `images_first`.
std::optional<Image> near_pass(const Rows& witness, bool images_first, const Lab& lab);

}  // namespace clipcheck
