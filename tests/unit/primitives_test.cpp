// What the proofs take on trust, each operation against its definition.
#include <limits>

#include "clipcheck/detail/software_fma.hpp"
#include "clipcheck/triage.hpp"
#include "task/draw.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck::detail {
namespace {

/// Every choice of `values` for two places, with the other six at each of two settings. A result's
/// bit depends on one place of the segment and one of the window.
template <class T>
void expect_the_portable_forms(std::initializer_list<T> values) {
  for (int places = 0; places < 2 * 64; ++places) {
    for (const T first : values) {
      for (const T second : values) {
        std::array<T, 8> v = places < 64 ? std::array<T, 8>{1, 2, 3, 4, 0, 0, 5, 5}
                                         : std::array<T, 8>{-1, 9, 8, -2, 0, 1, 5, 6};
        v[places % 8] = first;
        v[places / 8 % 8] = second;
        const Segment<T> s{{v[0], v[1]}, {v[2], v[3]}};
        const Window<T> w{v[4], v[5], v[6], v[7]};
        ASSERT_EQ(bits_beyond(s, w).below, bits_beyond<T>(s, w).below);
        ASSERT_EQ(bits_beyond(s, w).above, bits_beyond<T>(s, w).above);
        ASSERT_EQ(all_finite(s, w), all_finite<T>(s, w));
      }
    }
  }
}

template <class T>
void expect_them_of_floats() {
  using L = std::numeric_limits<T>;
  expect_the_portable_forms<T>({-L::infinity(), L::lowest(), -1, -T(0), 0, L::denorm_min(), 1,
                                1 + L::epsilon(), L::max(), L::infinity(), L::quiet_NaN()});
}

TEST(Primitives, CompareAsThePortableFormsDo) {
  expect_them_of_floats<double>();
  expect_them_of_floats<float>();
  expect_the_portable_forms<std::int32_t>({INT32_MIN, -1, 0, 1, INT32_MAX});
}

TEST(Primitives, HaveTheTruthTablesOfTheirNames) {
  for (const bool a : {false, true}) {
    for (const bool b : {false, true}) {
      EXPECT_EQ(
          (std::array{both(a, b), either(a, b), differ(a, b), unless(a, b), choose(a, b, !b)}),
          (std::array{a && b, a || b, a != b, a && !b, a == b}));
    }
  }
}

TEST(Primitives, RoundOnceAndToEven) {
  Draw draw(1, Type::f64, Range::ordinary);
  for (int i = 0; i < 2000; ++i) {
    const double a = i % 2 == 0 ? draw.between(-99, 99) / 4.0 : draw.with_exponent(-9, 20);
    const double b = draw.with_exponent(-9, 9);
    const double c = a * b;
    ASSERT_EQ(round_to<std::int32_t>(a), round_rational(Rational(a), Type::i32));
    ASSERT_EQ(round_to<float>(a), round_rational(Rational(a), Type::f32));
    ASSERT_EQ(fused(a, b, -c), round_rational(Rational(a) * b - c));
    ASSERT_EQ(fused_less(a, b, c), round_rational(c - Rational(a) * b));
    ASSERT_EQ(magnitude(a), std::max(a, negated(a)));
    ASSERT_EQ(negated(a) + a, 0);
  }
}

TEST(Primitives, TheSoftwareFmaHasTheBitsOfTheCLibrarys) {
  Draw draw(1, Type::f64, Range::ordinary);
  // Numbers of few bits make the ties at which a sum would round twice.
  const auto number = [&](int exponent) {
    if (draw.chance(3)) return std::ldexp(draw.with_exponent(0, 0), exponent);
    const auto bit = [&] { return std::ldexp(draw.between(-1, 1), -draw.between(1, 52)); };
    return std::ldexp(draw.sign() + bit() + bit(), exponent);
  };
  for (int i = 0; i < 1'000'000; ++i) {
    const int reach = draw.chance(4) ? 1080 : 30;
    const int first = draw.between(-reach, reach);
    const int second = draw.between(-reach, reach);
    const double a = number(first);
    const double b = number(second);
    const double near = number(first + second + draw.between(-110, 60));
    const double c = draw.pick(std::array{near, near, near, near - a * b, -0.0, HUGE_VAL});
    const double right = std::fma(a, b, c);
    const double ours = software_fma(a, b, c);
    ASSERT_TRUE(bits_of(ours) == bits_of(right) || (std::isnan(ours) && std::isnan(right)))
        << std::hexfloat << a << " * " << b << " + " << c;
  }
}

}  // namespace
}  // namespace clipcheck::detail
