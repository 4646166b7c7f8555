// What a traced subject did on a case, as a set of marks that runs can share.
#pragma once

#include <optional>
#include <span>
#include <unordered_map>

#include "causes/sites.hpp"

namespace clipcheck {

/// A site that ran; or that it followed another in its function; or that it ran in a call from one.
struct Mark {
  enum class Sort : std::uint8_t { site, branch, call };

  Sort sort;
  std::uint32_t from, site;

  [[nodiscard]] std::uint64_t key() const {
    return std::uint64_t{static_cast<std::uint8_t>(sort)} << 60 | std::uint64_t{from} << 30 | site;
  }
  friend bool operator==(const Mark& a, const Mark& b) { return a.key() == b.key(); }
  friend bool operator<(const Mark& a, const Mark& b) { return a.key() < b.key(); }
};

/// Sorted.
using Run = std::vector<Mark>;

Run run_of(std::span<const std::uint32_t> visited, std::span<const Site> sites);

bool has_mark(const Run& run, const Mark& mark);

/// How many of some runs have each mark.
class Spectrum {
 public:
  void add(const Run& run);

  [[nodiscard]] double runs() const { return runs_; }
  [[nodiscard]] double count(const Mark& mark) const;

  /// Above 0, since a few runs cannot show that none has it.
  [[nodiscard]] double share(const Mark& mark) const { return (count(mark) + 0.5) / (runs_ + 0.5); }

  /// Those that at least that share of the runs have, in order.
  [[nodiscard]] std::vector<Mark> marks(double least_share = 0) const;

 private:
  std::unordered_map<std::uint64_t, std::pair<Mark, double>> counts_;
  double runs_ = 0;
};

/// The last line that two runs go through together. Nothing if they never part.
std::optional<SourceLine> parting_line(std::span<const std::uint32_t> a,
                                       std::span<const std::uint32_t> b,
                                       std::span<const Site> sites);

}  // namespace clipcheck
