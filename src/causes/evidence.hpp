// What a run remembers of its cases, in order to find causes later: how many had each set of
// traits, and one example of each set that failed. Its size is bounded. The evidence of two shards
// can be merged in either order, and is then that of the whole run.
#pragma once

#include <map>

#include "base/hash.hpp"
#include "task/reply.hpp"

namespace clipcheck {

/// The cases that have just the same traits.
struct Cell {
  Traits traits = 0;
  std::uint64_t count = 0;
  void merge(const Cell& other) { count += other.count; }
};

/// A cell of failing cases, with one example: the simplest of the most severe.
struct FailingCell : Cell {
  Witness example = {};  ///< Without `expected`.
  std::int64_t complexity = 0;
  std::string origin = {};

  [[nodiscard]] bool shows_better_than(const FailingCell& other) const;
  void merge(const FailingCell& other);
};

/// Keeps the `most` cells with the least hashes. That is a random sample, but the same in every
/// shard, so the counts of the kept cells are exact.
template <class Kept>
struct Cells {
  static constexpr std::size_t most = 8192;
  std::map<std::uint64_t, Kept> by_hash;
  std::uint64_t total = 0;  ///< Of all cases, also those whose cell was not kept.

  /// Leaves `total` to the caller.
  void insert(const Kept& cell) {
    const std::uint64_t hash = mix_bits(cell.traits);
    if (by_hash.size() == most && hash > by_hash.rbegin()->first) return;
    if (const auto [at, is_new] = by_hash.try_emplace(hash, cell); !is_new) at->second.merge(cell);
    if (by_hash.size() > most) by_hash.erase(std::prev(by_hash.end()));
  }

  void merge(const Cells& other) {
    total += other.total;
    for (const auto& entry : other.by_hash) insert(entry.second);
  }

  /// How many cases each kept one stands for.
  [[nodiscard]] double weight() const {
    double kept = 0;
    for (const auto& entry : by_hash) kept += static_cast<double>(entry.second.count);
    return kept == 0 ? 0 : static_cast<double>(total) / kept;
  }
};

/// Counts of one sort of degenerate case, which one word of --skip would leave out.
struct SkippableCases {
  struct Share {
    std::uint64_t cases = 0, broken = 0;

    void add(const Share& more) {
      cases += more.cases;
      broken += more.broken;
    }
    [[nodiscard]] bool is_most() const { return 2 * broken > cases; }
  };
  Share all, visible;
};

struct Evidence {
  /// A kind that leaves `broken`, and whether a convention would excuse the case.
  using Group = std::pair<Kind, bool>;

  Cells<Cell> passing;  ///< Rounding findings count as passes.
  std::map<Group, Cells<FailingCell>> failing;
  std::array<SkippableCases, skips.size()> skippable{};  ///< All 0 in an older report.

  /// The sorts of degenerate case, as bits, for which the report may suggest --skip: those that the
  /// subject mostly fails. A subject that rejects all such cases is right by luck where nothing is
  /// visible. So it also counts if it fails most of those in which something is visible.
  [[nodiscard]] unsigned suggested_skips() const;

  void add(const Trial& trial, const std::function<std::string()>& origin);
  void merge(const Evidence& other);
  [[nodiscard]] bool empty() const { return passing.total == 0 && failing.empty(); }
};

}  // namespace clipcheck
