#include "causes/conditions.hpp"

#include <cmath>

namespace clipcheck {
namespace {

/// As `common_condition`, where up to `strays` of the failing cases may lack each trait. Traits are
/// chosen greedily: each is the one that rules out most of the passing cases that are left.
Condition condition_but_for(std::span<const Traits> failing, const Cells<Cell>& passing,
                            std::span<const Trait> traits, std::size_t strays) {
  std::vector<Condition> shared;
  Condition given;
  for (std::size_t i = 0; i < traits.size(); ++i) {
    for (const Condition one : {Condition{Traits{1} << i}, Condition{0, Traits{1} << i}}) {
      const std::size_t holding =
          std::count_if(failing.begin(), failing.end(), [&](Traits t) { return one.holds(t); });
      if (holding + strays < failing.size()) continue;
      if (traits[i].usual == (one.with != 0)) {
        given = {given.with | one.with, given.without | one.without};
      } else if (one.with != 0 || !traits[i].without.empty()) {
        shared.push_back(one);
      }
    }
  }
  Condition found;
  while (found.size() < 2) {
    const auto and_also = [&](const Condition& more) {
      return Condition{given.with | found.with | more.with,
                       given.without | found.without | more.without};
    };
    const double left = cases_where(and_also({}), passing);
    const Condition* best = nullptr;
    double bar = 0.5;  // Most of the passing cases that are left must lack it.
    for (const Condition& one : shared) {
      const double share = (cases_where(and_also(one), passing) + 1) / (left + 1);
      if (share > bar || std::pow(share, failing.size()) > most_chance) continue;
      best = &one;
      bar = share * clear_lead;
    }
    if (best == nullptr) break;
    found = {found.with | best->with, found.without | best->without};
  }
  return found;
}

}  // namespace

double cases_where(const Condition& condition, const Cells<Cell>& cells) {
  double sum = 0;
  for (const auto& [hash, cell] : cells.by_hash)
    sum += condition.holds(cell.traits) ? static_cast<double>(cell.count) : 0;
  return sum;
}

Condition common_condition(std::span<const Traits> failing, const Cells<Cell>& passing,
                           std::span<const Trait> traits) {
  const Condition of_all = condition_but_for(failing, passing, traits, 0);
  return of_all.size() > 0 ? of_all
                           : condition_but_for(failing, passing, traits, failing.size() / 100);
}

std::string describe(const Condition& condition, std::span<const Trait> traits) {
  std::string text;
  for (std::size_t i = 0; i < traits.size(); ++i) {
    if (((condition.with | condition.without) >> i & 1) == 0) continue;
    text.append(text.empty()                          ? ""
                : text.find(',') == std::string::npos ? " and "
                                                      : ", and ")
        .append((condition.with >> i & 1) != 0 ? traits[i].with : traits[i].without);
  }
  return text;
}

}  // namespace clipcheck
