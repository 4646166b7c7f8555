// The vocabulary of an audit: a case, what a subject promises, and what the judge can find.
// docs/findings.md defines each term.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "clipcheck/geometry.hpp"
#include "clipcheck/paths.hpp"

namespace clipcheck {

/// A segment and a window, all finite, with min <= max.
struct Case {
  Segment<double> segment;
  Window<double> window;
  friend bool operator==(const Case&, const Case&) = default;
};

/// One polyline, or a polygon's shell and then its holes, and a window. All finite, with min <=
/// max.
struct PathCase {
  Paths<double> paths;
  Window<double> window;
  friend bool operator==(const PathCase&, const PathCase&) = default;
};

/// A ray and a box, all finite, with min <= max. In two dimensions each z is ignored.
struct RayCase {
  std::array<double, 3> origin = {};
  std::array<double, 3> direction = {};  ///< Not zero. For Extent::segment it is the end.
  std::array<double, 3> min = {};
  std::array<double, 3> max = {};
  friend bool operator==(const RayCase&, const RayCase&) = default;
};

/// A convex polygon or a segment, and a convex window. Polygons run counter-clockwise.
struct ConvexCase {
  std::vector<Point<double>> points, window;
  friend bool operator==(const ConvexCase&, const ConvexCase&) = default;
};

/// A triangle, a segment or a convex polygon, of which a·x + b·y + c·z + d >= 0 is kept.
struct PlaneCase {
  std::vector<std::vector<double>> points;  ///< Each is x, y and z, and then what it carries.
  std::array<double, 4> plane = {};
  friend bool operator==(const PlaneCase&, const PlaneCase&) = default;
};

/// The same in clip space, where a point is x, y, z and w.
struct FrustumCase {
  std::vector<std::vector<double>> points;
  friend bool operator==(const FrustumCase&, const FrustumCase&) = default;
};

/// A triangle and a box, with min <= max.
struct TriangleCase {
  std::array<double, 3> a = {}, b = {}, c = {};
  std::array<double, 3> min = {}, max = {};
  friend bool operator==(const TriangleCase&, const TriangleCase&) = default;
};

/// Two rotated boxes, each cx, cy, width, height and angle.
struct BoxPair {
  std::array<double, 5> a = {}, b = {};
  friend bool operator==(const BoxPair&, const BoxPair&) = default;
};

/// A visible piece, or nothing.
using Answer = std::optional<Segment<double>>;

/// The type that every input fits, and that right answers are rounded to.
enum class Type { f64, f32, i32 };

/// Which contacts with the border count as visible.
enum class Rule { closed, no_touch, open, half_open };

/// How large and small generated coordinates get.
enum class Range { ordinary, full };

/// What a subject does not promise. Each member is a flag of `clipcheck audit`.
struct Conventions {
  bool allow_touch = false;       ///< A piece no longer than the tolerance may go either way.
  bool allow_border = false;      ///< So may any contact within the tolerance of the border.
  bool allow_reversal = false;    ///< Direction is free.
  bool allow_regrouping = false;  ///< How a polyline is split into pieces is free.
  bool skip_zero_length = false;  ///< Segments and edges have distinct ends.
  bool skip_flat_window = false;  ///< Windows have area.
  bool skip_holes = false;        ///< Polygons have one ring.
  bool sized_window = false;      ///< A window's width and height are exact in the type.
  std::optional<double> max_magnitude = std::nullopt;
  double epsilon = 0;           ///< The least tolerance.
  bool centred_window = false;  ///< A window's centre and half sizes are exact in the type.
  friend bool operator==(const Conventions&, const Conventions&) = default;
};

/// What a subject promises beyond the default. Each member is a word of `--promise`.
struct Promises {
  bool orientation =
      false;  ///< Shells and holes turn as they did in the input, which may be either way.
  bool no_spikes = false;  ///< No ring is without area, or doubles back on itself.
  bool valid = false;      ///< The rings make valid polygons by OGC's rules.
  /// Rings may cross themselves or be flat, and are read by the even-odd rule. Boxes may be flat.
  bool any_input = false;
  bool no_miss = false;         ///< It never misses a true contact, even by rounding.
  bool strictly_valid = false;  ///< As `valid`, on every input, and with no allowance for rounding.
  friend bool operator==(const Promises&, const Promises&) = default;
};

/// Which t count: t >= 0, any, or t in [0, 1] on the way to a second point.
enum class Extent { ray, line, segment };

/// What an origin in the box gives: t = 0, the way out, the entry at a negative t, or nothing.
enum class Inside { zero, exit, behind, miss };

/// How a ray is tested against a box.
struct RayTerms {
  int dimensions = 3;  ///< Or 2.
  Extent extent = Extent::ray;
  Inside inside = Inside::zero;
  /// Directions have length 1, as nearly as the type allows. So has the normal of the task `plane`.
  bool unit = false;

