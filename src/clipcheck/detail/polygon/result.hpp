// Writes the loops of a drawing as the caller's polygons, and checks them there.
#pragma once

#include "clipcheck/detail/path_walk.hpp"
#include "clipcheck/detail/polygon/drawing.hpp"

namespace clipcheck::detail::polygon {

template <class T>
struct Result {
  Polygons<T>& polygons;
  std::vector<Provenance>* from;

  void clear() {
    polygons.rings.points.clear();
    polygons.rings.ends.clear();
    polygons.ends.clear();
    if (from != nullptr) from->clear();
  }

  void end_ring(bool is_hole) {
    polygons.rings.ends.push_back(polygons.rings.points.size());
    if (!is_hole) polygons.ends.emplace_back();
    polygons.ends.back() = polygons.rings.ends.size();
  }

  /// Of the rings from that one on, which is a shell. Each keeps its first vertex.
  void turn_counter_clockwise(std::size_t ring) {
    auto& [points, ends] = polygons.rings;
    if (ring == ends.size()) return;
    std::size_t start = ring == 0 ? 0 : ends[ring - 1];
    if (turn_of<T>(std::span(points).subspan(start, ends[ring] - start)) > 0) return;
    for (; ring < ends.size(); start = ends[ring++]) {
      std::reverse(points.data() + start + 1, points.data() + ends[ring]);
      if (from != nullptr) std::reverse(from->data() + start + 1, from->data() + ends[ring]);
    }
  }
};

/// Some rings of a result, each as a link that ends where it starts.
struct ClosedRings {
  std::vector<Vertex> vertices;
  std::vector<Link> links;

  template <class T>
  ClosedRings(const Paths<T>& rings, std::size_t first) : links(rings.ends.size() - first) {
    std::size_t start = first == 0 ? 0 : rings.ends[first - 1];
    vertices.resize(rings.points.size() - start + links.size());
    for (std::size_t r = 0, at = 0; r < links.size(); start = rings.ends[first + r++]) {
      links[r].first = at;
      for (std::size_t i = start; i < rings.ends[first + r]; ++i)
        vertices[at++] = convert<double>(rings.points[i]);
      links[r].last = at;
      vertices[at++] = vertices[links[r].first];
    }
  }

  [[nodiscard]] bool are_plainly_valid(int turn) const {
    return plainly_bounds_a_region(vertices, links, turn);
  }

  [[nodiscard]] bool are_valid(int turn) const {
    return are_plainly_valid(turn) || bounds_a_region(vertices, links, turn);
  }
};

template <class T>
void write(const Drawing& drawing, const Loops& loops, const Loop& loop, Result<T> out) {
  std::vector<Point<T>>& points = out.polygons.rings.points;
  for (std::size_t k = loop.first; k < loop.end; ++k) {
    const Link& link = loops.order[k];
    if constexpr (std::is_same_v<T, double>) {
      if (!link.is_reversed && out.from == nullptr) {
        append(points, std::span(drawing.vertices).subspan(link.first, link.last - link.first));
        continue;
      }
    }
    loops.each_vertex({k, k + 1}, [&](std::size_t i) {
      points.push_back(convert<T>(drawing.vertices[i]));
      if (out.from != nullptr) out.from->push_back(drawing.from[i]);
    });
  }
  out.end_ring(loop.is_hole);
}

template <class T>
void write(const Drawing& drawing, int turn, bool may_have_holes, Result<T> out) {
  Loops loops = loops_of(drawing, turn);
  loops.may_have_holes = (loops.may_have_holes || may_have_holes) && loops.loops.size() > 1;
  for (const std::size_t l : nested(drawing, loops)) write(drawing, loops, loops.loops[l], out);
}

/// Adds the loops of the drawing, and returns whether they are valid.
template <class T>
bool write_checked(const Drawing& drawing, int turn, Result<T> out) {
  const std::size_t first = out.polygons.rings.ends.size();
  write(drawing, turn, true, out);
  return ClosedRings(out.polygons.rings, first).are_plainly_valid(turn) ||
         bounds_a_region(drawing.vertices, drawing.links, turn);
}

}  // namespace clipcheck::detail::polygon
