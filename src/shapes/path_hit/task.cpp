#include "shapes/path_hit/task.hpp"

#include "shapes/path/rows.hpp"
#include "shapes/plane/hits.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/polyline/task.hpp"
#include "task/plugin_call.hpp"
#include "task/reply.hpp"

namespace clipcheck {
namespace {

template <bool is_polygon>
std::string path_hit_fault(Kind kind, const Witness& witness) {
  const PathCase c = path_case_of(witness.input);
  const RulesMet met = rational_hit(c, is_polygon);
  const char* course = !met.has(Rule::closed) ? "misses the window"
                       : met.has(Rule::open)
                           ? (is_polygon ? "overlaps the window" : "enters the window")
                       : met.has(Rule::no_touch) ? "meets only the border"
                                                 : "touches the border";
  return std::string(kind == Kind::lost ? "it says no" : "it says yes") + " to a " +
         (is_polygon ? "polygon" : "polyline") + " that " + course;
}

}  // namespace

const Task& polyline_hit_task() {
  static const Task task{
      "polyline-hit",
      polyline_task().shape,
      Form::flag,
      0,
      flag_kinds,
      call_plugin<decltype(clipcheck_polyline_hit)>,
      judge_polyline_hit,
      "it says yes to a polyline that misses the window, or to a contact that its rule drops",
      "it says no to a polyline that meets the window",
      path_hit_fault<false>,
      Promises{.no_miss = true},
      misses_by_rounding};
  return task;
}

const Task& polygon_hit_task() {
  static const Task task{
      "polygon-hit",
      polygon_task().shape,
      Form::flag,
      0,
      flag_kinds,
      call_plugin<decltype(clipcheck_polygon_hit)>,
      judge_polygon_hit,
      "it says yes to a polygon that misses the window, or to a contact that its rule drops",
      "it says no to a polygon that meets the window",
      path_hit_fault<true>,
      Promises{.no_miss = true},
      misses_by_rounding};
  return task;
}

}  // namespace clipcheck
