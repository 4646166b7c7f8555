// Fuzzes the paper's left side for the largest errors that proofs/coq/paper/Paper.v bounds. The
// figures that it prints are those of docs/errata.md.
#include <cfloat>
#include <random>

#include "clipcheck/paper.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

/// A double that keeps the outcomes of its comparisons.
struct Watched {
  static inline std::vector<bool> outcomes;
  double value;

  friend Watched operator+(Watched a, Watched b) { return {a.value + b.value}; }
  friend Watched operator-(Watched a, Watched b) { return {a.value - b.value}; }
  friend Watched operator*(Watched a, Watched b) { return {a.value * b.value}; }
  friend Watched operator/(Watched a, Watched b) { return {a.value / b.value}; }
  friend bool operator<(Watched a, Watched b) { return outcomes.emplace_back(a.value < b.value); }
  friend bool operator>(Watched a, Watched b) { return b < a; }
};

/// A segment across the side at x = `side`, and how far a corner is from the crossing, in ε·M.
struct Graze {
  double x1, y1, x2, y2, side, offset;

  [[nodiscard]] Rational crossing() const {
    const auto [p, q] = convert<Rational>(piece(x1, y1, x2, y2));
    return p.y + (Rational(side) - p.x) * (q.y - p.y) / (q.x - p.x);
  }
  [[nodiscard]] double unit() const { return DBL_EPSILON * std::max(std::abs(y1), std::abs(y2)); }
};

double cut_error(const Graze& t) {
  Point<double> p{t.x1, t.y1};
  paper::clip_end<paper::Variant::fixed>(p.x, p.y, t.x2, t.y2, {t.side, -1e9, 1e9, 1e9});
  return std::abs(round_rational(p.y - t.crossing())) / t.unit();
}

/// 0 if the predicate on the top left corner is right.
double predicate_error(const Graze& t) {
  const Rational crossing = t.crossing();
  const double top = round_rational(crossing) + t.offset * t.unit();
  Point<Watched> p{{t.x1}, {t.y1}};
  Watched::outcomes.clear();
  paper::clip_end<paper::Variant::fixed>(p.x, p.y, {t.x2}, {t.y2},
                                         {{t.side}, {-1e9}, {1e9}, {top}});
  const bool says_above = Watched::outcomes.at(2);
  return says_above == (top < crossing) ? 0 : std::abs(round_rational(top - crossing)) / t.unit();
}

/// Draws cases afresh, and then as small changes to the worst so far.
double climb(double (*error)(const Graze&), std::mt19937_64& random) {
  const auto draw = [&] { return std::ldexp(static_cast<double>(random() >> 11), -52) - 1; };
  Graze best{};
  double most = 0;
  for (int i = 0; i < 10'000; ++i) {
    Graze t{4 * draw(), 2 * draw(), 4 * draw(), 2 * draw(), 4 * draw(), draw()};
    if (most > 0 && i > 2'000) {
      t = best;
      t.offset += draw() / 8;
      for (double* v : {&t.x1, &t.y1, &t.x2, &t.y2, &t.side}) {
        const auto places = static_cast<int>(random() % 80);
        *v *= 1 + std::ldexp(draw(), -places);
      }
    }
    if (!(t.x1 < t.side && t.side <= t.x2)) continue;
    if (const double found = error(t); found > most) std::tie(best, most) = std::pair(t, found);
  }
  return most;
}

double worst(double (*error)(const Graze&)) {
  std::mt19937_64 random(13);
  double most = 0;
  for (int i = 0; i < 40; ++i) most = std::max(most, climb(error, random));
  std::cout << "worst: " << most << " ε·M\n";
  return most;
}

TEST(PaperBounds, FuzzingTakesOneCutNearItsBoundAndNotBeyond) {
  const double found = worst(cut_error);
  EXPECT_LE(found, 6);
  EXPECT_GT(found, 3);
}

TEST(PaperBounds, FuzzingTakesAPredicateNearItsBoundAndNotBeyond) {
  const double found = worst(predicate_error);
  EXPECT_LE(found, 3.5);
  EXPECT_GT(found, 1);
}

}  // namespace
}  // namespace clipcheck