  friend bool operator==(const RayTerms&, const RayTerms&) = default;
};

enum class AngleUnit { degrees, radians };

/// The least z of a frustum.
enum class Depth { minus_w, zero };

/// The planes of a frustum that cut: all six, that of the least z, or both of those of z.
enum class Planes { all, near_only, depth_only };

/// What the numbers of a rotated box, a plane's case or a frustum's mean.
struct ConvexTerms {
  AngleUnit angle = AngleUnit::degrees;
  bool clockwise = false;  ///< An angle turns +x toward -y.
  Depth depth = Depth::minus_w;
  Planes planes = Planes::all;
  int carry = 0;  ///< Each point has so many more numbers, such as u and v.

  static constexpr int most_carried = 8;
  friend bool operator==(const ConvexTerms&, const ConvexTerms&) = default;
};

/// The only inputs that a subject takes. A rectangle may be turned.
enum class Shapes { any, segment, triangle, rectangle, convex };

/// What a subject promises.
struct Contract {
  Type type = Type::f64;
  Rule rule = Rule::closed;
  Range range = Range::ordinary;
  std::optional<double> tolerance =
      std::nullopt;  ///< Absolute. By default it scales with the case.
  Conventions conventions = {};
  Promises promises = {};
  RayTerms ray = {};
  Shapes shapes = Shapes::any;
  ConvexTerms convex = {};
  friend bool operator==(const Contract&, const Contract&) = default;
};

/// The kinds of finding, gravest first. `flipped`, `spike` and `invalid` break a promise.
enum class Kind {
  crash,
  hang,
  non_finite,
  phantom,
  lost,
  reversed,
  regrouped,
  flipped,
  spike,
  invalid,
  outside,
  decision,
  misrounded
};

/// Worst first, so that grades compare with `<`.
enum class Grade { broken, approximate, contained, exact };

/// The best grade that a finding leaves. No finding leaves `exact`.
constexpr Grade grade_left(std::optional<Kind> kind) {
  if (!kind) return Grade::exact;
  if (*kind < Kind::outside) return Grade::broken;
  return *kind == Kind::outside ? Grade::approximate : Grade::contained;
}

/// x1 y1 x2 y2 xmin ymin xmax ymax. Even places hold x, odd places y.
using Coordinates = std::array<double, 8>;

constexpr Coordinates coordinates(const Case& c) {
  return {c.segment.a.x, c.segment.a.y, c.segment.b.x, c.segment.b.y,
          c.window.xmin, c.window.ymin, c.window.xmax, c.window.ymax};
}

constexpr std::array<double, 4> coordinates(const Segment<double>& s) {
  return {s.a.x, s.a.y, s.b.x, s.b.y};
}

constexpr std::array<double, 4> coordinates(const Window<double>& w) {
  return {w.xmin, w.ymin, w.xmax, w.ymax};
}

constexpr Case to_case(const Coordinates& v) {
  return {{{v[0], v[1]}, {v[2], v[3]}}, {v[4], v[5], v[6], v[7]}};
}

}  // namespace clipcheck
