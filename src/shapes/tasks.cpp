#include <array>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "geometries/feature.hpp"
#include "shapes/convex/toolkit.hpp"
#include "shapes/path_hit/toolkit.hpp"
#include "shapes/polygon/toolkit.hpp"
#include "shapes/polyline/toolkit.hpp"
#include "shapes/ray/toolkit.hpp"
#include "shapes/segment/toolkit.hpp"
#include "shapes/tile/toolkit.hpp"
#include "task/text.hpp"

namespace clipcheck {

namespace {

constexpr std::array toolkits{
    &clip_toolkit,         &hit_toolkit,       &entry_toolkit,        &interval_toolkit,
    &polyline_toolkit,     &polygon_toolkit,   &polyline_hit_toolkit, &polygon_hit_toolkit,
    &ray_hit_toolkit,      &ray_entry_toolkit, &ray_distance_toolkit, &ray_interval_toolkit,
    &tile_toolkit,         &convex_toolkit,    &plane_toolkit,        &frustum_toolkit,
    &triangle_hit_toolkit, &overlap_toolkit,   &iou_toolkit};

}  // namespace

const std::vector<const Task*>& all_tasks() {
  static const auto tasks = [] {
    std::vector<const Task*> all(toolkits.size());
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = &toolkits.at(i)->task();
    return all;
  }();
  return tasks;
}

std::vector<const Task*> variants_of(const Task& task) {
  std::vector<const Task*> variants;
  for (const Task& other : task.variants != nullptr ? task.variants() : std::span(&task, 1)) {
    if (other.name == task.name) variants.push_back(&other);
  }
  return variants;
}

const Task* find_task(std::string_view key) {
  for (const Task* task : all_tasks()) {
    for (const Task* variant : variants_of(*task)) {
      if (key_of(*variant) == key) return variant;
    }
  }
  return nullptr;
}

const Toolkit& toolkit_of(const Task& task) {
  for (const Toolkit* toolkit : toolkits) {
    if (toolkit->task().name == task.name) return *toolkit;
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

void oracles_disagree(const Task& task, const Rows& input, const std::string& rational,
                      const std::string& cgal) {
  fail(
      "the oracles disagree on the case {}: rational gives {}, CGAL gives {}. This is a bug in "
      "clipcheck; please report the case",
      abridged(case_line(task.shape, input)), abridged(rational), abridged(cgal));
}

void require_agreement(const Task& task, const Rows& input, const Rows& rational,
                       const Rows& cgal) {
  if (rational != cgal)
    oracles_disagree(task, input, answer_line(task, rational), answer_line(task, cgal));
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
