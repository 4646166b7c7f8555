// What the tasks that answer yes or no share.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

inline constexpr std::array flag_kinds{Kind::crash, Kind::hang, Kind::phantom, Kind::lost,
                                       Kind::decision};

/// Task::would_break, for --promise no-miss.
inline bool misses_by_rounding(const Promises& /*one*/, const Rows& /*input*/, const Rows& answer,
                               const Verdict& verdict, const Contract& /*contract*/) {
  return answer.empty() && verdict.kind == Kind::decision;
}

}  // namespace clipcheck
