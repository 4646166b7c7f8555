#include "shapes/ray/toolkit.hpp"

#include <fmt/format.h>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "clipcheck/plugin.h"
#include "shapes/ray/mutations.hpp"
#include "shapes/ray/picture.hpp"
#include "shapes/ray/ray_file.hpp"
#include "shapes/ray/slabs.hpp"
#include "task/literals.hpp"
#include "task/text.hpp"

namespace clipcheck {

extern const char embedded_ray_corpus[];

namespace {

void cross_check_ray(std::size_t i, const Rows& input, const Rows& expected,
                     const Contract& contract) {
  const Rows other = ray_answer(asked_by(i), cgal_ray(view_of(input, extent_of(i)), contract.type),
                                axes_of(i), contract.ray.inside, contract.rule);
  if (expected == other) return;
  const Task& task = ray_tasks.at(i);
  oracles_disagree(case_line(task.shape, input), answer_line(task, expected),
                   answer_line(task, other));
}

Function built_in_ray(std::size_t i, std::string_view name, Type type) {
  if (Function test = slab_test(name, ray_tasks.at(i), type)) return test;
  if (name != "exact" && name != "rational" && name != "cgal") return {};
  return [=, oracle = name == "cgal" ? cgal_ray : rational_ray](const Rows& input, Rows& answer) {
    answer = ray_answer(asked_by(i), oracle(view_of(input, extent_of(i)), type), axes_of(i));
    return answer.empty() ? CLIPCHECK_HIDDEN : CLIPCHECK_VISIBLE;
  };
}

std::string ray_corpus_row(const Task& task, const CorpusEntry& entry) {
  const std::size_t i = index_of(task) % ray_variants + index_of(ray_task(Asked::interval));
  const Rows t = right_answer(ray_tasks.at(i), entry.input, {});
  cross_check_ray(i, entry.input, t, {});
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
      name_of(extent_of(i)), list(entry.input[0].first(axes_of(i))),
      extent_of(i) == Extent::segment ? "end" : "direction", list(entry.input[0].last(axes_of(i))),
      list(entry.input[1]), list(t.all()), json_text(entry.origin), json_text(entry.reason));
}

CppCase ray_in_cpp(const Rows& input, const Contract& contract) {
  const RayTerms& terms = contract.ray;
  return {"RayCase", c_points(input.all(), input.window().size() / 2),
          fmt::format("  contract.ray = {{{}, Extent::{}, Inside::{}}};\n", terms.dimensions,
                      name_of(terms.extent), name_of(terms.inside))};
}

template <std::size_t axes>
constexpr ShapeTools ray_tools{
    .read = [](const Task& task, Lines lines, ReadOptions options) -> std::unique_ptr<CaseReader> {
      return std::make_unique<RayFile>(axes, extent_of(index_of(task)), std::move(lines),
                                       std::move(options));
    },
    .corpus = {".jsonl", "# clipcheck ray corpus format 1\n", embedded_ray_corpus, ray_corpus_row,
               true},
    .legend =
        "Shaded: the box. Thin line from O: the ray. Thick line with rings (○): the right answer. "
        "Dashed line with crosses (×): the subject's answer.",
    .max_fuzz_numbers = 4 * axes,
    .decode =
        [](Row v) {
          return Rows{v.first(2 * axes), v.subspan(2 * axes, 2 * axes)};
        },
    .encode =
        [](const Rows& input) {
          return std::vector<double>(input.values.begin(), input.values.end());
        },
    .mutate = mutate_ray,
    .in_cpp = ray_in_cpp,
    .built_in_source = slab_test_source};

template <std::size_t... i>
constexpr auto all_ray_toolkits(std::index_sequence<i...> /*tasks*/) {
  return std::array{Toolkit{
      ray_tasks[i], ray_tools<axes_of(i)>,
      [](const Rows& input, const Rows& expected, const Contract& contract) {
        cross_check_ray(i, input, expected, contract);
      },
      [](std::string_view name, Type type) { return built_in_ray(i, name, type); },
      [](const Witness& witness) { return draw_ray(asked_by(i), extent_of(i), witness); }, nullptr,
      [] {
        return std::span<const Toolkit>(ray_toolkits).subspan(i - i % ray_variants, ray_variants);
      },
      nullptr}...};
}

}  // namespace

constinit const std::array<Toolkit, ray_task_count> ray_toolkits =
    all_ray_toolkits(std::make_index_sequence<ray_task_count>());

}  // namespace clipcheck
