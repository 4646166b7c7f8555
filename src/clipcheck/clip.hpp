// Exact clipping of a segment to a closed axis-aligned window.
//
// For every finite input, hit or miss is exact, and each end is the exact end rounded to nearest,
// ties to even. So the piece lies in the window, reversing the segment reverses the piece bit for
// bit, and neighbouring windows meet without a gap. An end inside the window is returned untouched;
// a zero in a cut end is +0. NaN, infinity or a window with min > max gives nothing visible.
//
// No function allocates, and all are safe to call from many threads. The arithmetic is compiled
// into the library, so the caller's compiler flags do not reach it. It needs the default rounding
// mode and masked floating-point traps. Under flush-to-zero every call still returns, but
// coordinates and differences near the subnormal range may be taken for 0 (docs/library.md).
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "clipcheck/geometry.hpp"
#include "clipcheck/triage.hpp"

namespace clipcheck {

/// The part of the segment in the window, in the segment's direction. A contact in a single point
/// is a piece with equal ends.
inline std::optional<Segment<double>> clip(const Segment<double>& segment,
                                           const Window<double>& window) {
  return detail::triaged_clip(segment, window);
}
inline std::optional<Segment<float>> clip(const Segment<float>& segment,
                                          const Window<float>& window) {
  return detail::triaged_clip(segment, window);
}
inline std::optional<Segment<std::int32_t>> clip(const Segment<std::int32_t>& segment,
                                                 const Window<std::int32_t>& window) {
  return detail::triaged_clip(segment, window);
}

/// Whether `clip` would return a piece. Never divides.
inline bool intersects(const Segment<double>& segment, const Window<double>& window) {
  return detail::triaged_intersects(segment, window);
}
inline bool intersects(const Segment<float>& segment, const Window<float>& window) {
  return detail::triaged_intersects(segment, window);
}
inline bool intersects(const Segment<std::int32_t>& segment, const Window<std::int32_t>& window) {
  return detail::triaged_intersects(segment, window);
}

/// Where the ends of `clip`'s piece lie on the segment: the exact t of each, rounded to nearest,
/// with 0 and 1 for ends that are inside. Use it to carry z, time or colour across a cut.
std::optional<Interval<double>> clip_interval(const Segment<double>& segment,
                                              const Window<double>& window);
std::optional<Interval<float>> clip_interval(const Segment<float>& segment,
                                             const Window<float>& window);
std::optional<Interval<double>> clip_interval(const Segment<std::int32_t>& segment,
                                              const Window<std::int32_t>& window);

/// `clip` on each segment, bit for bit. `visible[i]` is 0 or 1, and `out[i]` is meaningful where it
/// is 1. Returns how many are visible. `out` may be `in` itself, but must not overlap it otherwise.
/// Throws std::invalid_argument, having written nothing, unless the spans are of one length.
std::size_t clip_batch(std::span<const Segment<double>> in, const Window<double>& window,
                       std::span<Segment<double>> out, std::span<std::uint8_t> visible);
std::size_t clip_batch(std::span<const Segment<float>> in, const Window<float>& window,
                       std::span<Segment<float>> out, std::span<std::uint8_t> visible);
std::size_t clip_batch(std::span<const Segment<std::int32_t>> in,
                       const Window<std::int32_t>& window, std::span<Segment<std::int32_t>> out,
                       std::span<std::uint8_t> visible);

}  // namespace clipcheck
