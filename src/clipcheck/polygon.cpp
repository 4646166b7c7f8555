#include "clipcheck/detail/polygon/mending.hpp"
#include "clipcheck/detail/polygon/result.hpp"
#include "clipcheck/detail/polygon/walk.hpp"

namespace clipcheck {
namespace detail::polygon {
namespace {

/// Most rings of a map are small, and lie well inside their tile. Empty if this one does not, or if
/// it repeats a vertex other than the first.
template <class T>
std::span<const Point<T>> if_inside(std::span<const Point<T>> ring, const Window<T>& window) {
  if (ring.front() == ring.back()) ring = ring.first(ring.size() - 1);
  const bool is_inside = ring.size() >= 3 && ring.front() != ring.back() &&
                         is_interior(ring[0], window) &&
                         distinct_run_within(ring, window) + 1 == ring.size();
  return is_inside ? ring : ring.first(0);
}

/// Adds the pieces of a polygon by the stages of drawing.hpp. Returns false, and leaves `out` to be
/// cleared, at NaN or infinity, or if it `is_checked` and the pieces are not valid.
template <class T>
bool add_pieces(Rings<T> rings, const Window<T>& window, bool is_checked, Result<T> out) {
  const auto [points, ends] = rings;
  const auto shell = points.first(ends[0]);
  if (shell.size() < 3) return false;
  if (const auto ring = ends.size() == 1 ? if_inside(shell, window) : shell.first(0);
      !ring.empty()) {
    const std::size_t end = ring.size();
    append(out.polygons.rings.points, ring);
    for (std::size_t i = 0; i < end && out.from != nullptr; ++i) out.from->push_back({i, 0});
    out.end_ring(false);
    const Paths<T>& all = out.polygons.rings;
    return !is_checked || ClosedRings(all, all.ends.size() - 1).are_valid(0);
  }

  Drawing drawing{convert<double>(window), out.from != nullptr, is_checked};
  int known_turn = 0;
  const auto shell_turn = [&] {
    return known_turn != 0 ? known_turn : known_turn = turn_of(shell);
  };
  std::optional<Window<double>> holes;
  for (std::size_t r = 0, start = 0; r < ends.size(); start = ends[r++]) {
    const auto ring = points.subspan(start, ends[r] - start);
    const std::size_t before = drawing.links.size();
    const std::size_t first_vertex = drawing.vertices.size();
    RingWalk<T> walk(ring, start, window, drawing);
    if (!walk.run()) return false;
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
  if (drawing.links.empty() && drawing.winding == 0) return true;
  const bool touches = bend_and_break(drawing, holes);
  int turn = drawing.is_spoilt ? 0 : close_along_border(drawing);
  if (drawing.is_spoilt) return false;
  if (drawing.links.empty()) return true;
  if (turn == 0) turn = shell_turn();
  if (is_checked) return write_checked(drawing, turn, out);
  write(drawing, turn, touches, out);
  return true;
}

/// By the sign of its area, which a spike or a small loop does not change. Only roughly.
int main_turn_of(std::span<const Vertex> ring) {
  double area = 0;
  for (std::size_t i = 2; i < ring.size(); ++i) {
    area += (ring[i - 1].x - ring[0].x) * (ring[i].y - ring[0].y) -
            (ring[i - 1].y - ring[0].y) * (ring[i].x - ring[0].x);
  }
  return area < 0 ? -1 : 1;
}

/// The pieces of any finite rings, by the steps of mending.hpp.
template <class Given, class T>
Status mend(Rings<Given> rings, const Window<T>& window, std::size_t most_crossings,
            Result<T> out) {
  std::vector<Vertex> widened;
  Rings<double> wide{{}, rings.ends};
  if constexpr (std::is_same_v<Given, double>) {
    wide = rings;
  } else {
    for (const Point<Given>& p : rings.points.first(rings.ends.back()))
      widened.push_back(convert<double>(p));
    wide.points = widened;
  }
  Drawing drawing{convert<double>(window), out.from != nullptr, true};
  Allowance allowance(most_crossings);
  const Strokes strokes = strokes_of(wide, drawing.window);
  Arrangement arrangement = arranged(strokes, lattice_of<T>, drawing, allowance);
  const int turn = main_turn_of(wide.points.first(rings.ends[0]));
  if (allowance.is_spent()) return {Status::too_many_crossings};
  draw_straight(arrangement, turn, drawing);
  if (!drawing.is_spoilt && write_checked(drawing, turn, out)) return {};
  out.clear();
  drawing = {drawing.window, drawing.is_traced, false};
  arrangement.pieces = snapped(arrangement, lattice_of<T>);
  draw(arrangement, turn, drawing, allowance);
  if (allowance.is_spent()) return {Status::too_many_crossings};
  write(drawing, turn, true, out);
  return {};
}

template <class T>
bool has_area(const Window<T>& w) {
  return is_valid(w) && w.xmin < w.xmax && w.ymin < w.ymax;
}

/// Adds each part's own pieces. Returns whether each is valid, and clear of the others.
template <class T>
bool add_each_part(Rings<T> rings, std::span<const std::size_t> part_ends, const Window<T>& window,
                   Result<T> out) {
  const Paths<T>& found = out.polygons.rings;
  std::vector<std::size_t> ends;
  std::size_t visible = 0;
  for (std::size_t part = 0, ring = 0; part < part_ends.size(); ++part) {
    const std::size_t offset = ring == 0 ? 0 : rings.ends[ring - 1];
    for (ends.clear(); ring < part_ends[part]; ++ring) ends.push_back(rings.ends[ring] - offset);
    if (ends.empty()) continue;
    const std::size_t first_ring = found.ends.size();
    const std::size_t first_point = found.points.size();
    if (!add_pieces<T>({rings.points.subspan(offset), ends}, window, true, out)) return false;
    visible += found.ends.size() > first_ring ? 1 : 0;
    out.turn_counter_clockwise(first_ring);
    for (std::size_t i = first_point; i < found.points.size() && out.from != nullptr; ++i) {
      if (std::size_t& edge = (*out.from)[i].edge; edge != Provenance::corner) edge += offset;
    }
  }
  return visible < 2 || ClosedRings(found, 0).are_valid(1);
}

/// `is_done()` tries the quick way. If that fails, `mended()` takes over.
template <class T, class IsDone, class Mended>
Status clip_either_way(Rings<T> rings, const Window<T>& window, Result<T> out,
                       const IsDone& is_done, const Mended& mended) {
  out.clear();
  if (rings.ends.empty()) return {};
  if (!rings.is_whole()) return {Status::bad_ends};
  Status status;
  if (!has_area(window) || !is_done()) {
    out.clear();
    status = finite_status(rings);
    if (status && has_area(window)) status = mended();
  }
  if (out.from != nullptr) find_edges_at_corners<T>(rings, out.polygons.rings.points, *out.from);
  return status;
}

}  // namespace
}  // namespace detail::polygon

template <class T>
Status detail::clip_rings(Rings<T> rings, const Window<T>& window, Polygons<T>& out,
                          std::vector<Provenance>* from, Validity validity) {
  const polygon::Result<T> result{out, from};
  return polygon::clip_either_way(
      rings, window, result,
      [&] { return polygon::add_pieces(rings, window, validity != assume_valid, result); },
      [&] { return polygon::mend(rings, window, max_crossings(rings.ends.back()), result); });
}

template <class T>
Status detail::clip_parts(Rings<T> rings, std::span<const std::size_t> part_ends,
                          const Window<T>& window, std::size_t most_crossings, Polygons<T>& out,
                          std::vector<Provenance>* from) {
  polygon::Result<T> result{out, from};
  return polygon::clip_either_way(
      rings, window, result,
      [&] { return polygon::add_each_part(rings, part_ends, window, result); },
      [&] {
        const Status status = polygon::mend(rings, window, most_crossings, result);
        result.turn_counter_clockwise(0);
        return status;
      });
}

template Status detail::clip_parts(Rings<double>, std::span<const std::size_t>,
                                   const Window<double>&, std::size_t, Polygons<double>&,
                                   std::vector<Provenance>*);
template Status detail::clip_parts(Rings<std::int32_t>, std::span<const std::size_t>,
                                   const Window<std::int32_t>&, std::size_t,
                                   Polygons<std::int32_t>&, std::vector<Provenance>*);

Status detail::snap_to_integers(Rings<double> rings, const Window<std::int32_t>& window,
                                std::size_t most_crossings, Polygons<std::int32_t>& out) {
  polygon::Result<std::int32_t> result{out, nullptr};
  result.clear();
  if (rings.ends.empty()) return {};
  const Status status = polygon::mend(rings, window, most_crossings, result);
  result.turn_counter_clockwise(0);
  return status;
}

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_POLYGON(T)                                                                      \
  template Status detail::clip_rings(Rings<T>, const Window<T>&, Polygons<T>&,                    \
                                     std::vector<Provenance>*, Validity);                         \
  Status clip_polygon(const Paths<T>& shell_and_holes, const Window<T>& window, Polygons<T>& out, \
                      Validity validity) {                                                        \
    return detail::clip_rings<T>({shell_and_holes.points, shell_and_holes.ends}, window, out,     \
                                 nullptr, validity);                                              \
  }                                                                                               \
  Status clip_polygon(const Paths<T>& shell_and_holes, const Window<T>& window, Polygons<T>& out, \
                      std::vector<Provenance>& from, Validity validity) {                         \
    return detail::clip_rings<T>({shell_and_holes.points, shell_and_holes.ends}, window, out,     \
                                 &from, validity);                                                \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_POLYGON(double)
CLIPCHECK_POLYGON(float)
CLIPCHECK_POLYGON(std::int32_t)

}  // namespace clipcheck
