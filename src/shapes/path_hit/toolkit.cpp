#include "shapes/path_hit/toolkit.hpp"

#include "shapes/path/toolkit.hpp"
#include "shapes/path_hit/task.hpp"
#include "shapes/polygon/toolkit.hpp"
#include "shapes/polyline/task.hpp"
#include "shapes/polyline/toolkit.hpp"

namespace clipcheck {
namespace {

bool is_of_polygons(const Task& task) { return &task == &polygon_hit_task(); }

void cross_check_path_hit(const Task& task, const Rows& input, const Rows& expected,
                          const Contract& contract) {
  const bool meets = cgal_hit(path_case_of(input), is_of_polygons(task)).has(contract.rule);
  require_agreement(task, input, expected, meets ? Rows{Row{}} : Rows());
}

template <class Meets>
Function answering_hits(Meets meets) {
  return [meets](const Rows& input, Rows& answer) {
    if (!meets(path_case_of(input))) return CLIPCHECK_HIDDEN;
    answer.end_row();
    return CLIPCHECK_VISIBLE;
  };
}

Function built_in_path_hit(const Task& task, std::string_view name, Type type) {
  const bool is_polygon = is_of_polygons(task);
  if (name == "rational" || name == "cgal") {
    const auto oracle = name == "cgal" ? cgal_hit : rational_hit;
    return answering_hits(
        [=](const PathCase& c) { return oracle(c, is_polygon).has(Rule::closed); });
  }
  if (name != "exact") return {};
  return with_scalar(type, [=]<class T>(T) {
    return answering_hits([=](const PathCase& c) {
      const Paths<T> paths = converted<T>(c.paths);
      return is_polygon ? intersects(paths, convert<T>(c.window))
                        : intersects(paths.points, convert<T>(c.window));
    });
  });
}

/// Yes and no have no picture, so it shows the visible part.
std::vector<Picture> draw_path_hit(const Task& task, const Witness& witness) {
  const Task& clipping = is_of_polygons(task) ? polygon_task() : polyline_task();
  Witness shown = witness;
  shown.expected = right_answer(clipping, witness.input, {});
  shown.actual = witness.actual.empty() ? Rows() : shown.expected;
  return toolkit_of(clipping).draw(clipping, shown);
}

}  // namespace

constinit const Toolkit polyline_hit_toolkit{
    polyline_hit_task, polyline_tools, cross_check_path_hit, built_in_path_hit, draw_path_hit};
constinit const Toolkit polygon_hit_toolkit{polygon_hit_task, polygon_tools, cross_check_path_hit,
                                            built_in_path_hit, draw_path_hit};

}  // namespace clipcheck
