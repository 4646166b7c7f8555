#include "shapes/polygon/families.hpp"

#include "shapes/path/sketches.hpp"
#include "shapes/polygon/validity.hpp"

namespace clipcheck {
namespace {

constexpr int most_tries = 40;

/// A shell that clears every lattice sketch, or one that cuts the window.
PathCase with_shell(Draw& draw, const PathCase& holes) {
  Points shell{{-5, -5}, {10, -6}, {9, 9}, {-6, 10}};
  if (draw.chance(3)) shell[2] = {1.0 * draw.between(2, 5), 1.0 * draw.between(2, 5)};
  PathCase c{{}, holes.window};
  add_path(c.paths, shell);
  for (const Path hole : each_path(holes.paths)) add_path(c.paths, hole);
  return placed(draw, c);
}

/// A hole that crosses or touches the border.
PathCase hole_on_border(Draw& draw, std::uint64_t /*index*/) {
  return with_shell(draw, lattice_sketch(draw));
}

PathCase small_holes(Draw& draw, std::uint64_t /*index*/) {
  PathCase holes{{}, {0, 0, 4, 4}};
  for (int count = draw.between(1, 3); count > 0; --count) {
    const Point<double> p{1.0 * draw.between(-1, 3), 1.0 * draw.between(-1, 3)};
    const double width = draw.between(1, 2);
    add_path(holes.paths, Points{p, {p.x + width, p.y}, {p.x + draw.between(0, 1), p.y + 1}});
  }
  return with_shell(draw, holes);
}

PathCase window_in_hole(Draw& draw, std::uint64_t /*index*/) {
  const Window<double> hole{0.0 - draw.between(0, 2), 0.0 - draw.between(0, 2),
                            4.0 + draw.between(0, 2), 4.0 + draw.between(0, 2)};
  PathCase holes{{}, {0, 0, 4, 4}};
  add_path(holes.paths, corners(hole));
  return with_shell(draw, holes);
}

const std::vector<Family<PathCase>>& polygon_table() {
  static const auto table = [] {
    std::vector<Family<PathCase>> all(shared_sketches().begin(), shared_sketches().end());
    all.insert(all.end(), {{"hole-on-border", hole_on_border},
                           {"small-holes", small_holes},
                           {"window-in-hole", window_in_hole}});
    return all;
  }();
  return table;
}

/// Each ring starts at any vertex, and does not end with it.
Points started_anywhere(Draw& draw, Path path) {
  Points ring;
  for (const Point<double>& p : path) ring.push_back(draw.fit(p));
  std::rotate(ring.begin(), ring.begin() + draw.between(0, static_cast<int>(ring.size()) - 1),
              ring.end());
  return ring;
}

}  // namespace

std::vector<std::string_view> polygon_families(Range range) {
  return family_names(polygon_table(), range);
}

Rows make_polygon_case(std::string_view family, Draw& draw, std::uint64_t index) {
  for (int tries = 0;; ++tries) {
    // Some scales leave a family no valid polygon, but the first family always has some.
    const auto& chosen =
        tries < most_tries ? family_named(polygon_table(), family) : polygon_table()[0];
    const PathCase sketch = chosen.make(draw, index);
    const PathCase c{as_polygon(with_each_path(
                         sketch.paths, [&](Path path) { return started_anywhere(draw, path); })),
                     draw.fit(Case{{}, sketch.window}).window};
    if (objection_to_polygon(c.paths).empty()) return rows_of(c);
  }
}

}  // namespace clipcheck
