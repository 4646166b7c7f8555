// All geometry is in rationals, so a view can be a few ulps or 1e300 wide.
#include "shapes/segment/picture.hpp"

#include <fmt/core.h>

#include "base/types.hpp"
#include "reference/half_planes.hpp"
#include "reference/rational.hpp"
#include "shapes/plane/distance.hpp"

namespace clipcheck {
namespace {

using Spot = Point<Rational>;
using Line = Segment<Rational>;
using Box = Window<Rational>;

constexpr int pixels = 320;
constexpr int least_visible_pixels = 8;
constexpr int greatest_size_ratio = 8;

struct Scene {
  Line segment;
  Box window;
  std::optional<Line> expected, actual;
};

/// A square part of the plane.
struct View {
  Spot centre;
  Rational width;

  [[nodiscard]] Box box(const Rational& scale = 1) const {
    const Rational half = width * scale / 2;
    return {centre.x - half, centre.y - half, centre.x + half, centre.y + half};
  }

  /// y points up.
  [[nodiscard]] Point<double> place(const Spot& p) const {
    return {pixels * (0.5 + round_rational((p.x - centre.x) / width)),
            pixels * (0.5 - round_rational((p.y - centre.y) / width))};
  }
};

Rational size_of(const Box& b) { return std::max(b.xmax - b.xmin, b.ymax - b.ymin); }

Box joined(const Box& a, const Box& b) {
  return {std::min(a.xmin, b.xmin), std::min(a.ymin, b.ymin), std::max(a.xmax, b.xmax),
          std::max(a.ymax, b.ymax)};
}

/// Frames the smaller of segment and window, and whatever else is of a like size.
View overview(const Scene& scene) {
  Box frame = bounding_box(scene.segment);
  Box other = scene.window;
  if (size_of(frame) == 0 || (size_of(other) > 0 && size_of(other) < size_of(frame))) {
    std::swap(frame, other);
  }
  if (scene.expected) frame = joined(frame, bounding_box(*scene.expected));
  const Rational limit = size_of(frame) * greatest_size_ratio;
  bool cropped = false;
  for (const Box& box : {other, scene.actual ? bounding_box(*scene.actual) : frame}) {
    const bool near = limit == 0 || size_of(joined(frame, box)) <= limit;
    if (near) frame = joined(frame, box);
    cropped |= !near;
  }
  const Rational width = size_of(frame) * (cropped ? Rational(2) : Rational(13, 10));
  return {{(frame.xmin + frame.xmax) / 2, (frame.ymin + frame.ymax) / 2}, width > 0 ? width : 2};
}

/// Four times as wide as the error, which may be 0.
View around_error(const Scene& scene) {
  const auto& [segment, window, expected, actual] = scene;
  const auto around = [](const Spot& p, const Spot& q) {
    return View{{(p.x + q.x) / 2, (p.y + q.y) / 2}, 4 * distance(p, q)};
  };
  if (expected && actual) {
    const View first = around(expected->a, actual->a);
    const View second = around(expected->b, actual->b);
    return first.width >= second.width ? first : second;
  }
  if (actual) {
    return {actual->a, 4 * std::max(distance(actual->a, segment), distance(actual->a, window))};
  }
  const auto exact = half_planes::clip(segment, window);
  return exact ? around(exact->a, exact->b) : View{segment.a, 0};
}

std::string stroke(const View& view, const Line& line, std::string_view style) {
  const auto part = half_planes::clip(line, view.box(Rational(11, 10)));
  if (!part) return {};
  const auto a = view.place(part->a);
  const auto b = view.place(part->b);
  return fmt::format(R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}" {}/>)", a.x, a.y, b.x, b.y, style);
}

std::string mark(const View& view, const Spot& spot, std::string_view shape) {
  if (!contains(view.box(), spot)) return {};
  const auto p = view.place(spot);
  return fmt::format(R"svg(<g transform="translate({:.1f} {:.1f})">{}</g>)svg", p.x, p.y, shape);
}

/// At least a few pixels each way, so that flat and point windows show.
std::string window_shape(const View& view, const Box& w) {
  const Box edge = view.box(Rational(11, 10));
  const Box part{std::max(w.xmin, edge.xmin), std::max(w.ymin, edge.ymin),
                 std::min(w.xmax, edge.xmax), std::min(w.ymax, edge.ymax)};
  if (part.xmin > part.xmax || part.ymin > part.ymax) return {};
  const auto from = view.place({part.xmin, part.ymax});
  const auto to = view.place({part.xmax, part.ymin});
  const double pad = to.x - from.x < 3 && to.y - from.y < 3 ? 3 : 0.25;
  return fmt::format(R"(<rect class="window" x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" )"
                     R"(fill="#e9edf2" stroke="#222" stroke-width="1.5"/>)",
                     from.x - pad, from.y - pad, to.x - from.x + 2 * pad, to.y - from.y + 2 * pad);
}

