// <clipcheck/symbol.hpp>: the scalar on which `clipcheck prove` runs a template, and the parts of
// the standard library that work on it.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <limits>
#include <type_traits>

namespace clipcheck {

/// A real number that depends on the inputs, or a constant. Comparing one that depends on them
/// forks the prover's search. Constants compute among themselves just as doubles do.
///
/// Like a double, it is 0 after `T x{}`, and unset after `T x`. The compiler is told to fill an
/// unset variable with a pattern, by which a read of one is known.
class Symbol {
 public:
  Symbol() = default;
  constexpr Symbol(double value) : value_(value), path_(0), term_(0) {}

  friend constexpr Symbol operator+(const Symbol& a, const Symbol& b) {
    return are_constant(a, b) ? a.value_ + b.value_ : combine('+', a, b);
  }
  friend constexpr Symbol operator-(const Symbol& a, const Symbol& b) {
    return are_constant(a, b) ? a.value_ - b.value_ : combine('-', a, b);
  }
  friend constexpr Symbol operator*(const Symbol& a, const Symbol& b) {
    return are_constant(a, b) ? a.value_ * b.value_ : combine('*', a, b);
  }
  friend constexpr Symbol operator/(const Symbol& a, const Symbol& b) {
    return are_constant(a, b) ? a.value_ / b.value_ : combine('/', a, b);
  }
  friend constexpr Symbol operator-(const Symbol& a) { return a * -1; }
  friend constexpr Symbol operator+(const Symbol& a) { return a; }
  constexpr Symbol& operator+=(const Symbol& b) { return *this = *this + b; }
  constexpr Symbol& operator-=(const Symbol& b) { return *this = *this - b; }
  constexpr Symbol& operator*=(const Symbol& b) { return *this = *this * b; }
  constexpr Symbol& operator/=(const Symbol& b) { return *this = *this / b; }

  friend constexpr bool operator<(const Symbol& a, const Symbol& b) {
    return std::is_constant_evaluated() ? a.value_ < b.value_ : compare('<', a, b);
  }
  friend constexpr bool operator==(const Symbol& a, const Symbol& b) {
    return std::is_constant_evaluated() ? a.value_ == b.value_ : compare('=', a, b);
  }
  friend constexpr bool operator>(const Symbol& a, const Symbol& b) { return b < a; }
  friend constexpr bool operator<=(const Symbol& a, const Symbol& b) {
    return !(b < a) && !isnan(a) && !isnan(b);
  }
  friend constexpr bool operator>=(const Symbol& a, const Symbol& b) { return b <= a; }

  friend constexpr bool isnan(const Symbol& a) { return a.read() != a.value_; }
  friend bool isinf(const Symbol& a) { return std::isinf(a.read()); }
  friend bool isfinite(const Symbol& a) { return std::isfinite(a.read()); }
  friend Symbol fabs(const Symbol& a) {
    return are_constant(a, a) ? std::fabs(a.value_) : a < 0 ? -a : a;
  }
  friend Symbol abs(const Symbol& a) { return fabs(a); }
  friend Symbol fmin(const Symbol& a, const Symbol& b) { return isnan(a) || b < a ? b : a; }
  friend Symbol fmax(const Symbol& a, const Symbol& b) { return isnan(a) || a < b ? b : a; }
  friend Symbol sqrt(const Symbol& a) {
    return are_constant(a, a) ? std::sqrt(a.value_) : combine('r', a, a);
  }
  friend Symbol hypot(const Symbol& a, const Symbol& b) {
    return are_constant(a, b) ? std::hypot(a.value_, b.value_) : sqrt(a * a + b * b);
  }

  friend Symbol lerp(const Symbol& a, const Symbol& b, const Symbol& t) {
    return are_constant(a, b) && are_constant(t, t) ? std::lerp(a.value_, b.value_, t.value_)
                                                    : a + t * (b - a);
  }
  /// A real zero has no sign, so both are explored.
  friend Symbol copysign(const Symbol& size, const Symbol& sign) {
    const bool is_negative = are_constant(sign, sign) ? std::signbit(sign.value_)
                             : sign == 0              ? combine('?', sign, sign) < 0
                                                      : sign < 0;
    return is_negative ? -fabs(size) : fabs(size);
  }

 private:
  friend class Explorer;

