// The part of clip.hpp that is compiled with the caller's flags. Most segments of real data are all
// inside the window or all beyond one side, and a call would cost more than seeing that.
//
// It only compares. A flag such as -ffast-math may make a comparison with NaN go either way, so
// each answer must be right both ways: NaN is never visible, and `all_finite` checks for it in
// integers.
#pragma once

#include <cstdint>
#include <optional>

#include "clipcheck/primitives.hpp"

namespace clipcheck::detail {

struct Outcodes : Beyond {
  /// Both ends lie beyond one side.
  [[nodiscard]] bool apart() const { return ((below & below >> 2) | (above & above >> 2)) != 0; }
  [[nodiscard]] bool inside() const { return (below | above) == 0; }
  /// At most one coordinate is beyond the window.
  [[nodiscard]] bool at_one_side() const { return ((below | above) & ((below | above) - 1)) == 0; }
  [[nodiscard]] bool second_is_outside() const { return (below | above) > 3; }
  [[nodiscard]] bool has_end_inside() const {
    return ((below | above) & 3) * ((below | above) & 12) == 0;
  }
};

template <class T>
Beyond bits_beyond(const Segment<T>& s, const Window<T>& w) {
  const auto bits = [](bool x1, bool y1, bool x2, bool y2) {
    return unsigned{x1} | unsigned{y1} << 1 | unsigned{x2} << 2 | unsigned{y2} << 3;
  };
  return {bits(s.a.x < w.xmin, s.a.y < w.ymin, s.b.x < w.xmin, s.b.y < w.ymin),
          bits(w.xmax < s.a.x, w.ymax < s.a.y, w.xmax < s.b.x, w.ymax < s.b.y)};
}

/// `clip` in the library, for any input but a finite one whose ends lie beyond one side. `piece` is
/// meaningful if it returns true.
bool clip_in_full(const Segment<double>& s, const Window<double>& w, Segment<double>& piece);
bool clip_in_full(const Segment<float>& s, const Window<float>& w, Segment<float>& piece);
bool clip_in_full(const Segment<std::int32_t>& s, const Window<std::int32_t>& w,
                  Segment<std::int32_t>& piece);

/// The library's short cut for one end inside and one beyond a single side. It may decline any
/// input, and returns true only with the right `piece`.
bool clip_at_one_side(const Segment<double>& s, const Window<double>& w, bool second_is_outer,
                      Segment<double>& piece);
bool clip_at_one_side(const Segment<float>& s, const Window<float>& w, bool second_is_outer,
                      Segment<float>& piece);
bool clip_at_one_side(const Segment<std::int32_t>& s, const Window<std::int32_t>& w,
                      bool second_is_outer, Segment<std::int32_t>& piece);

bool intersects_in_full(const Segment<double>& s, const Window<double>& w);
bool intersects_in_full(const Segment<float>& s, const Window<float>& w);
bool intersects_in_full(const Segment<std::int32_t>& s, const Window<std::int32_t>& w);

template <class T>
inline std::optional<Segment<T>> triaged_clip(const Segment<T>& s, const Window<T>& w) {
  const Outcodes codes{bits_beyond(s, w)};
  if (codes.inside() && all_finite(s, w)) return s;
  if (codes.apart()) return std::nullopt;
  Segment<T> piece;
  const bool is_cut =
      codes.at_one_side() && clip_at_one_side(s, w, codes.second_is_outside(), piece);
  if (!is_cut && !clip_in_full(s, w, piece)) return std::nullopt;
  return piece;
}

template <class T>
inline bool triaged_intersects(const Segment<T>& s, const Window<T>& w) {
  const Outcodes codes{bits_beyond(s, w)};
  if (codes.apart()) return false;
  return codes.has_end_inside() ? all_finite(s, w) : intersects_in_full(s, w);
}

}  // namespace clipcheck::detail
