#include "clipcheck/detail/numbers/lattice.hpp"

#include <algorithm>
#include <limits>

#include "clipcheck/primitives.hpp"

namespace clipcheck::detail {
namespace {

template <class T>
double float_gap(T v, int way) {
  const T far = static_cast<T>(way) * std::numeric_limits<T>::max();
  return std::fabs(double{std::nextafter(v, v == far ? 0 : far)} - v);
}

bool is_odd(Lattice lattice, double v) {
  if (lattice == Lattice::i32) return static_cast<std::int64_t>(v) % 2 != 0;
  const std::uint64_t bits =
      lattice == Lattice::f32 ? std::bit_cast<std::uint32_t>(static_cast<float>(v)) : bits_of(v);
  return bits % 2 != 0;
}

}  // namespace

double nearest_value(Lattice lattice, double v) {
  if (lattice == Lattice::f64) return v;
  return lattice == Lattice::f32 ? round_to<float>(v) : round_to<std::int32_t>(v);
}

double gap_beside(Lattice lattice, double v, int way) {
  if (lattice == Lattice::i32) return 1;
  return lattice == Lattice::f32 ? float_gap(static_cast<float>(v), way) : float_gap(v, way);
}

double rounded_exactly(Lattice lattice, const Bounds& bounds, const Quotient<Dyadic>& quotient) {
  const auto& [above, below] = quotient;
  double v =
      nearest_value(lattice, std::clamp(rough_quotient(above, below), bounds.low, bounds.high));
  // The guess is a few steps off at most. The limit matters only under flush-to-zero.
  int steps_left = 16;
  for (const int way : {1, -1}) {
    for (; v != (way > 0 ? bounds.high : bounds.low) && steps_left > 0; --steps_left) {
      const double step = way * gap_beside(lattice, v, way);
      const int past_middle =
          way * below.sign() * (above + above - (Dyadic(v) + v + step) * below).sign();
      if (past_middle < 0 || (past_middle == 0 && !is_odd(lattice, v))) break;
      v += step;
    }
  }
  return v + 0.0;
}

}  // namespace clipcheck::detail
