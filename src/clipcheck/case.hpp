// The vocabulary of an audit: a case, what a subject promises, and what the judge can find.
// docs/findings.md defines each term.
#pragma once

#include <array>
#include <optional>

#include "clipcheck/geometry.hpp"
#include "clipcheck/paths.hpp"

namespace clipcheck {

/// A segment and a window, all finite, with min <= max.
struct Case {
  Segment<double> segment;
  Window<double> window;
  friend bool operator==(const Case&, const Case&) = default;
};

/// One polyline, or a polygon's shell and then its holes, and a window. All finite, with min <= max.
struct PathCase {
  Paths<double> paths;
  Window<double> window;
  friend bool operator==(const PathCase&, const PathCase&) = default;
};

/// A visible piece, or nothing.
using Answer = std::optional<Segment<double>>;

/// The type that every input fits, and that right answers are rounded to.
enum class Type { f64, f32, i32 };

/// Which contacts with the border count as visible.
enum class Rule { closed, no_touch, open, half_open };

/// How large and small generated coordinates get.
enum class Range { ordinary, full };

/// What a subject promises.
struct Contract {
  Type type = Type::f64;
  Rule rule = Rule::closed;
  Range range = Range::ordinary;
  std::optional<double> tolerance =
      std::nullopt;  ///< Absolute. By default it scales with the case.
  friend bool operator==(const Contract&, const Contract&) = default;
};

/// The kinds of finding, gravest first.
enum class Kind { crash, hang, non_finite, phantom, lost, reversed, outside, decision, misrounded };

/// Worst first, so that grades compare with `<`.
enum class Grade { broken, approximate, contained, exact };

/// The best grade that a finding leaves. No finding leaves `exact`.
constexpr Grade grade_left(std::optional<Kind> kind) {
  if (!kind) return Grade::exact;
  if (*kind <= Kind::reversed) return Grade::broken;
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
