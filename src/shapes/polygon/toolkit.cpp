#include "shapes/polygon/toolkit.hpp"

#include <fmt/format.h>

#include "shapes/path/files/path_file.hpp"
#include "shapes/path/mutations.hpp"
#include "shapes/path/picture.hpp"
#include "shapes/path/toolkit.hpp"
#include "shapes/polygon/chain.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/polygon/validity.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

void cross_check_polygon(const Rows& input, const Rows& expected, const Contract& contract) {
  const PathCase c = path_case_of(input);
  const Paths<double> other = tidied(cgal_polygon(c, contract.type), c.window);
  if (bounds_nothing(difference(paths_of(expected), other, c.window))) return;
  oracles_disagree(case_line(polygon_task.shape, input), answer_line(polygon_task, expected),
                   answer_line(polygon_task, rows_of(other)));
}

Function built_in_polygon(std::string_view name, Type type) {
  if (name == "rational" || name == "cgal") {
    const auto oracle = name == "cgal" ? cgal_polygon : rational_polygon;
    return answering_paths([=](const PathCase& c) { return tidied(oracle(c, type), c.window); });
  }
  if (name != "exact") return {};
  return exact_on_each_path(
      type, []<class T>(const std::vector<Point<T>>& ring, const Window<T>& window, Paths<T>& out) {
        clip_ring(ring, window, out.points);
        out.ends.assign(out.points.empty() ? 0 : 1, out.points.size());
      });
}

std::vector<Paths<double>> polygon_cases(const Paths<double>& rings, std::string& objection) {
  std::vector<Paths<double>> cases;
  objection = objection_to_polygon(cases.emplace_back(as_polygon(rings)));
  return cases;
}

std::string polygon_row(const Task& task, const CorpusEntry& entry) {
  cross_check_polygon(entry.input, right_answer(task, entry.input, {}), {});
  return path_corpus_row(task, entry,
                         fmt::format(R"("area": {})", rational_area(path_case_of(entry.input))));
}

constinit const ShapeTools polygon_tools{
    .read = [](const Task& task, Lines lines, ReadOptions options) -> std::unique_ptr<CaseReader> {
      return std::make_unique<PathFile>(task, PathRules{true, polygon_cases}, std::move(lines),
                                        std::move(options));
    },
    .corpus = {".jsonl", path_corpus_head, embedded_path_corpus, polygon_row},
    .legend =
        "Shaded box: the window. Thin line: the polygon. Blue: the right answer. Dashed line: the "
        "subject's answer. Orange: where it is wrong, as at the marked point.",
    .max_fuzz_numbers = max_fuzzed_path_numbers,
    .decode = decode_paths,
    .encode = encode_paths,
    .mutate =
        [](const Task&, const Rows& input, Mutator& mutator) {
          const PathCase c = mutated(path_case_of(input), mutator);
          return rows_of(PathCase{as_polygon(c.paths), c.window});
        }};

}  // namespace

constinit const Toolkit polygon_toolkit{polygon_task, polygon_tools, cross_check_polygon,
                                        built_in_polygon, draw_polygon};

}  // namespace clipcheck
