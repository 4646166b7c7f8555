// What an oracle knows about a case.
#pragma once

#include "base/extended.hpp"
#include "clipcheck/case.hpp"

namespace clipcheck {

/// How the segment meets the closed window.
enum class Contact {
  none,
  touch,   ///< In a single point of the border.
  along,   ///< In a piece of a side, longer than a point.
  inside,  ///< In at least one interior point.
};

struct Truth {
  Contact contact = Contact::none;
  bool on_max_side = false;     ///< All of the intersection has x = xmax, or all has y = ymax.
  Segment<double> rounded{};    ///< The intersection, rounded to the type.
  Segment<Extended> precise{};  ///< The intersection to a relative 2^-61. Rational oracle only.
};

/// Whether the rule counts the intersection as visible.
constexpr bool is_visible(const Truth& truth, Rule rule) {
  if (truth.contact == Contact::none) return false;
  if (truth.contact == Contact::inside) return true;
  switch (rule) {
    case Rule::no_touch:
      return truth.contact == Contact::along;
    case Rule::open:
      return false;
    case Rule::half_open:
      return !truth.on_max_side;
    default:
      return true;
  }
}

constexpr Answer right_answer(const Truth& truth, Rule rule = Rule::closed) {
  return is_visible(truth, rule) ? Answer{truth.rounded} : std::nullopt;
}

/// Exact on every valid case. By half-planes on Boost.Multiprecision integers.
Truth rational_oracle(const Case& c, Type type);

/// Exact on every valid case. By CGAL's parametric intersection on GMP rationals, rounded by MPFR.
/// Throws std::invalid_argument for min > max, which CGAL would silently sort.
Truth cgal_oracle(const Case& c, Type type);

/// No integer lies between 0 and 1, so an integer clipper's t is a double.
constexpr Type type_of_t(Type type) { return type == Type::i32 ? Type::f64 : type; }

/// Where the closed intersection lies on the segment, rounded. All of a zero-length one is 0 to 1.
std::optional<Interval<double>> rational_interval(const Case& c, Type type);
std::optional<Interval<double>> cgal_interval(const Case& c, Type type);

}  // namespace clipcheck
