#include "shapes/ray/toolkit.hpp"

#include <fmt/format.h>

#include "shapes/plane/core.hpp"
#include "shapes/plane/view.hpp"
#include "shapes/ray/task.hpp"

namespace clipcheck {
namespace {

/// The case with one axis left out.
struct Projection {
  const RayView& c;
  std::size_t across, up;

  [[nodiscard]] ExactPoint spot(Row v) const { return {v[across], v[up]}; }
  [[nodiscard]] Box box() const { return {c.low(across), c.low(up), c.high(across), c.high(up)}; }

  [[nodiscard]] ExactPoint at(const Rational& t) const {
    const ExactPoint from = spot(c.ray);
    ExactPoint run = spot(c.ray.last(c.axes()));
    if (c.extent == Extent::segment) run = {run.x - from.x, run.y - from.y};
    return {from.x + t * run.x, from.y + t * run.y};
  }

  /// A t at which the ray is well past the box.
  [[nodiscard]] Rational beyond() const {
    if (c.extent == Extent::segment) return 1;
    const Rational speed = std::max(std::fabs(c.second(across)), std::fabs(c.second(up)));
    const Rational size =
        std::max({largest_magnitude(c.ray.first(c.axes())), largest_magnitude(c.box), 1e-300});
    return speed == 0 ? speed : 64 * size / speed;
  }

  [[nodiscard]] std::optional<Segment<Rational>> piece(Asked asked, const Rows& answer) const {
    if (answer.empty() || !answer.is_finite()) return std::nullopt;
    if (asked == Asked::entry) return Segment{spot(answer.all()), spot(answer.all())};
    if (asked != Asked::hit) return Segment{at(answer.values.front()), at(answer.values.back())};
    const RayTruth truth = rational_ray(c, Type::f64);
    if (truth.contact == Contact::none) return Segment{at(0), at(beyond())};
    return Segment{spot(truth.first.point), spot(truth.last.point)};
  }
};

/// For a view in which the ray is one point. `axis` is the one that is left out.
std::string end_on_words(const RayView& c, std::size_t axis) {
  if (axis >= c.axes() || !c.moves(axis)) return {};
  const bool rises = c.second(axis) > (c.extent == Extent::segment ? c.origin(axis) : 0);
  return fmt::format(
      R"(<text x="8" y="16" font-size="12">Seen end on: from O it runs toward {}{}.</text>)",
      rises ? '+' : '-', "xyz"[axis]);
}

}  // namespace

std::vector<Picture> draw_ray(const Task& task, const Witness& witness) {
  const Asked asked = asked_by(task);
  const Extent extent = extent_of(task);
  const RayView c = view_of(witness.input, extent);
  std::vector<Picture> pictures;
  for (const auto& [across, up] : {std::pair(0U, 1U), std::pair(0U, 2U), std::pair(2U, 1U)}) {
    if (c.axes() == 2 && !pictures.empty()) break;
    const Projection seen{c, across, up};
    const auto expected = seen.piece(asked, witness.expected);
    const auto actual = seen.piece(asked, witness.actual);
    const ExactPoint origin = seen.at(0);
    const auto body = [&](const View& view) {
      const auto piece = [&](const auto& line, auto style, auto mark) {
        return line
                   ? view.stroke(*line, style) + view.mark(line->a, mark) + view.mark(line->b, mark)
                   : std::string();
      };
      const Segment ray{extent == Extent::line ? seen.at(-seen.beyond()) : origin,
                        seen.at(seen.beyond())};
      return view.window(seen.box()) + piece(expected, expected_stroke, expected_mark) +
             view.stroke(ray, R"(class="segment" stroke="#333")") + view.arrow(ray) +
             piece(actual, actual_stroke, actual_mark) +
             view.mark(origin, R"(<circle r="2.5"/><text x="-20" y="18">O</text>)") +
             (ray.a == ray.b ? end_on_words(c, 3 - seen.across - seen.up) : "");
    };
    const View view = View::framing(bounding_box(Segment{origin, origin}), seen.box(), seen.box(),
                                    actual ? std::optional(bounding_box(*actual)) : std::nullopt);
    Picture& picture = pictures.emplace_back(
        draw_views(view, {origin, 0}, "The box, the ray and both answers", Key::lines, body).at(0));
    picture.caption =
        fmt::format("{} to the right, {} up. {}", "xyz"[across], "xyz"[up], picture.caption);
  }
  return pictures;
}

}  // namespace clipcheck
