#pragma once

#include "reference/truth.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit clip_toolkit, hit_toolkit, entry_toolkit, interval_toolkit;

/// The rational oracle's truth. Fails, naming the case, if CGAL disagrees.
Truth agreed_truth(const Case& c, Type type);

}  // namespace clipcheck
