// The scalars on which the library's templates run, to be written down. Each operation is the one
// of that name in Machine.v.
#pragma once

#include <cmath>
#include <concepts>
#include <limits>
#include <type_traits>
#include <utility>

#include "clipcheck/detail/machine.hpp"
#include "proofs/coq/model/emit/recorder.hpp"

namespace emit {

template <class... Terms>
Text applied(const Text& function, const Terms&... terms) {
  return (("(" + function) + ... + (" " + terms.text())) + ")";
}

/// Using it as a bool is a branch.
struct Bool : Term {
  using Term::Term;
  explicit Bool(const char* text) : Term(text) {}
  explicit Bool(bool value) : Term(value ? "true" : "false") {}

  operator bool() const { return branch("(if " + text() + "\nthen ", "\nelse ", ")"); }

  friend Bool both(const Bool& a, const Bool& b) { return Bool(applied("andb", a, b)); }
  friend Bool either(const Bool& a, const Bool& b) { return Bool(applied("orb", a, b)); }
  friend Bool differ(const Bool& a, const Bool& b) { return Bool(applied("xorb", a, b)); }
  friend Bool unless(const Bool& a, const Bool& b) { return both(a, Bool(applied("negb", b))); }
};

template <std::derived_from<Term> V>
V choose(const Bool& condition, const V& yes, const V& no) {
  return V("(if " + condition.text() + " then " + yes.text() + " else " + no.text() + ")");
}

/// The modules of Machine.v. Arithmetic in the last two may be undefined.
enum class Sort { binary64, real, word, flags, integer, index };

template <Sort sort>
struct Number : Term {
  static constexpr bool is_whole = sort != Sort::binary64 && sort != Sort::real;
  using Arg = const Number&;

  using Term::Term;
  Number(std::integral auto value) requires is_whole : Term("(" + std::to_string(value) + ")") {}
  explicit Number(double value) requires(sort == Sort::binary64) : Term(constant_named(value)) {}

  static Text constant_named(double value) {
    if (value == 0 && !std::signbit(value)) return "Double.zero";
    if (value == std::numeric_limits<double>::max()) return "Double.largest";
    if (value != std::ldexp(1.0, std::ilogb(value))) refuse("a constant is no power of two");
    return "(power (" + std::to_string(std::ilogb(value)) + "))";
  }

  template <class... Terms>
  static Text operation(const Text& name, const Terms&... terms) {
    constexpr std::array modules{"Double.", "Real.", "Word.", "Flags.", "Integer.", "Index."};
    return applied(modules.at(static_cast<int>(sort)) + name, terms...);
  }

  static Number arithmetic(const Text& name, Arg a, Arg b) {
    const Text term = operation(name, a, b);
    return Number(sort >= Sort::integer ? result_of(term) : term);
  }

  friend Number operator+(Arg a, Arg b) { return arithmetic("add", a, b); }
  friend Number operator-(Arg a, Arg b) { return arithmetic("sub", a, b); }
  friend Number operator*(Arg a, Arg b) { return arithmetic("mul", a, b); }
  friend Number operator/(Arg a, Arg b) { return arithmetic("div", a, b); }
  friend Number operator%(Arg a, Arg b) { return Number(operation("rem", a, b)); }
  friend Number operator<<(Arg a, Arg b) { return Number(operation("left", a, b)); }
  friend Number operator>>(Arg a, Arg b) { return Number(operation("right", a, b)); }
  friend Number operator&(Arg a, Arg b) { return Number(operation("and", a, b)); }
  friend Number operator|(Arg a, Arg b) { return Number(operation("or", a, b)); }
  friend Number operator^(Arg a, Arg b) { return Number(operation("xor", a, b)); }
  friend Number operator~(Arg a) { return Number(operation("not", a)); }
  friend Number operator-(Arg a) {
    if constexpr (is_whole) return Number(0) - a;
    return Number(operation("negated", a));
  }

  friend Bool operator<(Arg a, Arg b) { return Bool(operation("less", a, b)); }
  friend Bool operator<=(Arg a, Arg b) { return Bool(operation("at_most", a, b)); }
  friend Bool operator==(Arg a, Arg b) { return Bool(operation("equal", a, b)); }
  friend Bool operator>(Arg a, Arg b) { return b < a; }
  friend Bool operator>=(Arg a, Arg b) { return b <= a; }
  friend Bool operator!=(Arg a, Arg b) { return Bool(applied("negb", a == b)); }
};

using Double = Number<Sort::binary64>;
using Real = Number<Sort::real>;
using Word = Number<Sort::word>;
using Flags = Number<Sort::flags>;
using Integer = Number<Sort::integer>;
using Index = Number<Sort::index>;

template <class T>
Text type_name() {
  return std::is_same_v<T, double> ? "F64" : std::is_same_v<T, float> ? "F32" : "I32";
}

inline Double magnitude(const Double& v) { return Double(applied("Double.magnitude", v)); }
inline Double negated(const Double& v) { return -v; }
inline Double fused(const Double& a, const Double& b, const Double& c) {
  return Double(applied("Double.fused", a, b, c));
}
inline Double fused_less(const Double& a, const Double& b, const Double& c) {
  return fused(-a, b, c);
}
template <class T>
Double round_to(const Double& v) {
  return Double(applied("Double.round_to " + type_name<T>(), v));
}
inline Double scaled(const Double& v, const Integer& e) {
  return Double(applied("Double.scaled", v, e));
}
inline Double as_double(const Integer& v) { return Double(applied("Double.of_integer", v)); }
inline Word bits_of(const Double& v) { return Word(applied("bits_of", v)); }
inline Double from_bits(const Word& v) { return Double(applied("from_bits", v)); }
inline Integer as_integer(const Word& v) { return Integer(result_of(applied("Integer.of", v))); }
inline Word as_word(const Integer& v) { return Word(result_of(applied("Index.of", v))); }

/// An array of zeros, at first.
template <std::size_t count>
struct Integers : Term {
  struct Place {
    Integers& array;
    Integer index;

    void operator+=(const Integer& term) const {
      const Integer sum = std::as_const(array)[index] + term;
      array = Integers(applied("Array.set", array, index, sum));
    }
  };

  using Term::Term;
  Integers() : Term("Array.zeros") {}

  Place operator[](const Integer& i) { return {*this, i}; }
  Integer operator[](const Integer& i) const {
    return Integer(result_of(applied("Array.get", Integer(count), *this, i)));
  }
};

template <class Item>
struct List;

}  // namespace emit

template <emit::Sort sort>
struct clipcheck::detail::Machine<emit::Number<sort>> {
  using Wide = emit::Number<sort>;
  using Word = emit::Word;
  using Integer = emit::Integer;
  using Index = emit::Index;
  template <std::size_t count>
  using Integers = emit::Integers<count>;
  using Path = emit::List<Point<Wide>>;
  template <class Item>
  using List = emit::List<Item>;

  static void repeat_while(const std::function<bool()>& test, const std::function<void()>& step) {
    emit::record_loop(test, step);
  }
};
