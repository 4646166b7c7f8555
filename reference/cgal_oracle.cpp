#include <CGAL/Gmpq.h>
#include <CGAL/Intersections_2/Iso_rectangle_2_Segment_2.h>
#include <CGAL/Polygon_2_algorithms.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <stdexcept>

#include "reference/cgal_result.hpp"
#include "reference/cgal_rounding.hpp"
#include "reference/path_truth.hpp"

namespace clipcheck {
namespace {

using Kernel = CGAL::Simple_cartesian<CGAL::Gmpq>;

Kernel::Point_2 exact(const Point<double>& p) { return {p.x, p.y}; }

Kernel::Iso_rectangle_2 exact(const Window<double>& w) {
  if (w.xmin > w.xmax || w.ymin > w.ymax) throw std::invalid_argument("the window has min > max");
  return {Kernel::Point_2(w.xmin, w.ymin), Kernel::Point_2(w.xmax, w.ymax)};
}

Point<double> rounded(const Kernel::Point_2& p, Type type) {
  return {round_to_type(p.x(), type), round_to_type(p.y(), type)};
}

std::optional<Kernel::Segment_2> intersect(const Segment<double>& s,
                                           const Kernel::Iso_rectangle_2& window) {
  const Kernel::Segment_2 whole(exact(s.a), exact(s.b));
  if (s.a == s.b) {  // CGAL's segment intersection would divide 0 by 0.
    return window.has_on_unbounded_side(whole.source()) ? std::nullopt : std::optional(whole);
  }
  const auto found = CGAL::intersection(whole, window);
  if (!found) return std::nullopt;
  if (const auto* point = held<Kernel::Point_2>(*found)) return Kernel::Segment_2(*point, *point);
  return *held<Kernel::Segment_2>(*found);
}

/// Where the edge crosses the lines of the window's sides, in its own order.
std::vector<Kernel::Point_2> crossings(const Segment<double>& edge, const Window<double>& w) {
  std::vector<Kernel::Point_2> points;
  std::optional<Kernel::Line_2> line;
  const auto crosses = [&](double from, double to, double bound) {
    const bool is_between = std::min(from, to) < bound && bound < std::max(from, to);
    if (is_between && !line) line.emplace(exact(edge.a), exact(edge.b));
    return is_between;
  };
  for (const double x : {w.xmin, w.xmax}) {
    if (crosses(edge.a.x, edge.b.x, x)) points.emplace_back(x, line->y_at_x(x));
  }
  for (const double y : {w.ymin, w.ymax}) {
    if (crosses(edge.a.y, edge.b.y, y)) points.emplace_back(line->x_at_y(y), y);
  }
  std::sort(points.begin(), points.end());
  if (std::pair(edge.b.x, edge.b.y) < std::pair(edge.a.x, edge.a.y)) {
    std::reverse(points.begin(), points.end());
  }
  return points;
}

bool is_strictly_inside(const Kernel::Point_2& p, const Paths<double>& rings) {
  bool is_inside = false;
  std::vector<Kernel::Point_2> vertices;
  for (const Path ring : each_path(rings)) {
    vertices.clear();
    for (const Point<double>& vertex : ring) vertices.push_back(exact(vertex));
    const auto side = CGAL::bounded_side_2(vertices.begin(), vertices.end(), p, Kernel());
    if (side == CGAL::ON_BOUNDARY) return false;
    is_inside ^= side == CGAL::ON_BOUNDED_SIDE;
  }
  return is_inside;
}

bool may_meet(const Segment<double>& s, const Window<double>& w) {
  const CGAL::Bbox_2 box(std::min(s.a.x, s.b.x), std::min(s.a.y, s.b.y), std::max(s.a.x, s.b.x),
                         std::max(s.a.y, s.b.y));
  return CGAL::do_overlap(box, CGAL::Bbox_2(w.xmin, w.ymin, w.xmax, w.ymax));
}

}  // namespace

Truth cgal_oracle(const Case& c, Type type) {
  const auto window = exact(c.window);
  const auto piece = intersect(c.segment, window);
  if (!piece) return {};
  const Kernel::Point_2& a = piece->source();
  const Kernel::Point_2& b = piece->target();
  const auto both_on = [&](const Kernel::Point_2& corner) {
    return (a.x() == corner.x() && b.x() == corner.x()) ||
           (a.y() == corner.y() && b.y() == corner.y());
  };
  Truth truth;
  truth.on_max_side = both_on(window.max());
  truth.contact = Contact::inside;
  if (truth.on_max_side || both_on(window.min())) {
    truth.contact = a == b ? Contact::touch : Contact::along;
  }
  truth.rounded = {rounded(a, type), rounded(b, type)};
  return truth;
}

std::optional<Interval<double>> cgal_interval(const Case& c, Type type) {
  const auto piece = intersect(c.segment, exact(c.window));
  if (!piece) return std::nullopt;
  if (c.segment.a == c.segment.b) return Interval<double>{0, 1};
  const Kernel::Point_2 start = exact(c.segment.a);
  const Kernel::Vector_2 run = exact(c.segment.b) - start;
  const auto t_of = [&](const Kernel::Point_2& p) {
    return round_to_type((p - start) * run / run.squared_length(), type_of_t(type));
  };
  return Interval<double>{t_of(piece->source()), t_of(piece->target())};
}

Paths<double> cgal_polyline(const PathCase& c, Type type, Rule rule) {
  const auto& w = c.window;
  const auto path = without_repeats(c.paths.points);
  const auto interior = [&](const Point<double>& p) {
    return w.xmin < p.x && p.x < w.xmax && w.ymin < p.y && p.y < w.ymax;
  };
  const auto visible = [&](const Point<double>& a, const Point<double>& b) -> Answer {
    if (interior(a) && interior(b)) return Segment<double>{a, b};
    if (!may_meet({a, b}, w)) return std::nullopt;
    return right_answer(cgal_oracle({{a, b}, w}, type), rule);
  };
  Paths<double> pieces;
  std::vector<Point<double>> piece;
  const auto finish = [&] {
    if (!piece.empty()) add_path(pieces, without_repeats(piece));
    piece.clear();
  };
  for (std::size_t to = path.size() == 1 ? 0 : 1; to < path.size(); ++to) {
    const Answer part = visible(path[to == 0 ? 0 : to - 1], path[to]);
    if (part) piece.insert(piece.end(), {part->a, part->b});
    if (!part || !contains(w, path[to])) finish();
  }
  finish();
  return pieces;
}

RulesMet cgal_hit(const PathCase& c, bool is_polygon) {
  const Window<double>& w = c.window;
  const auto window = exact(w);
  RulesMet met;
  // Between two of these, the window's diagonal is all in the polygon or all out of it.
  std::vector<Kernel::Point_2> marks{window.min(), window.max()};
  for (const Path path : each_path(c.paths)) {
    for (std::size_t to = 0; to < path.size(); ++to) {
      const Segment<double> edge{to > 0       ? path[to - 1]
                                 : is_polygon ? path.back()
                                              : path[0],
                                 path[to]};
      if (!may_meet(edge, w)) continue;
      met.add(cgal_oracle({edge, w}, Type::f64));
      if (met.has(Rule::open)) return met;
      const auto piece = window.is_degenerate() ? intersect(edge, window) : std::nullopt;
      if (piece) marks.push_back(piece->source());
    }
  }
  std::sort(marks.begin(), marks.end());
  for (std::size_t i = 1; i < marks.size() && is_polygon; ++i) {
    if (!is_strictly_inside(CGAL::midpoint(marks[i - 1], marks[i]), c.paths)) continue;
    met.add(covering(w));
    break;
  }
  return met;
}

Paths<double> cgal_polygon(const PathCase& c, Type type) {
  const auto& w = c.window;
  Paths<double> rings;
  // The bounds are values of the type, so it is all one whether a point is rounded or moved first.
  const auto add_nearest = [&](const Point<double>& p) {
    rings.points.push_back({std::clamp(p.x, w.xmin, w.xmax), std::clamp(p.y, w.ymin, w.ymax)});
  };
  for (const Path ring : each_path(c.paths)) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      add_nearest(ring[i]);
      const Segment<double> edge{ring[i], ring[(i + 1) % ring.size()]};
      if (!may_meet(edge, w)) continue;  // All its nearest points are on one side.
      for (const Kernel::Point_2& p : crossings(edge, w)) add_nearest(rounded(p, type));
    }
    rings.ends.push_back(rings.points.size());
  }
  return rings;
}

}  // namespace clipcheck
