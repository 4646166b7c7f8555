// The judges of the tasks on convex figures. docs/convex.md specifies them.
#pragma once

#include "shapes/convex/task.hpp"

namespace clipcheck::convex {

Verdict judge_pieces(const Setting& setting, const Rows& input, const Rows* answer,
                     const Contract& contract);
Verdict judge_hit(const Setting& setting, const Rows& input, const Rows* answer,
                  const Contract& contract);
Verdict judge_area(const Setting& setting, const Rows& input, const Rows* answer,
                   const Contract& contract);

/// One piece, which for a polygon starts at its least vertex; or none, if the intersection has no
/// area, or for a segment no length. For triangle-hit, yes or no.
Rows answer_from(const Setting& setting, const ConvexView& c, const ConvexTruth& truth,
                 Rule rule = Rule::closed);

inline const Enclosure& asked_of(const Setting& setting, const BoxesTruth& truth) {
  return setting.problem == Problem::iou ? truth.iou : truth.overlap;
}

/// The answers for two boxes that are not `broken`.
Interval<double> passing_range(const Setting& setting, const Rows& input, const BoxesTruth& truth,
                               const Contract& contract);

/// Task::describe_fault.
std::string describe_fault(const Setting& setting, Kind kind, const Witness& witness);

/// Task::would_break, for --promise orientation.
bool is_flipped(const Setting& setting, const Rows& input, const Rows& answer,
                const Contract& contract);

}  // namespace clipcheck::convex
