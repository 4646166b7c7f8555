#include "shapes/polyline/task.hpp"

#include <utility>

#include "base/numbers.hpp"
#include "shapes/path/rows.hpp"
#include "shapes/path/traits.hpp"
#include "shapes/plane/images.hpp"
#include "shapes/plane/roles.hpp"
#include "task/plugin_call.hpp"
#include "task/reply.hpp"

namespace clipcheck {
namespace {

std::vector<Rows> polyline_steps(const Rows& input) {
  std::vector<Rows> steps;
  PathCase c = path_case_of(input);
  for (PathCase& step : path_steps(c)) steps.push_back(rows_of(std::exchange(step, {})));
  std::reverse(c.paths.points.begin(), c.paths.points.end());
  steps.push_back(rows_of(c));
  return steps;
}

std::vector<Image> polyline_images(const Rows& input) {
  std::vector<Image> images = reflections(input);
  PathCase c = path_case_of(input);
  std::reverse(c.paths.points.begin(), c.paths.points.end());
  images.push_back({rows_of(c), "walked backwards"});
  return images;
}

/// Under --shapes segment: the first edge that comes near the window, or else the last.
Rows within_polyline_terms(Rows input, const Contract& contract) {
  if (contract.shapes == Shapes::any || input.size() != 2) return input;
  const PathCase c = path_case_of(input);
  const Edges edges = edges_of_lines(c.paths);
  if (edges.empty()) return input;
  const auto edge = std::find_if(edges.begin(), edges.end() - 1, [&](const Segment<double>& one) {
    return overlap(bounding_box(one), c.window);
  });
  return rows_of(PathCase{{{edge->a, edge->b}, {2}}, c.window});
}

std::string polyline_fault(Kind kind, const Witness& witness) {
  if (kind == Kind::lost && witness.actual.empty())
    return "it returns nothing for a polyline that meets the window";
  if (kind == Kind::phantom && witness.expected.empty())
    return "it returns a piece of a polyline that is not visible";
  const std::string place = format_numbers(witness.harm.point);
  return kind == Kind::lost ? "it leaves out the visible part at " + place
                            : "it draws at " + place + ", where nothing is visible";
}

constexpr std::array polyline_kinds{
    Kind::crash,    Kind::hang,      Kind::non_finite, Kind::phantom,  Kind::lost,
    Kind::reversed, Kind::regrouped, Kind::outside,    Kind::decision, Kind::misrounded};

}  // namespace

const Task& polyline_task() {
  static const Shape shape{
      .fields = {{"paths", &path_role, 2, 0, "paths", "points"}, window_field},
      .default_count = 84'000,
      .block_size = 512,
      .traits = path_traits,
      .plain_case = rows_of(PathCase{{{{1, 1}, {3, 1}, {2, 3}}, {3}}, {0, 0, 4, 4}}),
      .families =
          [](const Contract& contract) {
            return (contract.shapes == Shapes::any ? polyline_families
                                                   : families_of_one_edge)(contract.range);
          },
      .everyday_family = "uniform",
      .make = [](std::string_view family, Draw& draw, std::uint64_t index,
                 const Contract&) { return make_polyline_case(family, draw, index); },
      .is_valid = [](const Rows& input) { return input.size() == 2 && !input[0].empty(); },
      .skippable = [](const Rows& input) { return skippable_in_path(input, false); },
      .steps = polyline_steps,
      .images = polyline_images,
      .check_terms = refuse_terms,
      .within_terms = within_polyline_terms,
      .restrictions = only_segments};
  static const Task task{
      "polyline",
      shape,
      Form::paths,
      2,
      polyline_kinds,
      call_plugin<decltype(clipcheck_polyline)>,
      judge_polyline,
      "it draws where the polyline is not visible, or keeps a contact that its rule drops",
      "it leaves out a visible part of the polyline",
      polyline_fault};
  return task;
}

}  // namespace clipcheck
