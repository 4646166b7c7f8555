// The fast path, on the best instruction set of the machine. It also defines the functions that
// triage.hpp declares.
#pragma once

#include <cstddef>
#include <cstdint>

#include "clipcheck/clip.hpp"

namespace clipcheck::detail {

/// A batch without vectors.
template <class T>
std::size_t clip_each(const Segment<T>* in, std::size_t count, const Window<T>& w, Segment<T>* out,
                      std::uint8_t* visible) {
  std::size_t total = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const auto piece = clip(in[i], w);
    if (piece) out[i] = *piece;
    total += visible[i] = piece ? 1 : 0;
  }
  return total;
}

/// Spans are already checked.
std::size_t vector_clip_batch(const Segment<double>* in, std::size_t count, const Window<double>& w,
                              Segment<double>* out, std::uint8_t* visible);
std::size_t vector_clip_batch(const Segment<float>* in, std::size_t count, const Window<float>& w,
                              Segment<float>* out, std::uint8_t* visible);
std::size_t vector_clip_batch(const Segment<std::int32_t>* in, std::size_t count,
                              const Window<std::int32_t>& w, Segment<std::int32_t>* out,
                              std::uint8_t* visible);

}  // namespace clipcheck::detail
