#pragma once

#include "reference/truth.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit clip_toolkit, hit_toolkit, entry_toolkit, interval_toolkit;

/// The rational oracle's truth. Fails, naming the case, if CGAL disagrees.
Truth agreed_truth(const Case& c, Type type);

/// The published ones, without `exact` and the oracles.
std::vector<Builtin> published_clippers();

using SegmentClipper = Answer (*)(const Case&);

/// Null if the built-in of that name does not clip segments.
SegmentClipper segment_clipper(std::string_view name, Type type);

/// As ShapeTools::built_in_source.
std::string segment_clipper_source(std::string_view name, const Task& task,
                                   const Contract& contract);

Rows mutate_segment(const Task& task, const Rows& input, Mutator& mutator);

std::vector<Picture> draw_segment(const Task& task, const Witness& witness);

}  // namespace clipcheck
