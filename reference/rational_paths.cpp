#include <algorithm>
#include <memory>

#include "reference/path_truth.hpp"
#include "reference/rational.hpp"

namespace clipcheck {
namespace {

/// An input vertex, or a cut with the nearest doubles beside it.
struct Vertex {
  Point<double> near;
  std::shared_ptr<const Point<Rational>> cut = nullptr;

  [[nodiscard]] Point<Rational> exact() const { return cut ? *cut : convert<Rational>(near); }
};

template <class T>
const T& along(const Point<T>& p, int axis) {
  return axis == 0 ? p.x : p.y;
}

/// The sign of the vertex's coordinate minus `bound`. Rounding keeps every order but ties.
int compare(const Vertex& v, int axis, double bound) {
  const double near = along(v.near, axis);
  if (near != bound || !v.cut) return int{near > bound} - int{near < bound};
  const int order = along(*v.cut, axis).compare(Rational(bound));
  return int{order > 0} - int{order < 0};
}

Vertex cut_at(const Vertex& from, const Vertex& to, int axis, double bound) {
  const auto a = from.exact();
  const auto b = to.exact();
  const Rational side(bound);
  const Rational other = along(a, 1 - axis) + (along(b, 1 - axis) - along(a, 1 - axis)) *
                                                  (side - along(a, axis)) /
                                                  (along(b, axis) - along(a, axis));
  const double near = round_rational(other);
  if (axis == 0) return {{bound, near}, std::make_shared<Point<Rational>>(Point{side, other})};
  return {{near, bound}, std::make_shared<Point<Rational>>(Point{other, side})};
}

/// Sutherland and Hodgman's method.
std::vector<Vertex> trimmed_ring(Path ring, const Window<double>& w) {
  std::vector<Vertex> kept;
  kept.reserve(ring.size());
  for (const Point<double>& p : ring) kept.push_back({p});
  const auto bounds = coordinates(w);
  for (int side = 0; side < 4; ++side) {
    const int axis = side % 2;
    const int outward = side < 2 ? -1 : 1;
    std::vector<Vertex> next;
    next.reserve(kept.size() + 4);
    for (std::size_t i = 0; i < kept.size(); ++i) {
      const Vertex& a = kept[i];
      const Vertex& b = kept[i + 1 == kept.size() ? 0 : i + 1];
      const int at_a = outward * compare(a, axis, bounds[side]);
      if (at_a <= 0) next.push_back(a);
      if (at_a * outward * compare(b, axis, bounds[side]) < 0) {
        next.push_back(cut_at(a, b, axis, bounds[side]));
      }
    }
    kept = std::move(next);
  }
  return kept;
}

/// Where the edges cross the line on which that axis has the `level`, as they would if it were a
/// little higher. In order.
std::vector<Rational> crossings_of_line(const Paths<double>& rings, int axis, double level) {
  std::vector<Rational> places;
  for (const Path ring : each_path(rings)) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Vertex a{ring[i]};
      const Vertex b{ring[(i + 1) % ring.size()]};
      if ((along(a.near, axis) > level) != (along(b.near, axis) > level))
        places.push_back(along(cut_at(a, b, axis, level).exact(), 1 - axis));
    }
  }
  std::sort(places.begin(), places.end());
  return places;
}

/// Whether the polygon covers a stretch just inside the window's bottom side, or its left side if
/// that is the only one with length. For a window that is a point, whether it covers that.
bool covers_a_stretch(const PathCase& c) {
  const Window<double>& w = c.window;
  const int axis = w.xmin == w.xmax ? 0 : 1;
  const Rational low(axis == 0 ? w.ymin : w.xmin);
  const Rational high(axis == 0 ? w.ymax : w.xmax);
  const auto places = crossings_of_line(c.paths, axis, axis == 0 ? w.xmin : w.ymin);
  for (std::size_t i = 0; i + 1 < places.size(); i += 2) {
    if (places[i] < places[i + 1] && places[i] < high && low < places[i + 1]) return true;
  }
  return false;
}

}  // namespace

RulesMet rational_hit(const PathCase& c, bool is_polygon) {
  RulesMet met;
  for (const Path path : each_path(c.paths)) {
    for (std::size_t i = 0; i < path.size() && !met.has(Rule::open); ++i) {
      const std::size_t next = i + 1 < path.size() ? i + 1 : is_polygon ? 0 : i;
      met.add(rational_oracle({{path[i], path[next]}, c.window}, Type::f64));
    }
  }
  if (is_polygon && !met.has(Rule::open) && covers_a_stretch(c)) met.add(covering(c.window));
  return met;
}

Paths<double> rational_polyline(const PathCase& c, Type type, Rule rule) {
  const auto path = without_repeats(c.paths.points);
  Paths<double> pieces;
  bool joined = false;
  for (std::size_t i = 0; i < path.size() && (i == 0 || i + 1 < path.size()); ++i) {
    const Segment<double> edge{path[i], path[std::min(i + 1, path.size() - 1)]};
    const Answer piece = right_answer(rational_oracle({edge, c.window}, type), rule);
    if (piece) {
      if (!joined) add_path(pieces, {&piece->a, 1});
      if (piece->b != pieces.points.back()) pieces.points.push_back(piece->b);
      pieces.ends.back() = pieces.points.size();
    }
    joined = piece && contains(c.window, edge.b);
  }
  return pieces;
}

Paths<double> rational_polygon(const PathCase& c, Type type) {
  Paths<double> rings;
  for (const Path ring : each_path(c.paths)) {
    for (const Vertex& v : trimmed_ring(ring, c.window)) {
      rings.points.push_back(
          v.cut && type != Type::f64
              ? Point<double>{round_rational(v.cut->x, type), round_rational(v.cut->y, type)}
              : v.near);
    }
    rings.ends.push_back(rings.points.size());
  }
  return rings;
}

std::optional<Point<double>> rational_crossing(const Segment<double>& e, const Segment<double>& f,
                                               Type type) {
  const auto [a, b] = convert<Rational>(e);
  const auto [p, q] = convert<Rational>(f);
  const Rational turn = (b.x - a.x) * (q.y - p.y) - (b.y - a.y) * (q.x - p.x);
  if (turn == 0) return std::nullopt;
  const Rational s = ((p.x - a.x) * (q.y - p.y) - (p.y - a.y) * (q.x - p.x)) / turn;
  const Rational t = ((p.x - a.x) * (b.y - a.y) - (p.y - a.y) * (b.x - a.x)) / turn;
  if (s < 0 || s > 1 || t < 0 || t > 1) return std::nullopt;
  return Point<double>{round_rational(a.x + s * (b.x - a.x), type),
                       round_rational(a.y + s * (b.y - a.y), type)};
}

double rational_area(const PathCase& c) {
  Rational twice = 0;
  for (const Path ring : each_path(c.paths)) {
    const auto kept = trimmed_ring(ring, c.window);
    for (std::size_t i = 0; i < kept.size(); ++i) {
      const auto a = kept[i].exact();
      const auto b = kept[(i + 1) % kept.size()].exact();
      twice += a.x * b.y - a.y * b.x;
    }
  }
  return round_rational(twice / 2);
}

}  // namespace clipcheck
