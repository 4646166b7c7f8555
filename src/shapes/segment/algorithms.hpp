// The built-in clippers of segments.
#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

/// The published ones, without `exact` and the oracles.
std::vector<Builtin> published_clippers();

using SegmentClipper = Answer (*)(const Case&);

/// Null if the built-in of that name does not clip segments.
SegmentClipper segment_clipper(std::string_view name, Type type);

/// As ShapeTools::built_in_source.
std::string segment_clipper_source(std::string_view name, const Task& task,
                                   const Contract& contract);

}  // namespace clipcheck
