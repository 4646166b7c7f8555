#include "shapes/polygon/task.hpp"

#include "shapes/path/maps.hpp"
#include "shapes/path/sizes.hpp"
#include "shapes/path/sketches.hpp"
#include "shapes/plane/distance.hpp"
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

/// A hole that holds the window's corners, with a spit of the polygon that points at the window.
PathCase notched_hole(Draw& draw, std::uint64_t /*index*/) {
  const Point<double> tip{1.0 * draw.between(1, 3), 1.0 * draw.between(-1, 5)};
  const Points hole{{-2, -2}, {1, -2}, tip, {3, -2}, {6, -2}, {6, 6}, {-2, 6}};
  return with_shell(draw, {{hole, {hole.size()}}, {0, 0, 4, 4}});
}

/// Uses each figure of the other families in turn as a hole. Each figure gets few cases here, so it
/// is given every fourth index, where its larger sizes are.
PathCase figure_as_hole(Draw& draw, std::uint64_t index) {
  const std::size_t figures = family_names(shared_sketches(), Range::ordinary).size();
  const PathCase hole = shared_sketches()[index % figures].make(draw, index / figures * 4 + 3);
  const Window<double> box = box_of(hole.paths.points);
  PathCase c{{}, hole.window};
  add_path(c.paths, corners(grown(box, size_of(box) * draw.between(1, 4) / 2)));
  add_path(c.paths, hole.paths.points);
  return c;
}

/// Vertices beyond opposite corners, so that an edge enters, leaves and turns a corner. A clipper
/// that makes one pass writes three points for each such edge.
PathCase many_regions(Draw& draw, std::uint64_t /*index*/) {
  Points ring;
  const int count = draw.between(3, 6);
  for (int i = 0; i < count; ++i) {
    const Point<double> step{1.0 * draw.between(1, 9), 1.0 * draw.between(1, 9)};
    ring.push_back(i % 2 == 0 ? Point<double>{-step.x, -step.y}
                              : Point<double>{4 + step.x, 4 + step.y});
  }
  return placed(draw, {{ring, {ring.size()}}, {0, 0, 4, 4}});
}

PathCase tangled(Draw& draw, std::uint64_t /*index*/) {
  PathCase c{{}, {0, 0, 4, 4}};
  for (int rings = draw.chance(4) ? 2 : 1; rings > 0; --rings) {
    Points ring(draw.between(4, 8));
    for (Point<double>& p : ring) p = {1.0 * draw.between(-3, 7), 1.0 * draw.between(-3, 7)};
    add_path(c.paths, ring);
  }
  return placed(draw, c);
}

/// All on one line, or with a whisker of no width.
PathCase flat_ring(Draw& draw, std::uint64_t /*index*/) {
  PathCase c = lattice_sketch(draw);
  Points& ring = c.paths.points;
  const Point<double> tip{2 * ring[1].x - ring[0].x, 2 * ring[1].y - ring[0].y};
  const Points more{tip, ring[1]};
  if (draw.chance(2)) ring.resize(2);
  ring.insert(ring.begin() + 2, more.begin(), more.end());
  c.paths.ends = {ring.size()};
  return placed(draw, c);
}

constexpr Family<PathCase> untidy_table[] = {{"self-crossing", tangled}, {"flat-ring", flat_ring}};

const std::vector<Family<PathCase>>& polygon_table() {
  static const auto table = [] {
    std::vector<Family<PathCase>> all(shared_sketches().begin(), shared_sketches().end());
    all.insert(all.end(), {{"hole-on-border", hole_on_border},
                           {"small-holes", small_holes},
                           {"window-in-hole", window_in_hole},
                           {"many-regions", many_regions},
                           {"notched-hole", notched_hole},
                           {"any-hole", figure_as_hole},
                           {"lakes", many_lakes},
                           {"in-lake", within_a_lake},
                           {"long-ring", long_ring},
                           {"teeth", toothed_ring},
                           {"paired-holes", paired_holes}});
    return all;
  }();
  return table;
}

/// Each ring starts at any vertex, and does not end with it.
Points started_anywhere(Draw& draw, Path path) {
  Points ring;
  for (const Point<double>& p : path) ring.push_back(draw.fit(p));
  start_anywhere(draw, ring);
  return ring;
}

}  // namespace

std::vector<std::string_view> polygon_families(Range range, PolygonInputs inputs) {
  std::vector<std::string_view> names = family_names(polygon_table(), range);
  for (const std::string_view name : family_names(untidy_table, range)) {
    if (inputs.any) names.push_back(name);
  }
  return names;
}

Rows make_polygon_case(std::string_view family, Draw& draw, std::uint64_t index,
                       PolygonInputs inputs) {
  const bool is_untidy = has_family(untidy_table, family);
  const bool is_restricted = has_family(restricted_sketches(), family);
  for (int tries = 0;; ++tries) {
    // Some scales leave a family no valid polygon, but the first family always has some.
    const auto& chosen = tries >= most_tries ? polygon_table()[0]
                         : is_untidy         ? family_named(untidy_table, family)
                         : is_restricted     ? family_named(restricted_sketches(), family)
                                             : family_named(polygon_table(), family);
    const PathCase sketch = chosen.make(draw, index);
    PathCase c{as_given(with_each_path(sketch.paths,
                                       [&](Path path) { return started_anywhere(draw, path); }),
                        {false, is_untidy}),
               draw.fit(Case{{}, sketch.window}).window};
    if (is_untidy ? !is_given(c.paths, inputs) : !objection_to_polygon(c.paths).empty()) continue;
    if (inputs.clockwise && draw.chance(2)) c.paths = turned_round(c.paths);
    return rows_of(c);
  }
}

}  // namespace clipcheck
