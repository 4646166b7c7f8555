#include "proofs/z3/explorer.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "reference/rational.hpp"

namespace clipcheck {
namespace {

Explorer* running = nullptr;

unsigned path_number = 0;
int comparisons_of_constants = 0;

/// Rounding may make a loop longer than it is over the reals.
constexpr int max_comparisons_of_constants = 100'000;

z3::expr times(const z3::expr& e, const std::optional<z3::expr>& factor) {
  return factor ? e * *factor : e;
}

std::optional<z3::expr> product(const std::optional<z3::expr>& a,
                                const std::optional<z3::expr>& b) {
  return a ? times(*a, b) : b;
}

bool same(const std::optional<z3::expr>& a, const std::optional<z3::expr>& b) {
  return a && b && z3::eq(*a, *b);
}

}  // namespace

Term operator+(const Term& a, const Term& b) {
  const int last = std::max(a.last_division, b.last_division);
  if (same(a.denominator, b.denominator)) return {a.numerator + b.numerator, a.denominator, last};
  return {times(a.numerator, b.denominator) + times(b.numerator, a.denominator),
          product(a.denominator, b.denominator), last};
}

Term operator-(const Term& a, const Term& b) {
  return a + Term{-b.numerator, b.denominator, b.last_division};
}

Term operator*(const Term& a, const Term& b) {
  return {a.numerator * b.numerator, product(a.denominator, b.denominator),
          std::max(a.last_division, b.last_division)};
}

z3::expr gap(const Term& a, const Term& b) { return expanded((a - b).numerator); }

Term Explorer::term(const Symbol& symbol) {
  if (symbol.is_unset()) throw Stop{Ending::unset_value};
  if (running == nullptr || (symbol.path_ != 0 && symbol.path_ != path_number))
    throw Stop{Ending::kept_value};
  if (symbol.path_ != 0) return running->terms_.at(symbol.term_);
  if (!std::isfinite(symbol.value_)) throw Stop{Ending::not_a_number};
  return {running->solver_.context.real_val(Rational(symbol.value_).str().c_str())};
}

Symbol Explorer::symbol(Term term) {
  Symbol made{};
  made.path_ = path_number;
  made.term_ = running->terms_.size();
  running->terms_.push_back(std::move(term));
  return made;
}

void Explorer::start_on_constants() { comparisons_of_constants = 0; }

/// One operand is infinity or NaN, so only the sign of the other matters.
Symbol Explorer::beyond_the_reals(char operation, const Symbol& a, const Symbol& b) {
  const auto stand_in = [operation](const Symbol& v) -> Symbol {
    if (v.path_ == 0) return v;
    if (operation == '+' || operation == '-') return 0;
    return compare('<', v, 0) ? -1 : int{compare('<', 0, v)};
  };
  const Symbol x = stand_in(a);
  const Symbol y = stand_in(b);
  if (operation == '/' && y.value_ == 0) throw Stop{Ending::not_a_number};
  return operation == '+' ? x + y : operation == '-' ? x - y : operation == '*' ? x * y : x / y;
}

Symbol Explorer::combine(char operation, const Symbol& a, const Symbol& b) {
  if (a.is_unset() || b.is_unset()) throw Stop{Ending::unset_value};
  if (!isfinite(a) || !isfinite(b)) return beyond_the_reals(operation, a, b);
  const Term x = term(a);
  const Term y = term(b);
  if (operation == '?') {
    const std::string name = fmt::format("any{}", ++running->path_->unknowns);
    return symbol({running->solver_.context.real_const(name.c_str())});
  }
  if (operation == 'r') return root(x);
  if (operation == '/') return divide(x, y);
  return symbol(cancelled(operation == '+' ? x + y : operation == '-' ? x - y : x * y));
}

bool Explorer::compare(char relation, const Symbol& a, const Symbol& b) {
  if (a.is_unset() || b.is_unset()) throw Stop{Ending::unset_value};
  // Beside infinity or NaN, the 0 in a real number's `value_` compares as any real would.
  if (Symbol::are_constant(a, b) || !isfinite(a) || !isfinite(b)) {
    if (++comparisons_of_constants > max_comparisons_of_constants) throw Stop{Ending::too_long};
    return relation == '<' ? a.value_ < b.value_ : a.value_ == b.value_;
  }
  const z3::expr difference = gap(term(a), term(b));
  return decide(relation == '<' ? difference < 0 : difference == 0);
}

Symbol Explorer::root(const Term& square) {
  if (decide(expanded(square.numerator) < 0, true)) throw Stop{Ending::not_a_number};
  Explorer& self = *running;
  Path& path = *self.path_;
  const Term found{self.solver_.context.real_const(fmt::format("root{}", ++path.unknowns).c_str())};
  path.conditions.push_back(found.numerator >= 0 && gap(found * found, square) == 0);
  if (self.decided_ ==
      self.outcomes_.size()) {  // Otherwise the example already has a value for it.
    const auto model = self.solver_.check(path.conditions).model;
    if (!model) throw Stop{Ending::unsure};
    path.example = *model;
  }
  return symbol(found);
}

bool Explorer::decide(const z3::expr& condition, bool is_divisor) {
  Explorer& self = *running;
  Path& path = *self.path_;
  if (!is_divisor && ++path.comparisons > max_comparisons) throw Stop{Ending::too_long};
  if (const auto known = self.known_.find(condition.id()); known != self.known_.end()) {
    return known->second.second;
  }
  if (self.decided_ == self.outcomes_.size()) {
    // The example shows one outcome possible. The solver is asked about the other.
    const bool outcome = path.example.eval(condition, true).is_true();
    Formulas other = path.conditions;
    other.push_back(outcome ? !condition : condition);
    const auto [result, model] = self.solver_.check(other);
    if (result == z3::unknown) throw Stop{Ending::unsure};
    if (result == z3::sat) {
      self.pending_.push_back({self.outcomes_, *model});
      self.pending_.back().outcomes.push_back(!outcome);
    } else {
      self.excluded_(other);
    }
    self.outcomes_.push_back(outcome);
  }
  const bool outcome = self.outcomes_[self.decided_++];
  path.conditions.push_back(outcome ? condition : !condition);
  self.known_.emplace(condition.id(), std::pair(condition, outcome));
  return outcome;
}

Symbol Explorer::divide(const Term& above, const Term& below) {
  const z3::expr divisor = expanded(below.numerator);
  if (decide(divisor == 0, true)) throw Stop{Ending::not_a_number};
  const bool negative = decide(divisor < 0, true);
  const bool cancels = same(above.denominator, below.denominator);
  const z3::expr numerator = cancels ? above.numerator : times(above.numerator, below.denominator);
  const z3::expr denominator = cancels ? divisor : times(divisor, above.denominator);
  return symbol(
      cancelled({negative ? -numerator : numerator, expanded(negative ? -denominator : denominator),
                 ++running->path_->divisions}));
}

Term Explorer::cancelled(const Term& term) {
  if (!term.denominator) return term;
  const auto [above, below] = running->canceller_.lowest_terms({term.numerator, *term.denominator});
  if (z3::eq(below, expanded(*term.denominator))) return term;
  const bool negative = decide(below < 0, true);
  return {negative ? -above : above, expanded(negative ? -below : below), term.last_division};
}

Path Explorer::follow(const SymbolicFunction& clipper, Branch branch) {
  const Formulas& v = solver_.inputs;
  terms_.clear();
  known_.clear();
  outcomes_ = std::move(branch.outcomes);
  decided_ = 0;
  path_ = Path{{v[4] <= v[6], v[5] <= v[7]}, branch.example};
  ++path_number;
  start_on_constants();
  std::array<Symbol, 8> in{};
  for (std::size_t i = 0; i < in.size(); ++i) in[i] = symbol({v[i]});
  std::array<Symbol, 4> out{};
  int code = CLIPCHECK_HIDDEN;
  path_->end = guarded([&] { code = clipper(in.data(), in.data() + 4, out.data()); });
  try {
    if (code == CLIPCHECK_VISIBLE)
      path_->answer = {{term(out[0]), term(out[1])}, {term(out[2]), term(out[3])}};
  } catch (const Stop& stop) {
    path_->end = stop.ending;
  }
  return *path_;
}

bool Explorer::explore(const SymbolicFunction& clipper,
                       const std::function<bool(const Path&)>& visit,
                       const std::function<void(const Formulas&)>& excluded) {
  const Formulas& v = solver_.inputs;
  const auto start = solver_.check({v[4] <= v[6], v[5] <= v[7]});
  if (!start.model) return false;
  running = this;
  excluded_ = excluded;
  pending_ = {{{}, *start.model}};
  bool complete = true;
  while (!pending_.empty()) {
    Branch branch = std::move(pending_.back());
    pending_.pop_back();
    const auto older = std::ssize(pending_);
    const Path path = follow(clipper, std::move(branch));
    complete = path.end != Ending::unsure;
    if (!complete || !visit(path)) break;
    // The earliest new fork goes next. It leads straight down an unbounded loop, where the
    // latest would first walk all that follows the loop, once for each turn.
    std::reverse(pending_.begin() + older, pending_.end());
  }
  running = nullptr;
  return complete;
}

}  // namespace clipcheck
