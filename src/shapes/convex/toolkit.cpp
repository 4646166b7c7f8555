#include "shapes/convex/toolkit.hpp"

#include <fmt/format.h>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "clipcheck/plugin.h"
#include "shapes/convex/flaws.hpp"
#include "shapes/convex/judge.hpp"
#include "task/literals.hpp"
#include "task/text.hpp"

namespace clipcheck {

extern const char embedded_convex[];

namespace convex {
namespace {

Rows cgal_answer(const Setting& setting, const Rows& input, Type type, Rule rule = Rule::closed) {
  if (setting.is_of_boxes())
    return {std::array{asked_of(setting, cgal_boxes(boxes_of(setting, input), type)).value}};
  if (setting.problem == Problem::box && rule == Rule::closed) {
    if (const auto meets = cgal_triangle_meets(input[0], input[1]))
      return *meets ? Rows{Row{}} : Rows();
  }
  const ConvexView c = figure_of(setting, input);
  return answer_from(setting, c, cgal_convex(c, type), rule);
}

void cross_check(const Task& task, const Rows& input, const Rows& expected,
                 const Contract& contract) {
  const Setting setting = setting_of(task);
  if (!setting.is_of_boxes())
    return require_agreement(task, input, expected,
                             cgal_answer(setting, input, contract.type, contract.rule));
  const Enclosure other = asked_of(setting, cgal_boxes(boxes_of(setting, input), contract.type));
  if (!other.holds(expected.values.at(0)))
    require_agreement(task, input, expected, {Row(&other.value, 1)});
}

Function built_in(const Task& task, std::string_view name, Type type) {
  if (name != "exact" && name != "rational" && name != "cgal") return {};
  return [&task, type, is_cgal = name == "cgal"](const Rows& input, Rows& answer) {
    answer =
        is_cgal ? cgal_answer(setting_of(task), input, type) : right_answer(task, input, {type});
    return CLIPCHECK_VISIBLE;
  };
}

std::string corpus_row(const Task& task, const CorpusEntry& entry) {
  const auto right = [&](const Task& one) {
    const Rows answer = right_answer(one, entry.input, {});
    cross_check(one, entry.input, answer, {});
    return one.reply == Form::flag ? fmt::to_string(!answer.empty()) : answer_line(one, answer);
  };
  std::string row = fmt::format(R"({{"task": "{}")", key_in_corpus(task));
  for (const Field& field : task.shape.fields)
    row += fmt::format(R"(, "{}": {})", field.key, field_json(task.shape, field, entry.input));
  row += setting_of(task).is_of_boxes()
             ? fmt::format(R"(, "overlap": {}, "iou": {})",
                           right(task_of(Problem::overlap).under(task.terms)),
                           right(task_of(Problem::iou).under(task.terms)))
             : R"(, "expected": )" + right(task);
  return fmt::format(R"({}, "origin": {}, "reason": {}}})"
                     "\n",
                     row, json_text(entry.origin), json_text(entry.reason));
}

template <Problem problem>
CppCase in_cpp(const Rows& input, const Contract& contract) {
  constexpr std::array types{"ConvexCase",   "PlaneCase", "FrustumCase",
                             "TriangleCase", "BoxPair",   "BoxPair"};
  const ConvexTerms& terms = contract.convex;
  const Setting setting{problem, terms};
  const auto list = [&](Row points) { return "{" + c_points(points, setting.axes()) + "}"; };
  CppCase c{types.at(static_cast<std::size_t>(problem)),
            setting.gives_pieces() ? list(input[0])
                                   : c_points(input.all(), problem == Problem::box ? 3 : 5)};
  if (problem == Problem::window) c.initialiser += ", " + list(input[1]);
  if (problem == Problem::plane) c.initialiser += ", " + c_points(input[1], 4);
  if (terms != ConvexTerms{}) {
    c.settings = fmt::format(
        "  contract.convex = {{AngleUnit::{}, {}, Depth::{}, Planes::{}{}, {}}};\n",
        name_of(terms.angle), terms.clockwise, terms.depth == Depth::zero ? "zero" : "minus_w",
        name_of(terms.planes), terms.planes == Planes::all ? "" : "_only", terms.carry);
  }
  if (contract.shapes != Shapes::any)
    c.settings += fmt::format("  contract.shapes = Shapes::{};\n", name_of(contract.shapes));
  return c;
}

std::optional<Assertion> assertion(const Task& task, Kind kind, const Witness& witness,
                                   const Contract& contract) {
  using Of = Assertion::Of;
  const Setting setting = setting_of(task);
  if (grade_left(kind) != Grade::broken || kind == Kind::flipped) return std::nullopt;
  if (setting.is_of_boxes()) {
    const auto [least, most] =
        passing_range(setting, witness.input,
                      rational_boxes(boxes_of(setting, witness.input), contract.type), contract);
    return Assertion{Of::area, least, most};
  }
  const Scene scene(setting, witness.input);
  const Extended tau = scene.tau(contract);
  if (is_breakdown(kind))
    return Assertion{Of::reach, -HUGE_VAL, saturated(scene.magnitude + tau), {1}};
  if (const auto stray = stray_vertex(scene, witness.actual, tau); stray && stray->beyond) {
    Spot outward = stray->beyond->normal;
    for (Extended& v : outward) v = -v;
    const Extended slack = std::min<Extended>(2 * tau, (tau + stray->size) / 2);
    return Assertion{Of::reach, -HUGE_VAL, saturated(stray->beyond->offset + slack),
                     rounded(outward)};
  }
  const std::size_t across = scene.chart.across;
  const std::vector<double>& p = witness.harm.point;
  if (scene.points.size() > 2) {
    const bool is_wanted = kind == Kind::lost || !witness.expected.empty();
    return Assertion{Of::cover,
                     kind == Kind::lost ? 1.0 : 0.0,
                     is_wanted ? 1.0 : 0.0,
                     {p.at(across), p.at(scene.chart.up)},
                     {across, scene.chart.up}};
  }
  // A segment that stops short must reach the point that was lost.
  for (const double way : {1, -1}) {
    bool reaches = kind != Kind::lost;
    for (std::size_t i = across; i < witness.actual.values.size(); i += scene.view.axes)
      reaches |= way * witness.actual.values[i] >= way * p.at(across);
    if (reaches) continue;
    std::vector<double> direction(across + 1);
    direction[across] = way;
    return Assertion{Of::reach, way * p.at(across), HUGE_VAL, direction};
  }
  return std::nullopt;
}

template <Problem problem>
constexpr ShapeTools tools{
    .read = read_file,
    .corpus = {".jsonl", "# clipcheck convex corpus format 1\n", embedded_convex, corpus_row, true},
    .legend =
        problem < Problem::box
            ? "Shaded: where the input is kept. Thin line: the input. Blue: the right answer. "
              "Dashed line: the subject's answer. Stripes: what it leaves out. Orange: what it "
              "adds, or covers twice. It is wrong at the marked point."
        : problem == Problem::box
            ? "Shaded: the box. Thin line: the triangle. Blue: what they have in common. The "
              "marked point is where the triangle goes deepest, or comes nearest."
            : "Thin line: box a. Shaded: box b. Blue: what they have in common. y points up.",
    .mutate = mutate,
    .in_cpp = in_cpp<problem>};

template <Problem problem>
constexpr Toolkit toolkit{.task = []() -> const Task& { return task_of(problem); },
                          .shape = tools<problem>,
                          .cross_check = cross_check,
                          .built_in = built_in,
                          .draw = draw_case,
                          .assertion = problem == Problem::box ? nullptr : assertion};

}  // namespace

std::string key_in_corpus(const Task& task) {
  return key_of(setting_of(task).is_of_boxes() ? task_of(Problem::iou).under(task.terms) : task);
}

}  // namespace convex

constinit const Toolkit convex_toolkit = convex::toolkit<convex::Problem::window>;
constinit const Toolkit plane_toolkit = convex::toolkit<convex::Problem::plane>;
constinit const Toolkit frustum_toolkit = convex::toolkit<convex::Problem::frustum>;
constinit const Toolkit triangle_hit_toolkit = convex::toolkit<convex::Problem::box>;
constinit const Toolkit overlap_toolkit = convex::toolkit<convex::Problem::overlap>;
constinit const Toolkit iou_toolkit = convex::toolkit<convex::Problem::iou>;

}  // namespace clipcheck