std::string render(const Scene& scene, const View& view, std::string_view label,
                   const std::string& overlay) {
  std::string body = window_shape(view, scene.window);
  if (scene.expected) {
    constexpr auto ring = R"(<circle r="7" fill="none" stroke="#0b62b0" stroke-width="2.5"/>)";
    body += stroke(view, *scene.expected, R"(class="expected" stroke="#8dbbe6" stroke-width="7")") +
            mark(view, scene.expected->a, ring) + mark(view, scene.expected->b, ring);
  }
  body += stroke(view, scene.segment, R"(class="segment" stroke="#333")");
  if (scene.actual) {
    constexpr auto cross = R"(<path d="M-6-6L6 6M-6 6L6-6" stroke="#b93a00" stroke-width="2.5"/>)";
    body += stroke(view, *scene.actual,
                   R"(class="actual" stroke="#b93a00" stroke-width="2.5" stroke-dasharray="7 5")") +
            mark(view, scene.actual->a, cross) + mark(view, scene.actual->b, cross);
  }
  body += mark(view, scene.segment.a, R"(<circle r="2.5"/><text x="-20" y="18">A</text>)") +
          mark(view, scene.segment.b, R"(<circle r="2.5"/><text x="10" y="-9">B</text>)");
  return fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {0}" width="{0}" )"
                     R"(height="{0}" role="img" aria-label="{1}" font-family="sans-serif" )"
                     R"(font-size="14"><rect width="{0}" height="{0}" fill="#fff"/>{2}{3}</svg>)",
                     pixels, label, body, overlay);
}

/// To three digits, also beyond the range of doubles.
std::string width_text(const View& view) {
  const int shift =
      static_cast<int>(msb(numerator(view.width))) - static_cast<int>(msb(denominator(view.width)));
  const Extended leading =
      round_quotient(numerator(view.width), denominator(view.width), -shift, Type::f64);
  return fmt::format("{:.3g}", std::ldexp(leading, shift));
}

}  // namespace

std::vector<Picture> draw_witness(const Witness& witness) {
  const auto finite = [](const Answer& a) -> std::optional<Line> {
    if (!a || !fits(Case{*a, {}}, Type::f64)) return std::nullopt;
    return convert<Rational>(*a);
  };
  const Scene scene{convert<Rational>(witness.input.segment),
                    convert<Rational>(witness.input.window), finite(witness.expected),
                    finite(witness.actual)};
  const View whole = overview(scene);
  const View detail = around_error(scene);
  const bool magnify =
      detail.width > 0 && detail.width / 4 * pixels < whole.width * least_visible_pixels;
  const std::string lens = magnify ? mark(whole, detail.centre,
                                          R"(<rect x="-14" y="-14" width="28" height="28" )"
                                          R"(fill="none" stroke="#222" stroke-dasharray="2 2"/>)")
                                   : "";
  std::vector<Picture> pictures{
      {render(scene, whole, "The window, the segment and both answers", lens),
       fmt::format("The view is {} wide.", width_text(whole))}};
  if (magnify) {
    pictures.push_back(
        {render(scene, detail, "The error, magnified", ""),
         fmt::format("Magnified at the dotted square: {} wide.", width_text(detail))});
  }
  return pictures;
}

}  // namespace clipcheck
