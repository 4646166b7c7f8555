// What the instrumentation of a subject reveals of its comparisons: GCC's own, or what
// fuzz/trace-compares adds to clang's.
#pragma once

#include <span>

namespace clipcheck::fuzz {

struct Comparison {
  double left, right;
};

/// The latest operands at each place in the subject that has compared so far.
std::span<const Comparison> comparisons();

/// The literals that the subject has compared with or multiplied by.
std::span<const double> literals();

}  // namespace clipcheck::fuzz
