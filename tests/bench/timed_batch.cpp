// The C++ time that bindings.py holds Python's batch against, on the same data in the same run.
#include <chrono>
#include <vector>

#include "clipcheck/clip.hpp"

/// The seconds that `clip_batch` takes, into memory that it has used before.
extern "C" double seconds_of_batch(const clipcheck::Segment<double>* segments, std::size_t count) {
  static std::vector<clipcheck::Segment<double>> out;
  static std::vector<std::uint8_t> visible;
  out.resize(count);
  visible.resize(count);
  const auto start = std::chrono::steady_clock::now();
  clipcheck::clip_batch({segments, count}, {-1, -1, 1, 1}, out, visible);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}
