#include "shapes/tile/task.hpp"

#include "base/numbers.hpp"
#include "shapes/plane/roles.hpp"
#include "shapes/polygon/task.hpp"
#include "task/draw.hpp"
#include "task/plugin_call.hpp"
#include "task/reply.hpp"

namespace clipcheck {
namespace {

/// On a coarse grid, rounding makes edges meet far more often than on the usual 4,096.
constexpr std::array tile_extents{4096.0, 4096.0, 512.0, 100.0, 16.0, 8.0};

Rows make_tile_case(std::string_view family, Draw& draw, std::uint64_t index,
                    const Contract& contract) {
  const Shape& polygons = polygon_task().shape;
  const double extent = draw.pick(tile_extents);
  Rows polygon = polygons.make(family, draw, index, contract);
  while (is_flat(window_of(polygon))) {
    polygon = polygons.make(polygons.everyday_family, draw, index, contract);
  }
  return with_extent(std::move(polygon), extent);
}

/// That of `polygon`, with the extent taken off and put back.
Shape tile_shape() {
  Shape shape = polygon_task().shape;
  // An error is measured in cells, so the window's size is no scale for it.
  static Role window_role = box_role;
  window_role.describe_size = nullptr;
  shape.fields[1].role = &window_role;
  shape.fields.push_back({"extent", &count_role, 1, 1});
  shape.default_count = 20'000;
  shape.plain_case = with_extent(shape.plain_case, 4096);
  shape.make = make_tile_case;
  shape.is_valid = [of = shape.is_valid](const Rows& input) {
    const TileCase c(input);
    return !is_flat(window_of(c.polygon)) && of(c.polygon);
  };
  shape.skippable = [of = shape.skippable](const Rows& input) {
    return of(TileCase(input).polygon);
  };
  shape.steps = [of = shape.steps](const Rows& input) {
    const TileCase c(input);
    std::vector<Rows> steps = of(c.polygon);
    for (Rows& step : steps) step = with_extent(std::move(step), c.extent);
    return steps;
  };
  shape.images = [](const Rows& input) {
    const TileCase c(input);
    std::vector<Image> images = polygon_task().shape.images(c.polygon);
    for (Image& image : images) image.input = with_extent(std::move(image.input), c.extent);
    return images;
  };
  shape.within_terms = [](Rows input, const Contract& contract) {
    if (contract.shapes == Shapes::any) return input;
    const TileCase c(input);
    return with_extent(polygon_task().shape.within_terms(c.polygon, contract), c.extent);
  };
  return shape;
}

std::string tile_fault(Kind kind, const Witness& witness) {
  const std::vector<double>& p = witness.harm.point;
  if (p.size() != 2) return {};
  const std::string place = format_numbers(p) + " of the tile";
  if (kind == Kind::lost) return "it leaves out the visible area around " + place;
  if (kind == Kind::phantom)
    return "it fills the area around " + place + ", where nothing is visible";
  if (kind == Kind::flipped)
    return "the ring through " + place + " turns against the specification";
  return witness.harm.size == 0 ? "its vertex " + place + " is not on the grid"
                                : "its rings collapse, cross or touch at " + place +
                                      ", as those of a valid polygon may not";
}

constexpr std::array tile_kinds{Kind::crash,   Kind::hang,    Kind::non_finite,
                                Kind::phantom, Kind::lost,    Kind::flipped,
                                Kind::invalid, Kind::outside, Kind::misrounded};

}  // namespace

const Task& tile_task() {
  static const Shape shape = tile_shape();
  static const Task task{"tile",
                         shape,
                         Form::rings,
                         2,
                         tile_kinds,
                         call_plugin<decltype(clipcheck_tile)>,
                         judge_tile,
                         "it fills cells outside the polygon or the tile",
                         "it leaves out visible cells",
                         tile_fault,
                         Promises{.orientation = true}};
  return task;
}

}  // namespace clipcheck
