// Runs can show that two faults are apart, but one fault that shows in two branches looks just like
// them. So groups are joined unless they are far more telling apart than together.
#include "causes/grouping.hpp"

#include <bit>
#include <cmath>
#include <map>

namespace clipcheck {
namespace {

using Nature = Group::Nature;
using Members = std::vector<Failure*>;

constexpr std::size_t most_experiments = 120;
constexpr std::size_t most_first_groups = 10;

/// A mark is common to runs if this share of them have it.
constexpr double nearly_all = 0.98;

/// Two groups stay apart if what they have in common is in this many times as many passing runs as
/// what they have on their own.
constexpr double worth_of_a_split = 2.25;

/// Or if it is in this many times as many as what one of them has, and that one is not small.
constexpr double purity_of_a_split = 25;
constexpr std::size_t least_pure_group = 12;

/// With more groups than this, it is likelier one fault that shows everywhere.
constexpr std::size_t most_groups = 3;

/// A mark that fewer of the passing runs have than this share tells a fault's runs from others.
constexpr double telling_share = 0.12;

/// A class with a smaller share than this is the fringe of a larger one.
constexpr double least_class_share = 0.2;

struct Cluster {
  Members members;
  std::optional<Mark> mark = {};
};

class Clustering {
 public:
  explicit Clustering(std::span<const Run> passing) : runs_(passing) {
    for (const Run& run : passing) passing_.add(run);
  }

  [[nodiscard]] std::vector<Cluster> of(const Members& members) const {
    std::vector<Cluster> clusters = cover(members);
    while (clusters.size() > 1 && join_closest(clusters)) {
    }
    if (clusters.size() > most_groups) return {joined({members}, {})};
    return clusters;
  }

  [[nodiscard]] bool is_telling(const std::optional<Mark>& mark) const {
    return mark && passing_.share(*mark) < telling_share;
  }

 private:
  static Spectrum spectrum_of(const Members& members) {
    Spectrum spectrum;
    for (const Failure* member : members) spectrum.add(member->run);
    return spectrum;
  }

  /// With the mark that they share and that the fewest passing runs have.
  [[nodiscard]] Cluster joined(Cluster a, const Cluster& b) const {
    a.members.insert(a.members.end(), b.members.begin(), b.members.end());
    a.mark.reset();
    for (const Mark& mark : spectrum_of(a.members).marks(nearly_all)) {
      if (!a.mark || passing_.count(mark) < passing_.count(*a.mark)) a.mark = mark;
    }
    return a;
  }

  /// Each in turn takes the runs with the mark that is most often in failing runs alone.
  [[nodiscard]] std::vector<Cluster> cover(Members rest) const {
    std::vector<Cluster> clusters;
    while (!rest.empty()) {
      const Spectrum failing = spectrum_of(rest);
      std::optional<Mark> best;
      double most = 0;
      for (const Mark& mark : failing.marks()) {
        const double gain =
            failing.count(mark) * std::log(failing.share(mark) / passing_.share(mark));
        if (mark.sort != Mark::Sort::call && gain > most)
          std::tie(best, most) = std::pair(mark, gain);
      }
      const bool is_last = !best || clusters.size() + 1 == most_first_groups;
      const auto taken = std::stable_partition(rest.begin(), rest.end(), [&](const Failure* f) {
        return !is_last && !has_mark(f->run, *best);
      });
      clusters.push_back(joined({{taken, rest.end()}}, {}));
      rest.erase(taken, rest.end());
    }
    return clusters;
  }

  [[nodiscard]] double passing_with(const Cluster& a, const Cluster& b) const {
    return 1.0 + std::count_if(runs_.begin(), runs_.end(), [&](const Run& run) {
             return !a.mark || !b.mark || has_mark(run, *a.mark) || has_mark(run, *b.mark);
           });
  }

  bool join_closest(std::vector<Cluster>& clusters) const {
    double least = worth_of_a_split;
    std::optional<std::tuple<std::size_t, std::size_t, Cluster>> best;
    for (std::size_t j = 1; j < clusters.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        Cluster both = joined(clusters[i], clusters[j]);
        double loss = passing_with(both, both) / passing_with(clusters[i], clusters[j]);
        for (const Cluster* one : {&clusters[i], &clusters[j]}) {
          if (one->members.size() >= least_pure_group)
            loss = std::max(loss, passing_with(both, both) / passing_with(*one, *one) /
                                      purity_of_a_split * worth_of_a_split);
        }
        // A few runs share a rare mark by chance.
        if (std::min(clusters[i].members.size(), clusters[j].members.size()) < 4)
          loss = std::min(loss, worth_of_a_split - 1 / loss);
        if (loss < least)
          std::tie(least, best) = std::pair(loss, std::tuple(i, j, std::move(both)));
      }
    }
    if (!best) return false;
    auto& [i, j, both] = *best;
    clusters[i] = std::move(both);
    clusters.erase(clusters.begin() + static_cast<std::ptrdiff_t>(j));
    return true;
  }

