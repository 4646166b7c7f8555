#include "shapes/polyline/task.hpp"

#include "shapes/path/maps.hpp"
#include "shapes/path/sizes.hpp"
#include "shapes/path/sketches.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/task.hpp"

namespace clipcheck {
namespace {

PathCase with_points(Draw& draw, PathCase c, Points points) {
  c.paths.ends = {points.size()};
  c.paths.points = std::move(points);
  return placed(draw, std::move(c));
}

/// Goes out and comes back the same way, so it leaves and re-enters at one point.
PathCase retracing(Draw& draw, std::uint64_t /*index*/) {
  const PathCase c = lattice_sketch(draw);
  Points points = c.paths.points;
  points.resize(draw.between(2, 3));
  for (std::size_t i = points.size() - 1; i-- > 0;) points.push_back(points[i]);
  return with_points(draw, c, points);
}

/// Makes a loop from one point of the border.
PathCase looping(Draw& draw, std::uint64_t /*index*/) {
  const PathCase c = lattice_sketch(draw);
  const Points& some = c.paths.points;
  const Point<double> gate = border_point(draw, c.window);
  return with_points(draw, c, {{2, 2}, gate, some[0], some[1], gate, some[2]});
}

PathCase closed_line(Draw& draw, std::uint64_t /*index*/) {
  const PathCase c = lattice_sketch(draw);
  Points points = c.paths.points;
  points.push_back(points[0]);
  return with_points(draw, c, points);
}

PathCase self_crossing(Draw& draw, std::uint64_t /*index*/) {
  const PathCase c = lattice_sketch(draw);
  Points points;
  for (int count = draw.between(4, 9); count > 0; --count)
    points.push_back(draw.pick(c.paths.points));
  return with_points(draw, c, points);
}

PathCase one_or_two(Draw& draw, std::uint64_t /*index*/) {
  const PathCase c = lattice_sketch(draw);
  Points points = c.paths.points;
  points.resize(draw.chance(4) ? 1 : 2);
  return with_points(draw, c, points);
}

/// A hard segment. In a longer path, another edge that meets the window would hide a wrong `no`.
PathCase lone_edge(Draw& draw, std::uint64_t index) {
  constexpr std::array contacts{"tenths",      "through-corner", "grazing-corner",
                                "border-ends", "along-side",     "near-parallel"};
  const Case c = case_of(make_segment_case(contacts.at(index % contacts.size()), draw, index));
  return {{{c.segment.a, c.segment.b}, {2}}, c.window};
}

constexpr Family<PathCase> line_table[] = {
    {"retracing", retracing},         {"looping", looping},     {"closed", closed_line},
    {"self-crossing", self_crossing}, {"short", one_or_two},    {"lone-edge", lone_edge},
    {"step-plot", step_plot},         {"long-line", long_line}, {"zigzag", zigzag_line}};

}  // namespace

std::vector<std::string_view> polyline_families(Range range) {
  auto names = family_names(shared_sketches(), range);
  for (const auto& family : line_table) names.push_back(family.name);
  return names;
}

std::vector<std::string_view> families_of_one_edge(Range range) {
  auto names = small_sketch_names(range);
  names.emplace_back("lone-edge");
  return names;
}

Rows make_polyline_case(std::string_view family, Draw& draw, std::uint64_t index) {
  const bool is_own = has_family(line_table, family);
  PathCase c = (is_own ? family_named(line_table, family) : family_named(shared_sketches(), family))
                   .make(draw, index);
  Points& points = c.paths.points;
  if (!is_own) start_anywhere(draw, points);
  // What these two show comes last on purpose.
  const bool keeps_order = family == "long-line" || family == "zigzag";
  if (!keeps_order && draw.chance(2)) std::reverse(points.begin(), points.end());
  for (Point<double>& p : points) p = draw.fit(p);
  c.window = draw.fit(Case{{}, c.window}).window;
  return rows_of(c);
}

}  // namespace clipcheck
