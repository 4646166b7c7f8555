#include "shapes/polyline/toolkit.hpp"

#include "shapes/path/path_file.hpp"
#include "shapes/path/toolkit.hpp"
#include "shapes/polyline/task.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

void cross_check_polyline(const Task& task, const Rows& input, const Rows& expected,
                          const Contract& contract) {
  require_agreement(task, input, expected,
                    rows_of(cgal_polyline(path_case_of(input), contract.type, contract.rule)));
}

Function built_in_polyline(const Task& /*task*/, std::string_view name, Type type) {
  if (name == "rational" || name == "cgal") {
    const auto oracle = name == "cgal" ? cgal_polyline : rational_polyline;
    return answering_paths([=](const PathCase& c) { return oracle(c, type, Rule::closed); });
  }
  if (name != "exact") return {};
  return exact_on_each_path(type, [](const auto& path, const auto& window, auto& out) {
    clip_polyline(path, window, out);
  });
}

std::vector<Paths<double>> polyline_cases(const Task& /*task*/, const Paths<double>& paths,
                                          std::string& objection) {
  std::vector<Paths<double>> cases;
  for (const Path path : each_path(paths)) {
    if (path.empty()) objection = "a path has no vertex";
    add_path(cases.emplace_back(), path);
  }
  return cases;
}

std::string polyline_row(const Task& /*task*/, const CorpusEntry& entry) {
  const Task& task = polyline_task();
  const Rows expected = right_answer(task, entry.input, {});
  cross_check_polyline(task, entry.input, expected, {});
  return path_corpus_row(task, entry, R"("expected": )" + answer_line(task, expected));
}

}  // namespace

constinit const ShapeTools polyline_tools{
    .read = [](const Task& task, Lines lines, ReadOptions options) -> std::unique_ptr<CaseReader> {
      return std::make_unique<PathFile>(task, PathRules{polyline_cases}, std::move(lines),
                                        std::move(options));
    },
    .corpus = {".jsonl", path_corpus_head, embedded_paths, polyline_row},
    .legend =
        "Shaded box: the window. Thin line: the polyline. Thick line with rings (○) at the ends of "
        "each piece: the right answer. Dashed line with crosses (×): the subject's answer, which "
        "is wrong at the marked point.",
    .mutate = [](const Task&, const Rows& input,
                 Mutator& mutator) { return rows_of(mutated(path_case_of(input), mutator)); },
    .in_cpp = paths_in_cpp};

constinit const Toolkit polyline_toolkit{polyline_task,     polyline_tools, cross_check_polyline,
                                         built_in_polyline, draw_polyline,  lines_of};

}  // namespace clipcheck