  std::span<const Run> runs_;
  Spectrum passing_;
};

/// Moves the members of which `holds(place)` is true to the result.
template <class Holds>
Members take_out(Members& members, const Holds& holds) {
  Members taken;
  Members kept;
  for (std::size_t i = 0; i < members.size(); ++i) (holds(i) ? taken : kept).push_back(members[i]);
  members = std::move(kept);
  return taken;
}

/// Takes out those that still fail when they are shaken, and so need no exact contact.
Members take_sturdy(Members& members, const Lab& lab) {
  std::vector<Rows> cases;
  std::vector<std::size_t> starts;
  for (const Failure* member : members) {
    starts.push_back(cases.size());
    for (Rows& near : shaken(member->input(), lab.task.shape, lab.contract))
      cases.push_back(std::move(near));
  }
  starts.push_back(cases.size());
  const std::vector<Observation> outcomes = lab.ask(cases);
  return take_out(members, [&](std::size_t i) {
    const auto own = std::span(outcomes).first(starts[i + 1]).subspan(starts[i]);
    return std::any_of(own.begin(), own.end(), [](const Observation& one) {
      return one.failed() || one.result == Observation::Result::untried;
    });
  });
}

/// Only contacts with the border can be lopsided: an odd case is outside the subject's domain or
/// not.
Members take_lopsided(Members& members, const Lab& lab) {
  std::vector<Rows> cases;
  Members contacts = take_out(members, [&](std::size_t i) {
    const Failure& failure = *members[i];
    return (failure.kind == Kind::lost || failure.kind == Kind::phantom) &&
           lab.task.shape.oddities(failure.input()) == 0;
  });
  for (const Failure* contact : contacts) cases.push_back(contact->input());
  const std::vector<bool> lopsided = are_lopsided(cases, lab);
  const auto count = std::count(lopsided.begin(), lopsided.end(), true);
  const double share =
      static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(cases.size(), 1));
  Members taken = take_out(contacts, [&](std::size_t i) {
    return share >= least_class_share && (lopsided[i] || share > 1 - least_class_share);
  });
  members.insert(members.end(), contacts.begin(), contacts.end());
  return taken;
}

bool is_fringe(const Members& part, std::size_t whole) {
  return static_cast<double>(part.size()) < least_class_share * static_cast<double>(whole);
}

class Grouping {
 public:
  Grouping(std::span<const Run> passing, const Lab& lab, bool is_traced)
      : clustering_(passing), lab_(lab), is_traced_(is_traced) {}

  void add_faults(Members members) {
    if (members.empty()) return;
    if (is_traced_) {
      for (const Cluster& cluster : clustering_.of(members)) add(Nature::fault, cluster);
      return;
    }
    // Without source, a fault of exact contacts alone is told from one that fills a region.
    const std::size_t all = members.size();
    Members sturdy = take_sturdy(members, lab_);
    if (is_fringe(sturdy, all) || 2 * members.size() < all) {
      sturdy.insert(sturdy.end(), members.begin(), members.end());
      members.clear();
    }
    add(Nature::fault, {sturdy});
    add(Nature::fault, {members});
  }

  /// A real fault also shows on cases that a convention would excuse.
  void add_excusable(Members members) {
    const std::size_t all = members.size();
    for (std::size_t g = 0; g < groups.size(); ++g) {
      const auto& mark = groups[g].mark;
      if (!clustering_.is_telling(mark)) continue;
      for (Failure* f :
           take_out(members, [&](std::size_t i) { return has_mark(members[i]->run, *mark); }))
        f->group = g;
    }
    members.resize(std::min(members.size(), 2 * most_experiments));
    const std::size_t tried = members.size();
    if (!groups.empty()) {
      take_sturdy(members, lab_);
      if (is_fringe(members, all) && tried < 2 * most_experiments) return;
      if (static_cast<double>(members.size()) < 0.6 * static_cast<double>(tried)) return;
    }
    const Members slips = take_lopsided(members, lab_);
    if (!slips.empty()) {
      for (const Cluster& cluster :
           is_traced_ ? clustering_.of(slips) : std::vector{Cluster{slips}})
        add(Nature::slip, cluster);
      // A slip shows on flat windows too, and there it is just as lopsided.
      std::vector<Rows> cases;
      for (const Failure* member : members) cases.push_back(member->input());
      const std::vector<bool> lopsided = are_lopsided(cases, lab_);
      if (2 * std::count(lopsided.begin(), lopsided.end(), true) >= std::ssize(lopsided) ||
          is_fringe(members, tried))
        return;
    }
    for (const Group& group : groups) {
      const auto has_it = [&](const Failure* f) { return has_mark(f->run, *group.mark); };
      if (group.nature == Nature::fault && group.mark &&
          std::all_of(members.begin(), members.end(), has_it))
        return;
    }
    add(Nature::convention, {members});
  }

