#include "clipcheck/clip.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#include "clipcheck/detail/staged.hpp"
#include "clipcheck/detail/vector.hpp"

#if defined(__FAST_MATH__) || __FLT_EVAL_METHOD__ != 0
#error "clipcheck needs plain IEEE 754 arithmetic: no -ffast-math and no excess precision."
#endif

namespace clipcheck {
namespace {

void require_one_length(std::size_t in, std::size_t out, std::size_t visible) {
  if (in == out && in == visible) return;
  throw std::invalid_argument("clip_batch: the spans must be of one length, but in has " +
                              std::to_string(in) + ", out " + std::to_string(out) +
                              " and visible " + std::to_string(visible));
}

/// The piece over T, given the piece over double.
template <class T>
Segment<T> narrow(Segment<double> piece, const Segment<T>& segment, const Window<T>& window) {
  const std::array ends{&piece.a.x, &piece.a.y, &piece.b.x, &piece.b.y};
  if (std::any_of(ends.begin(), ends.end(), [](double* v) { return detail::is_midpoint<T>(*v); })) {
    return convert<T>(*detail::staged_clip<T>(convert<double>(segment), convert<double>(window)));
  }
  for (double* v : ends) {
    const double rounded = detail::round_to<T>(*v);
    if (rounded != *v) *v = rounded + 0.0;  // Never -0.
  }
  return convert<T>(piece);
}

template <class T>
std::optional<Segment<T>> narrow_clip(const Segment<T>& segment, const Window<T>& window) {
  const auto piece = detail::vector_clip(convert<double>(segment), convert<double>(window));
  if (!piece) return std::nullopt;
  return narrow(*piece, segment, window);
}

template <class T>
std::size_t narrow_clip_batch(std::span<const Segment<T>> in, const Window<T>& window,
                              std::span<Segment<T>> out, std::span<std::uint8_t> visible) {
  require_one_length(in.size(), out.size(), visible.size());
  std::array<Segment<double>, 128> wide;
  std::size_t total = 0;
  for (std::size_t start = 0; start < in.size(); start += wide.size()) {
    const std::size_t count = std::min(wide.size(), in.size() - start);
    for (std::size_t i = 0; i < count; ++i) wide[i] = convert<double>(in[start + i]);
    total += detail::vector_clip_batch(wide.data(), count, convert<double>(window), wide.data(),
                                       &visible[start]);
    for (std::size_t i = 0; i < count; ++i) {
      if (visible[start + i] != 0) out[start + i] = narrow(wide[i], in[start + i], window);
    }
  }
  return total;
}

}  // namespace

std::optional<Segment<double>> clip(const Segment<double>& segment, const Window<double>& window) {
  return detail::vector_clip(segment, window);
}

std::optional<Segment<float>> clip(const Segment<float>& segment, const Window<float>& window) {
  return narrow_clip(segment, window);
}

std::optional<Segment<std::int32_t>> clip(const Segment<std::int32_t>& segment,
                                          const Window<std::int32_t>& window) {
  return narrow_clip(segment, window);
}

bool intersects(const Segment<double>& segment, const Window<double>& window) {
  return detail::staged_intersects(segment, window);
}

bool intersects(const Segment<float>& segment, const Window<float>& window) {
  return intersects(convert<double>(segment), convert<double>(window));
}

bool intersects(const Segment<std::int32_t>& segment, const Window<std::int32_t>& window) {
  return intersects(convert<double>(segment), convert<double>(window));
}

std::optional<Interval<double>> clip_interval(const Segment<double>& segment,
                                              const Window<double>& window) {
  return detail::staged_interval<double>(segment, window);
}

std::optional<Interval<float>> clip_interval(const Segment<float>& segment,
                                             const Window<float>& window) {
  return detail::staged_interval<float>(convert<double>(segment), convert<double>(window));
}

std::optional<Interval<double>> clip_interval(const Segment<std::int32_t>& segment,
                                              const Window<std::int32_t>& window) {
  return clip_interval(convert<double>(segment), convert<double>(window));
}

std::size_t clip_batch(std::span<const Segment<double>> in, const Window<double>& window,
                       std::span<Segment<double>> out, std::span<std::uint8_t> visible) {
  require_one_length(in.size(), out.size(), visible.size());
  return detail::vector_clip_batch(in.data(), in.size(), window, out.data(), visible.data());
}

std::size_t clip_batch(std::span<const Segment<float>> in, const Window<float>& window,
                       std::span<Segment<float>> out, std::span<std::uint8_t> visible) {
  return narrow_clip_batch(in, window, out, visible);
}

std::size_t clip_batch(std::span<const Segment<std::int32_t>> in,
                       const Window<std::int32_t>& window, std::span<Segment<std::int32_t>> out,
                       std::span<std::uint8_t> visible) {
  return narrow_clip_batch(in, window, out, visible);
}

}  // namespace clipcheck
