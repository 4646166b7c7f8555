// `clipcheck clip` on whole features: one in is one out, with all that it has beside its geometry.
#pragma once

#include "geometries/text.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

struct FeatureOptions {
  std::optional<Notation> to = {};  ///< By default, that of each geometry.
  std::uint64_t tile = 0;           ///< Its extent, or 0 for none.
  std::uint64_t buffer = 0;
  bool drops_empty = false;
  /// Only polygons, or only lines. Rings then count as lines.
  std::optional<Geometry::Type> only = {};
};

/// Prints them as they are read.
void clip_features(Lines lines, const ReadOptions& read, const FeatureOptions& options);

}  // namespace clipcheck
