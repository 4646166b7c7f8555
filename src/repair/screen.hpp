// Tries many edits quickly: each on a few failing cases, and only then on more.
#pragma once

#include "subjects/subject.hpp"

namespace clipcheck {

/// The cases for one round. All are by their places in `failing`, but for `passing`.
struct Screen {
  const Task& task;
  const Contract& contract;
  const std::vector<Rows>& failing;
  const std::vector<Rows>& passing;
  std::vector<std::size_t> target;  ///< What an edit should mend.
  std::vector<std::size_t> others;  ///< What else still fails.
};

struct Screened {
  std::vector<std::size_t> mended;
  std::size_t on_target = 0;  ///< How many of those are the target's.
  std::size_t inexact = 0;    ///< Among those, and the passing cases.
};

/// Nothing if the host's present edit spoils passing cases, or mends little of the target.
std::optional<Screened> screened(Host& host, const Screen& screen);

/// How many of a few passing cases the copy passes with no edit chosen. It falls if an edit has
/// left a global spoiled.
std::size_t health_of(Host& host, const Screen& screen);

}  // namespace clipcheck
