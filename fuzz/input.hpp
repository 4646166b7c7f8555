// libFuzzer's bytes as cases, and the feedback that the geometry gives it.
#pragma once

#include <cstddef>
#include <cstdint>

#include "task/toolkit.hpp"

namespace clipcheck::fuzz {

/// What `decode` and the mutator keep to. Set them before fuzzing starts.
inline Contract contract;
inline const Task* task = nullptr;

/// The bytes are doubles in the machine's order. Nothing unless they are a case in the domain.
std::optional<Rows> decode(const std::uint8_t* data, std::size_t size);

/// Rewards new traits or regions, a new kind of finding, and a larger error.
void give_feedback(const Verdict& verdict);

/// Counts each new size of a reply as progress, since a long one may overrun a buffer.
void give_feedback(const Rows& input, const Reply& reply);

}  // namespace clipcheck::fuzz
