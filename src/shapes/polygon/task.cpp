#include "shapes/polygon/task.hpp"

#include <utility>

#include <deque>
#include "base/numbers.hpp"
#include "shapes/path/rows.hpp"
#include "shapes/path/traits.hpp"
#include "shapes/plane/images.hpp"
#include "shapes/plane/roles.hpp"
#include "task/plugin_call.hpp"
#include "task/reply.hpp"

namespace clipcheck {
namespace {

std::vector<Rows> polygon_steps(const Rows& input, PolygonInputs inputs) {
  std::vector<Rows> steps;
  const PathCase c = path_case_of(input);
  for (PathCase& step : path_steps(c)) {
    steps.push_back(
        rows_of(PathCase{as_given(std::exchange(step.paths, {}), inputs), step.window}));
  }
  if (inputs.clockwise) steps.push_back(rows_of(PathCase{turned_round(c.paths), c.window}));
  return steps;
}

std::vector<Image> polygon_images(const Rows& input) {
  std::vector<Image> images;
  PathCase c = path_case_of(input);
  Points& points = c.paths.points;
  for (std::size_t start = 1; start < std::min<std::size_t>(c.paths.ends[0], 4); ++start) {
    std::rotate(points.begin(), points.begin() + 1, points.begin() + c.paths.ends[0]);
    images.push_back({rows_of(c), "with its ring started at vertex " + std::to_string(start + 1)});
  }
  for (const auto& [image, how] : reflections(input)) {
    c = path_case_of(image);
    images.push_back({rows_of(PathCase{turned_round(c.paths), c.window}), how});
  }
  return images;
}

Shape polygon_shape(PolygonInputs inputs) {
  return {
      .fields = {{"paths", &rings_role, 2, 0, "paths", "rings"}, window_field},
      .default_count = 60'000,
      .block_size = 512,
      .traits = path_traits,
      .plain_case = rows_of(PathCase{{{{1, 1}, {3, 1}, {2, 3}}, {3}}, {0, 0, 4, 4}}),
      .families =
          [=](const Contract& contract) {
            return contract.shapes == Shapes::any
                       ? polygon_families(contract.range, inputs)
                       : restricted_polygon_families(contract.range, contract.shapes);
          },
      .everyday_family = "uniform",
      .make = [=](std::string_view family, Draw& draw, std::uint64_t index,
                  const Contract&) { return make_polygon_case(family, draw, index, inputs); },
      .is_valid = [=](const Rows& input) { return is_given(path_case_of(input).paths, inputs); },
      .skippable = [](const Rows& input) { return skippable_in_path(input, true); },
      .steps = [=](const Rows& input) { return polygon_steps(input, inputs); },
      .images = polygon_images,
      .check_terms = refuse_terms,
      .within_terms = within_polygon_terms,
      .restrictions = polygon_restrictions};
}

std::string polygon_fault(Kind kind, const Witness& witness) {
  if (witness.harm.point.size() != 2) return {};
  if (witness.actual.empty()) return "it returns nothing for a polygon that overlaps the window";
  const std::string place = format_numbers(witness.harm.point);
  if (kind == Kind::flipped)
    return "the ring through " + place + " turns the other way than it did in the input";
  if (kind == Kind::spike) return "a ring has no width at " + place;
  if (kind == Kind::invalid)
    return "its rings overlap, cross or touch at " + place +
           ", as those of a valid polygon may not";
  if (kind == Kind::lost) return "it leaves out the visible area around " + place;
  const bool in_window =
      contains(window_of(witness.input), {witness.harm.point[0], witness.harm.point[1]});
  return "it fills the area around " + place + ", which is outside the " +
         (in_window ? "polygon" : "window");
}

/// The last three take a promise.
constexpr std::array polygon_kinds{Kind::crash, Kind::hang,    Kind::non_finite, Kind::phantom,
                                   Kind::lost,  Kind::outside, Kind::misrounded, Kind::flipped,
                                   Kind::spike, Kind::invalid};

std::string_view polygon_variant_name(const Contract& contract) {
  constexpr std::array names{" with a promise", " with orientation", " with any-input",
                             " with orientation and any-input"};
  const Promises& made = contract.promises;
  return made == Promises{} ? "" : names.at(int{made.orientation} + 2 * int{made.any_input});
}

}  // namespace

std::span<const Task> polygon_tasks() {
  static std::deque<Shape> shapes;
  const auto variant = [](const Promises& made) {
    return Task{"polygon",
                shapes.emplace_back(polygon_shape(inputs_under(made))),
                Form::rings,
                2,
                std::span(polygon_kinds).first(polygon_kinds.size() - (made == Promises{} ? 3 : 0)),
                call_plugin<decltype(clipcheck_polygon)>,
                judge_polygon,
                "it fills an area outside the polygon or the window",
                "it leaves out a visible area of the polygon",
                polygon_fault,
                Promises{.orientation = true,
                         .no_spikes = true,
                         .valid = true,
                         .any_input = true,
                         .strictly_valid = true},
                breaks_form,
                Contract{.promises = made},
                polygon_variant_name,
                polygon_tasks};
  };
  static const Task tasks[] = {variant({}), variant({.valid = true}),
                               variant({.orientation = true}), variant({.any_input = true}),
                               variant({.orientation = true, .any_input = true})};
  return tasks;
}

}  // namespace clipcheck
