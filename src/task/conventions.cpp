#include "task/conventions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bit>

#include "base/names.hpp"

namespace clipcheck {
namespace {

void add_list(std::vector<std::string>& flags, const char* flag, std::span<const Switch> switches,
              const Conventions& conventions) {
  std::string list;
  for (const Switch& one : switches) {
    if (conventions.*one.member) list += (list.empty() ? "" : ",") + std::string(one.name);
  }
  if (!list.empty()) flags.insert(flags.end(), {flag, list});
}

/// How much the flags concede, so that the report can suggest the mildest. Another --rule or
/// --inside is cheapest, since every case still has one right answer. Then comes --skip, which
/// gives up only rare cases, and then --allow.
int price(const Convention& from, const Convention& to, unsigned skipped) {
  constexpr std::array allowed{0, 4, 8};
  return int{to.rule != from.rule} + int{to.answer_form.inside != from.answer_form.inside} +
         3 * std::popcount(skipped) + allowed.at(static_cast<std::size_t>(to.allowed)) +
         5 * int{to.answer_form.reversal} + 6 * int{to.answer_form.regrouping};
}

/// No flag withdraws an --allow.
bool takes_back(const Convention& from, const Convention& to) {
  return to.allowed < from.allowed || (from.answer_form.reversal && !to.answer_form.reversal) ||
         (from.answer_form.regrouping && !to.answer_form.regrouping);
}

std::optional<Grade> grade_without(const GradesBySkip& grades, unsigned skipped, int convention) {
  std::optional<Grade> grade;
  for (unsigned set = 0; set < skip_sets; ++set) {
    if ((set & skipped) != 0 || !grades[set]) continue;
    grade = std::min(grade.value_or(Grade::exact), grades[set]->under(convention));
  }
  return grade;
}

std::vector<std::string> flags_between(const Convention& from, const Convention& to,
                                       unsigned skipped) {
  Conventions more{
      .allow_touch = to.allowed == AllowedContact::touch && from.allowed != to.allowed,
      .allow_border = to.allowed == AllowedContact::border && from.allowed != to.allowed,
      .allow_reversal = to.answer_form.reversal && !from.answer_form.reversal,
      .allow_regrouping = to.answer_form.regrouping && !from.answer_form.regrouping};
  for (std::size_t i = 0; i < skips.size(); ++i) more.*skips[i].member = (skipped >> i & 1) != 0;
  std::vector<std::string> flags = flags_of(more);
  if (to.rule != from.rule) flags.insert(flags.begin(), {"--rule", std::string(name_of(to.rule))});
  if (to.answer_form.inside != from.answer_form.inside)
    flags.insert(flags.begin(), {"--inside", std::string(name_of(to.answer_form.inside))});
  return flags;
}

}  // namespace

AnswerForm AnswerForm::of(const Contract& contract) {
  return {contract.conventions.allow_reversal, contract.conventions.allow_regrouping,
          contract.ray.inside};
}

Convention Convention::of(const Contract& contract) {
  const Conventions& c = contract.conventions;
  return {contract.rule,
          c.allow_border  ? AllowedContact::border
          : c.allow_touch ? AllowedContact::touch
                          : AllowedContact::none,
          AnswerForm::of(contract)};
}

int Convention::index(const AnswerForms& answer_forms) const {
  const auto row =
      std::find(answer_forms.begin(), answer_forms.end(), answer_form) - answer_forms.begin();
  return border_index() + border_choices * static_cast<int>(row % std::ssize(answer_forms));
}

bool turn_on(std::string_view name, std::span<const Switch> switches, Conventions& conventions) {
  for (const Switch& one : switches) {
    if (one.name == name) return conventions.*one.member = true;
  }
  return false;
}

unsigned skips_in(const Conventions& conventions) {
  unsigned set = 0;
  for (std::size_t i = 0; i < skips.size(); ++i) set |= unsigned{conventions.*skips[i].member} << i;
  return set;
}

std::vector<std::string> flags_of(const Conventions& conventions) {
  std::vector<std::string> flags;
  add_list(flags, "--allow", allowances, conventions);
  add_list(flags, "--skip", skips, conventions);
  if (conventions.max_magnitude) {
    flags.insert(flags.end(), {"--max-magnitude", fmt::to_string(*conventions.max_magnitude)});
  }
  if (conventions.epsilon != 0) {
    flags.insert(flags.end(), {"--epsilon", fmt::to_string(conventions.epsilon)});
  }
  if (conventions.sized_window) flags.insert(flags.end(), {"--window", "sized"});
  return flags;
}

std::vector<std::string_view> names_of(const Promises& promises) {
  std::vector<std::string_view> names;
  for (const Promise& promise : all_promises) {
    if (promises.*promise.member) names.push_back(promise.name);
  }
  return names;
}

bool turn_on(std::string_view name, Promises& promises) {
  for (const Promise& promise : all_promises) {
    if (promise.name == name) return promises.*promise.member = true;
  }
  return false;
}

std::vector<std::string> flags_of(const ConvexTerms& to, const ConvexTerms& from) {
  std::vector<std::string> flags;
  const auto add = [&](const char* flag, auto member) {
    if (to.*member != from.*member)
      flags.insert(flags.end(), {flag, std::string(name_of(to.*member))});
  };
  add("--angle", &ConvexTerms::angle);
  if (to.clockwise != from.clockwise)
    flags.emplace_back(to.clockwise ? "--clockwise" : "--counter-clockwise");
  add("--depth", &ConvexTerms::depth);
  add("--planes", &ConvexTerms::planes);
  if (to.carry != from.carry) flags.insert(flags.end(), {"--carry", std::to_string(to.carry)});
  return flags;
}

std::vector<std::string> flags_of(const Contract& contract) {
  std::vector<std::string> flags = flags_of(contract.conventions);
  const auto add = [&](const char* flag, std::string_view value, std::string_view usual) {
    if (value != usual) flags.insert(flags.end(), {flag, std::string(value)});
  };
  const RayTerms& ray = contract.ray;
  add("--promise", fmt::to_string(fmt::join(names_of(contract.promises), ",")), "");
  add("--shapes", name_of(contract.shapes), "any");
  add("--dim", fmt::to_string(ray.dimensions), "3");
  add("--extent", name_of(ray.extent), "ray");
  add("--inside", name_of(ray.inside), "zero");
  add("--window", contract.conventions.centred_window ? "centred" : "", "");
  if (ray.unit) flags.emplace_back("--unit");
  for (std::string& flag : flags_of(contract.convex)) flags.push_back(std::move(flag));
  return flags;
}

std::optional<Fit> least_fit(const GradesBySkip& grades, const Contract& contract,
                             const AnswerForms& answer_forms, unsigned suggested_skips) {
  const Convention now = Convention::of(contract);
  if (grade_without(grades, 0, now.index(answer_forms)) != Grade::broken) return std::nullopt;
  std::optional<Fit> best;
  int best_price = 0;
  for (unsigned skipped = 0; skipped < skip_sets; ++skipped) {
    if ((skipped & ~suggested_skips) != 0) continue;
    for (int index = 0; index < Convention::count; ++index) {
      const Convention next = Convention::at(index, answer_forms);
      if (takes_back(now, next)) continue;
      // To concede contacts would be to take that promise back.
      if (contract.promises.no_miss && next.border_index() != now.border_index()) continue;
      const Grade grade = grade_without(grades, skipped, index).value_or(Grade::broken);
      const int cost = price(now, next, skipped);
      if (grade == Grade::broken) continue;
      if (best && std::pair(cost, best->grade) >= std::pair(best_price, grade)) continue;
      best = Fit{flags_between(now, next, skipped), grade};
      best_price = cost;
    }
  }
  return best;
}

}  // namespace clipcheck
