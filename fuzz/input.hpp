// libFuzzer's bytes as cases, and the feedback that the geometry gives it.
#pragma once

#include <cstddef>
#include <cstdint>

#include "shapes/segment/judge.hpp"

namespace clipcheck::fuzz {

/// The type and range that `decode` and the mutator keep to. Set it before fuzzing starts.
inline Contract contract;

/// The first 64 bytes are eight doubles in the machine's order. Any bytes give a valid case.
Case decode(const std::uint8_t* data, std::size_t size);

/// Rewards a new region pair, contact or direction, a new kind of finding, and a larger error.
void give_feedback(const Case& c, const Truth& truth, const Verdict& verdict);

}  // namespace clipcheck::fuzz
