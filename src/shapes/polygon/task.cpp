#include "shapes/polygon/task.hpp"

#include <utility>

#include "base/numbers.hpp"
#include "shapes/path/sink.hpp"
#include "shapes/path/steps.hpp"
#include "shapes/path/traits.hpp"
#include "shapes/plane/terms.hpp"
#include "shapes/polygon/families.hpp"
#include "shapes/polygon/judge.hpp"
#include "shapes/polygon/restrictions.hpp"
#include "task/images.hpp"
#include "task/reply.hpp"

namespace clipcheck {
namespace {

template <std::size_t variant>
std::vector<Rows> polygon_steps(const Rows& input) {
  std::vector<Rows> steps;
  const PathCase c = path_case_of(input);
  for (PathCase& step : path_steps(c)) {
    steps.push_back(rows_of(
        PathCase{as_given(std::exchange(step.paths, {}), polygon_inputs[variant]), step.window}));
  }
  if (polygon_inputs[variant].clockwise)
    steps.push_back(rows_of(PathCase{turned_round(c.paths), c.window}));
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

int call_polygon(AnyFunction function, const Rows& input, Rows& answer) {
  Rows copy = input;
  std::vector<std::size_t> ends;
  for (const std::size_t end : input.ends) ends.push_back(end / 2);
  PathSink sink(answer);
  return reinterpret_cast<decltype(&clipcheck_polygon)>(function)(
      copy.values.data(), ends.data(), input.size() - 1, copy.window().data(), &sink);
}

template <std::size_t variant>
constexpr Shape polygon_shape{
    .key = "paths",
    .parameters = "rings, window",
    .form = Form::paths,
    .is_region = true,
    .dimensions = 2,
    .default_count = 60'000,
    .block_size = 512,
    .traits = path_traits,
    .plain_case =
        [] {
          return rows_of(PathCase{{{{1, 1}, {3, 1}, {2, 3}}, {3}}, {0, 0, 4, 4}});
        },
    .families = [](Range range) { return polygon_families(range, polygon_inputs[variant]); },
    .everyday_family = "uniform",
    .make =
        [](std::string_view family, Draw& draw, std::uint64_t index) {
          return make_polygon_case(family, draw, index, polygon_inputs[variant]);
        },
    .is_valid =
        [](const Rows& input) {
          return is_given(path_case_of(input).paths, polygon_inputs[variant]);
        },
    .skippable = [](const Rows& input) { return skippable_in_path(input, true); },
    .steps = polygon_steps<variant>,
    .images = polygon_images,
    .check_terms = refuse_ray_terms,
    .within_terms = within_polygon_terms,
    .restrictions = polygon_restrictions,
    .restricted_families = restricted_polygon_families};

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

const Task& polygon_task_for(const Contract& contract) {
  const Promises& promises = contract.promises;
  return polygon_tasks.at(
      promises == Promises{} ? 0 : 1 + int{promises.orientation} + 2 * int{promises.any_input});
}

template <std::size_t variant>
constexpr Task polygon_variant(std::string_view name) {
  return {"polygon",
          polygon_shape<variant>,
          Form::paths,
          0,
          std::span(polygon_kinds).first(polygon_kinds.size() - (variant == 0 ? 3 : 0)),
          call_polygon,
          judge_polygon,
          "it fills an area outside the polygon or the window",
          "it leaves out a visible area of the polygon",
          polygon_fault,
          {.orientation = true,
           .no_spikes = true,
           .valid = true,
           .any_input = true,
           .strictly_valid = true},
          breaks_form,
          name,
          polygon_task_for};
}

}  // namespace

constinit const Shape valid_polygon_shape = polygon_shape<0>;

constinit const std::array<Task, polygon_inputs.size()> polygon_tasks{
    polygon_variant<0>(""), polygon_variant<1>(" with a promise"),
    polygon_variant<2>(" with orientation"), polygon_variant<3>(" with any-input"),
    polygon_variant<4>(" with orientation and any-input")};

}  // namespace clipcheck
