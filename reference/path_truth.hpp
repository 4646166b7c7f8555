// What the oracles know about paths. As for segments, the two share no clipping code.
#pragma once

#include <span>

#include "reference/truth.hpp"

namespace clipcheck {

using Path = std::span<const Point<double>>;

/// Each path of `paths`.
std::vector<Path> each_path(const Paths<double>& paths);

/// Appends a path.
void add_path(Paths<double>& paths, Path path);

/// With equal neighbouring points as one.
std::vector<Point<double>> without_repeats(Path path);

/// The same for a ring, whose last point is a neighbour of its first.
std::vector<Point<double>> open_ring(Path ring);

/// The visible pieces of the case's one path, rounded to the type.
Paths<double> rational_polyline(const PathCase& c, Type type, Rule rule);
Paths<double> cgal_polyline(const PathCase& c, Type type, Rule rule);

/// Rings that hold, by the even-odd rule, the points in both the polygon and the window, rounded to
/// the type. The first cuts by one side after another; the second moves each point of a ring to the
/// nearest point of the window.
Paths<double> rational_polygon(const PathCase& c, Type type);
Paths<double> cgal_polygon(const PathCase& c, Type type);

/// The one point that two segments share, rounded to the type. Nothing if they are parallel.
std::optional<Point<double>> rational_crossing(const Segment<double>& e, const Segment<double>& f,
                                               Type type);

/// The rules under which a shape meets the window.
class RulesMet {
 public:
  /// One more contact of the shape.
  void add(const Truth& truth) {
    for (const Rule rule : {Rule::closed, Rule::no_touch, Rule::open, Rule::half_open})
      bits_ |= unsigned{is_visible(truth, rule)} << static_cast<int>(rule);
  }

  [[nodiscard]] bool has(Rule rule) const { return (bits_ >> static_cast<int>(rule) & 1) != 0; }
  friend bool operator==(const RulesMet&, const RulesMet&) = default;

 private:
  unsigned bits_ = 0;
};

/// The contact of a region that covers a part of the window away from its own edges.
inline Truth covering(const Window<double>& w) {
  const int flat_axes = int{w.xmin == w.xmax} + int{w.ymin == w.ymax};
  return {flat_axes == 0   ? Contact::inside
          : flat_axes == 1 ? Contact::along
                           : Contact::touch,
          flat_axes != 0};
}

/// Of the case's one polyline, or of the closed region of its valid polygon.
RulesMet rational_hit(const PathCase& c, bool is_polygon);
RulesMet cgal_hit(const PathCase& c, bool is_polygon);

/// The exact area of the visible part of a valid polygon, rounded.
double rational_area(const PathCase& c);

}  // namespace clipcheck
