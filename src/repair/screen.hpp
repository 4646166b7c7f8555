// Tries many edits quickly: each on a few failing cases, and only then on more.
#pragma once

#include "causes/experiments.hpp"

namespace clipcheck {

/// The cases on which edits are tried.
struct Screen {
  std::vector<Rows> passing;
  std::vector<std::vector<Rows>> failing;  ///< Of each cause. Empty once it is mended.
  std::size_t target = 0;                  ///< The cause that an edit should mend.
};

struct Screened {
  std::vector<std::size_t> mended;  ///< How many cases of each cause. Empty if it is of no use.
  std::size_t spoiled = 0;
  std::size_t inexact = 0;

  [[nodiscard]] std::size_t all_mended() const;

  /// Whether it mends nine in ten of that cause's cases. The rest may have been put in the wrong
  /// cause.
  [[nodiscard]] bool mends(std::size_t cause, const Screen& screen) const {
    const std::size_t size = screen.failing[cause].size();
    return !mended.empty() && size > 0 && 10 * mended[cause] >= 9 * size;
  }
};

/// An edit is of no use if it mends none of the target's first cases, skips a case, or spoils many.
Screened screened(const Experimenter& edited, const Screen& screen);

/// How many of the first few passing cases the copy passes. It is asked with no edit chosen, after
/// each edit. A lower number than before shows that the edit has corrupted a global variable, and
/// that the copy must be started again.
std::size_t health_of(const Experimenter& copy, const Screen& screen);

}  // namespace clipcheck
