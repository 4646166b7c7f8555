#include "shapes/convex/domain.hpp"

#include "base/names.hpp"
#include "base/types.hpp"
#include "shapes/plane/orientation.hpp"
#include "shapes/plane/roles.hpp"
#include "task/tolerance.hpp"

namespace clipcheck::convex {
namespace {

bool is_convex_in_space(const ConvexView& c) {
  for (std::size_t y = 1; y < c.axes; ++y) {
    for (std::size_t x = 0; x < y; ++x) {
      if (way_round(c, x, y) != 0) return are_coplanar(c, {x, y});
    }
  }
  return false;
}

/// As nearly as rounding allows: its diagonals have one middle and one length.
bool is_rectangle(const ConvexView& c, std::size_t own_axes, Type type) {
  if (c.count() != 4) return false;
  const Extended slack = 8 * error_unit<Extended>(largest_magnitude(c.points), type);
  std::array<Extended, 2> squares{};
  for (std::size_t k = 0; k < own_axes; ++k) {
    const auto at = [&](std::size_t i) { return Extended(c.point(i)[k]); };
    if (fabs(at(0) + at(2) - at(1) - at(3)) > slack) return false;
    for (const std::size_t i : {0, 1}) squares.at(i) += (at(i) - at(i + 2)) * (at(i) - at(i + 2));
  }
  return fabs(sqrt(squares[0]) - sqrt(squares[1])) <= slack;
}

/// Its first points if they will do, and otherwise those of a unit square.
Rows with_shape(const Setting& setting, const Rows& input, const Contract& contract) {
  const ConvexView c{input[0], setting.axes()};
  const Shapes usual = setting.problem == Problem::window ? Shapes::convex : Shapes::triangle;
  const Shapes shapes = contract.shapes == Shapes::any ? usual : contract.shapes;
  const std::size_t least = shapes == Shapes::segment ? 2 : shapes == Shapes::rectangle ? 4 : 3;
  Rows next;
  if (c.count() >= least &&
      (shapes != Shapes::rectangle || is_rectangle(c, setting.own_axes(), contract.type))) {
    next.add(shapes == Shapes::convex ? c.points : c.points.first(least * c.axes));
  } else {
    next.values.resize(least * c.axes);
    for (std::size_t i = 0; i < least; ++i) {
      next.values[i * c.axes] = i == 1 || i == 2 ? 1 : 0;
      next.values[i * c.axes + 1] = i >= 2 ? 1 : 0;
    }
    next.end_row();
  }
  for (std::size_t r = 1; r < input.size(); ++r) next.add(input[r]);
  return next;
}

void make_normal_unit(Rows& input, const Contract& contract) {
  const std::span plane(&input.values.back() - 3, 4);
  Extended length = 0;
  for (const double v : plane.first(3)) length += Extended(v) * v;
  length = sqrt(length);
  if (length == 0 || fabs(length - 1) <= error_unit<Extended>(1, contract.type)) return;
  for (double& v : plane) v = fit(saturated(v / length), contract.type, contract.range);
}

/// Rounding would merge the corners of a box that is thinner than a few τ, so it is as good as
/// flat. And the area of a box must fit the type.
void make_boxes_sound(Rows& input, const Contract& contract) {
  const double longest = contract.type == Type::f32 ? 0x1p60 : 0x1p500;
  constexpr std::array<std::size_t, 4> sizes{2, 3, 7, 8};
  double magnitude = 0;
  for (const std::size_t i : sizes) {
    input.values[i] = std::min(input.values[i], longest);
    input.values[i - 2] = std::clamp(input.values[i - 2], -longest, longest);
    magnitude = std::max({magnitude, input.values[i], std::fabs(input.values[i - 2])});
  }
  if (contract.promises.any_input) return;
  const double least = saturated(4 * tolerance<Extended>(magnitude, {contract.type}));
  for (const std::size_t i : sizes) {
    if (input.values[i] < least)
      input.values[i] = std::max(std::ldexp(2.0, std::ilogb(least)),
                                 magnitudes(contract.type, contract.range).least);
  }
}

}  // namespace

int way_round(const ConvexView& polygon, std::size_t x, std::size_t y) {
  const std::size_t n = polygon.count();
  const auto at = [&](std::size_t i) {
    return Point<double>{polygon.point(i % n)[x], polygon.point(i % n)[y]};
  };
  int way = 0;
  int reversals = 0;  // A polygon that goes round once turns back twice.
  for (std::size_t i = 0; i < n; ++i) {
    const int turn = orientation(at(i), at(i + 1), at(i + 2));
    const bool turns_back = is_before(at(i), at(i + 1)) != is_before(at(i + 1), at(i + 2));
    if (at(i) == at(i + 1) || turn * way < 0 || (turn == 0 && turns_back)) return 0;
    reversals += turns_back ? 1 : 0;
    way = turn != 0 ? turn : way;
  }
  return reversals == 2 ? way : 0;
}

std::string_view objection_to(const Setting& setting, const Rows& input) {
  if (setting.is_of_boxes()) {
    for (const Row box : {input[0], input[1]}) {
      if (box[2] < 0 || box[3] < 0) return "a width or a height is negative";
      if (std::fabs(box[4]) > greatest_angle) return "an angle is beyond ±1e6";
    }
    return {};
  }
  const ConvexView c = figure_of(setting, input);
  if (c.count() < 2) return "there are fewer than two points";
  if (c.count() > most_vertices || c.window.size() > 2 * most_vertices)
    return "a polygon has more than 1,000 vertices";
  if (setting.problem == Problem::window) {
    if (way_round({c.window, 2}) != 1) return "the window is not a convex polygon with area";
    if (c.count() > 2 && way_round(c) != 1) return "the points are not a convex polygon with area";
  } else if (c.count() > 3 && !is_convex_in_space(c)) {
    return "the points are not a convex polygon that lies exactly in one plane";
  }
  if (setting.problem == Problem::plane && largest_magnitude(input[1].first(3)) == 0)
    return "the plane's normal is zero";
  return {};
}

Rows within(const Setting& setting, Rows input, const Contract& contract) {
  if (setting.is_of_boxes()) make_boxes_sound(input, contract);
  if (!setting.gives_pieces()) return input;
  if (setting.problem == Problem::plane && contract.ray.unit) make_normal_unit(input, contract);
  return with_shape(setting, input, contract);
}

std::string_view why_skipped(const Setting& setting, const Rows& input, const Contract& contract) {
  if (setting.gives_pieces()) {
    return with_shape(setting, input, contract) != input
               ? "its points are of another shape than the run's; see --shapes"
               : "its normal does not have length 1, as --unit asks";
  }
  return within(setting, input, {.type = contract.type, .promises = {.any_input = true}}) == input
             ? "a box is flat, or as thin as rounding; --promise any-input judges those"
             : "it is so large that an area may not fit --type";
}

void check_terms(std::string_view task, const Contract& contract) {
  const auto refuse = [&](bool is_given, std::string_view flags) {
    if (is_given) fail("{} is not for the task {}", flags, task);
  };
  const ConvexTerms& terms = contract.convex;
  const Conventions& conventions = contract.conventions;
  const bool has_angles = task == "iou" || task == "overlap";
  const bool has_box = task == "triangle-hit";
  if (contract.type == Type::i32) fail("the task {} takes --type f64 or f32", task);
  refuse(contract.ray != RayTerms{.unit = contract.ray.unit}, "--dim, --extent or --inside");
  refuse(contract.ray.unit && task != "plane", "--unit");
  refuse((terms.angle != AngleUnit::degrees || terms.clockwise) && !has_angles,
         "--angle or --clockwise");
  refuse((terms.depth != Depth::minus_w || terms.planes != Planes::all) && task != "frustum",
         "--depth or --planes");
  refuse(terms.carry != 0 && task != "frustum" && task != "plane", "--carry");
  refuse(conventions.allow_reversal || conventions.allow_regrouping,
         "--allow reversal or regrouping");
  refuse((conventions.sized_window || conventions.centred_window) && !has_box,
         "--window sized or centred");
  refuse(contract.rule == Rule::half_open && !has_box, "--rule half-open");
  if (terms.carry < 0 || terms.carry > ConvexTerms::most_carried) fail("--carry is 0 to 8");
}

std::vector<Contract> other_terms(std::string_view task, const Contract& contract) {
  std::vector<Contract> all{contract};
  const auto also = [&](const auto& change) {
    for (std::size_t i = 0, count = all.size(); i < count; ++i) {
      Contract next = all[i];
      change(next);
      if (std::count(all.begin(), all.end(), next) == 0) all.push_back(next);
    }
  };
  if (task == "iou" || task == "overlap") {
    for (const AngleUnit unit : {AngleUnit::degrees, AngleUnit::radians})
      also([=](Contract& c) { c.convex.angle = unit; });
    also([](Contract& c) { c.convex.clockwise = !c.convex.clockwise; });
  } else if (task == "frustum") {
    for (const Depth depth : {Depth::minus_w, Depth::zero})
      also([=](Contract& c) { c.convex.depth = depth; });
    for (const Planes planes : {Planes::all, Planes::depth_only, Planes::near_only})
      also([=](Contract& c) { c.convex.planes = planes; });
  } else if (task == "plane") {
    also([](Contract& c) { c.ray.unit = true; });
  }
  all.erase(all.begin());
  return all;
}

}  // namespace clipcheck::convex
