#include <fmt/format.h>

#include "base/hash.hpp"
#include "shapes/convex/boxes.hpp"
#include "shapes/convex/flaws.hpp"
#include "shapes/convex/toolkit.hpp"
#include "shapes/plane/bracket.hpp"
#include "shapes/plane/convex.hpp"
#include "shapes/plane/view.hpp"

namespace clipcheck::convex {
namespace {

using Exact = std::vector<Rational>;
using Outline = std::vector<ExactPoint>;

constexpr std::size_t most_drawn_numbers = 4000;

Exact exact(Row p) { return {p.begin(), p.end()}; }

Rational product(const Exact& a, const Exact& b) {
  Rational sum;
  for (std::size_t k = 0; k < std::min(a.size(), b.size()); ++k) sum += a[k] * b[k];
  return sum;
}

Exact less(Exact a, const Rational& factor, const Exact& b) {
  for (std::size_t k = 0; k < a.size(); ++k) a[k] -= factor * b[k];
  return a;
}

/// A plane in space. Its axes are exactly at right angles, and very nearly of length 1.
struct Sheet {
  Exact origin;
  std::vector<Exact> axes = {};

  /// Gram and Schmidt's step. It adds nothing if the direction is among those that it has.
  void add_axis(Exact direction) {
    direction.resize(origin.size());
    for (const Exact& axis : axes)
      direction = less(direction, product(direction, axis) / product(axis, axis), axis);
    Rational largest;
    for (const Rational& v : direction) largest = std::max<Rational>(largest, abs(v));
    if (largest == 0) return;
    for (Rational& v : direction) v /= largest;
    const Rational length(std::sqrt(round_rational(product(direction, direction))));
    for (Rational& v : direction) v /= length;
    axes.push_back(std::move(direction));
  }

  [[nodiscard]] Rational along(std::size_t axis, Row p) const {
    return product(less(exact(p), 1, origin), axes.at(axis)) / product(axes[axis], axes[axis]);
  }

  [[nodiscard]] Outline seen(Row points) const {
    const ConvexView c{points, origin.size()};
    Outline ring;
    for (std::size_t i = 0; i < c.count(); ++i)
      ring.push_back({along(0, c.point(i)), along(1, c.point(i))});
    return ring;
  }

