// Prints Emitted.v: the floating-point expressions of the exact clipper and of the paper's routine,
// obtained by running their own templates on a scalar that writes down each operation.
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

#include "clipcheck/detail/grid.hpp"
#include "clipcheck/paper.hpp"

namespace {

/// For code that branches: the outcomes that it is to see, as 0 and 1, and what it has asked.
std::string outcomes;
std::vector<std::string> asked;

struct Condition {
  std::string text;

  explicit operator bool() const {
    asked.push_back(text);
    return outcomes.at(asked.size() - 1) == '1';
  }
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
Condition operator>(Arg a, Arg b) { return b < a; }
Condition operator<=(Arg a, Arg b) { return {apply("AtMost", a, b)}; }
Condition operator==(Arg a, Arg b) { return {apply("Equal", a, b)}; }
Condition both(const Condition& a, const Condition& b) {
  return {"Both (" + a.text + ") (" + b.text + ")"};
}

void define(const std::string& name, const std::string& body) {
  std::cout << "Definition " << name << " := " << body << ".\n";
}

Expression input(int i) { return Expression("Input " + std::to_string(i)); }

/// Leads the paper's Clip along `way` to its cut at one side. The two predicates before that cut
/// are its questions from `first` on.
void define_side(const std::string& name, const std::string& way, std::size_t first, bool cuts_y) {
  outcomes = way;
  asked.clear();
  Expression x = input(0);
  Expression y = input(1);
  clipcheck::paper::clip_end<clipcheck::paper::Variant::fixed>(
      x, y, input(2), input(3), {input(4), input(5), input(6), input(7)});
  define(name + "_first", asked.at(first));
  define(name + "_second", asked.at(first + 1));
  define(name + "_cut", cuts_y ? y.name : x.name);
}

}  // namespace

int main() {
  using namespace clipcheck::detail;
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

  define("grid_fits", fits_grid(input(0), input(1)).text);
  const auto plain =
      PlainSide{}(Spot{input(0), input(1)}, Spot{input(2), input(3)}, Spot{input(4), input(5)});
  define("grid_positive", plain.positive.text);
  define("grid_negative", plain.negative.text);
  define("grid_cut",
         PlainCross{}(Crossing<Expression>{input(0), input(1), input(2), input(3), input(4)}).name);

  define_side("left", "100000", 2, true);
  define_side("right", "0100000", 3, true);
  define_side("bottom", "001000", 4, false);
  define_side("top", "0001000", 5, false);
}
