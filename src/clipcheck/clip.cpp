#include "clipcheck/clip.hpp"

#include <stdexcept>
#include <string>

#include "clipcheck/detail/staged.hpp"
#include "clipcheck/detail/vector.hpp"

#if defined(__FAST_MATH__) || defined(_M_FP_FAST) || __FLT_EVAL_METHOD__ != 0
#error "clipcheck needs plain IEEE 754 arithmetic: no -ffast-math and no excess precision."
#endif

namespace clipcheck {
namespace {

template <class T>
std::size_t checked_batch(std::span<const Segment<T>> in, const Window<T>& window,
                          std::span<Segment<T>> out, std::span<std::uint8_t> visible) {
  if (in.size() != out.size() || in.size() != visible.size()) {
    throw std::invalid_argument("clip_batch: the spans must be of one length, but in has " +
                                std::to_string(in.size()) + ", out " + std::to_string(out.size()) +
                                " and visible " + std::to_string(visible.size()));
  }
  return detail::vector_clip_batch(in.data(), in.size(), window, out.data(), visible.data());
}

}  // namespace

std::optional<Interval<double>> clip_interval(const Segment<double>& segment,
                                              const Window<double>& window) {
  return detail::staged_interval<double>(segment, window);
}

std::optional<Interval<float>> clip_interval(const Segment<float>& segment,
                                             const Window<float>& window) {
  const auto t = detail::staged_interval<float>(convert<double>(segment), convert<double>(window));
  if (!t) return std::nullopt;
  return Interval<float>{static_cast<float>(t->enter), static_cast<float>(t->leave)};
}

std::optional<Interval<double>> clip_interval(const Segment<std::int32_t>& segment,
                                              const Window<std::int32_t>& window) {
  return clip_interval(convert<double>(segment), convert<double>(window));
}

std::size_t clip_batch(std::span<const Segment<double>> in, const Window<double>& window,
                       std::span<Segment<double>> out, std::span<std::uint8_t> visible) {
  return checked_batch(in, window, out, visible);
}

std::size_t clip_batch(std::span<const Segment<float>> in, const Window<float>& window,
                       std::span<Segment<float>> out, std::span<std::uint8_t> visible) {
  return checked_batch(in, window, out, visible);
}

std::size_t clip_batch(std::span<const Segment<std::int32_t>> in,
                       const Window<std::int32_t>& window, std::span<Segment<std::int32_t>> out,
                       std::span<std::uint8_t> visible) {
  return checked_batch(in, window, out, visible);
}

}  // namespace clipcheck
