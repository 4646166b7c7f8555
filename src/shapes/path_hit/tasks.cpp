#include "shapes/path_hit/tasks.hpp"

#include "clipcheck/plugin.h"
#include "shapes/path/rows.hpp"
#include "shapes/path_hit/judge.hpp"
#include "shapes/plane/hits.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/polyline/task.hpp"
#include "task/reply.hpp"

namespace clipcheck {
namespace {

int call_polyline_hit(AnyFunction function, const Rows& input, Rows& answer) {
  Rows copy = input;
  const int code = reinterpret_cast<decltype(&clipcheck_polyline_hit)>(function)(
      copy.values.data(), copy[0].size() / 2, copy.window().data());
  if (code == CLIPCHECK_VISIBLE) answer.end_row();
  return code;
}

int call_polygon_hit(AnyFunction function, const Rows& input, Rows& answer) {
  Rows copy = input;
  const std::vector<std::size_t> ends = path_case_of(input).paths.ends;
  const int code = reinterpret_cast<decltype(&clipcheck_polygon_hit)>(function)(
      copy.values.data(), ends.data(), ends.size(), copy.window().data());
  if (code == CLIPCHECK_VISIBLE) answer.end_row();
  return code;
}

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

constinit const Task polyline_hit_task{
    "polyline-hit",
    polyline_shape,
    Form::flag,
    0,
    flag_kinds,
    call_polyline_hit,
    judge_polyline_hit,
    "it says yes to a polyline that misses the window, or to a contact that its rule drops",
    "it says no to a polyline that meets the window",
    path_hit_fault<false>,
    {.no_miss = true},
    misses_by_rounding};

constinit const Task polygon_hit_task{
    "polygon-hit",
    valid_polygon_shape,
    Form::flag,
    0,
    flag_kinds,
    call_polygon_hit,
    judge_polygon_hit,
    "it says yes to a polygon that misses the window, or to a contact that its rule drops",
    "it says no to a polygon that meets the window",
    path_hit_fault<true>,
    {.no_miss = true},
    misses_by_rounding};

}  // namespace clipcheck
