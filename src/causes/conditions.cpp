// Conditions are peeled off one after another. How pure each should be depends on how many faults
// there are, so lists are made in several ways, and the one that best predicts failure for its
// length is kept.
#include "causes/conditions.hpp"

#include <cmath>
#include <limits>

namespace clipcheck {
namespace {

constexpr int most_traits = 3;
constexpr std::size_t beam_width = 4;

/// A trait must raise a condition's score by this factor.
constexpr double worth_of_a_trait = 1.06;

/// As shares of what there is to explain, and at least so many nats.
constexpr double cost_of_a_condition = 0.04, least_cost_of_a_condition = 10;
constexpr double cost_of_a_trait = 0.015, least_cost_of_a_trait = 2;

struct Split {
  double failing = 0, passing = 0;

  /// What it takes to say which of them fail, in nats.
  [[nodiscard]] double surprise() const {
    const auto part = [&](double n) {
      return n > 1e-9 ? n * std::log((failing + passing) / n) : 0;
    };
    return part(failing) + part(passing);
  }
  Split operator-(const Split& other) const {
    return {failing - other.failing, passing - other.passing};
  }
};

struct Candidate {
  Condition condition;
  Split covered;
  double score = 0;
};

struct Sample {
  std::vector<Weighted> failing, passing;
  std::span<const Trait> traits;

  [[nodiscard]] Split total() const {
    Split split;
    for (const Weighted& cell : failing) split.failing += cell.cases;
    for (const Weighted& cell : passing) split.passing += cell.cases;
    return split;
  }

  void remove(const Condition& condition) {
    const auto covered = [&](const Weighted& cell) { return condition.holds(cell.traits); };
    std::erase_if(failing, covered);
    std::erase_if(passing, covered);
  }

  /// Leaves out the passing cases that differ from nearly all failing ones in a usual trait.
  void take_the_usual_as_given() {
    const double all = total().failing;
    for (std::size_t i = 0; i < traits.size(); ++i) {
      if (!traits[i].usual) continue;
      const auto is_unusual = [&](const Weighted& cell) {
        return ((cell.traits >> i & 1) != 0) != *traits[i].usual;
      };
      double unusual = 0;
      for (const Weighted& cell : failing) unusual += is_unusual(cell) ? cell.cases : 0;
      if (unusual < all / 50) std::erase_if(passing, is_unusual);
    }
  }

