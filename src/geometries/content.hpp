// Tells a file of geometries from one of cases, by its first row.
#pragma once

#include "base/lines.hpp"

namespace clipcheck {

enum class Content {
  cases,
  features,  ///< Geometries that say of what type they are.
  either     ///< Nothing, or first a line of two points in WKT, which may be a pasted segment.
};

/// Leaves the lines unread, and waits for none after the first row.
Content content_of(Lines& lines);

}  // namespace clipcheck
