// Prints Emitted.v: the exact clipper's floating-point expressions, obtained by running its own
// templates on a scalar that writes down each operation.
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <string>

#include "clipcheck/detail/scalar_lanes.hpp"

namespace {

struct Condition {
  std::string text;
};

/// The name of a Coq definition of type `expr`.
struct Expression {
  explicit Expression(const std::string& body) {
    static int count = 0;
    name = "e" + std::to_string(++count);
    std::cout << "Definition " << name << " := " << body << ".\n";
  }

  explicit Expression(double value) : Expression(power_of_two(value)) {}

  static std::string power_of_two(double value) {
    if (value != std::ldexp(1.0, std::ilogb(value))) {
      std::cerr << "the proofs take only powers of two as constants, not " << value << "\n";
      std::exit(1);
    }
    return "Pow2 (" + std::to_string(std::ilogb(value)) + ")";
  }

  std::string name;
};

using Arg = const Expression&;

std::string apply(const std::string& constructor, Arg a, Arg b) {
  return constructor + " " + a.name + " " + b.name;
}

Expression operator+(Arg a, Arg b) { return Expression(apply("Add", a, b)); }
Expression operator-(Arg a, Arg b) { return Expression(apply("Sub", a, b)); }
Expression operator*(Arg a, Arg b) { return Expression(apply("Mul", a, b)); }
Expression operator/(Arg a, Arg b) { return Expression(apply("Div", a, b)); }
Expression magnitude(Arg a) { return Expression("Abs " + a.name); }
Expression negated(Arg a) { return Expression("Neg " + a.name); }
Expression fused(Arg a, Arg b, Arg c) { return Expression(apply("Fma", a, b) + " " + c.name); }
Expression fused_less(Arg a, Arg b, Arg c) { return fused(negated(a), b, c); }
Condition operator<(Arg a, Arg b) { return {apply("Less", a, b)}; }
Condition operator<=(Arg a, Arg b) { return {apply("AtMost", a, b)}; }
Condition operator==(Arg a, Arg b) { return {apply("Equal", a, b)}; }
Condition both(const Condition& a, const Condition& b) {
  return {"Both (" + a.text + ") (" + b.text + ")"};
}

void define(const std::string& name, const std::string& body) {
  std::cout << "Definition " << name << " := " << body << ".\n";
}

}  // namespace

int main() {
  using namespace clipcheck::detail;
  const auto input = [](int i) { return Expression("Input " + std::to_string(i)); };
  std::cout << "Require Import ZArith Clipcheck.Expression.\nLocal Open Scope Z_scope.\n";
  define("moderate", ::clipcheck::detail::moderate(input(0)).text);

  using Spot = clipcheck::Point<Expression>;
  const auto sign =
      FilteredSide{}(Spot{input(0), input(1)}, Spot{input(2), input(3)}, Spot{input(4), input(5)});
  define("filter_positive", sign.positive.text);
  define("filter_negative", sign.negative.text);

  const auto fine =
      FineSide{}(Spot{input(0), input(1)}, Spot{input(2), input(3)}, Spot{input(4), input(5)});
  define("fine_positive", fine.positive.text);
  define("fine_negative", fine.negative.text);

  const auto rough =
      enclose_cut(Crossing<Expression>{input(0), input(1), input(2), input(3), input(4)});
  define("rough_below", rough.below.name);
  define("rough_above", rough.above.name);

  const auto cut =
      estimate_cut(Crossing<Expression>{input(0), input(1), input(2), input(3), input(4)});
  define("cut_high", cut.estimate.high.name);
  define("cut_low", cut.estimate.low.name);
  define("cut_radius", cut.radius.name);
  define("cut_value", cut.value.name);
  define("cut_bounded", cut.bounded.text);
  define("cut_certain", cut.certain.text);
}
