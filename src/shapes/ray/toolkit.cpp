#include "shapes/ray/toolkit.hpp"

#include <fmt/format.h>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "clipcheck/plugin.h"
#include "shapes/ray/ray_file.hpp"
#include "task/literals.hpp"
#include "task/text.hpp"

namespace clipcheck {

extern const char embedded_rays[];

namespace {

void cross_check_ray(const Task& task, const Rows& input, const Rows& expected,
                     const Contract& contract) {
  const RayTruth truth = cgal_ray(view_of(input, extent_of(task)), contract.type);
  require_agreement(
      task, input, expected,
      ray_answer(asked_by(task), truth, axes_of(task), contract.ray.inside, contract.rule));
}

Function built_in_ray(const Task& task, std::string_view name, Type type) {
  if (Function test = slab_test(name, task, type)) return test;
  if (name != "exact" && name != "rational" && name != "cgal") return {};
  return [=, &task, oracle = name == "cgal" ? cgal_ray : rational_ray](const Rows& input,
                                                                       Rows& answer) {
    answer =
        ray_answer(asked_by(task), oracle(view_of(input, extent_of(task)), type), axes_of(task));
    return answer.empty() ? CLIPCHECK_HIDDEN : CLIPCHECK_VISIBLE;
  };
}

std::string ray_corpus_row(const Task& task, const CorpusEntry& entry) {
  const Task& interval = ray_task(Asked::interval).under(task.terms);
  const Rows t = right_answer(interval, entry.input, {});
  cross_check_ray(interval, entry.input, t, {});
  const auto list = [](Row values) {
    std::string text;  // JSON's readers take -0 for an integer, and drop its sign.
    for (const double v : values)
      text +=
          (text.empty() ? "[" : ", ") + (v == 0 && std::signbit(v) ? "-0.0" : fmt::to_string(v));
    return values.empty() ? "null" : text + "]";
  };
  return fmt::format(
      R"({{"extent": "{}", "origin": {}, "{}": {}, "box": {}, "t": {}, "report": {}, "reason": {}}})"
      "\n",
      name_of(extent_of(task)), list(entry.input[0].first(axes_of(task))),
      extent_of(task) == Extent::segment ? "end" : "direction",
      list(entry.input[0].last(axes_of(task))), list(entry.input[1]), list(t.all()),
      json_text(entry.origin), json_text(entry.reason));
}

CppCase ray_in_cpp(const Rows& input, const Contract& contract) {
  const RayTerms& terms = contract.ray;
  return {"RayCase", c_points(input.all(), input[1].size() / 2),
          fmt::format("  contract.ray = {{{}, Extent::{}, Inside::{}}};\n", terms.dimensions,
                      name_of(terms.extent), name_of(terms.inside))};
}

constexpr ShapeTools ray_tools{
    .read = [](const Task& task, Lines lines, ReadOptions options) -> std::unique_ptr<CaseReader> {
      return std::make_unique<RayFile>(axes_of(task), extent_of(task), std::move(lines),
                                       std::move(options));
    },
    .corpus = {".jsonl", "# clipcheck ray corpus format 1\n", embedded_rays, ray_corpus_row, true},
    .legend =
        "Shaded: the box. Thin line from O: the ray. Thick line with rings (○): the right answer. "
        "Dashed line with crosses (×): the subject's answer.",
    .mutate = mutate_ray,
    .in_cpp = ray_in_cpp,
    .built_in_source = slab_test_source};

constexpr Toolkit ray_toolkit(const Task& (*task)()) {
  return {task, ray_tools, cross_check_ray, built_in_ray, draw_ray, nullptr, nullptr};
}

}  // namespace

constinit const Toolkit ray_hit_toolkit =
    ray_toolkit([]() -> auto& { return ray_task(Asked::hit); });
constinit const Toolkit ray_entry_toolkit =
    ray_toolkit([]() -> auto& { return ray_task(Asked::entry); });
constinit const Toolkit ray_distance_toolkit =
    ray_toolkit([]() -> auto& { return ray_task(Asked::distance); });
constinit const Toolkit ray_interval_toolkit =
    ray_toolkit([]() -> auto& { return ray_task(Asked::interval); });

}  // namespace clipcheck
