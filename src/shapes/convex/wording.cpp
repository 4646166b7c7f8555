// What a wrong answer did, in words.
#include <fmt/format.h>

#include <fmt/ranges.h>
#include "base/numbers.hpp"
#include "shapes/convex/flaws.hpp"
#include "shapes/convex/judge.hpp"
#include "task/reply.hpp"

namespace clipcheck::convex {
namespace {

std::string area_fault(const Setting& setting, const Witness& witness) {
  const double given = witness.actual.empty() ? 0 : witness.actual.values[0];
  const double right = witness.expected.values.at(0);
  int digits = 3;
  while (digits < 17 && std::fabs(given - right) < std::pow(10, 2 - digits) * std::fabs(right))
    ++digits;
  return fmt::format("it gives {} of {:.{}g}, where the right one is {:.{}g}",
                     setting.problem == Problem::iou ? "an IoU" : "an overlap", given,
                     std::max(digits, 4), right, std::max(digits, 4));
}

std::string where_stray(const Setting& setting, const Scene& scene, const Flaw& flaw,
                        std::string_view figure) {
  for (std::size_t i = 0; i < scene.bounds.size(); ++i) {
    if (-scene.bounds[i].depth(flaw.point) < flaw.size / 4) continue;
    return setting.problem == Problem::window  ? "is outside the window"
           : setting.problem == Problem::plane ? "is on the wrong side of the plane"
                                               : "is beyond the plane " + border_name(setting, i);
  }
  // It may be in its right place, and carry a wrong number.
  Rows bare;
  const Setting plain{setting.problem, {.depth = setting.terms.depth, .planes = Planes::near_only}};
  for (const Spot& p : scene.points) {
    for (std::size_t k = 0; k < plain.axes(); ++k) bare.values.push_back(saturated(p[k]));
  }
  bare.end_row();
  if (setting.terms.carry > 0) {
    bare.add(std::array{1.0, 0.0, 0.0, 0.0});
    Scene without(plain, bare);
    without.bounds.clear();
    if (!stray_vertex(without, {Row(rounded(flaw.point)).first(plain.axes())}, flaw.size / 16))
      return "carries other numbers than the input has there";
  }
  return fmt::format("is not on the {}", figure);
}

}  // namespace

std::string describe_fault(const Setting& setting, Kind kind, const Witness& witness) {
  if (witness.harm.point.empty()) return {};
  if (setting.is_of_boxes()) return area_fault(setting, witness);
  if (setting.problem == Problem::box) {
    return kind == Kind::lost ? "it says no to a triangle that meets the box"
                              : "it says yes to a triangle that misses the box";
  }
  const Scene scene(setting, witness.input);
  const std::size_t count = scene.points.size();
  const std::string_view figure = count == 2 ? "segment" : count == 3 ? "triangle" : "polygon";
  const std::string place = fmt::format("{:.6g}", fmt::join(witness.harm.point, " "));
  if (kind == Kind::flipped)
    return fmt::format("the piece around {} runs the other way than the {}", place, figure);
  if (kind == Kind::lost) {
    return witness.actual.values.empty()
               ? fmt::format("it returns nothing for a {} that can be seen", figure)
               : "it leaves out the visible part around " + place;
  }
  if (const auto stray = stray_vertex(scene, witness.actual, witness.harm.size / 2);
      stray && rounded(stray->point) == witness.harm.point) {
    return fmt::format("its vertex {} {}", format_numbers(witness.harm.point),
                       where_stray(setting, scene, *stray, figure));
  }
  return witness.expected.empty() ? fmt::format("it keeps a {} that its rule drops", figure)
                                  : "its pieces cover the part around " + place + " twice";
}

}  // namespace clipcheck::convex
