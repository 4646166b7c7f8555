#include "causes/grouping.hpp"

#include <bit>

#include "causes/clusters.hpp"
#include "causes/conditions.hpp"

namespace clipcheck {
namespace {

using Nature = Group::Nature;
using Members = std::vector<Failure*>;

/// At most this many of a convention's cases are mirrored, to see whether it is a slip.
constexpr std::size_t most_experiments = 60;

/// Wrong answers are grouped by the flag that would excuse them, and `excuse_of` gives each such
/// flag a number. All the flags about the border share this one. Then come the other words of
/// --allow, and then those of --skip. The least number that excuses the case is taken.
constexpr int of_the_border = -1;
int excuse_of(const Failure& failure, const Experimenter& experimenter, unsigned suggested_skips) {
  const Shape& shape = experimenter.task.shape;
  const Grades grades = failure.grades(experimenter.task, experimenter.contract);
  const int own =
      Convention::of(experimenter.contract).index(shape.answer_forms) / Convention::border_choices;
  int excuse =
      Convention::count + std::countr_zero(shape.skippable(failure.input()) & suggested_skips);
  for (int i = 0; i < Convention::count; ++i) {
    const int answer_form = i / Convention::border_choices;
    if (grades.under(i) != Grade::broken)
      excuse = std::min(excuse, answer_form == own ? of_the_border : answer_form);
  }
  return excuse;
}

/// Among the cases that are degenerate in the same way as these, the share that pass.
double passing_share_beside(const Members& members, const Evidence& evidence, const Shape& shape) {
  Condition sort;
  for (std::size_t i = 0; i < shape.traits.size(); ++i) {
    const Trait& trait = shape.traits[i];
    if (trait.groups || trait.usual) sort.with |= Traits{1} << i;
    if (trait.usual) sort.without |= Traits{1} << i;
  }
  double failing = 0;
  for (const Failure* member : members) {
    sort.widen_to(member->cell->traits);
    failing += member->weight;
  }
  const double passing = cases_where(sort, evidence.passing) * evidence.passing.weight();
  return passing / (passing + failing);
}

void add_group(std::vector<Group>& groups, Group group, const Members& members) {
  for (Failure* member : members) member->group = groups.size();
  groups.push_back(group);
}

/// Each takes the group of its nearest neighbour, by the Hamming distance of their traits.
void join_nearest(const Members& members, const Members& placed) {
  const bool is_one = std::all_of(placed.begin(), placed.end(),
                                  [&](const Failure* f) { return f->group == placed[0]->group; });
  for (Failure* member : members) {
    const auto is_nearer = [traits = member->cell->traits](const Failure* a, const Failure* b) {
      return std::popcount(a->cell->traits ^ traits) < std::popcount(b->cell->traits ^ traits);
    };
    member->is_guessed = !is_one;
    member->group =
        (is_one ? placed[0] : *std::min_element(placed.begin(), placed.end(), is_nearer))->group;
  }
}

/// Adds a group for each cluster of the traced members. Each untraced member then joins the group
/// of the member whose traits are most like its own.
void add_faults(std::vector<Group>& groups, const Members& members, std::span<const Run> passing) {
  Members traced;
  Members others;
  std::vector<Run> runs;
  for (Failure* member : members) {
    (member->run.empty() ? others : traced).push_back(member);
    if (!member->run.empty()) runs.push_back(member->run);
  }
  // The few hangs that an audit waits for are too few to tell apart.
  if (traced.empty() || members[0]->kind == Kind::hang)
    return add_group(groups, {Nature::fault}, members);
  for (const Cluster& cluster : clusters_of(runs, passing)) {
    for (const std::size_t i : cluster.members) traced[i]->group = groups.size();
    groups.push_back({Nature::fault, cluster.mark});
  }
  join_nearest(others, traced);
}

/// Where most of a group's errors are small, the gross ones become a group of their own. They may
/// be of another fault, which the group's condition and witness would hide. They stay if the
/// conditions of the groups' other cases explain them all.
void set_gross_errors_apart(std::vector<Group>& groups, const Members& wrong,
                            const Evidence& evidence, const Shape& shape) {
  std::vector<double> small_less_gross(groups.size());
  for (const Failure* member : wrong)
    small_less_gross[member->group] += member->is_gross() ? -member->weight : member->weight;
  std::vector<Members> gross(groups.size());
  std::vector<std::vector<Traits>> of_others(groups.size());
  for (Failure* member : wrong) {
    if (member->is_gross() && small_less_gross[member->group] > 0) {
      gross[member->group].push_back(member);
    } else if (!member->is_guessed) {
      of_others[member->group].push_back(member->cell->traits);
    }
  }
  std::vector<Condition> conditions;
  for (const std::vector<Traits>& traits : of_others) {
    const Condition when = common_condition(traits, evidence.passing, shape.traits);
    if (when.size() > 0) conditions.push_back(when);
  }
  const auto is_explained = [&](const Failure* member) {
    return std::any_of(conditions.begin(), conditions.end(),
                       [&](const Condition& when) { return when.holds(member->cell->traits); });
  };
  for (const Members& members : gross) {
    if (std::all_of(members.begin(), members.end(), is_explained)) continue;
    for (Failure* member : members) member->is_guessed = false;
    add_group(groups, {Nature::fault}, members);
  }
}

/// Whether these cases, which a convention would excuse, take the branch of one of the faults. It
/// is false if most of them have no fault's mark. It is true if most have one, and most passing
/// runs have none. Otherwise the runs do not tell.
std::optional<bool> run_like(std::span<const Group> faults, const Members& members,
                             std::span<const Run> passing) {
  const auto is_marked = [&](const Run& run) {
    return std::any_of(faults.begin(), faults.end(), [&](const Group& fault) {
      return !fault.mark || has_mark(run, *fault.mark);
    });
  };
  int marked_less_unmarked = 0;
  for (const Failure* member : members)
    marked_less_unmarked += member->run.empty() ? 0 : is_marked(member->run) ? 1 : -1;
  if (marked_less_unmarked < 0) return false;
  if (marked_less_unmarked > 0 &&
      2 * std::count_if(passing.begin(), passing.end(), is_marked) < std::ssize(passing))
    return true;
  return std::nullopt;
}

}  // namespace

std::vector<Failure> failures_of(const Evidence& evidence, const Task& task,
                                 const Contract& contract) {
  std::vector<std::pair<std::size_t, Failure>> by_turn;
  for (const auto& [group, cells] : evidence.failing) {
    const double weight = cells.weight();
    const bool is_excusable = group.second && !is_breakdown(group.first);
    std::map<std::string_view, std::size_t> turns;
    for (const auto& [hash, cell] : cells.by_hash) {
      const std::size_t size = cell.example.input.values.size();
      const std::string_view family =
          std::string_view(cell.origin).substr(0, cell.origin.find(':'));
      Failure failure{&cell, group.first, is_excusable, weight * static_cast<double>(cell.count)};
      const unsigned skippable = task.shape.skippable(failure.input());
      if (is_excusable && skippable != 0 && (skippable & evidence.suggested_skips()) == 0)
        failure.is_excusable = failure.grades(task, contract).at_most[0] != Grades::everywhere;
      by_turn.emplace_back(
          size > most_numbers_in_an_experiment ? cells.most + size : turns[family]++, failure);
    }
  }
  std::stable_sort(by_turn.begin(), by_turn.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<Failure> failures;
  failures.reserve(by_turn.size());
  for (auto& [turn, failure] : by_turn) failures.push_back(std::move(failure));
  return failures;
}

std::vector<Group> group_failures(std::vector<Failure>& failures, const Evidence& evidence,
                                  std::span<const Run> passing, const Experimenter& experimenter) {
  std::map<Kind, Members> breakdowns;
  std::map<int, Members> excused;
  Members wrong;
  for (Failure& failure : failures) {
    (is_breakdown(failure.kind) ? breakdowns[failure.kind]
     : failure.is_excusable ? excused[excuse_of(failure, experimenter, evidence.suggested_skips())]
                            : wrong)
        .push_back(&failure);
  }
  std::vector<Group> groups;
  if (!wrong.empty()) add_faults(groups, wrong, passing);
  const std::vector<Group> faults = groups;
  set_gross_errors_apart(groups, wrong, evidence, experimenter.task.shape);
  for (const auto& [kind, members] : breakdowns) add_faults(groups, members, passing);
  const Shape& shape = experimenter.task.shape;
  for (const auto& [excuse, members] : excused) {
    // These cases may be a convention, or one of the faults showing on the border. If their runs do
    // not tell, rates do. A convention applies to nearly every case of its sort, so few of that
    // sort pass. They count as a convention if that share is under half of the faults' own.
    if (!wrong.empty() && run_like(faults, members, passing)
                              .value_or(2 * passing_share_beside(members, evidence, shape) >=
                                        passing_share_beside(wrong, evidence, shape))) {
      join_nearest(members, wrong);
      continue;
    }
    std::vector<Rows> some;
    for (std::size_t i = 0;
         excuse == of_the_border && i < std::min(members.size(), most_experiments); ++i)
      some.push_back(members[i]->input());
    add_group(groups, {is_slip(some, experimenter) ? Nature::slip : Nature::convention}, members);
  }
  return groups;
}

}  // namespace clipcheck
