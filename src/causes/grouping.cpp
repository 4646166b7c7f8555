#include "causes/grouping.hpp"

#include <bit>

#include "causes/clusters.hpp"
#include "causes/conditions.hpp"

namespace clipcheck {
namespace {

using Nature = Group::Nature;
using Members = std::vector<Failure*>;

/// What would excuse a wrong answer: the conventions of the border, if they do; or else one of the
/// shape's other manners; or else a --skip.
struct Excuse {
  enum class Sort { border, manner, skip } sort;
  int which = 0;
  friend bool operator<(Excuse a, Excuse b) {
    return std::tie(a.sort, a.which) < std::tie(b.sort, b.which);
  }
};

Excuse excuse_of(const Failure& failure, const Lab& lab) {
  const Shape& shape = lab.task.shape;
  const Grades grades = failure.grades(lab.task, lab.contract);
  const int own = Leniency::of(lab.contract).index(shape.manners) / Leniency::border_choices;
  std::optional<Excuse> found;
  for (int i = 0; i < Leniency::count; ++i) {
    if (grades.under(i) == Grade::broken) continue;
    if (i / Leniency::border_choices == own) return {Excuse::Sort::border};
    found = found.value_or(Excuse{Excuse::Sort::manner, i / Leniency::border_choices});
  }
  return found.value_or(
      Excuse{Excuse::Sort::skip, std::countr_zero(shape.oddities(failure.input()))});
}

std::vector<Rows> sample_of(const Members& members) {
  std::vector<Rows> cases;
  for (std::size_t i = 0; i < std::min(members.size(), most_experiments); ++i)
    cases.push_back(members[i]->input());
  return cases;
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
    sort = {sort.with & member->cell->traits, sort.without & ~member->cell->traits};
    failing += member->weight;
  }
  const double passing = cases_where(sort, evidence.passing) * evidence.passing.weight();
  return passing / (passing + failing);
}

class Grouping {
 public:
  Grouping(std::span<const Run> passing, const Lab& lab) : passing_(passing), lab_(lab) {}

  /// Those that were traced are clustered by their runs, and the others follow.
  void add_faults(const Members& members) {
    Members traced;
    Members others;
    std::vector<Run> runs;
    for (Failure* member : members) {
      (member->run.empty() ? others : traced).push_back(member);
      if (!member->run.empty()) runs.push_back(member->run);
    }
    // The few hangs that an audit waits for are too few to tell apart.
    if (traced.empty() || members[0]->kind == Kind::hang) return add({Nature::fault}, members);
    for (const Cluster& cluster : clusters_of(runs, passing_)) {
      for (const std::size_t i : cluster.members) traced[i]->group = groups.size();
      groups.push_back({Nature::fault, cluster.mark});
    }
    join_nearest(others, traced);
  }

  /// The share of their runs that have the mark of one of those faults. Nothing unless most passing
  /// runs lack these marks, for only then does it say whose the runs are.
  [[nodiscard]] std::optional<double> share_with_marks(const Members& members,
                                                       std::span<const Group> faults) const {
    const auto has_one = [&](const Run& run) {
      return std::any_of(faults.begin(), faults.end(), [&](const Group& fault) {
        return !fault.mark || has_mark(run, *fault.mark);
      });
    };
    double traced = 0;
    double marked = 0;
    for (const Failure* member : members) {
      traced += member->run.empty() ? 0 : 1;
      marked += !member->run.empty() && has_one(member->run) ? 1 : 0;
    }
    const bool marks_tell =
        2 * std::count_if(passing_.begin(), passing_.end(), has_one) < std::ssize(passing_);
    if (traced == 0 || (!marks_tell && 2 * marked > traced)) return std::nullopt;
    return marked / traced;
  }

  void add_convention(const Members& members, Excuse excuse) {
    const bool is_slip =
        excuse.sort == Excuse::Sort::border && is_lopsided(sample_of(members), lab_);
    add({is_slip ? Nature::slip : Nature::convention}, members);
  }

  /// Each takes the group of its nearest neighbour, by the Hamming distance of their traits.
  static void join_nearest(const Members& members, const Members& placed) {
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

  std::vector<Group> groups;

 private:
  void add(Group group, const Members& members) {
    for (Failure* member : members) member->group = groups.size();
    groups.push_back(group);
  }

  std::span<const Run> passing_;
  const Lab& lab_;
};

}  // namespace

std::vector<Failure> failures_of(const Evidence& evidence) {
  std::vector<std::pair<std::size_t, Failure>> by_turn;
  for (const auto& [group, cells] : evidence.failing) {
    const double weight = cells.weight();
    const bool is_excusable = group.second && !is_breakdown(group.first);
    std::map<std::string_view, std::size_t> turns;
    for (const auto& [hash, cell] : cells.by_hash) {
      const std::size_t size = cell.example.input.values.size();
      const std::string_view family =
          std::string_view(cell.origin).substr(0, cell.origin.find(':'));
      by_turn.push_back(
          {size > most_numbers_in_an_experiment ? cells.most + size : turns[family]++,
           {&cell, group.first, is_excusable, weight * static_cast<double>(cell.count)}});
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
                                  std::span<const Run> passing, const Lab& lab) {
  std::map<Kind, Members> breakdowns;
  std::map<Excuse, Members> excused;
  Members wrong;
  for (Failure& failure : failures) {
    (is_breakdown(failure.kind) ? breakdowns[failure.kind]
     : failure.is_excusable     ? excused[excuse_of(failure, lab)]
                                : wrong)
        .push_back(&failure);
  }
  Grouping grouping(passing, lab);
  for (const auto& [kind, members] : breakdowns) grouping.add_faults(members);
  const std::size_t first_fault = grouping.groups.size();
  if (!wrong.empty()) grouping.add_faults(wrong);
  const std::vector<Group> faults(
      grouping.groups.begin() + static_cast<std::ptrdiff_t>(first_fault), grouping.groups.end());

  // A fault also shows on cases that a convention would excuse.
  const auto are_a_faults = [&](const Members& members, Excuse excuse) {
    if (wrong.empty()) return false;
    const Shape& shape = lab.task.shape;
    if (const auto share = grouping.share_with_marks(members, faults)) return 2 * *share > 1;
    const bool is_a_habit =
        excuse.sort == Excuse::Sort::border || 2 * passing_share_beside(members, evidence, shape) <
                                                   passing_share_beside(wrong, evidence, shape);
    return !is_a_habit || most_outlast_their_excuse(sample_of(members), lab);
  };
  for (const auto& [excuse, members] : excused) {
    are_a_faults(members, excuse) ? Grouping::join_nearest(members, wrong)
                                  : grouping.add_convention(members, excuse);
  }
  return grouping.groups;
}

}  // namespace clipcheck
