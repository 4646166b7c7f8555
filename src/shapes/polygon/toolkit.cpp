#include "shapes/polygon/toolkit.hpp"

#include <fmt/format.h>

#include <map>

#include "shapes/path/path_file.hpp"
#include "shapes/path/toolkit.hpp"
#include "shapes/polygon/chain.hpp"
#include "shapes/polygon/form.hpp"
#include "shapes/polygon/validity.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

void cross_check_polygon(const Task& task, const Rows& input, const Rows& expected,
                         const Contract& contract) {
  const PathCase c = path_case_of(input);
  const Paths<double> other = tidied(cgal_polygon(c, contract.type), c.window);
  const Paths<double> own = paths_of(expected);
  if (own != other && !bounds_nothing(difference(own, other, c.window)))
    require_agreement(task, input, expected, rows_of(other));
}

/// `exact` is clip_ring, or under a promise clip_polygon.
Function built_in_polygon(const Task& task, std::string_view name, Type type) {
  if (name == "rational" || name == "cgal") {
    const auto oracle = name == "cgal" ? cgal_polygon : rational_polygon;
    return answering_paths([=](const PathCase& c) { return tidied(oracle(c, type), c.window); });
  }
  if (name != "exact") return {};
  if (task.terms.promises == Promises{}) {
    return exact_on_each_path(type, []<class T>(const std::vector<Point<T>>& ring,
                                                const Window<T>& window, Paths<T>& out) {
      clip_ring(ring, window, out.points);
      out.ends.assign(out.points.empty() ? 0 : 1, out.points.size());
    });
  }
  return with_scalar(type, []<class T>(T) {
    return answering_paths([](const PathCase& c) {
      Polygons<T> pieces;
      clip_polygon(converted<T>(c.paths), convert<T>(c.window), pieces);
      return converted<double>(pieces.rings);
    });
  });
}

Geometry region_of(const Rows& answer, bool is_ours) {
  const Paths<double> rings = paths_of(answer);
  const std::vector<Path> paths = each_path(rings);
  const std::vector<std::size_t> owners = is_ours ? std::vector<std::size_t>{} : owners_of(rings);
  std::map<std::size_t, Paths<double>> by_shell;
  std::size_t shell = 0;
  for (std::size_t r = 0; r < paths.size(); ++r) {
    Paths<double> ring{{paths[r].begin(), paths[r].end()}, {paths[r].size()}};
    const bool is_shell = is_ours ? r == 0 || as_polygon(ring) == ring : owners[r] == r;
    if (is_shell) by_shell[shell = r] = std::move(ring);
    if (!is_shell && is_ours) add_path(by_shell[shell], paths[r]);
  }
  for (std::size_t r = 0; r < owners.size(); ++r) {
    if (owners[r] != r) add_path(by_shell[owners[r]], paths[r]);
  }
  Geometry region{by_shell.size() > 1 ? Geometry::Type::multi_polygon : Geometry::Type::polygon};
  for (const auto& [first, polygon] : by_shell) {
    const Paths<double> turned = as_polygon(polygon);
    for (const Path ring : each_path(turned)) {
      add_path(region.paths, ring);
      region.paths.points.push_back(ring.front());
      ++region.paths.ends.back();
    }
    region.polygon_ends.push_back(region.paths.ends.size());
  }
  return region;
}

std::string polygon_row(const Task& /*task*/, const CorpusEntry& entry) {
  const Task& task = polygon_task();
  cross_check_polygon(task, entry.input, right_answer(task, entry.input, {}), {});
  return path_corpus_row(task, entry,
                         fmt::format(R"("area": {})", rational_area(path_case_of(entry.input))));
}

}  // namespace

std::vector<Paths<double>> polygon_cases(const Task& task, const Paths<double>& rings,
                                         std::string& objection) {
  const PolygonInputs inputs = inputs_under(task.terms.promises);
  std::vector<Paths<double>> cases{as_given(rings, inputs)};
  if (inputs.any && is_given(cases[0], inputs)) return cases;
  objection = objection_to_polygon(as_polygon(rings));
  if (objection.find("runs along") == std::string::npos) return cases;
  // Another clipper's answer may be valid but for bridges along its window's border, which is the
  // rings' own box. Clipping to that box again takes them away. If the rings have any other flaw,
  // `assume_valid` gives another result.
  Polygons<double> pieces;
  Polygons<double> unchecked;
  clip_polygon(cases[0], box_of(rings.points), pieces);
  clip_polygon(cases[0], box_of(rings.points), unchecked, assume_valid);
  std::vector<Paths<double>> parts = each_polygon(pieces);
  for (Paths<double>& part : parts) part = as_given(part, inputs);
  const bool is_mended = pieces == unchecked && !parts.empty() &&
                         std::all_of(parts.begin(), parts.end(),
                                     [&](const auto& part) { return is_given(part, inputs); });
  if (is_mended) objection.clear();
  return is_mended ? parts : cases;
}

constinit const ShapeTools polygon_tools{
    .read = [](const Task& task, Lines lines, ReadOptions options) -> std::unique_ptr<CaseReader> {
      return std::make_unique<PathFile>(task, PathRules{polygon_cases}, std::move(lines),
                                        std::move(options));
    },
    .corpus = {".jsonl", path_corpus_head, embedded_paths, polygon_row},
    .legend =
        "Shaded box: the window. Thin line: the polygon. Blue: the right answer. Dashed line: the "
        "subject's answer. Stripes: what it leaves out. Orange: what it adds. It is wrong at the "
        "marked point.",
    .mutate =
        [](const Task& task, const Rows& input, Mutator& mutator) {
          const PathCase c = mutated(path_case_of(input), mutator);
          return rows_of(PathCase{as_given(c.paths, inputs_under(task.terms.promises)), c.window});
        },
    .in_cpp = paths_in_cpp};

constinit const Toolkit polygon_toolkit{polygon_task,     polygon_tools, cross_check_polygon,
                                        built_in_polygon, draw_polygon,  region_of};

}  // namespace clipcheck
