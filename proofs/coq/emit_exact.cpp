// Prints EmittedExact.v, for emit.cpp: the exact stages as Coq functions, obtained by running their
// own templates on scalars that write down each operation, once for each way through their
// branches.
#include <concepts>
#include <functional>
#include <iostream>
#include <string>
#include <vector>

#include "clipcheck/detail/exact_sum.hpp"
#include "clipcheck/detail/fallback.hpp"
#include "clipcheck/detail/staged.hpp"

namespace {

using Text = std::string;

std::vector<bool> outcomes;
std::vector<Text> asked;

/// A question beyond the `outcomes` is answered with yes.
bool ask(const Text& question) {
  asked.push_back(question);
  return asked.size() > outcomes.size() || outcomes[asked.size() - 1];
}

/// What `run` returns on each way that starts with `taken`, as nested conditions.
Text branches(const std::function<Text()>& run, std::vector<bool> taken = {}) {
  outcomes = taken;
  asked.clear();
  Text result = run();
  if (asked.size() == taken.size()) return result;
  result = "(if " + asked.at(taken.size());
  taken.push_back(true);
  result += " then " + branches(run, taken);
  taken.back() = false;
  return result + " else " + branches(run, taken) + ")";
}

void define(const Text& head, const std::function<Text()>& run) {
  std::cout << "Definition " << head << " := " << branches(run) << ".\n";
}

enum class Sort { word, integer, real };

/// Its operations are those of the same name in Machine.v, in the module of its sort.
template <Sort sort>
struct Number {
  Text text;

  Number(std::integral auto value) : text(std::to_string(value)) {}
  explicit Number(Text term) : text(std::move(term)) {}

  static Text call(const Text& name, const Number& a, const Number& b) {
    constexpr std::array modules{"Word.", "Integer.", "Double."};
    return "(" + (modules.at(static_cast<int>(sort)) + name) + " " + a.text + " " + b.text + ")";
  }

  using Arg = const Number&;
  friend Number operator+(Arg a, Arg b) { return Number(call("add", a, b)); }
  friend Number operator-(Arg a, Arg b) { return Number(call("sub", a, b)); }
  friend Number operator*(Arg a, Arg b) { return Number(call("mul", a, b)); }
  friend Number operator%(Arg a, Arg b) { return Number(call("rem", a, b)); }
  friend Number operator<<(Arg a, Arg b) { return Number(call("left", a, b)); }
  friend Number operator>>(Arg a, Arg b) { return Number(call("right", a, b)); }
  friend Number operator-(Arg a) { return Number("(- " + a.text + ")"); }
  friend bool operator<(Arg a, Arg b) { return ask(call("less", a, b)); }
  friend bool operator==(Arg a, Arg b) { return ask(call("equal", a, b)); }
};

using Word = Number<Sort::word>;
using Integer = Number<Sort::integer>;
using Real = Number<Sort::real>;

struct Sum {
  Text text = "0";
  void add(const Real& a, const Real& b, int doublings = 0) {
    text += " + " + a.text + " * " + b.text + " * " + std::to_string(1 << doublings);
  }
};

}  // namespace

void emit_exact() {
  using namespace clipcheck::detail;
  std::cout << "Require Import Reals ZArith Clipcheck.Machine.\nLocal Open Scope Z_scope.\n";
  define("split_of bits", [] {
    const auto parts = split(Word("bits"));
    return "(" + parts.significand.text + ", " + parts.place.text + ", " + parts.negative.text +
           ")";
  });
  define("product_digits x y shift", [] {
    Text list;
    for (const Word& digit : product_digits(Word("x"), Word("y"), Word("shift")))
      list += digit.text + " :: ";
    return "(" + list + "nil)%list";
  });
  const Search<Integer> start{Integer("low"), Integer("high")};
  define("middle low high", [&] { return start.middle().text; });
  define("probe (side : Z -> Z) low high rank", [&] {
    auto search = start;
    search.probe(Integer("rank"),
                 [](const Integer& rank) { return Integer("(side " + rank.text + ")"); });
    return "(" + search.low.text + ", " + search.high.text + ")";
  });

  std::cout << "Local Open Scope R_scope.\n";
  define("determinant_terms px py qx qy cx cy", [] {
    using Spot = clipcheck::Point<Real>;
    Sum sum;
    add_determinant(sum, Spot{Real("px"), Real("py")}, Spot{Real("qx"), Real("qy")},
                    Spot{Real("cx"), Real("cy")});
    return sum.text;
  });
  define("excess_terms k a b p q low high", [] {
    Sum sum;
    add_excess(sum, Crossing<Real>{Real("k"), Real("a"), Real("b"), Real("p"), Real("q")},
               Real("low"), Real("high"));
    return sum.text;
  });
  define("narrowed (narrow : R -> R) (side : R -> R -> Z) value", [] {
    return narrowed(
               Real("value"), [](const Real& v) { return Real("(narrow " + v.text + ")"); },
               [](const Real& a, const Real& b) {
                 return Integer("(side " + a.text + " " + b.text + ")");
               })
        .text;
  });
}
