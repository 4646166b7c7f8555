// Exact clipping of polylines and rings to a closed axis-aligned window, for double, float and
// std::int32_t.
//
// Every vertex of a result is an input vertex, a corner of the window, or a cut as `clip` returns
// it: exact, and then rounded to nearest. So neighbouring tiles agree on their common side. Equal
// neighbouring points count as one. A window with NaN, infinity or min > max gives nothing.
//
// Each call replaces `out`, reusing its memory. `out` must not hold the input. What clip.hpp says
// of threads and the floating-point environment holds here too.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "clipcheck/geometry.hpp"

namespace clipcheck {

/// Path i is `points` from `ends[i - 1]`, or 0, up to `ends[i]`.
template <class T>
struct Paths {
  std::vector<Point<T>> points;
  std::vector<std::size_t> ends;
  friend bool operator==(const Paths&, const Paths&) = default;
};

/// Where a vertex of a result lies on the input, to carry z, time or colour across a cut: at `t`
/// on the way from vertex `edge` to the next. An input vertex has t = 0, and a cut the exact t,
/// rounded to nearest.
struct Provenance {
  /// In place of `edge`, for a corner of the window that a ring surrounds.
  static constexpr std::size_t corner = static_cast<std::size_t>(-1);
  std::size_t edge;
  double t;
  friend bool operator==(const Provenance&, const Provenance&) = default;
};

/// The visible pieces, in order. Two edges are in one piece if and only if their shared vertex is
/// in the window. A lone touch is a piece of one point. A vertex with NaN or infinity is a gap, as
/// in a plot.
void clip_polyline(std::span<const Point<double>> path, const Window<double>& window,
                   Paths<double>& out);
void clip_polyline(std::span<const Point<float>> path, const Window<float>& window,
                   Paths<float>& out);
void clip_polyline(std::span<const Point<std::int32_t>> path, const Window<std::int32_t>& window,
                   Paths<std::int32_t>& out);

/// The same, and the provenance of each of `out.points`.
void clip_polyline(std::span<const Point<double>> path, const Window<double>& window,
                   Paths<double>& out, std::vector<Provenance>& from);
void clip_polyline(std::span<const Point<float>> path, const Window<float>& window,
                   Paths<float>& out, std::vector<Provenance>& from);
void clip_polyline(std::span<const Point<std::int32_t>> path, const Window<std::int32_t>& window,
                   Paths<std::int32_t>& out, std::vector<Provenance>& from);

/// One ring with the input's orientation and, before rounding, its winding number at each point
/// inside the window. The input may repeat its first vertex; the result does not.
///
/// The result has no spikes along the border, and is empty if the ring only touches the window,
/// misses it, lies on one line, or has NaN or infinity. Where the window cuts a ring into several
/// parts, they stay joined by bridges of no width along the border. That fills correctly, but it is
/// not a valid polygon by OGC's rules.
void clip_ring(std::span<const Point<double>> ring, const Window<double>& window,
               std::vector<Point<double>>& out);
void clip_ring(std::span<const Point<float>> ring, const Window<float>& window,
               std::vector<Point<float>>& out);
void clip_ring(std::span<const Point<std::int32_t>> ring, const Window<std::int32_t>& window,
               std::vector<Point<std::int32_t>>& out);

/// The same, and the provenance of each vertex.
void clip_ring(std::span<const Point<double>> ring, const Window<double>& window,
               std::vector<Point<double>>& out, std::vector<Provenance>& from);
void clip_ring(std::span<const Point<float>> ring, const Window<float>& window,
               std::vector<Point<float>>& out, std::vector<Provenance>& from);
void clip_ring(std::span<const Point<std::int32_t>> ring, const Window<std::int32_t>& window,
               std::vector<Point<std::int32_t>>& out, std::vector<Provenance>& from);

}  // namespace clipcheck
