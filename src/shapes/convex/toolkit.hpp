#pragma once

#include "shapes/convex/task.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit convex_toolkit, plane_toolkit, frustum_toolkit, triangle_hit_toolkit,
    overlap_toolkit, iou_toolkit;

namespace convex {

/// Tables, pasted code and lines of JSON. docs/convex.md lists what is accepted.
std::unique_ptr<CaseReader> read_file(const Task& task, Lines lines, ReadOptions options);

/// The task whose rows of a corpus it shares, and the flags of its variant.
std::string key_in_corpus(const Task& task);

Rows mutate(const Task& task, const Rows& input, Mutator& mutator);

/// A case in space is shown in its polygon's own plane, and also edge on where that shows more.
std::vector<Picture> draw_case(const Task& task, const Witness& witness);

}  // namespace convex
}  // namespace clipcheck
