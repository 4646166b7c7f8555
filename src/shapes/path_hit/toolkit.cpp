#include "shapes/path_hit/toolkit.hpp"

#include "shapes/path/picture.hpp"
#include "shapes/path/toolkit.hpp"
#include "shapes/path_hit/tasks.hpp"
#include "shapes/polygon/toolkit.hpp"
#include "shapes/polyline/task.hpp"
#include "shapes/polyline/toolkit.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

template <bool is_polygon>
void cross_check_path_hit(const Rows& input, const Rows& expected, const Contract& contract) {
  const bool other = cgal_hit(path_case_of(input), is_polygon).has(contract.rule);
  if (other != expected.empty()) return;
  oracles_disagree(case_line(polyline_shape, input), other ? "no" : "yes", other ? "yes" : "no");
}

template <class Meets>
Function answering_hits(Meets meets) {
  return [meets](const Rows& input, Rows& answer) {
    if (!meets(path_case_of(input))) return CLIPCHECK_HIDDEN;
    answer.end_row();
    return CLIPCHECK_VISIBLE;
  };
}

template <bool is_polygon>
Function built_in_path_hit(std::string_view name, Type type) {
  if (name == "rational" || name == "cgal") {
    const auto oracle = name == "cgal" ? cgal_hit : rational_hit;
    return answering_hits(
        [=](const PathCase& c) { return oracle(c, is_polygon).has(Rule::closed); });
  }
  if (name != "exact") return {};
  return with_scalar(type, []<class T>(T) {
    return answering_hits([](const PathCase& c) {
      const Paths<T> paths = converted<T>(c.paths);
      return is_polygon ? intersects(paths, convert<T>(c.window))
                        : intersects(paths.points, convert<T>(c.window));
    });
  });
}

/// Yes and no have no picture, so it shows the visible part.
template <bool is_polygon>
std::vector<Picture> draw_path_hit(const Witness& witness) {
  Witness shown = witness;
  shown.expected = right_answer(is_polygon ? polygon_task : polyline_task, witness.input, {});
  shown.actual = witness.actual.empty() ? Rows() : shown.expected;
  return is_polygon ? draw_polygon(shown) : draw_polyline(shown);
}

}  // namespace

constinit const Toolkit polyline_hit_toolkit{polyline_hit_task, polyline_tools,
                                             cross_check_path_hit<false>, built_in_path_hit<false>,
                                             draw_path_hit<false>};

constinit const Toolkit polygon_hit_toolkit{polygon_hit_task, valid_polygon_tools,
                                            cross_check_path_hit<true>, built_in_path_hit<true>,
                                            draw_path_hit<true>};

}  // namespace clipcheck
