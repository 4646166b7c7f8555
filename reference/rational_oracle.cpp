// Scales each axis by a power of two until its coordinates are integers, and runs the half-plane
// method on the narrowest integer type that cannot overflow. No gcd is ever taken.
#include <algorithm>
#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <climits>
#include <cmath>
#include <cstdint>

#include "reference/half_planes.hpp"
#include "reference/rational.hpp"
#include "reference/truth.hpp"

namespace clipcheck {
namespace {

__extension__ using Int128 = __int128;
using Int256 = boost::multiprecision::int256_t;

/// The widest inputs, in bits, that each type takes: 2n + 2 must fit.
constexpr int int128_input_bits = 62;
constexpr int int256_input_bits = 126;

/// odd * 2^exponent, or zero.
struct Dyadic {
  std::int64_t odd;
  int exponent;
};

/// A case as integers: coordinate i is values[i] / 2^scale[i % 2], and has at most `bits` bits.
struct Scaled {
  std::array<Dyadic, 8> values;
  std::array<int, 2> scale;
  int bits;
};

Scaled scale_to_integers(const Case& c) {
  Scaled scaled;
  std::array<int, 2> least{INT_MAX / 2, INT_MAX / 2};
  std::array<int, 2> greatest{INT_MIN / 2, INT_MIN / 2};
  const Coordinates v = coordinates(c);
  for (std::size_t i = 0; i < v.size(); ++i) {
    if (v[i] == 0) {
      scaled.values[i] = {0, 0};
      continue;
    }
    const auto word = std::bit_cast<std::uint64_t>(std::fabs(v[i]));
    const int field = static_cast<int>(word >> 52);
    const std::uint64_t digits = (word << 12 >> 12) | (std::uint64_t{field != 0} << 52);
    const int unit = std::max(field, 1) - 1075;
    const int zeros = std::countr_zero(digits);
    const auto odd = static_cast<std::int64_t>(digits >> zeros);
    scaled.values[i] = {v[i] < 0 ? -odd : odd, unit + zeros};
    least[i % 2] = std::min(least[i % 2], unit + zeros);
    greatest[i % 2] = std::max(greatest[i % 2], unit + 53);
  }
  scaled.bits = 0;
  for (const int axis : {0, 1}) {
    const bool all_zero = least[axis] > greatest[axis];
    scaled.scale[axis] = all_zero ? 0 : least[axis];
    if (!all_zero) scaled.bits = std::max(scaled.bits, greatest[axis] - least[axis]);
  }
  return scaled;
}

template <class N>
N to_integer(const Dyadic& v, int scale) {
  if (v.odd == 0) return N(0);
  if constexpr (std::is_same_v<N, Integer>) {
    return Integer(v.odd) << (v.exponent - scale);
  } else {
    return N(Int128{v.odd} * (Int128{1} << (v.exponent - scale)));
  }
}

Extended power_of_two(int exponent) {
  if (std::abs(exponent) > 1000) return ldexp(Extended{1}, exponent);
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52);
}

/// From the two leading limbs: within a relative 2^-63.
template <class Limb>
Extended from_limbs(const Limb* limbs, int count, bool negative) {
  static_assert(sizeof(Limb) == 8);
  if (count == 0) return 0;
  Extended size = limbs[count - 1];
  if (count > 1) size = (size * 0x1p64L + limbs[count - 2]) * power_of_two(64 * (count - 2));
  return negative ? -size : size;
}

Extended to_extended(Int128 v) {
  return static_cast<std::int64_t>(v >> 64) * 0x1p64L + static_cast<std::uint64_t>(v);
}

Extended to_extended(const Int256& v) {
  return from_limbs(v.backend().limbs(), static_cast<int>(v.backend().size()), v.backend().sign());
}

Extended to_extended(const Integer& v) {
  const auto* z = v.backend().data();
  return from_limbs(mpz_limbs_read(z), static_cast<int>(mpz_size(z)), mpz_sgn(z) < 0);
}

double round_extended(Extended v, Type type) {
  if (type == Type::f64) return static_cast<double>(v);
  return type == Type::f32 ? static_cast<float>(v) : static_cast<double>(rint(v));
}

template <class N>
Integer widen(const N& v) {
  if constexpr (std::is_same_v<N, Int128>) {
    return (Integer(static_cast<std::int64_t>(v >> 64)) << 64) + static_cast<std::uint64_t>(v);
  } else {
    return Integer(v);
  }
}

template <class N>
void evaluate(const half_planes::Fraction<N>& f, int scale, Type type, Extended& precise,
              double& rounded) {
  precise = to_extended(f.numerator) * power_of_two(scale);
  if (f.whole) {  // An input, which the type holds.
    rounded = static_cast<double>(precise);
    return;
  }
  // Two conversions and a division leave a relative error below 5 * 2^-64. Rounding is monotonic,
  // so if it agrees on both sides of that interval, it is the rounding of the exact value.
  precise /= to_extended(f.denominator);
  rounded = round_extended(precise * (1 - 0x1p-61L), type) + 0.0;
  if (rounded != round_extended(precise * (1 + 0x1p-61L), type)) {
    rounded = round_quotient(widen(f.numerator), widen(f.denominator), scale, type);
  }
}

bool on_side_line(const Case& c, double x, double y) {
  const auto& [a, b] = c.segment;
  return (a.x == x && b.x == x) || (a.y == y && b.y == y);
}

/// For an intersection that trimming has not collapsed to a point.
void classify_uncollapsed(const Case& c, Truth& truth) {
  truth.on_max_side = on_side_line(c, c.window.xmax, c.window.ymax);
  if (truth.on_max_side || on_side_line(c, c.window.xmin, c.window.ymin)) {
    truth.contact = c.segment.a == c.segment.b ? Contact::touch : Contact::along;
  } else {
    truth.contact = Contact::inside;
  }
}

template <class N>
void solve(const Case& c, const Scaled& scaled, Type type, Truth& truth) {
  const auto at = [&](int i) { return to_integer<N>(scaled.values[i], scaled.scale[i % 2]); };
  const Window<N> w{at(4), at(5), at(6), at(7)};
  const auto piece = half_planes::intersect(Segment<N>{{at(0), at(1)}, {at(2), at(3)}}, w);
  if (!piece) return;
  const auto& [a, b] = piece->ends;
  evaluate(a[0], scaled.scale[0], type, truth.precise.a.x, truth.rounded.a.x);
  evaluate(a[1], scaled.scale[1], type, truth.precise.a.y, truth.rounded.a.y);
  evaluate(b[0], scaled.scale[0], type, truth.precise.b.x, truth.rounded.b.x);
  evaluate(b[1], scaled.scale[1], type, truth.precise.b.y, truth.rounded.b.y);
  if (piece->collapsed) {
    truth.contact = Contact::touch;
    truth.on_max_side = compare(a[0], w.xmax) == 0 || compare(a[1], w.ymax) == 0;
  } else {
    classify_uncollapsed(c, truth);
  }
}

}  // namespace

Truth rational_oracle(const Case& c, Type type) {
  Truth truth;
  const auto& [a, b] = c.segment;
  const auto& w = c.window;
  if (std::max(a.x, b.x) < w.xmin || std::min(a.x, b.x) > w.xmax || std::max(a.y, b.y) < w.ymin ||
      std::min(a.y, b.y) > w.ymax) {
    return truth;
  }
  if (contains(w, a) && contains(w, b)) {
    truth.rounded = c.segment;
    truth.precise = convert<Extended>(c.segment);
    classify_uncollapsed(c, truth);
    return truth;
  }
  const Scaled scaled = scale_to_integers(c);
  if (scaled.bits <= int128_input_bits) {
    solve<Int128>(c, scaled, type, truth);
  } else if (scaled.bits <= int256_input_bits) {
    solve<Int256>(c, scaled, type, truth);
  } else {
    solve<Integer>(c, scaled, type, truth);
  }
  return truth;
}

}  // namespace clipcheck
