#include "shapes/convex/traits.hpp"

#include "shapes/convex/boxes.hpp"

namespace clipcheck::convex {
namespace {

/// A point is "on" a border within this share of the magnitude, which is the rounding of a float,
/// and "near" it within that share of the figure's size.
constexpr double on_share = 0x1p-21, near_share = 1e-3;

constexpr Trait odd(std::string_view name, std::string_view with) {
  return {.name = name, .with = with, .is_odd = true};
}

constexpr auto figure_traits(Problem problem) {
  const auto of = [=](const char* window, const char* plane, const char* box) {
    return problem == Problem::window ? window : problem == Problem::box ? box : plane;
  };
  return std::to_array<Trait>({
      {"above-1e3", "a coordinate is above 1000"},
      {"above-1e6", "a coordinate is above 1e6"},
      {"above-1e18", "a coordinate is above 1e18"},
      odd("small", "the figure is under 0.1 across"),
      odd("tiny", "the figure is under 1e-4 across"),
      {"far", "the figure is far from the origin for its size"},
      {"flat", "the figure is flat", "", true, false, true},
      odd("thin", "a polygon is a sliver"),
      {"miss", "nothing is visible", "something is visible", true, false, problem != Problem::box},
      {"touch", "they only touch", "", true, {}, true},
      {"along", "all that is visible is on the border", "", true},
      {"all-inside", "every vertex is inside", "a vertex is outside"},
      {"none-inside", "every vertex is outside", "a vertex is inside"},
      {"vertex-on", of("a vertex is in line with a side of the window",
                       "a vertex is on a clipping plane", "a vertex is level with a face")},
      {"edge-on",
       of("an edge and a side of the window are on one line", "an edge is on a clipping plane",
          "an edge is level with a face"),
       "", true},
      {"vertex-near",
       of("a vertex is nearly in line with a side of the window",
          "a vertex is on or close to a clipping plane", "a vertex is nearly level with a face")},
      {"edge-near",
       of("an edge is nearly on the line of a side of the window",
          "an edge runs on or close to a clipping plane", "an edge is nearly level with a face")},
      {"several-cuts", of("several sides cut it", "several planes cut it", "several faces cut it")},
      {"corners-4", "the visible part has 4 corners or more"},
      {"corners-7", "the visible part has 7 corners or more"},
      {"corners-9", "the visible part has 9 corners or more"},
      {"corners-17", "the visible part has more than 16 corners"},
      {"sides-9", "a polygon has more than 8 sides"},
      {"sides-33", "a polygon has more than 32 sides"},
      {"flat-window", "the box has no thickness", "", true, false},
      // A result that was left at zero would be hidden there.
      odd("at-origin", "a vertex is at the origin"),
      odd("w-zero", "a vertex has w = 0"),
      {"w-not-positive", "a vertex has w ≤ 0"},
      {"w-negative", "a vertex has a negative w"},
      {"cut-near", "a vertex is before the near plane"},
      {"cut-far", "a vertex is beyond the far plane"},
      {"cut-left", "a vertex has x < -w"},
      {"cut-right", "a vertex has x > w"},
      {"cut-bottom", "a vertex has y < -w"},
      {"cut-top", "a vertex has y > w"},
  });
}

constexpr auto window_traits = figure_traits(Problem::window);
constexpr auto plane_traits = figure_traits(Problem::plane);
constexpr auto hit_traits = figure_traits(Problem::box);

constexpr auto boxes_traits = std::to_array<Trait>({
    {"above-1e3", "a coordinate or a size is above 1000"},
    {"above-1e6", "a coordinate or a size is above 1e6"},
    {"above-1e18", "a coordinate or a size is above 1e18"},
    odd("small", "a side is shorter than 0.1"),
    odd("tiny", "a side is shorter than 1e-4"),
    {"far", "the boxes are far from the origin for their size", "", true},
    {"flat-window", "a box has no area", "", true, false},
    odd("thin", "a box is over 100 times as long as it is wide"),
    {"miss", "the boxes do not overlap", "the boxes overlap", true, false},
    {"nested", "one box is within the other"},
    {"identical", "the boxes have the same numbers"},
    {"nearly-identical", "the boxes are the same, or nearly so", "", true},
    {"same-centre", "the boxes have one centre"},
    {"parallel", "their sides are parallel, or nearly so", "their sides are not parallel"},
    {"sides-in-line", "a side of each is on one line, or nearly so", "", true},
    {"corner-in-line", "a corner is on the line of a side, or nearly so"},
    {"upright", "a box is parallel to the axes", "both boxes are turned"},
    {"diagonal", "a box is turned by an odd multiple of 45°"},
    {"negative-angle", "an angle is negative"},
    {"wide-angle", "an angle is more than a half turn"},
    {"corners-5", "the overlap has 5 corners or more"},
    {"corners-8", "the overlap has 8 corners"},
});

/// Collects traits in the order of their table.
struct Bits {
  void add(std::initializer_list<bool> holds) {
    for (const bool one : holds) traits |= Traits{one} << count++;
  }

