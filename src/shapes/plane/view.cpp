#include "shapes/plane/view.hpp"

#include <fmt/format.h>

#include <numbers>

#include "shapes/plane/bracket.hpp"
#include "shapes/plane/convex.hpp"

namespace clipcheck {
namespace {

constexpr int pixels = 320;
constexpr int least_visible_pixels = 8;
constexpr int greatest_size_ratio = 8;
constexpr std::size_t most_numbered_vertices = 12;

constexpr int key_pixels = 44;

/// On white, so that it covers what runs out of the view.
std::string key_text(Key key) {
  const bool is_region = key == Key::regions;
  std::string svg = fmt::format(R"(<path d="M-1 {0}H{1}v{2}H-1z" fill="#fff" stroke="#ccd2d9"/>)",
                                pixels, pixels + 1, key_pixels + 1);
  int count = 0;
  const auto add = [&](std::string_view words, const std::string& sample) {
    svg += fmt::format(
        R"svg(<g transform="translate({} {})">{}<text x="30" y="4" font-size="12">{}</text></g>)svg",
        std::array{8, 100, 218}.at(count % 3), pixels + 13 + count / 3 * 19, sample, words);
    ++count;
  };
  // A style starts with its class, which is for the picture alone.
  const auto line = [](std::string_view style, std::string_view mark) {
    return fmt::format(R"svg(<path d="M0 0h24" {}/><g transform="translate(12)">{}</g>)svg",
                       style.substr(style.find("stroke")), mark);
  };
  const auto area = [](std::string_view style) {
    return fmt::format(R"(<path d="M0-6h24v12H0z" {}/>)", style);
  };
  if (key >= Key::triangle_and_box) {
    add(key == Key::two_boxes ? "box a" : "triangle", line(input_stroke, ""));
    add(key == Key::two_boxes ? "box b" : "box", area(window_fill));
    add("in common", area(right_fill));
    return svg;
  }
  add("input", line(R"(stroke="#333")", ""));
  add("right answer", is_region ? area(right_fill) : line(expected_stroke, expected_mark));
  add("its answer", line(actual_stroke, is_region ? "" : actual_mark));
  add("window", area(window_fill));
  if (!is_region) return svg;
  add("left out", area(right_fill) + area(lost_fill));
  add("added", area(phantom_fill));
  return svg +
         R"svg(<pattern id="stripes" width="7" height="7" patternUnits="userSpaceOnUse" )svg"
         R"svg(patternTransform="rotate(45)"><path d="M0 0h2v7H0z" fill="#5b1a8c"/></pattern>)svg";
}

std::string document(std::string_view label, Key key, const std::string& body) {
  return fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" width="{0}" )"
                     R"(height="{1}" role="img" aria-label="{2}" font-family="sans-serif" )"
                     R"(font-size="14"><rect width="{0}" height="{0}" fill="#fff"/>{3}{4}</svg>)",
                     pixels, pixels + key_pixels, label, body, key_text(key));
}

}  // namespace

View View::framing(Box shape, Box window, const std::optional<Box>& expected,
                   const std::optional<Box>& actual) {
  Box frame = std::move(shape);
  Box other = std::move(window);
  if (size_of(frame) == 0 || (size_of(other) > 0 && size_of(other) < size_of(frame))) {
    std::swap(frame, other);
  }
  if (expected) frame = joined(frame, *expected);
  const Rational limit = size_of(frame) * greatest_size_ratio;
  bool cropped = false;
  for (const Box& box : {other, actual.value_or(frame)}) {
    const bool near = limit == 0 || size_of(joined(frame, box)) <= limit;
    if (near) frame = joined(frame, box);
    cropped |= !near;
  }
  const Rational width = size_of(frame) * (cropped ? Rational(2) : Rational(13, 10));
  return {{(frame.xmin + frame.xmax) / 2, (frame.ymin + frame.ymax) / 2}, width > 0 ? width : 2};
}

Box View::box(const Rational& scale) const {
  return grown<Rational>({centre.x, centre.y, centre.x, centre.y}, width * scale / 2);
}

Point<double> View::place(const ExactPoint& p) const {
  return {pixels * (0.5 + round_rational((p.x - centre.x) / width)),
          pixels * (0.5 - round_rational((p.y - centre.y) / width))};
}

std::string View::stroke(const Segment<Rational>& line, std::string_view style) const {
  const auto part = part_in(line, margin());
  if (!part) return {};
  const auto a = place(part->a);
  const auto b = place(part->b);
  return fmt::format(R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}" {}/>)", a.x, a.y, b.x, b.y, style);
}

std::string View::mark(const ExactPoint& spot, std::string_view shape) const {
  if (!contains(box(), spot)) return {};
  const auto p = place(spot);
  return fmt::format(R"svg(<g transform="translate({:.1f} {:.1f})">{}</g>)svg", p.x, p.y, shape);
}

std::string View::arrow(const Segment<Rational>& line) const {
  const auto part = part_in(line, box());
  if (!part) return {};
  const auto a = place(part->a);
  const auto b = place(part->b);
  if (std::hypot(b.x - a.x, b.y - a.y) < 2 * least_visible_pixels) return {};
  return fmt::format(R"svg(<path class="arrow" d="M-4 0l-12 5v-10z" fill="#333" )svg"
                     R"svg(transform="translate({:.1f} {:.1f}) rotate({:.1f})"/>)svg",
                     b.x, b.y, std::atan2(b.y - a.y, b.x - a.x) * 180 / std::numbers::pi);
}

std::string View::outline(std::vector<ExactPoint> ring) const {
  const Box edge = margin();
  for (int side = 0; side < 4; ++side)
    ring = part_below_zero(ring, [&](const ExactPoint& p) { return beyond_side(p, edge, side); });
  std::string data;
  for (const ExactPoint& spot : ring) {
    const Point<double> p = place(spot);
    data += fmt::format("{}{:.1f} {:.1f}", data.empty() ? 'M' : 'L', p.x, p.y);
  }
  return data.empty() ? data : data + 'Z';
}

std::string View::numbered(const std::vector<ExactPoint>& points) const {
  std::string svg;
  for (std::size_t i = 0; i < points.size() && points.size() <= most_numbered_vertices; ++i) {
    if (std::find(points.begin(), points.end(), points[i]) != points.begin() + i) continue;
    svg += mark(points[i], fmt::format(R"(<circle r="2.5"/><text x="8" y="-8">{}</text>)", i + 1));
  }
  return svg;
}

std::string filled(const std::string& data, std::string_view style) {
  return data.empty() ? "" : fmt::format(R"(<path d="{}" fill-rule="evenodd" {}/>)", data, style);
}

std::string View::window(const Box& w) const {
  const Box edge = margin();
  const Box part{std::max(w.xmin, edge.xmin), std::max(w.ymin, edge.ymin),
                 std::min(w.xmax, edge.xmax), std::min(w.ymax, edge.ymax)};
  if (part.xmin > part.xmax || part.ymin > part.ymax) return {};
  const auto from = place({part.xmin, part.ymax});
  const auto to = place({part.xmax, part.ymin});
  const double pad = to.x - from.x < 3 && to.y - from.y < 3 ? 3 : 0.25;
  return fmt::format(R"(<rect class="window" x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" )"
                     R"(fill="#e9edf2" stroke="#222" stroke-width="1.5"/>)",
                     from.x - pad, from.y - pad, to.x - from.x + 2 * pad, to.y - from.y + 2 * pad);
}

std::vector<Picture> draw_views(const View& whole, const View& detail, std::string_view label,
                                Key key, const std::function<std::string(const View&)>& body) {
  const bool magnify =
      detail.width > 0 && detail.width / 4 * pixels < whole.width * least_visible_pixels;
  const std::string lens =
      magnify ? whole.mark(detail.centre, R"(<rect x="-14" y="-14" width="28" height="28" )"
                                          R"(fill="none" stroke="#222" stroke-dasharray="2 2"/>)")
              : "";
  std::vector<Picture> pictures{
      {document(label, key, body(whole) + lens),
       fmt::format("The view is {:.3g} wide.", approximately(whole.width))}};
  if (magnify) {
    pictures.push_back(
        {document("The error, magnified", key, body(detail)),
         fmt::format("Magnified at the dotted square: {:.3g} wide.", approximately(detail.width))});
  }
  return pictures;
}

}  // namespace clipcheck
