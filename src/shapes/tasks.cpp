#include <array>

#include "base/error.hpp"
#include "shapes/polygon/toolkit.hpp"
#include "shapes/polyline/toolkit.hpp"
#include "shapes/segment/toolkit.hpp"
#include "task/text.hpp"

namespace clipcheck {

std::span<const Toolkit* const> toolkits() {
  static constexpr std::array table{&clip_toolkit,     &hit_toolkit,      &entry_toolkit,
                                    &interval_toolkit, &polyline_toolkit, &polygon_toolkit};
  return table;
}

const Toolkit* find_toolkit(std::string_view task) {
  for (const Toolkit* toolkit : toolkits()) {
    if (toolkit->task.name == task) return toolkit;
  }
  return nullptr;
}

const Toolkit& toolkit_of(const Task& task) { return *find_toolkit(task.name); }

void oracles_disagree(const std::string& input, const std::string& rational,
                      const std::string& cgal) {
  fail(
      "the oracles disagree on the case {}: rational gives {}, CGAL gives {}. This is a bug in "
      "clipcheck; please report the case",
      abridged(input), abridged(rational), abridged(cgal));
}

}  // namespace clipcheck
