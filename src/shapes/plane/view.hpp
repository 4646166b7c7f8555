// A square part of the plane, drawn as SVG. All geometry is in rationals, so a view can be a few
// ulps or 1e300 wide.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reference/rational.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

using ExactPoint = Point<Rational>;
using Box = Window<Rational>;

inline constexpr std::string_view expected_stroke =
    R"(class="expected" stroke="#8dbbe6" stroke-width="7")";
inline constexpr std::string_view actual_stroke =
    R"(class="actual" stroke="#b93a00" stroke-width="2.5" stroke-dasharray="7 5")";
inline constexpr std::string_view expected_mark =
    R"(<circle r="7" fill="none" stroke="#0b62b0" stroke-width="2.5"/>)";
inline constexpr std::string_view actual_mark =
    R"(<path d="M-6-6L6 6M-6 6L6-6" stroke="#b93a00" stroke-width="2.5"/>)";

inline constexpr std::string_view right_fill = R"(fill="#8dbbe6")";
inline constexpr std::string_view phantom_fill = R"(fill="#ee7733")";
/// Stripes, through which the right answer shows. Each picture defines them.
inline constexpr std::string_view lost_fill = R"svg(fill="url(#stripes)")svg";

inline constexpr std::string_view input_stroke = R"(class="input" stroke="#333")";
inline constexpr std::string_view window_fill = R"(fill="#e9edf2" stroke="#222")";
inline constexpr std::string_view proof_mark =
    R"(<circle class="proof" r="5" fill="#fff" stroke="#000" stroke-width="2"/><circle r="1.5"/>)";

/// What the key under a picture explains. The last two show an intersection, and no answer.
enum class Key { lines, regions, triangle_and_box, two_boxes };

struct View {
  ExactPoint centre;
  Rational width;

  /// Frames the smaller of a shape and its window, the right answer, and whatever else is of a
  /// like size.
  static View framing(Box shape, Box window, const std::optional<Box>& expected,
                      const std::optional<Box>& actual);

  [[nodiscard]] Box box(const Rational& scale = 1) const;

  /// A little more than is shown.
  [[nodiscard]] Box margin() const { return box(Rational(11, 10)); }

  /// In pixels. y points up.
  [[nodiscard]] Point<double> place(const ExactPoint& p) const;

  [[nodiscard]] std::string stroke(const Segment<Rational>& line, std::string_view style) const;
  [[nodiscard]] std::string mark(const ExactPoint& spot, std::string_view shape) const;

  /// An arrowhead on what is shown of the line, near its end.
  [[nodiscard]] std::string arrow(const Segment<Rational>& line) const;

  /// The data of an SVG path, cut down to the view.
  [[nodiscard]] std::string outline(std::vector<ExactPoint> ring) const;

  /// Dots and numbers, unless there are too many points.
  [[nodiscard]] std::string numbered(const std::vector<ExactPoint>& points) const;

  /// At least a few pixels each way, so that flat and point windows show.
  [[nodiscard]] std::string window(const Box& w) const;
};

/// By the even-odd rule.
std::string filled(const std::string& data, std::string_view style);

/// `body(whole)`, and `body(detail)` if the error, a quarter of that view, is too small to see. A
/// key stands under each.
std::vector<Picture> draw_views(const View& whole, const View& detail, std::string_view label,
                                Key key, const std::function<std::string(const View&)>& body);

}  // namespace clipcheck
