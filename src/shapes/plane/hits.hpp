// What the tasks that answer yes or no share.
#pragma once

#include "shapes/plane/bracket.hpp"
#include "shapes/plane/core.hpp"
#include "task/task.hpp"

namespace clipcheck {

inline constexpr std::array flag_kinds{Kind::crash, Kind::hang, Kind::phantom, Kind::lost,
                                       Kind::decision};

/// To a subject that promises no miss, going through a flat window is more than a touch.
inline bool is_more_than_a_touch(const Segment<double>& s, const Window<double>& w,
                                 const Bracket& bracket) {
  return bracket.contract.promises.no_miss && bracket.decide([&]<class T>(const T& tau) {
    return goes_through(convert<T>(s), convert<T>(w), tau);
  });
}

/// Task::would_break, for --promise no-miss.
inline bool misses_by_rounding(const Promises& /*one*/, const Rows& /*input*/, const Rows& answer,
                               const Verdict& verdict, const Contract& /*contract*/) {
  return answer.empty() && verdict.kind == Kind::decision;
}

}  // namespace clipcheck