  /// Left to their traits, these would bring one fault's runs among another's, and hide its line.
  void place_by_marks(const Members& members) const {
    for (Failure* member : members) {
      const auto has_it = [&](const Group& group) {
        return group.mark && has_mark(member->run, *group.mark);
      };
      if (!member->group && std::count_if(groups.begin(), groups.end(), has_it) == 1)
        member->group = std::find_if(groups.begin(), groups.end(), has_it) - groups.begin();
    }
  }

  std::vector<Group> groups;

 private:
  void add(Nature nature, const Cluster& cluster) {
    if (cluster.members.empty()) return;
    for (Failure* member : cluster.members) member->group = groups.size();
    groups.push_back({nature, cluster.mark});
  }

  Clustering clustering_;
  const Lab& lab_;
  bool is_traced_;
};

}  // namespace

std::vector<Failure> failures_of(const Evidence& evidence) {
  std::vector<std::pair<std::size_t, Failure>> by_turn;
  for (const auto& [group, cells] : evidence.failing) {
    const double weight = cells.weight();
    std::map<std::string_view, std::size_t> turns;
    for (const auto& [hash, cell] : cells.by_hash) {
      const bool is_large = cell.example.input.values.size() > 200;
      const std::string_view family =
          std::string_view(cell.origin).substr(0, cell.origin.find(':'));
      by_turn.push_back(
          {is_large ? cells.most + cell.example.input.values.size() : turns[family]++,
           {&cell, group.first, group.second, weight * static_cast<double>(cell.count)}});
    }
  }
  std::stable_sort(by_turn.begin(), by_turn.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<Failure> failures;
  failures.reserve(by_turn.size());
  for (auto& [turn, failure] : by_turn) failures.push_back(std::move(failure));
  return failures;
}

std::vector<Group> group_failures(std::vector<Failure>& failures, std::span<const Run> passing,
                                  const Lab& lab) {
  const bool is_traced = std::any_of(failures.begin(), failures.end(),
                                     [](const Failure& f) { return !f.run.empty(); });
  std::array<Members, 2> classes;
  for (Failure& failure : failures) {
    // A crash is no convention, though --skip would hide it.
    Members& members = classes.at(failure.is_excusable && !is_unanswered(failure.kind) ? 1 : 0);
    if (is_traced ? !failure.run.empty() : members.size() < most_experiments)
      members.push_back(&failure);
  }
  Grouping grouping(passing, lab, is_traced);
  grouping.add_faults(classes[0]);
  grouping.add_excusable(classes[1]);
  grouping.place_by_marks(classes[1]);
  return grouping.groups;
}

void group_the_rest(std::vector<Failure>& failures) {
  std::vector<Failure> known;
  for (const Failure& f : failures) {
    if (f.group) known.push_back({f.cell, f.kind, f.is_excusable, 0, {}, f.group});
  }
  const bool is_one = std::all_of(known.begin(), known.end(),
                                  [&](const Failure& f) { return f.group == known[0].group; });
  // The traits that all of a group have, and that any has. A newcomer should keep within them.
  std::map<std::size_t, std::pair<Traits, Traits>> bounds;
  for (const Failure& f : known) {
    auto& [all, any] = bounds.try_emplace(*f.group, ~Traits{0}, 0).first->second;
    all &= f.cell->traits;
    any |= f.cell->traits;
  }
  for (Failure& failure : failures) {
    if (failure.group) continue;
    std::vector<int> strangeness(bounds.rbegin()->first + 1);
    for (const auto& [group, traits] : bounds)
      strangeness[group] = std::popcount((traits.first & ~failure.cell->traits) |
                                         (failure.cell->traits & ~traits.second));
    const auto distance = [&](const Failure& other) {
      return std::popcount(other.cell->traits ^ failure.cell->traits) +
             16 * strangeness[*other.group] + 4 * int{other.kind != failure.kind} +
             (other.is_excusable == failure.is_excusable ? 0
              : other.is_excusable                       ? 100
                                                         : 2);
    };
    failure.group =
        is_one
            ? known.at(0).group
            : std::min_element(known.begin(), known.end(), [&](const Failure& a, const Failure& b) {
                return distance(a) < distance(b);
              })->group;
  }
}

}  // namespace clipcheck
