// Ranks a subject's lines by how their execution goes with a cause.
#pragma once

#include "causes/causes.hpp"

namespace clipcheck {

/// The lines of each site of a traced subject. A site is a stretch of code without a branch. Site 0
/// stands for the caller.
using SiteLines = std::vector<std::vector<SourceLine>>;

/// Reply::sites holds each step from one site to the next, once.
constexpr std::uint32_t step_between(std::uint32_t from, std::uint32_t to) {
  return from << 16 | to;
}
constexpr std::uint32_t start_of(std::uint32_t step) { return step >> 16; }
constexpr std::uint32_t end_of(std::uint32_t step) { return step & 0xffff; }
inline constexpr std::size_t most_sites = 1 << 16;

/// How many cases reached each site, and took each step.
struct Spectrum {
  std::map<std::uint32_t, double> sites, steps;
  double cases = 0;
  void add(std::span<const std::uint32_t> taken);
};

/// The most suspect first, by Ochiai's score. Only what the witness ran is suspect.
/// `alike` are the passing cases to compare with, and all `passing` ones break ties.
std::vector<SourceLine> rank_lines(Kind kind, const Spectrum& failing, const Spectrum& alike,
                                   const Spectrum& passing, std::span<const std::uint32_t> witness,
                                   const SiteLines& sites);

}  // namespace clipcheck
