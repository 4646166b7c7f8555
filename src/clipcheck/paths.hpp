// Exact clipping of polylines, rings and polygons to a closed axis-aligned window, for double,
// float and std::int32_t.
//
// Every vertex of a result is an input vertex, a corner of the window, a crossing of two edges, or
// a cut as `clip` returns it: exact, and then rounded to nearest. So an edge is cut at the same
// point in both tiles that share a side. Equal neighbouring points count as one. A window with NaN,
// infinity or min > max gives nothing.
//
// A call that clips replaces `out`, reusing its memory. `out` must not hold the input. What
// clip.hpp says of threads and the floating-point environment holds here too.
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

/// Polygon i is the rings from `ends[i - 1]`, or 0, up to `ends[i]`. Its first ring is its shell.
template <class T>
struct Polygons {
  Paths<T> rings;
  std::vector<std::size_t> ends;
  friend bool operator==(const Polygons&, const Polygons&) = default;
};

/// Where a vertex of a result lies on the input, to carry z, time or colour across a cut: at `t`
/// on the way from vertex `edge` to the next. An input vertex has t = 0, and a cut the exact t,
/// rounded to nearest.
struct Provenance {
  /// In place of `edge`, for a corner of the window that lies on no edge.
  static constexpr std::size_t corner = static_cast<std::size_t>(-1);
  std::size_t edge;
  double t;
  friend bool operator==(const Provenance&, const Provenance&) = default;
};

/// Why a call has no answer, if it has none. Its `out` is then empty.
struct Status {
  enum Code {
    ok,
    not_finite,          ///< A polygon has NaN or infinity, first at `vertex`.
    bad_ends,            ///< `ends` do not ascend within what they count.
    too_many_crossings,  ///< More than `max_crossings` lie in the window.
    bad_tile             ///< See Tile.
  };
  Code code = ok;
  std::size_t vertex = 0;

  explicit operator bool() const { return code == ok; }
  friend bool operator==(const Status&, const Status&) = default;
};

/// How often the edges of a polygon with so many vertices may cross in the window. A scribble can
/// have as many crossings as the square of its vertices, and each takes time and memory.
constexpr std::size_t max_crossings(std::size_t vertices) { return 500'000 + 4 * vertices; }

/// What the caller knows of a polygon.
enum class Validity { unknown, valid };
inline constexpr Validity assume_valid = Validity::valid;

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

/// One ring that has, before its cuts are rounded, the input's winding number at each point inside
/// the window, and so its orientation. The input may repeat its first vertex; the result does not.
///
/// The result has no spikes along the border, and is empty if the ring only touches the window,
/// misses it, lies on one line, or has NaN or infinity. Where the window cuts a ring into several
/// parts, they stay joined by bridges of no width along the border. That fills correctly, but it is
/// not a valid polygon by OGC's rules.
///
/// Rounding a cut swings its edge, which may pass over a vertex. A part that is thinner than a
/// rounding step can so cross itself, turn the other way, or be left without area. A ring without
/// area is dropped with its cuts, though the neighbouring tile may keep them. `clip_polygon` has
/// none of these flaws but the last.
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

/// The visible part of any finite rings, read by the even-odd rule, as separate polygons that each
/// have their holes. The result is valid by OGC's rules as its numbers stand: each polygon, and all
/// of them as a multipolygon. A ring of the input may turn either way and repeat its first vertex;
/// those of the result do not. Shells all turn one way, which for valid input is that of its shell,
/// and holes the other way.
///
/// Where two edges cross, there is a vertex: the exact one, rounded as a cut is. An edge that
/// rounding would take over a vertex bends at that vertex, rings are parted where they then touch,
/// and what is left without area is dropped. So the result differs from the exact one only within
/// half a rounding step of an edge. That is tested, not proved. It takes O((n + k) log n) time and
/// O(n + k) memory, for n vertices in, and k vertices out and crossings in the window.
///
/// `assume_valid` saves the check of the result, and gives the same bits for input that is valid by
/// OGC's rules. For other input it gives rings that may cross or overlap, and be of any size.
Status clip_polygon(const Paths<double>& shell_and_holes, const Window<double>& window,
                    Polygons<double>& out, Validity validity = Validity::unknown);
Status clip_polygon(const Paths<float>& shell_and_holes, const Window<float>& window,
                    Polygons<float>& out, Validity validity = Validity::unknown);
Status clip_polygon(const Paths<std::int32_t>& shell_and_holes, const Window<std::int32_t>& window,
                    Polygons<std::int32_t>& out, Validity validity = Validity::unknown);

/// The same, and the provenance of each vertex. Its `edge` counts through `shell_and_holes.points`,
/// and the last edge of a ring leads to that ring's first vertex. A crossing is on one of its
/// edges.
Status clip_polygon(const Paths<double>& shell_and_holes, const Window<double>& window,
                    Polygons<double>& out, std::vector<Provenance>& from,
                    Validity validity = Validity::unknown);
Status clip_polygon(const Paths<float>& shell_and_holes, const Window<float>& window,
                    Polygons<float>& out, std::vector<Provenance>& from,
                    Validity validity = Validity::unknown);
Status clip_polygon(const Paths<std::int32_t>& shell_and_holes, const Window<std::int32_t>& window,
                    Polygons<std::int32_t>& out, std::vector<Provenance>& from,
                    Validity validity = Validity::unknown);

/// Whether `clip_polyline` would give a piece. It does not allocate, and stops at the first
/// contact.
bool intersects(std::span<const Point<double>> path, const Window<double>& window);
bool intersects(std::span<const Point<float>> path, const Window<float>& window);
bool intersects(std::span<const Point<std::int32_t>> path, const Window<std::int32_t>& window);

/// Whether the polygon and the window, both closed, share a point. So a touch counts, though
/// `clip_polygon` gives nothing for it. The rings may turn either way, and are read by the even-odd
/// rule. It does not allocate, and stops at the first contact.
///
/// A ring with NaN or infinity encloses nothing that can be known, so only the finite edges and
/// vertices of such a polygon count. `ends` that do not ascend within the points give false.
///
/// T is double, float or std::int32_t. It is a template so that a first argument in braces is
/// always a segment.
template <class T>
bool intersects(const Paths<T>& shell_and_holes, const Window<T>& window);

}  // namespace clipcheck
