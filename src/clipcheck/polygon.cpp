#include "clipcheck/detail/polygon/rings.hpp"
#include "clipcheck/detail/polygon/walk.hpp"

namespace clipcheck {
namespace detail::polygon {
namespace {

template <class T>
struct Result {
  Polygons<T>& polygons;
  std::vector<Provenance>* from;

  void end_ring(bool is_hole) {
    polygons.rings.ends.push_back(polygons.rings.points.size());
    if (!is_hole) polygons.ends.emplace_back();
    polygons.ends.back() = polygons.rings.ends.size();
  }
};

/// Most rings of a map are small, and lie well inside their tile.
template <class T>
bool copy_if_inside(std::span<const Point<T>> ring, const Window<T>& window, Result<T> out) {
  if (ring.front() == ring.back()) ring = ring.first(ring.size() - 1);
  if (ring.size() < 3 || ring.front() == ring.back() || !is_interior(ring[0], window) ||
      distinct_run_within(ring, window) + 1 != ring.size()) {
    return false;
  }
  append(out.polygons.rings.points, ring);
  for (std::size_t i = 0; i < ring.size() && out.from != nullptr; ++i) out.from->push_back({i, 0});
  out.end_ring(false);
  return true;
}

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
void find_pieces(Rings<T> rings, const Window<T>& window, Result<T> out) {
  out.polygons.rings.points.clear();
  out.polygons.rings.ends.clear();
  out.polygons.ends.clear();
  if (out.from != nullptr) out.from->clear();
  const std::span<const std::size_t> ends = rings.ends;
  if (!is_valid(window) || window.xmin == window.xmax || window.ymin == window.ymax ||
      !rings.is_whole() || ends[0] < 3) {
    return;
  }
  const std::span<const Point<T>> points = rings.points;
  if (ends.size() == 1 && copy_if_inside(points.first(ends[0]), window, out)) return;

  Drawing drawing{convert<double>(window), out.from != nullptr};
  int known_turn = 0;
  const auto shell_turn = [&] {
    return known_turn != 0 ? known_turn : known_turn = turn_of(points.first(ends[0]));
  };
  std::optional<Window<double>> holes;
  for (std::size_t r = 0, start = 0; r < ends.size(); start = ends[r++]) {
    const auto ring = points.subspan(start, ends[r] - start);
    const std::size_t before = drawing.links.size();
    const std::size_t first_vertex = drawing.vertices.size();
    RingWalk<T> walk(ring, start, window, drawing);
    if (!walk.run()) return;
    const bool shows = r > 0 && (walk.winding != 0 || drawing.links.size() > before);
    // A hole must run against its shell.
    const bool is_reversed = shows && turn_of(ring) == shell_turn();
    for (std::size_t l = before; l < drawing.links.size(); ++l)
      drawing.links[l].is_reversed = is_reversed;
    drawing.winding += is_reversed ? -walk.winding : walk.winding;
    for (std::size_t i = first_vertex; i < drawing.vertices.size() && r > 0; ++i) {
      const Vertex& p = drawing.vertices[i];
      extend(holes ? *holes : holes.emplace(box_around(p, p)), p);
    }
  }
  if (drawing.links.empty() && drawing.winding == 0) return;
  const bool touches = bend_and_break(drawing, holes);
  Loops loops = loops_of(drawing, shell_turn);
  loops.may_have_holes |= touches;
  for (const std::size_t l : nested(drawing, loops)) write(drawing, loops, loops.loops[l], out);
}

}  // namespace
}  // namespace detail::polygon

template <class T>
void detail::clip_rings(Rings<T> rings, const Window<T>& window, Polygons<T>& out,
                        std::vector<Provenance>* from) {
  polygon::find_pieces<T>(rings, window, {out, from});
}

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_POLYGON(T)                                                                      \
  template void detail::clip_rings(Rings<T>, const Window<T>&, Polygons<T>&,                      \
                                   std::vector<Provenance>*);                                     \
  void clip_polygon(const Paths<T>& shell_and_holes, const Window<T>& window, Polygons<T>& out) { \
    detail::clip_rings<T>({shell_and_holes.points, shell_and_holes.ends}, window, out, nullptr);  \
  }                                                                                               \
  void clip_polygon(const Paths<T>& shell_and_holes, const Window<T>& window, Polygons<T>& out,   \
                    std::vector<Provenance>& from) {                                              \
    detail::clip_rings<T>({shell_and_holes.points, shell_and_holes.ends}, window, out, &from);    \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_POLYGON(double)
CLIPCHECK_POLYGON(float)
CLIPCHECK_POLYGON(std::int32_t)

}  // namespace clipcheck
