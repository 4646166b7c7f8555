#include "shapes/polygon/task.hpp"

#include <utility>

#include "shapes/path/sink.hpp"
#include "shapes/path/steps.hpp"
#include "shapes/path/traits.hpp"
#include "shapes/polygon/families.hpp"
#include "shapes/polygon/judge.hpp"
#include "shapes/polygon/validity.hpp"

namespace clipcheck {
namespace {

bool is_polygon_case(const Rows& input) {
  const Paths<double> rings = path_case_of(input).paths;
  return objection_to_polygon(rings).empty() && as_polygon(rings) == rings;
}

std::vector<Rows> polygon_steps(const Rows& input) {
  std::vector<Rows> steps;
  for (PathCase& step : path_steps(path_case_of(input))) {
    steps.push_back(rows_of(PathCase{as_polygon(std::exchange(step.paths, {})), step.window}));
  }
  return steps;
}

int call_polygon(AnyFunction function, const Rows& input, Rows& answer) {
  Rows copy = input;
  std::vector<std::size_t> ends;
  for (const std::size_t end : input.ends) ends.push_back(end / 2);
  PathSink sink(answer);
  return reinterpret_cast<decltype(&clipcheck_polygon)>(function)(
      copy.values.data(), ends.data(), input.size() - 1, copy.window().data(), &sink);
}

constinit const Shape polygon_shape{
    .key = "paths",
    .form = Form::paths,
    .dimensions = 2,
    .default_count = 42'000,
    .block_size = 512,
    .traits = path_traits,
    .plain_case =
        [] {
          return rows_of(PathCase{{{{1, 1}, {3, 1}, {2, 3}}, {3}}, {0, 0, 4, 4}});
        },
    .families = polygon_families,
    .make = make_polygon_case,
    .is_valid = is_polygon_case,
    .oddities = [](const Rows& input) { return path_oddities(input, true); },
    .steps = polygon_steps};

constexpr std::array polygon_kinds{Kind::crash, Kind::hang,    Kind::non_finite, Kind::phantom,
                                   Kind::lost,  Kind::outside, Kind::misrounded};

}  // namespace

constinit const Task polygon_task{"polygon",
                                  polygon_shape,
                                  Form::paths,
                                  0,
                                  polygon_kinds,
                                  call_polygon,
                                  judge_polygon,
                                  "it fills an area outside the polygon or the window",
                                  "it leaves out a visible area of the polygon"};

}  // namespace clipcheck