  Traits traits = 0;
  int count = 0;
};

bool is_sliver(const Scene& scene) {
  return scene.points.size() > 2 && 100 * scene.thickness < scene.extent;
}

/// The most corners of `b` that are within `reach` of the line of one side of `a`.
int corners_in_line(TurnedBox a, TurnedBox b, double reach, const ConvexTerms& terms) {
  b.x -= a.x;
  b.y -= a.y;
  const Point<double> h = a.heading(terms);
  std::array<int, 4> counts{};
  for (const Point<double>& p : b.corners(terms)) {
    const double along = p.x * h.x + p.y * h.y;
    const double across = p.y * h.x - p.x * h.y;
    for (int side = 0; const double gap : {along - a.width / 2, along + a.width / 2,
                                           across - a.height / 2, across + a.height / 2})
      counts.at(side++) += std::fabs(gap) <= reach ? 1 : 0;
  }
  return *std::max_element(counts.begin(), counts.end());
}

}  // namespace

std::span<const Trait> traits_of(const Setting& setting) {
  if (setting.is_of_boxes()) return boxes_traits;
  return setting.problem == Problem::window ? window_traits
         : setting.problem == Problem::box  ? hit_traits
                                            : plane_traits;
}

Traits traits_of(const Setting& setting, const Scene& scene, const ConvexTruth& truth) {
  const std::size_t n = scene.points.size();
  const std::size_t corners = truth.corners.size() / scene.view.axes;
  const std::size_t sides = std::max(n, scene.view.window.size() / 2);
  const Extended on = on_share * scene.magnitude;
  const Extended near = std::max<Extended>(on, near_share * scene.size);
  std::vector<bool> is_outside(n);
  std::vector<bool> cuts;
  std::ptrdiff_t most_on = 0;
  std::ptrdiff_t most_near = 0;
  for (const Bound& bound : scene.bounds) {
    std::ptrdiff_t count_on = 0;
    std::ptrdiff_t count_near = 0;
    cuts.push_back(false);
    for (std::size_t i = 0; i < n; ++i) {
      const Extended depth = bound.depth(scene.points[i]);
      if (depth < 0) cuts.back() = is_outside[i] = true;
      count_on += fabs(depth) <= on ? 1 : 0;
      count_near += fabs(depth) <= near ? 1 : 0;
    }
    most_on = std::max(most_on, count_on);
    most_near = std::max(most_near, count_near);
  }
  const auto outside = std::count(is_outside.begin(), is_outside.end(), true);
  const bool is_flat = (n == 2 ? scene.extent : scene.thickness) <= 0x1p-60 * scene.extent;
  const bool is_touch = corners > 0 && corners < std::min<std::size_t>(n, 3) && !is_flat;
  const Rows window{scene.view.window, Row{}};
  const auto& faces = scene.view.half_spaces;
  bool is_box_flat = false;
  for (std::size_t k = 0; k < 3 && setting.problem == Problem::box; ++k)
    is_box_flat |= faces[k].offset == -faces[k + 3].offset;

  Bits bits;
  bits.add({scene.magnitude > 1e3, scene.magnitude > 1e6, scene.magnitude > 1e18});
  bits.add({scene.size < 0.1, scene.size < 1e-4, 100 * scene.size < scene.magnitude});
  bits.add({is_flat, is_sliver(scene) || (setting.problem == Problem::window &&
                                          is_sliver(Scene(setting, window)))});
  bits.add({corners == 0, is_touch, truth.borders != 0 && !is_touch});
  bits.add({outside == 0, outside == std::ssize(scene.points)});
  bits.add({most_on > 0, most_on > 1, most_near > 0, most_near > 1});
  bits.add({std::count(cuts.begin(), cuts.end(), true) > 1});
  bits.add(
      {corners > 3, corners > 6, corners > 8, corners > 16, sides > 8, sides > 32, is_box_flat});
  const auto is_origin = [](const Spot& p) { return p[0] == 0 && p[1] == 0 && p[2] == 0; };
  bits.add({setting.problem == Problem::plane &&
            std::any_of(scene.points.begin(), scene.points.end(), is_origin)});
  if (setting.problem != Problem::frustum) return bits.traits;
  const auto some_w = [&](const auto& holds) {
    return std::any_of(scene.points.begin(), scene.points.end(),
                       [&](const Spot& p) { return holds(p[3], 0); });
  };
  bits.add({some_w(std::equal_to()), some_w(std::less_equal()), some_w(std::less())});
  for (const bool one : cuts) bits.add({one});
  return bits.traits;
}

Traits traits_of(const Setting& setting, const Rows& input, const BoxesTruth& truth) {
  const TurnedBox a(input[0]);
  const TurnedBox b(input[1]);
  const ConvexTerms& terms = setting.terms;
  const double magnitude = std::max(a.magnitude(), b.magnitude());
  const double shortest = std::min({a.width, a.height, b.width, b.height});
  const double longest = std::max({a.width, a.height, b.width, b.height});
  const auto is_thin = [](const TurnedBox& box) {
    return 100 * std::min(box.width, box.height) < std::max(box.width, box.height);
  };
  const double right = right_angle(terms);
  const auto is_square = [&](double angle, double share) {
    return std::fabs(std::remainder(angle, right)) <= share * right;
  };
  const double reach = near_share * longest;
  const int in_line =
      std::max(corners_in_line(a, b, reach, terms), corners_in_line(b, a, reach, terms));
  Bits bits;
  bits.add({magnitude > 1e3, magnitude > 1e6, magnitude > 1e18, shortest < 0.1, shortest < 1e-4});
  bits.add({100 * longest < magnitude, shortest == 0, is_thin(a) || is_thin(b), truth.area == 0});
  bits.add({truth.area > (1 - 1e-9) * std::min(a.area(), b.area())});
  bits.add({a.numbers() == b.numbers(), truth.iou.value > 0.99, a.x == b.x && a.y == b.y});
  bits.add({is_square(a.angle - b.angle, near_share), in_line > 1, in_line > 0});
  bits.add({is_square(a.angle, on_share) || is_square(b.angle, on_share),
            is_square(a.angle + right / 2, on_share) || is_square(b.angle + right / 2, on_share)});
  bits.add({a.angle < 0 || b.angle<0, std::max(std::fabs(a.angle), std::fabs(b.angle))> 2 * right});
  bits.add({truth.corners > 4, truth.corners > 7});
  return bits.traits;
}

}  // namespace clipcheck::convex