  /// How far a point of the sheet is outside the half-space, in some unit.
  [[nodiscard]] auto beyond(const HalfSpace& half_space) const {
    const Exact normal = exact(half_space.normal);
    return [at_origin = product(normal, origin) + half_space.offset, x = product(normal, axes[0]),
            y = product(normal, axes[1])](const ExactPoint& p) -> Rational {
      return -(at_origin + x * p.x + y * p.y);
    };
  }
};

/// The polygon's own plane. A segment's is one that also holds the normal of a plane that cuts it.
/// Any more axes lead out of that plane, and the first of them toward `off`.
Sheet own_plane(const ConvexView& c, Row off) {
  Sheet sheet{c.axes == 2 ? Exact(2) : exact(c.point(0))};
  for (std::size_t i = 1; i < c.count() && c.axes > 2 && sheet.axes.size() < 2; ++i)
    sheet.add_axis(less(exact(c.point(i)), 1, sheet.origin));
  for (const HalfSpace& one : c.half_spaces) {
    const auto is_outside = [&](std::size_t i) {
      return product(exact(one.normal), exact(c.point(i))) + one.offset < 0;
    };
    if (sheet.axes.size() < 2 && (is_outside(0) || is_outside(1)))
      sheet.add_axis(exact(one.normal));
  }
  for (std::size_t k = 0; k < c.axes && sheet.axes.size() < 2; ++k) {
    Exact unit(c.axes);
    unit[k] = 1;
    sheet.add_axis(unit);
  }
  if (!off.empty()) sheet.add_axis(less(exact(off), 1, sheet.origin));
  return sheet;
}

std::optional<Box> box_around(const Outline& points) {
  std::optional<Box> box;
  for (const ExactPoint& p : points) {
    const Box one{p.x, p.y, p.x, p.y};
    box = joined(box.value_or(one), one);
  }
  return box;
}

std::string edges(const View& view, const Outline& ring, std::string_view style) {
  std::string svg;
  for (std::size_t i = 0; i < (ring.size() == 2 ? 1 : ring.size()); ++i)
    svg += view.stroke({ring[i], ring[(i + 1) % ring.size()]}, style);
  return svg;
}

std::string marks(const View& view, const Outline& points, std::string_view mark) {
  std::string svg;
  for (const ExactPoint& p : points) svg += view.mark(p, mark);
  return svg;
}

/// Over everything else, with a white rim.
std::string words(std::string_view text, std::string_view place = R"(x="8" y="18")") {
  return fmt::format(
      R"(<text {} font-size="13" stroke="#fff" stroke-width="3" paint-order="stroke">{}</text>)",
      place, text);
}

/// Where the window meets the sheet, and the name of each plane beside its line.
std::pair<std::string, std::string> section(const Setting& setting, const ConvexView& c,
                                            const Sheet& sheet, const View& view) {
  if (!c.window.empty()) return {filled(view.outline(sheet.seen(c.window)), window_fill), ""};
  const auto frame = corners(view.margin());
  Outline ring(frame.begin(), frame.end());
  for (const HalfSpace& one : c.half_spaces) {
    const auto beyond = sheet.beyond(one);
    if (std::any_of(ring.begin(), ring.end(), [&](const ExactPoint& p) { return beyond(p) > 0; }))
      ring = part_below_zero(ring, beyond);
  }
  std::string names;
  Outline taken = sheet.seen(c.points);
  for (std::size_t h = 0; h < c.half_spaces.size(); ++h) {
    const auto beyond = sheet.beyond(c.half_spaces[h]);
    Outline ends = ring;
    std::erase_if(ends, [&](const ExactPoint& p) { return beyond(p) != 0; });
    const auto shown = ends.size() == 2
                           ? part_in<Rational>({ends[0], ends[1]}, view.box(Rational(4, 5)))
                           : std::nullopt;
    if (!shown) continue;
    const auto room_at = [&](int eighths) {
      Rational least = view.width;
      for (const ExactPoint& p : taken)
        least = std::min(least, distance(p, point_at(*shown, Rational(eighths, 8))));
      return least;
    };
    const int best =
        std::max({4, 2, 6, 1, 7}, [&](int a, int b) { return room_at(a) < room_at(b); });
    taken.push_back(point_at(*shown, Rational(best, 8)));
    names +=
        view.mark(taken.back(), words(border_name(setting, h), R"(text-anchor="middle" y="4")"));
  }
  return {filled(view.outline(ring), window_fill), names};
}

/// `body`, but only within the outline.
std::string within_outline(const std::string& outline, const std::string& body) {
  if (outline.empty()) return {};
  // Pictures share a page, so the name depends on the outline.
  return fmt::format(
      R"svg(<clipPath id="in-{0:x}"><path d="{1}" clip-rule="evenodd"/></clipPath><g clip-path="url(#in-{0:x})">{2}</g>)svg",
      hash_bytes(outline), outline, body);
}

/// The right answer is striped, and each piece wipes the stripes off what it covers. What it covers
/// besides, or after another piece, is orange.
std::string regions(const View& view, const Outline& right, const std::vector<Outline>& pieces,
                    bool is_wrong) {
  const std::string region = view.outline(right);
  if (!is_wrong) return filled(region, right_fill);
  std::string added;
  std::string covered;
  std::string twice;
  for (const Outline& piece : pieces) {
    const std::string data = view.outline(piece);
    if (pieces.size() <= 16 && !added.empty()) twice += within_outline(data, added);
    added += filled(data, phantom_fill);
    covered += filled(data, right_fill);
  }
  return added + filled(region, right_fill) + filled(region, lost_fill) +
         within_outline(region, covered) + twice;
}

bool is_only_covered_twice(const Setting& setting, const Witness& witness) {
  const Scene scene(setting, witness.input);
  const Extended tau = witness.harm.size / 8;
  return scene.points.size() > 2 && !stray_vertex(scene, witness.actual, tau) &&
         double_cover(scene, witness.actual, tau);
}

std::vector<Picture> draw_pieces(const Setting& setting, const Witness& witness) {
  const ConvexView c = figure_of(setting, witness.input);
  const Row proof = witness.harm.point;
  const Rows answer = witness.actual.is_finite() ? witness.actual : Rows();
  const char* remark = !witness.actual.is_finite() ? "Its answer has NaN or infinity."
                       : !proof.empty() && is_only_covered_twice(setting, witness)
                           ? "Orange is covered twice."
                           : "";
  const auto draw = [&](const Sheet& sheet, bool is_edge_on) {
    const Outline input = sheet.seen(c.points);
    const Outline right = sheet.seen(witness.expected.all());
    const Outline spot = sheet.seen(proof);
    std::vector<Outline> pieces(answer.size());
    for (std::size_t r = 0; r < answer.size(); ++r) pieces[r] = sheet.seen(answer[r]);
    const Box whole = box_around(input).value_or(Box{});
    Outline needed = right;
    needed.insert(needed.end(), spot.begin(), spot.end());
    const View view = View::framing(
        whole, box_around(c.window.empty() ? right : sheet.seen(c.window)).value_or(whole),
        box_around(needed), box_around(sheet.seen(answer.all())));
    const bool has_area = c.count() > 2 && !is_edge_on;
    const auto body = [&](const View& v) {
      auto [svg, names] =
          is_edge_on ? std::pair<std::string, std::string>() : section(setting, c, sheet, v);
      svg += has_area ? regions(v, right, pieces, !proof.empty())
                      : edges(v, right, expected_stroke) + marks(v, right, expected_mark);
      svg += edges(v, input, input_stroke);
      for (const Outline& piece : pieces)
        svg += edges(v, piece, actual_stroke) + (has_area ? "" : marks(v, piece, actual_mark));
      return svg + v.numbered(input) + marks(v, spot, proof_mark) + names +
             words(c.axes == 2  ? ""
                   : is_edge_on ? "Seen edge on"
                                : "In its own plane") +
             words(remark, R"(x="8" y="312")");
    };
    const View detail{spot.empty() ? view.centre : spot[0], 4 * Rational(witness.harm.size)};
    return draw_views(view, detail, "The input, what is kept of it, and the subject's answer",
                      has_area ? Key::regions : Key::lines, body);
  };
  Sheet sheet = own_plane(c, proof);
  std::vector<Picture> pictures = draw(sheet, false);
  if (sheet.axes.size() < 3 || 4 * abs(sheet.along(2, proof)) < witness.harm.size) return pictures;
  pictures.resize(1);
  sheet.axes.erase(sheet.axes.begin() + 1);
  for (Picture& picture : draw(sheet, true)) {
    picture.caption.insert(0, setting.terms.carry > 0
                                  ? "Up is off the input, in place or in what is carried. "
                                  : "Up is out of the input's plane. ");
    pictures.push_back(std::move(picture));
  }
  return pictures;
}

std::string verdict_words(const std::string& right, const std::string& given,
                          const Witness& witness) {
  return words(fmt::format("Right: {}.{}", right,
                           witness.harm.point.empty() && witness.actual.is_finite()
                               ? ""
                               : " Its answer: " + given + "."));
}

std::vector<Picture> draw_hit(const Setting& setting, const Witness& witness) {
  const ConvexView c = figure_of(setting, witness.input);
  Sheet sheet = own_plane(c, {});
  for (const Row unit :
       {Row(c.half_spaces[0].normal), Row(c.half_spaces[1].normal), Row(c.half_spaces[2].normal)})
    sheet.add_axis(exact(unit));
  std::vector<double> box;
  for (std::size_t i = 0; i < 24; ++i)
    box.push_back(witness.input[1][i % 3 + 3 * (i / 3 >> i % 3 & 1)]);
  const std::vector<double> common = rational_convex(c, Type::f64).corners;
  const std::string verdict = verdict_words(witness.expected.empty() ? "no" : "yes",
                                            witness.actual.empty() ? "no" : "yes", witness);
  std::vector<Picture> pictures;
  for (const bool is_edge_on : {false, true}) {
    if (is_edge_on) sheet.axes.erase(sheet.axes.begin() + 1);
    const Outline triangle = sheet.seen(c.points);
    const Outline solid = sheet.seen(box);
    const Outline shared = sheet.seen(common);
    const Outline spot = sheet.seen(witness.harm.point);
    const auto body = [&](const View& v) {
      std::string svg = is_edge_on ? "" : section(setting, c, sheet, v).first;
      for (std::size_t face = 0; face < 6 && is_edge_on; ++face) {
        const std::size_t start = face / 3 << face % 3;
        const std::size_t one = std::size_t{1} << (face + 1) % 3;
        const std::size_t other = std::size_t{1} << (face + 2) % 3;
        svg += filled(v.outline({solid[start], solid[start + one], solid[start + one + other],
                                 solid[start + other]}),
                      R"(fill="#b8c4d2" fill-opacity="0.17" stroke="#222" stroke-width="0.7")");
      }
      svg += is_edge_on || shared.size() < 3 ? edges(v, shared, expected_stroke)
                                             : filled(v.outline(shared), right_fill);
      svg += edges(v, triangle, input_stroke) + v.numbered(triangle) + marks(v, spot, proof_mark);
      svg += words(is_edge_on ? "The triangle edge on, and all of the box"
                              : "The box, as the triangle's plane cuts it",
                   R"(x="8" y="312")");
      return svg + verdict;
    };
    const View view =
        View::framing(box_around(triangle).value_or(Box{}), box_around(solid).value_or(Box{}),
                      box_around(spot), std::nullopt);
    for (Picture& picture :
         draw_views(view, {spot.empty() ? view.centre : spot[0], 8 * Rational(witness.harm.size)},
                    "The triangle and the box", Key::triangle_and_box, body))
      pictures.push_back(std::move(picture));
  }
  return pictures;
}

std::vector<Picture> draw_boxes(const Setting& setting, const Witness& witness) {
  std::array<Outline, 2> rings;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    TurnedBox box(witness.input[i]);
    const ExactPoint centre{std::exchange(box.x, 0), std::exchange(box.y, 0)};
    for (const Point<double>& p : box.corners(setting.terms))
      rings.at(i).push_back({centre.x + p.x, centre.y + p.y});
  }
  const auto number = [](const Rows& answer) {
    return fmt::format("{:.4g}", answer.empty() ? 0 : answer.values[0]);
  };
  const auto body = [&](const View& v) {
    const std::string b = v.outline(rings[1]);
    return filled(b, window_fill) + within_outline(b, filled(v.outline(rings[0]), right_fill)) +
           edges(v, rings[1], R"(stroke="#222" stroke-dasharray="2 3")") +
           edges(v, rings[0], input_stroke) + v.mark(rings[0][0], words("a", R"(x="6" y="-6")")) +
           v.mark(rings[1][2], words("b", R"(x="-14" y="16")")) +
           verdict_words(
               (setting.problem == Problem::iou ? "IoU " : "area ") + number(witness.expected),
               number(witness.actual), witness);
  };
  const View view = View::framing(box_around(rings[0]).value_or(Box{}),
                                  box_around(rings[1]).value_or(Box{}), {}, {});
  return draw_views(view, {view.centre, 0}, "The two boxes", Key::two_boxes, body);
}

}  // namespace

std::vector<Picture> draw_case(const Task& task, const Witness& witness) {
  const Setting setting = setting_of(task);
  if (witness.input.values.size() + witness.actual.values.size() > most_drawn_numbers) return {};
  return (setting.gives_pieces()  ? draw_pieces
          : setting.is_of_boxes() ? draw_boxes
                                  : draw_hit)(setting, witness);
}

}  // namespace clipcheck::convex