  static constexpr bool are_constant(const Symbol& a, const Symbol& b) {
    return a.path_ == 0 && b.path_ == 0;
  }
  /// GCC's pattern and clang's both have the highest bit, and no path's number does.
  [[nodiscard]] constexpr bool is_unset() const { return path_ >> 31 != 0; }
  [[nodiscard]] constexpr double read() const {
    return is_unset() ? combine('+', *this, *this).value_ : value_;
  }

  // The prover exports these two. They end the path if an operand is unset.
  static Symbol combine(char operation, const Symbol& a, const Symbol& b);
  static bool compare(char relation, const Symbol& a, const Symbol& b);

  double value_;
  unsigned path_;  ///< The number of the path that made it, or 0 for a constant.
  unsigned term_;
};

template <class... Numbers>
concept SomeSymbol = (std::same_as<Numbers, Symbol> || ...) &&
                     (std::convertible_to<Numbers, Symbol> && ...);

/// Such as the arguments of std::max(t, 0.0).
template <class... Numbers>
concept SymbolAndDouble = SomeSymbol<Numbers...> &&(std::same_as<Numbers, double> || ...);

}  // namespace clipcheck

// A qualified call finds only what is declared in std. Being templates, these yield to the friends.
namespace std {

// clang-format off
template <clipcheck::SomeSymbol A> A abs(const A& a) { return fabs(a); }
template <clipcheck::SomeSymbol A> A fabs(const A& a) { return fabs(a); }
template <clipcheck::SomeSymbol A> A sqrt(const A& a) { return sqrt(a); }
template <clipcheck::SomeSymbol A> bool isnan(const A& a) { return isnan(a); }
template <clipcheck::SomeSymbol A> bool isinf(const A& a) { return isinf(a); }
template <clipcheck::SomeSymbol A> bool isfinite(const A& a) { return isfinite(a); }
// clang-format on

template <class A, class B>
requires clipcheck::SomeSymbol<A, B> clipcheck::Symbol fmin(const A& a, const B& b) {
  return fmin(clipcheck::Symbol(a), clipcheck::Symbol(b));
}

template <class A, class B>
requires clipcheck::SomeSymbol<A, B> clipcheck::Symbol fmax(const A& a, const B& b) {
  return fmax(clipcheck::Symbol(a), clipcheck::Symbol(b));
}

template <class A, class B>
requires clipcheck::SomeSymbol<A, B> clipcheck::Symbol hypot(const A& a, const B& b) {
  return hypot(clipcheck::Symbol(a), clipcheck::Symbol(b));
}

template <class A, class B>
requires clipcheck::SomeSymbol<A, B> clipcheck::Symbol copysign(const A& a, const B& b) {
  return copysign(clipcheck::Symbol(a), clipcheck::Symbol(b));
}

template <class A, class B, class C>
requires clipcheck::SomeSymbol<A, B, C> clipcheck::Symbol lerp(const A& a, const B& b, const C& t) {
  return lerp(clipcheck::Symbol(a), clipcheck::Symbol(b), clipcheck::Symbol(t));
}

template <class A, class B>
requires clipcheck::SymbolAndDouble<A, B> clipcheck::Symbol min(const A& a, const B& b) {
  return min(clipcheck::Symbol(a), clipcheck::Symbol(b));
}

template <class A, class B>
requires clipcheck::SymbolAndDouble<A, B> clipcheck::Symbol max(const A& a, const B& b) {
  return max(clipcheck::Symbol(a), clipcheck::Symbol(b));
}

template <class A, class B, class C>
requires clipcheck::SymbolAndDouble<A, B, C> clipcheck::Symbol clamp(const A& v, const B& low,
                                                                     const C& high) {
  return clamp(clipcheck::Symbol(v), clipcheck::Symbol(low), clipcheck::Symbol(high));
}

template <>
class numeric_limits<clipcheck::Symbol> : public numeric_limits<double> {
  using Base = numeric_limits<double>;

 public:
  static constexpr clipcheck::Symbol min() noexcept { return Base::min(); }
  static constexpr clipcheck::Symbol max() noexcept { return Base::max(); }
  static constexpr clipcheck::Symbol lowest() noexcept { return Base::lowest(); }
  static constexpr clipcheck::Symbol epsilon() noexcept { return Base::epsilon(); }
  static constexpr clipcheck::Symbol infinity() noexcept { return Base::infinity(); }
  static constexpr clipcheck::Symbol denorm_min() noexcept { return Base::denorm_min(); }
  static constexpr clipcheck::Symbol quiet_NaN() noexcept { return Base::quiet_NaN(); }
};

}  // namespace std