  /// The condition with each further trait, or its absence, that leaves it a failing case.
  [[nodiscard]] std::vector<Candidate> refinements(const Candidate& base) const {
    std::array<Split, 64> with{};
    Traits in_any = 0;
    Traits in_all = ~Traits{0};
    const auto count = [&](const Weighted& cell, double Split::*member) {
      if (!base.condition.holds(cell.traits)) return false;
      for (Traits rest = cell.traits; rest != 0; rest &= rest - 1) {
        with[std::countr_zero(rest)].*member += cell.cases;
      }
      return true;
    };
    for (const Weighted& cell : passing) count(cell, &Split::passing);
    for (const Weighted& cell : failing) {
      if (!count(cell, &Split::failing)) continue;
      in_any |= cell.traits;
      in_all &= cell.traits;
    }
    std::vector<Candidate> found;
    const auto [has, lacks] = base.condition;
    for (std::size_t i = 0; i < traits.size(); ++i) {
      const Traits bit = Traits{1} << i;
      if (((has | lacks) & bit) != 0) continue;
      if ((in_any & bit) != 0) found.push_back({{has | bit, lacks}, with[i]});
      if ((in_all & bit) == 0 && !traits[i].without.empty()) {
        found.push_back({{has, lacks | bit}, base.covered - with[i]});
      }
    }
    return found;
  }
};

/// With `purity` 0, the information that it gives. Otherwise its failing cases, times that power of
/// their share in it.
double score_of(const Split& covered, const Split& total, int purity) {
  const double share = covered.failing / (covered.failing + covered.passing);
  if (purity != 0) return covered.failing * std::pow(share, purity);
  if (share <= total.failing / (total.failing + total.passing)) return 0;
  return total.surprise() - covered.surprise() - (total - covered).surprise();
}

Candidate best_condition(const Sample& sample, int purity) {
  const Split total = sample.total();
  Candidate best{{}, total};
  std::vector<Candidate> beam{best};
  for (int size = 1; size <= most_traits; ++size) {
    std::vector<Candidate> all;
    for (const Candidate& base : beam) {
      for (Candidate& next : sample.refinements(base)) {
        next.score = score_of(next.covered, total, purity) / std::pow(worth_of_a_trait, size);
        all.push_back(next);
      }
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const auto& a, const auto& b) { return a.score > b.score; });
    beam.clear();
    for (const Candidate& next : all) {
      if (beam.size() == beam_width) break;
      if (beam.empty() || next.condition != beam.back().condition) beam.push_back(next);
    }
    if (!beam.empty() && beam[0].score > best.score) best = beam[0];
  }
  return best;
}

/// What all the failing cases share, as far as it rules out a good part of the passing ones.
Candidate common_condition(const Sample& sample) {
  Candidate best{{}, sample.total()};
  for (int size = 1; size <= most_traits; ++size) {
    const Candidate base = best;
    for (const Candidate& next : sample.refinements(base)) {
      const auto holds = [&](const Weighted& cell) { return next.condition.holds(cell.traits); };
      if (next.covered.passing <
              std::min(best.covered.passing, 0.6 * base.covered.passing) - 1e-6 &&
          std::all_of(sample.failing.begin(), sample.failing.end(), holds)) {
        best = next;
      }
    }
  }
  return best;
}

}  // namespace

std::vector<Condition> find_conditions(const std::vector<Weighted>& failing,
                                       const std::vector<Weighted>& passing,
                                       std::span<const Trait> traits, std::size_t most) {
  if (failing.empty()) return {};
  Sample whole{failing, passing, traits};
  whole.take_the_usual_as_given();
  const double unexplained = whole.total().surprise();
  const auto cost_of = [&](const Candidate& one) {
    return one.covered.surprise() +
           std::max(cost_of_a_condition * unexplained, least_cost_of_a_condition) +
           std::max(cost_of_a_trait * unexplained, least_cost_of_a_trait) * one.condition.size();
  };
  std::vector<Condition> best;
  double least_cost = std::numeric_limits<double>::infinity();
  for (const int purity : {0, 1, 3}) {
    Sample rest = whole;
    std::vector<Condition> list;
    for (double cost = 0; !rest.failing.empty() && cost < least_cost;) {
      if (const Candidate last = common_condition(rest); cost + cost_of(last) < least_cost) {
        least_cost = cost + cost_of(last);
        best = list;
        best.push_back(last.condition);
      }
      if (list.size() + 1 >= most) break;
      const Candidate next = best_condition(rest, purity);
      cost += cost_of(next);
      list.push_back(next.condition);
      rest.remove(next.condition);
    }
  }
  return best;
}

std::string describe(const Condition& condition, std::span<const Trait> traits) {
  std::vector<std::string_view> clauses;
  for (std::size_t i = 0; i < traits.size(); ++i) {
    if ((condition.with >> i & 1) != 0) clauses.push_back(traits[i].with);
  }
  for (std::size_t i = 0; i < traits.size(); ++i) {
    if ((condition.without >> i & 1) != 0) clauses.push_back(traits[i].without);
  }
  if (clauses.empty()) return "no one trait sets the case apart";
  std::string text(clauses[0]);
  for (std::size_t i = 1; i < clauses.size(); ++i) {
    text += (i + 1 == clauses.size() ? " and " : ", ") + std::string(clauses[i]);
  }
  return text;
}

}  // namespace clipcheck
