// What the stages of clip_polygon pass on: the visible edges, as a graph. A link is a chain of
// edges, and a node is a point at which links start or end.
//
// 1. walk.hpp cuts the rings to the window, and rounds the cuts.
// 2. Rounding moves the end of a cut edge, which may take the edge across a nearby vertex.
//    bends.cpp and sweep.cpp bend it at that vertex instead, and split links wherever they touch.
// 3. loops.cpp adds the links along the border, and joins all links into simple rings.
// 4. nesting.cpp gives each hole to its shell.
//
// That is enough for valid input. Unless the caller vouches for it, quick_check.cpp tests the
// rings, and where that cannot tell, check.cpp tests the links. If they fail, mending.hpp draws
// them anew.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <optional>

#include "clipcheck/detail/staged.hpp"
#include "clipcheck/paths.hpp"

namespace clipcheck::detail::polygon {

/// Every coordinate is a value of the caller's type.
using Vertex = Point<double>;

/// A chain through the vertices from `first` to `last`. Other links touch it only at its ends.
struct Link {
  std::size_t first, last;
  bool is_reversed = false;

  [[nodiscard]] std::size_t start() const { return is_reversed ? last : first; }
  [[nodiscard]] std::size_t end() const { return is_reversed ? first : last; }
};

struct Drawing {
  Window<double> window;
  bool is_traced;
  bool is_checked;  ///< Its links may prove not to be valid.

  std::vector<Vertex> vertices = {};
  std::vector<Provenance> from = {};  ///< Of each vertex, if it is traced.
  std::vector<Link> links = {};
  /// By link: the input edge that it was cut from. It no longer matches the links after stage 2.
  std::vector<Segment<double>> sources = {};
  /// The polygon's winding number along the bottom side, just right of the bottom-left corner. To
  /// count it, the parts of the rings outside the window are thought of as moved onto the border:
  /// each pass over that place to the right adds 1, and each to the left takes 1 away.
  std::ptrdiff_t winding = 0;
  bool is_spoilt = false;  ///< Links are missing, since the input has proved not to be valid.

  std::size_t add(const Vertex& p, const Provenance& origin) {
    vertices.push_back(p);
    if (is_traced) from.push_back(origin);
    return vertices.size() - 1;
  }

  std::size_t add_copy(std::size_t i) {
    return add(Vertex(vertices[i]), is_traced ? Provenance(from[i]) : Provenance{});
  }

  /// Adds `net` straight links between two vertices, which run backward if it is negative. Valid
  /// input never needs more than one, and other input may need as many as it has edges.
  void join(std::size_t a, std::size_t b, std::ptrdiff_t net) {
    is_spoilt |= is_checked && std::abs(net) > 1;
    if (is_spoilt) return;
    const std::size_t first = add_copy(a);
    links.insert(links.end(), std::abs(net), {first, add_copy(b), net < 0});
  }
};

/// A closed ring, made of the links from `Loops::order[first]` up to `order[end]`, which is not one
/// of them.
struct Loop {
  std::size_t first, end;
  bool is_hole = false;
};

struct Loops {
  std::vector<Link> order;
  std::vector<Loop> loops;
  bool may_have_holes = false;
  int turn = 0;  ///< 1 if shells run counter-clockwise, and -1 if they run clockwise.

  /// Calls `take(i)` with each vertex of the loop, once.
  template <class Take>
  void each_vertex(const Loop& loop, const Take& take) const {
    for (std::size_t k = loop.first; k < loop.end; ++k) {
      const Link& link = order[k];
      for (std::size_t i = 0; i < link.last - link.first; ++i)
        take(link.is_reversed ? link.last - i : link.first + i);
    }
  }
};

/// Exactly: 1 if c is left of the line from a to b, -1 if it is right of it, and 0 if it is on it.
inline int side_of(const Vertex& a, const Vertex& b, const Vertex& c) {
  if (c == a || c == b || (a.x == b.x && a.x == c.x) || (a.y == b.y && a.y == c.y)) return 0;
  const Sign<bool> sign = staged_side(a, b, c);
  return int{sign.negative} - int{sign.positive};
}

inline bool comes_before(const Vertex& a, const Vertex& b) {
  return a.x != b.x ? a.x < b.x : a.y < b.y;
}

inline Window<double> box_around(const Vertex& a, const Vertex& b) {
  return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

inline void extend(Window<double>& box, const Vertex& p) {
  box = {std::min(box.xmin, p.x), std::min(box.ymin, p.y), std::max(box.xmax, p.x),
         std::max(box.ymax, p.y)};
}

template <class T>
bool is_interior(const Point<T>& p, const Window<T>& w) {
  return w.xmin < p.x && p.x < w.xmax && w.ymin < p.y && p.y < w.ymax;
}

/// 1 for a simple ring that runs counter-clockwise, and otherwise -1.
template <class T>
int turn_of(std::span<const Point<T>> ring) {
  const std::size_t n = ring.size();
  if (n == 0) return -1;
  const auto at = [&](std::size_t i) { return convert<double>(ring[i % n]); };
  std::size_t least = 0;
  // A ring turns as it does at its leftmost vertex. Most blocks have no vertex as far left as the
  // best so far, and a loop without branches finds that out quickly.
  constexpr std::size_t block = 16;
  for (std::size_t start = 0; start < n; start += block) {
    const std::size_t end = std::min(start + block, n);
    const T bar = ring[least].x;
    int rivals = 0;
    for (std::size_t i = start; i < end; ++i) rivals |= int{ring[i].x <= bar};
    for (std::size_t i = start; i < end && rivals != 0; ++i) {
      if (comes_before(convert<double>(ring[i]), convert<double>(ring[least]))) least = i;
    }
  }
  std::size_t back = 1;
  std::size_t on = 1;
  while (back < n && at(least + n - back) == at(least)) ++back;
  while (on < n && at(least + on) == at(least)) ++on;
  return side_of(at(least + n - back), at(least), at(least + on)) > 0 ? 1 : -1;
}

/// Stage 2. `holes` is a box around the visible parts of all holes. Rings can touch only within
/// that box or at a cut edge, so other edges are not looked at. Returns whether any links may now
/// touch inside the window.
bool bend_and_break(Drawing& drawing, const std::optional<Window<double>>& holes);

/// Stage 3. Adds the links along the border. Returns 1 if they run counter-clockwise, -1 if they
/// run clockwise, and 0 if there is none.
int close_along_border(Drawing& drawing);

/// Whether links meet only at their ends, and each has a region on its left and none on its right;
/// or the other way round if `turn` is -1; or either if it is 0. Then their loops are valid
/// polygons. As many links must leave each point as reach it. Takes time n log n.
bool bounds_a_region(std::span<const Vertex> vertices, std::span<const Link> links, int turn);

/// The same in linear time, for links that are rings of three edges or more, in order. It may be
/// false of rings that touch, or whose edges are crowded. `turn` may be 0 only for one ring.
bool plainly_bounds_a_region(std::span<const Vertex> vertices, std::span<const Link> rings,
                             int turn);

/// The rest of stage 3. `turn` is as in Loops.
Loops loops_of(const Drawing& drawing, int turn);

/// Stage 4. Returns the indices of the loops: each shell, and then its holes. A hole that is in no
/// shell counts as a shell.
std::vector<std::size_t> nested(const Drawing& drawing, Loops& loops);

}  // namespace clipcheck::detail::polygon
