// A rotated box in plain doubles, for the families, the traits and the picture.
#pragma once

#include <numbers>

#include "base/extended.hpp"
#include "clipcheck/case.hpp"
#include "task/rows.hpp"

namespace clipcheck::convex {

constexpr double right_angle(const ConvexTerms& terms) {
  return terms.angle == AngleUnit::degrees ? 90 : std::numbers::pi / 2;
}

struct TurnedBox {
  TurnedBox() = default;
  explicit TurnedBox(Row v) : x(v[0]), y(v[1]), width(v[2]), height(v[3]), angle(v[4]) {}

  [[nodiscard]] std::array<double, 5> numbers() const { return {x, y, width, height, angle}; }
  [[nodiscard]] double magnitude() const {
    return largest_magnitude(std::array{x, y, width, height});
  }
  [[nodiscard]] Extended area() const { return Extended(width) * height; }

  /// The unit vector along its width. It is exact at right angles.
  [[nodiscard]] Point<double> heading(const ConvexTerms& terms) const {
    int quarters = 0;
    const double rest =
        std::remquo(terms.clockwise ? -angle : angle, right_angle(terms), &quarters) *
        (std::numbers::pi / 2 / right_angle(terms));
    Point<double> along{std::cos(rest), std::sin(rest)};
    for (quarters &= 3; quarters > 0; --quarters) along = {-along.y, along.x};
    return along;
  }

  /// The point that is so far from the centre, along its width and along its height.
  [[nodiscard]] Point<double> at(double along, double across, const ConvexTerms& terms) const {
    const Point<double> h = heading(terms);
    return {x + along * h.x - across * h.y, y + along * h.y + across * h.x};
  }

  /// Counter-clockwise.
  [[nodiscard]] std::vector<Point<double>> corners(const ConvexTerms& terms) const {
    const double w = width / 2;
    const double h = height / 2;
    return {at(w, h, terms), at(-w, h, terms), at(-w, -h, terms), at(w, -h, terms)};
  }

  /// The same box, with its sides exchanged for each of so many right angles more.
  [[nodiscard]] TurnedBox respelt(int quarters, const ConvexTerms& terms) const {
    TurnedBox other = *this;
    if (quarters % 2 != 0) std::swap(other.width, other.height);
    other.angle += quarters * right_angle(terms);
    return other;
  }

  double x = 0, y = 0, width = 1, height = 1, angle = 0;
};

inline Rows rows_of(const TurnedBox& a, const TurnedBox& b) { return {a.numbers(), b.numbers()}; }

}  // namespace clipcheck::convex
