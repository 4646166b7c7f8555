#include "clipcheck/exact.h"

#include "clipcheck/clip.hpp"
#include "clipcheck/detail/c_arguments.hpp"

namespace clipcheck {
namespace {

using namespace detail::c;

template <class T>
Segment<T> segment_at(const T* v) {
  return {{v[0], v[1]}, {v[2], v[3]}};
}

template <class T>
detail::Rings<T> rings_at(const T* xy, const std::size_t* ends, std::size_t count) {
  return {points_at(xy, count == 0 ? 0 : ends[count - 1]), {ends, count}};
}

template <class T>
int clip_into(const T* segment, const T* window, T* out) {
  const auto piece = clip(segment_at(segment), window_at(window));
  if (!piece) return CLIPCHECK_HIDDEN;
  out[0] = piece->a.x;
  out[1] = piece->a.y;
  out[2] = piece->b.x;
  out[3] = piece->b.y;
  return CLIPCHECK_VISIBLE;
}

template <class T, class Share>
int interval_into(const T* segment, const T* window, Share* out) {
  const auto part = clip_interval(segment_at(segment), window_at(window));
  if (!part) return CLIPCHECK_HIDDEN;
  out[0] = part->enter;
  out[1] = part->leave;
  return CLIPCHECK_VISIBLE;
}

template <class T>
int polygon_meets(detail::Rings<T> rings, const T* window) {
  if (rings.ends.empty()) return CLIPCHECK_HIDDEN;
  if (!rings.is_whole()) return CLIPCHECK_BAD_OFFSETS;
  return code_of(detail::finite_status(rings), detail::rings_meet(rings, window_at(window)));
}

/// A block at a time, so that its hidden rows are blanked while they are in the cache.
template <class T>
std::size_t batch_into(const T* segments, std::size_t count, const Window<T>& window, T* rows,
                       std::uint8_t* visible) {
  constexpr std::size_t block = 512;
  constexpr T none = std::numeric_limits<T>::quiet_NaN();  // 0 for an integer.
  const auto* in = reinterpret_cast<const Segment<T>*>(segments);
  auto* out = reinterpret_cast<Segment<T>*>(rows);
  Segment<T> spare{};
  std::size_t total = 0;
  for (std::size_t start = 0; start < count; start += block) {
    const std::size_t size = std::min(block, count - start);
    const std::size_t found =
        clip_batch({in + start, size}, window, {out + start, size}, {visible + start, size});
    for (std::size_t i = start; i < start + size && found < size; ++i) {
      // A branch here would often be mispredicted.
      Segment<T>* const targets[] = {out + i, &spare};
      *targets[visible[i]] = {{none, none}, {none, none}};
    }
    total += found;
  }
  return total;
}

int hand_over(const Paths<double>& paths, clipcheck_paths* out) {
  std::size_t i = 0;
  for (const std::size_t end : paths.ends) {
    for (; i < end; ++i) out->add(out, paths.points[i].x, paths.points[i].y);
    out->end(out);
  }
  return paths.ends.empty() ? CLIPCHECK_HIDDEN : CLIPCHECK_VISIBLE;
}

}  // namespace

extern "C" {

int clipcheck_exact_polyline(const double* xy, size_t count, const double window[4],
                             clipcheck_paths* out) {
  return without_exceptions([&] {
    Paths<double> pieces;
    clip_polyline(points_at(xy, count), window_at(window), pieces);
    return hand_over(pieces, out);
  });
}

int clipcheck_exact_polygon(const double* xy, const size_t* ends, size_t rings,
                            const double window[4], clipcheck_paths* out) {
  if (!std::is_sorted(ends, ends + rings)) return CLIPCHECK_BAD_OFFSETS;
  return without_exceptions([&] {
    Polygons<double> pieces;
    const Status status = detail::clip_rings(rings_at(xy, ends, rings), window_at(window), pieces,
                                             nullptr, Validity::unknown);
    return status ? hand_over(pieces.rings, out) : code_of(status, false);
  });
}

// NOLINTBEGIN(bugprone-macro-parentheses): T and Share are types.
#define CLIPCHECK_C_FUNCTIONS(T, Share, suffix)                                                    \
  int clipcheck_exact_clip##suffix(const T segment[4], const T window[4], T out[4]) {              \
    return clip_into(segment, window, out);                                                        \
  }                                                                                                \
  int clipcheck_exact_hit##suffix(const T segment[4], const T window[4]) {                         \
    return intersects(segment_at(segment), window_at(window));                                     \
  }                                                                                                \
  int clipcheck_exact_interval##suffix(const T segment[4], const T window[4], Share out[2]) {      \
    return interval_into(segment, window, out);                                                    \
  }                                                                                                \
  int clipcheck_exact_polyline_hit##suffix(const T* xy, size_t count, const T window[4]) {         \
    return intersects(points_at(xy, count), window_at(window));                                    \
  }                                                                                                \
  int clipcheck_exact_polygon_hit##suffix(const T* xy, const size_t* ends, size_t rings,           \
                                          const T window[4]) {                                     \
    return polygon_meets(rings_at(xy, ends, rings), window);                                       \
  }                                                                                                \
  size_t clipcheck_exact_batch##suffix(const T* segments, size_t count, const T window[4], T* out, \
                                       uint8_t* visible) {                                         \
    return batch_into(segments, count, window_at(window), out, visible);                           \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_C_FUNCTIONS(double, double, )
CLIPCHECK_C_FUNCTIONS(float, float, _f32)
CLIPCHECK_C_FUNCTIONS(int32_t, double, _i32)

}  // extern "C"
}  // namespace clipcheck
