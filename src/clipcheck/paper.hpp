// Clip and ClipSegment from B. K. Ray, "Line Segment Clipping using Quadrilateral Concavity and
// Convexity", in the paper's order of operations. docs/errata.md explains the two fixes.
//
// These templates are compiled with the caller's flags and round as the scalar does. For answers
// that are right on every input, use clipcheck/clip.hpp.
#pragma once

#include <optional>

#include "clipcheck/geometry.hpp"

namespace clipcheck::paper {

enum class Variant {
  printed,    ///< To the letter. Wrong at the top boundary.
  top_fixed,  ///< yT in the top boundary's cut. ClipSegment is right; Clip alone is not.
  fixed,      ///< Also keeps a rejection by the left or right boundary.
};

/// The paper's Clip: moves (x1, y1) to where the segment enters the window, or returns false.
template <Variant variant, class T>
bool clip_end(T& x1, T& y1, const T& x2, const T& y2, const Window<T>& window) {
  const auto& [xl, yb, xr, yt] = window;
  bool intersect = false;
  // NOLINTBEGIN(bugprone-branch-clone): the branches are the paper's.
  if (x1 < xl) {
    if (x2 < xl) return false;
    if ((xl - x2) * (y1 - yt) < (x1 - xl) * (yt - y2)) {
      intersect = false;
    } else if ((xl - x2) * (y1 - yb) > (x1 - xl) * (yb - y2)) {
      intersect = false;
    } else {
      y1 = y1 + (y2 - y1) * (xl - x1) / (x2 - x1);
      x1 = xl;
      intersect = true;
    }
  } else if (x1 > xr) {
    if (x2 > xr) return false;
    if ((xr - x2) * (y1 - yt) > (x1 - xr) * (yt - y2)) {
      intersect = false;
    } else if ((xr - x2) * (y1 - yb) < (x1 - xr) * (yb - y2)) {
      intersect = false;
    } else {
      y1 = y1 + (y2 - y1) * (xr - x1) / (x2 - x1);
      x1 = xr;
      intersect = true;
    }
  } else {
    intersect = true;
  }
  if (y1 < yb) {
    if (y2 < yb) return false;
    if ((xl - x2) * (y1 - yb) < (x1 - xl) * (yb - y2)) {
      intersect = false;
    } else if ((xr - x2) * (y1 - yb) > (x1 - xr) * (yb - y2)) {
      intersect = false;
    } else {
      x1 = x1 + (x2 - x1) * (yb - y1) / (y2 - y1);
      y1 = yb;
      intersect = true;
    }
  } else if (y1 > yt) {
    if (y2 > yt) return false;
    if ((xl - x2) * (y1 - yt) > (x1 - xl) * (yt - y2)) {
      intersect = false;
    } else if ((xr - x2) * (y1 - yt) < (x1 - xr) * (yt - y2)) {
      intersect = false;
    } else {
      if constexpr (variant == Variant::printed) {
        x1 = x1 + (x2 - x1) * (yb - y1) / (y2 - y1);
      } else {
        x1 = x1 + (x2 - x1) * (yt - y1) / (y2 - y1);
      }
      y1 = yt;
      intersect = true;
    }
  } else if (variant != Variant::fixed) {
    intersect = true;
  }
  // NOLINTEND(bugprone-branch-clone)
  return intersect;
}

/// The paper's ClipSegment. Over the reals, `fixed` returns the exact intersection.
template <Variant variant = Variant::fixed, class T>
std::optional<Segment<T>> clip_segment(const Segment<T>& segment, const Window<T>& window) {
  auto [x1, y1] = segment.a;
  auto [x2, y2] = segment.b;
  if (!clip_end<variant>(x1, y1, x2, y2, window)) return std::nullopt;
  if (!clip_end<variant>(x2, y2, x1, y1, window)) return std::nullopt;
  return Segment<T>{{x1, y1}, {x2, y2}};
}

}  // namespace clipcheck::paper
