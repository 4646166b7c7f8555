#include "causes/clusters.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace clipcheck {
namespace {

/// Each cluster has a mark, a branch that all its runs take and few passing runs do. Two clusters
/// that are joined need a mark that both share, which more passing runs may take. They stay apart
/// only if the number of those passing runs would grow by more than this factor.
constexpr double worth_of_a_split = 2;

/// A cluster needs this many runs, since fewer may share a rare mark by chance.
constexpr std::size_t least_cluster = 4;

/// More clusters than this are all joined: they are more likely one fault that shows in many
/// branches.
constexpr std::size_t most_clusters = 3;

class Clustering {
 public:
  Clustering(std::span<const Run> failing, std::span<const Run> passing)
      : failing_(failing), passing_runs_(passing) {
    for (const Run& run : passing) passing_.add(run);
  }

  [[nodiscard]] Cluster cluster_of(std::vector<std::size_t> members) const {
    Run shared = failing_[members.at(0)];
    for (const std::size_t i : members)
      std::erase_if(shared, [&](const Mark& mark) { return !has_mark(failing_[i], mark); });
    const auto rarest = std::min_element(shared.begin(), shared.end(), [&](Mark a, Mark b) {
      return passing_.count(a) < passing_.count(b);
    });
    return {std::move(members), rarest == shared.end() ? std::nullopt : std::optional(*rarest)};
  }

  /// Sequential covering, as in FOIL. It picks the mark that best tells the remaining failing runs
  /// from the passing ones, by information gain. The runs with that mark become a cluster, and it
  /// starts again on the rest.
  [[nodiscard]] std::vector<Cluster> cover(std::vector<std::size_t> rest) const {
    std::vector<Cluster> clusters;
    while (!rest.empty()) {
      Spectrum failing;
      for (const std::size_t i : rest) failing.add(failing_[i]);
      std::optional<Mark> best;
      double most = 0;
      for (const auto& [mark, count] : failing.counts) {
        const double gain = count * std::log(failing.share(mark) / passing_.share(mark));
        if (count >= least_cluster && gain > most) std::tie(best, most) = std::pair(mark, gain);
      }
      const auto taken = std::stable_partition(rest.begin(), rest.end(), [&](std::size_t i) {
        return best && !has_mark(failing_[i], *best);
      });
      clusters.push_back(cluster_of({taken, rest.end()}));
      rest.erase(taken, rest.end());
    }
    return clusters;
  }

  /// One step of agglomerative clustering. Returns whether it has joined two.
  bool join_closest(std::vector<Cluster>& clusters) const {
    const auto is_small = [](const Cluster& one) { return one.members.size() < least_cluster; };
    const bool must_join = is_small(clusters.back());
    double least = must_join ? HUGE_VAL : worth_of_a_split;
    std::optional<std::tuple<std::size_t, std::size_t, Cluster>> best;
    for (std::size_t j = must_join ? clusters.size() - 1 : 1; j < clusters.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        std::vector<std::size_t> members = clusters[i].members;
        members.insert(members.end(), clusters[j].members.begin(), clusters[j].members.end());
        Cluster both = cluster_of(std::move(members));
        const double loss = passing_with(both, both) / passing_with(clusters[i], clusters[j]);
        if (loss <= least) std::tie(least, best) = std::pair(loss, std::tuple(i, j, both));
      }
    }
    if (!best) return false;
    auto& [i, j, both] = *best;
    clusters[i] = std::move(both);
    clusters.erase(clusters.begin() + static_cast<std::ptrdiff_t>(j));
    return true;
  }

 private:
  /// How many passing runs have the mark of either cluster. One is added, so that it can be a
  /// divisor.
  [[nodiscard]] double passing_with(const Cluster& a, const Cluster& b) const {
    return 1.0 + std::count_if(passing_runs_.begin(), passing_runs_.end(), [&](const Run& run) {
             return !a.mark || !b.mark || has_mark(run, *a.mark) || has_mark(run, *b.mark);
           });
  }

  std::span<const Run> failing_, passing_runs_;
  Spectrum passing_;
};

}  // namespace

std::vector<Cluster> clusters_of(std::span<const Run> failing, std::span<const Run> passing) {
  const Clustering clustering(failing, passing);
  std::vector<std::size_t> all(failing.size());
  std::iota(all.begin(), all.end(), 0);
  std::vector<Cluster> clusters = clustering.cover(all);
  while (clusters.size() > 1 && clustering.join_closest(clusters)) {
  }
  return clusters.size() > most_clusters ? std::vector{clustering.cluster_of(all)} : clusters;
}

}  // namespace clipcheck
