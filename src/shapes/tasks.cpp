#include <array>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "geometries/feature.hpp"
#include "shapes/path_hit/toolkit.hpp"
#include "shapes/polygon/toolkit.hpp"
#include "shapes/polyline/toolkit.hpp"
#include "shapes/ray/slabs.hpp"
#include "shapes/ray/toolkit.hpp"
#include "shapes/segment/algorithms.hpp"
#include "shapes/segment/toolkit.hpp"
#include "task/text.hpp"

namespace clipcheck {

std::span<const Toolkit* const> toolkits() {
  static constexpr std::array table{&clip_toolkit,
                                    &hit_toolkit,
                                    &entry_toolkit,
                                    &interval_toolkit,
                                    &polyline_toolkit,
                                    polygon_toolkits.data(),
                                    &polyline_hit_toolkit,
                                    &polygon_hit_toolkit,
                                    ray_toolkits.data(),
                                    &ray_toolkits[ray_variants],
                                    &ray_toolkits[2 * ray_variants],
                                    &ray_toolkits[3 * ray_variants]};
  return table;
}

const Toolkit* find_toolkit(std::string_view task) {
  for (const Toolkit* toolkit : toolkits()) {
    if (toolkit->task.name == task) return toolkit;
    for (const Toolkit& variant : variants_of(*toolkit)) {
      if (key_of(variant.task) == task) return &variant;
    }
  }
  return nullptr;
}

const Toolkit& toolkit_of(const Task& task) {
  for (const Toolkit* toolkit : toolkits()) {
    for (const Toolkit& variant : variants_of(*toolkit)) {
      if (&variant.task == &task) return variant;
    }
  }
  fail("the task {} is not in the table", task.name);
}

const std::vector<Builtin>& builtins() {
  static const auto table = [] {
    std::vector<Builtin> all = published_clippers();
    for (const Builtin& test : published_slab_tests()) all.push_back(test);
    const Task* usual = &default_task();
    all.push_back(
        {"exact", "clipcheck::clip and its kin, correctly rounded on every input", usual});
    all.push_back({"rational", "the oracle on Boost.Multiprecision", usual});
    all.push_back({"cgal", "the oracle on CGAL's exact rationals", usual});
    return all;
  }();
  return table;
}

const Builtin* find_builtin(std::string_view name) {
  for (const Builtin& builtin : builtins()) {
    if (builtin.name == name) return &builtin;
  }
  return nullptr;
}

void oracles_disagree(const std::string& input, const std::string& rational,
                      const std::string& cgal) {
  fail(
      "the oracles disagree on the case {}: rational gives {}, CGAL gives {}. This is a bug in "
      "clipcheck; please report the case",
      abridged(input), abridged(rational), abridged(cgal));
}

std::vector<double> bounds_in(const std::string& text) {
  if (starts_wkt(text)) return bounds_of_rectangle(text);
  std::vector<double> bounds;
  for (const std::string_view word : split_words(text, ", ;()[]")) {
    if (!bounds.empty() || !(word.starts_with("BOX") || word.starts_with("box")))
      bounds.push_back(parse_number(word).value_or(NAN));
  }
  return bounds;
}

}  // namespace clipcheck
