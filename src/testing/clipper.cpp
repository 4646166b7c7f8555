#include <stdexcept>

#include "clipcheck/plugin.h"
#include "shapes/path/rows.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/polyline/task.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/tasks.hpp"
#include "testing/subject.hpp"

namespace clipcheck::testing {
namespace {

using SubjectPointer = std::shared_ptr<const Clipper::Subject>;

template <class Plugin>
SubjectPointer of_plugin(const Task& task, Plugin plugin) {
  const auto call = [&task, plugin](const Rows& input, Rows& answer) {
    return task.call(reinterpret_cast<AnyFunction>(plugin), input, answer);
  };
  return std::make_shared<const Clipper::Subject>(Clipper::Subject{task, call});
}

/// `compute` gives the rows of a case's answer.
template <class Compute>
SubjectPointer computing(const Task& task, Compute compute) {
  const auto call = [compute = std::move(compute)](const Rows& input, Rows& answer) {
    answer = compute(input);
    return CLIPCHECK_VISIBLE;
  };
  return std::make_shared<const Clipper::Subject>(Clipper::Subject{task, call});
}

Rows answer_rows(bool hit) { return hit ? Rows{Row{}} : Rows(); }
Rows answer_rows(const std::optional<Point<double>>& p) {
  return p ? Rows{std::array{p->x, p->y}} : Rows();
}
Rows answer_rows(const std::optional<Interval<double>>& t) { return rows_of(t); }
Rows answer_rows(const Answer& piece) { return rows_of(piece); }

template <class Returned>
SubjectPointer on_segments(const Task& task, Clipper::OfSegment<Returned> function) {
  return computing(task, [function = std::move(function)](const Rows& input) {
    const Case c = case_of(input);
    return answer_rows(function(c.segment, c.window));
  });
}

}  // namespace

SubjectPointer Clipper::of_function(Function function) {
  return on_segments(clip_task, std::move(function));
}

Clipper::Clipper(Plugin plugin) : subject_(of_plugin(clip_task, plugin)) {}

Clipper Clipper::hit(OfSegment<bool> function) {
  return Clipper(on_segments(hit_task, std::move(function)));
}

Clipper Clipper::hit(int (*plugin)(const double*, const double*)) {
  return Clipper(of_plugin(hit_task, plugin));
}

Clipper Clipper::entry(OfSegment<std::optional<Point<double>>> function) {
  return Clipper(on_segments(entry_task, std::move(function)));
}

Clipper Clipper::entry(Plugin plugin) { return Clipper(of_plugin(entry_task, plugin)); }

Clipper Clipper::interval(OfSegment<std::optional<Interval<double>>> function) {
  return Clipper(on_segments(interval_task, std::move(function)));
}

Clipper Clipper::interval(Plugin plugin) { return Clipper(of_plugin(interval_task, plugin)); }

Clipper Clipper::polyline(OfPaths<std::span<const Point<double>>> function) {
  return Clipper(computing(polyline_task, [function = std::move(function)](const Rows& input) {
    const PathCase c = path_case_of(input);
    return rows_of(function(c.paths.points, c.window));
  }));
}

Clipper Clipper::polyline(int (*plugin)(const double*, std::size_t, const double*,
                                        clipcheck_paths*)) {
  return Clipper(of_plugin(polyline_task, plugin));
}

Clipper Clipper::polygon(OfPaths<const Paths<double>&> function) {
  return Clipper(computing(polygon_task, [function = std::move(function)](const Rows& input) {
    const PathCase c = path_case_of(input);
    return rows_of(function(c.paths, c.window));
  }));
}

Clipper Clipper::polygon(int (*plugin)(const double*, const std::size_t*, std::size_t,
                                       const double*, clipcheck_paths*)) {
  return Clipper(of_plugin(polygon_task, plugin));
}

std::optional<Answer> Clipper::operator()(const Case& c) const {
  if (&subject_->task != &clip_task) throw std::invalid_argument("its task is not `clip`");
  const Reply reply = ask(clip_task, subject_->function, rows_of(c));
  if (reply.status == Reply::Status::skipped) return std::nullopt;
  return answer_of(reply.answer);
}

}  // namespace clipcheck::testing
