// The tasks on convex shapes, in the types of <clipcheck/case.hpp>.
#include <ostream>
#include <stdexcept>

#include <fmt/format.h>
#include "clipcheck/plugin.h"
#include "shapes/convex/sketch.hpp"
#include "shapes/path/rows.hpp"
#include "task/domain.hpp"
#include "task/text.hpp"
#include "testing/subject.hpp"

namespace clipcheck {
namespace {

using convex::Problem;
using convex::task_of;
using Spots = std::vector<std::vector<double>>;

template <class C>
constexpr Problem problem_of = std::same_as<C, ConvexCase>     ? Problem::window
                               : std::same_as<C, PlaneCase>    ? Problem::plane
                               : std::same_as<C, FrustumCase>  ? Problem::frustum
                               : std::same_as<C, TriangleCase> ? Problem::box
                                                               : Problem::iou;

/// Throws if a point does not have that many numbers.
void add_points(Rows& rows, const Spots& points, std::size_t axes) {
  for (const std::vector<double>& p : points) {
    if (p.size() != axes)
      throw std::invalid_argument(
          fmt::format("a point has {} numbers, and here needs {}", p.size(), axes));
    rows.values.insert(rows.values.end(), p.begin(), p.end());
  }
  rows.end_row();
}

template <class C>
Rows packed(const C& c, std::size_t axes) {
  Rows rows;
  if constexpr (std::same_as<C, ConvexCase>) {
    rows = {convex::flattened(c.points), convex::flattened(c.window)};
  } else if constexpr (std::same_as<C, BoxPair>) {
    rows = {c.a, c.b};
  } else if constexpr (std::same_as<C, TriangleCase>) {
    rows = {c.a, c.b, c.c, c.min, c.max};
    rows.ends = {9, 15};
  } else {
    add_points(rows, c.points, axes);
    if constexpr (std::same_as<C, PlaneCase>) rows.add(c.plane);
  }
  return rows;
}

template <class C>
C unpacked(const Task& task, const Rows& input) {
  C c;
  Row rest = input.all();
  const auto take = [&](auto&... parts) {
    ((std::copy_n(rest.begin(), parts.size(), parts.begin()), rest = rest.subspan(parts.size())),
     ...);
  };
  if constexpr (std::same_as<C, ConvexCase>) {
    c = {convex::polygon_of(input[0]), convex::polygon_of(input[1])};
  } else if constexpr (std::same_as<C, BoxPair>) {
    take(c.a, c.b);
  } else if constexpr (std::same_as<C, TriangleCase>) {
    take(c.a, c.b, c.c, c.min, c.max);
  } else {
    const std::size_t axes = task.shape.fields[0].axes;
    c.points.assign(input[0].size() / axes, std::vector<double>(axes));
    for (std::vector<double>& p : c.points) take(p);
    if constexpr (std::same_as<C, PlaneCase>) take(c.plane);
  }
  return c;
}

template <class Returned, class C>
std::shared_ptr<const testing::Clipper::Subject> of_case(std::function<Returned(const C&)> function,
                                                         Problem problem = problem_of<C>) {
  const auto call = [function = std::move(function)](const Task& task, const Rows& input,
                                                     Rows& answer) {
    const Returned returned = function(unpacked<C>(task, input));
    if constexpr (std::same_as<Returned, bool>) {
      if (returned) answer.end_row();
    } else if constexpr (std::same_as<Returned, double>) {
      answer.add({&returned, 1});
    } else if constexpr (std::same_as<C, ConvexCase>) {
      answer = rows_of(returned);
    } else {
      for (const Spots& piece : returned) add_points(answer, piece, task.reply_numbers);
    }
    return CLIPCHECK_VISIBLE;
  };
  return std::make_shared<const testing::Clipper::Subject>(
      testing::Clipper::Subject{task_of(problem), call});
}

}  // namespace

template <ConvexShapeCase C>
std::ostream& operator<<(std::ostream& out, const C& c) {
  convex::Setting setting{problem_of<C>};
  if constexpr (std::same_as<C, PlaneCase> || std::same_as<C, FrustumCase>) {
    if (!c.points.empty())
      setting.terms.carry = static_cast<int>(c.points[0].size() - setting.own_axes());
  }
  return out << case_line(task_of(setting.problem).under({.convex = setting.terms}).shape,
                          packed(c, setting.axes()));
}

namespace testing {

AnyCase convex_case_of(const Task& task, const Rows& input) {
  switch (convex::setting_of(task).problem) {
    case Problem::window:
      return unpacked<ConvexCase>(task, input);
    case Problem::plane:
      return unpacked<PlaneCase>(task, input);
    case Problem::frustum:
      return unpacked<FrustumCase>(task, input);
    case Problem::box:
      return unpacked<TriangleCase>(task, input);
    default:
      return unpacked<BoxPair>(task, input);
  }
}

template <ConvexShapeCase C>
rc::Gen<C> convex_cases(const Contract& contract) {
  const Task& task = task_of(problem_of<C>).under(contract);
  require_suited(task, contract);
  return rc::gen::map(family_cases(task.shape, contract),
                      [&task](const Rows& input) { return unpacked<C>(task, input); });
}

template <ConvexShapeCase C>
Result check_case(const Clipper& clipper, const C& c, const Contract& contract, Grade require) {
  const Shape& shape = task_of(problem_of<C>).under(contract).shape;
  return check_rows(clipper, packed(c, shape.fields[0].axes), shape.fields, contract, require);
}

Clipper Clipper::convex(std::function<Paths<double>(const ConvexCase&)> function) {
  return Clipper(of_case(std::move(function)));
}

Clipper Clipper::convex(int (*plugin)(const double*, std::size_t, const double*, std::size_t,
                                      clipcheck_paths*)) {
  return Clipper(of_plugin(task_of(Problem::window), plugin));
}

Clipper Clipper::plane(std::function<Pieces(const PlaneCase&)> function) {
  return Clipper(of_case(std::move(function)));
}

Clipper Clipper::plane(int (*plugin)(const double*, std::size_t, const double*, clipcheck_sink*)) {
  return Clipper(of_plugin(task_of(Problem::plane), plugin));
}

Clipper Clipper::frustum(std::function<Pieces(const FrustumCase&)> function) {
  return Clipper(of_case(std::move(function)));
}

Clipper Clipper::frustum(int (*plugin)(const double*, std::size_t, clipcheck_sink*)) {
  return Clipper(of_plugin(task_of(Problem::frustum), plugin));
}

Clipper Clipper::triangle_hit(std::function<bool(const TriangleCase&)> function) {
  return Clipper(of_case(std::move(function)));
}

Clipper Clipper::triangle_hit(int (*plugin)(const double*, const double*)) {
  return Clipper(of_plugin(task_of(Problem::box), plugin));
}

Clipper Clipper::overlap(std::function<double(const BoxPair&)> function) {
  return Clipper(of_case(std::move(function), Problem::overlap));
}

Clipper Clipper::overlap(Plugin plugin) {
  return Clipper(of_plugin(task_of(Problem::overlap), plugin));
}

Clipper Clipper::iou(std::function<double(const BoxPair&)> function) {
  return Clipper(of_case(std::move(function)));
}

Clipper Clipper::iou(Plugin plugin) { return Clipper(of_plugin(task_of(Problem::iou), plugin)); }

}  // namespace testing

// NOLINTBEGIN(bugprone-macro-parentheses): a type takes none.
#define CLIPCHECK_INSTANTIATE(C)                                 \
  template std::ostream& operator<<(std::ostream&, const C&);    \
  template rc::Gen<C> testing::convex_cases<C>(const Contract&); \
  template testing::Result testing::check_case(const Clipper&, const C&, const Contract&, Grade)
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_INSTANTIATE(ConvexCase);
CLIPCHECK_INSTANTIATE(PlaneCase);
CLIPCHECK_INSTANTIATE(FrustumCase);
CLIPCHECK_INSTANTIATE(TriangleCase);
CLIPCHECK_INSTANTIATE(BoxPair);
#undef CLIPCHECK_INSTANTIATE

}  // namespace clipcheck
