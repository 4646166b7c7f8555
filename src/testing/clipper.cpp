#include <stdexcept>

#include "clipcheck/plugin.h"
#include "shapes/path/rows.hpp"
#include "shapes/path_hit/task.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/polyline/task.hpp"
#include "shapes/ray/task.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/task.hpp"
#include "testing/subject.hpp"

namespace clipcheck::testing {
namespace {

using SubjectPointer = std::shared_ptr<const Clipper::Subject>;

/// `compute` gives the rows of a case's answer.
template <class Compute>
SubjectPointer computing(const Task& task, Compute compute) {
  const auto call = [compute = std::move(compute)](const Task&, const Rows& input, Rows& answer) {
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

Rows answer_rows(const std::optional<double>& t) { return t ? Rows{std::array{*t}} : Rows(); }

template <class Returned>
SubjectPointer on_rays(Asked asked, Clipper::OfRay<Returned> function) {
  return computing(ray_task(asked), [function = std::move(function)](const Rows& input) {
    return answer_rows(function(ray_case_of(input)));
  });
}

}  // namespace

SubjectPointer Clipper::of_function(Function function) {
  return on_segments(clip_task(), std::move(function));
}

Clipper::Clipper(Plugin plugin) : subject_(of_plugin(clip_task(), plugin)) {}

Clipper Clipper::hit(OfSegment<bool> function) {
  return Clipper(on_segments(hit_task(), std::move(function)));
}

Clipper Clipper::hit(int (*plugin)(const double*, const double*)) {
  return Clipper(of_plugin(hit_task(), plugin));
}

Clipper Clipper::entry(OfSegment<std::optional<Point<double>>> function) {
  return Clipper(on_segments(entry_task(), std::move(function)));
}

Clipper Clipper::entry(Plugin plugin) { return Clipper(of_plugin(entry_task(), plugin)); }

Clipper Clipper::interval(OfSegment<std::optional<Interval<double>>> function) {
  return Clipper(on_segments(interval_task(), std::move(function)));
}

Clipper Clipper::interval(Plugin plugin) { return Clipper(of_plugin(interval_task(), plugin)); }

Clipper Clipper::polyline(OfPaths<std::span<const Point<double>>> function) {
  return Clipper(computing(polyline_task(), [function = std::move(function)](const Rows& input) {
    const PathCase c = path_case_of(input);
    return rows_of(function(c.paths.points, c.window));
  }));
}

Clipper Clipper::polyline(int (*plugin)(const double*, std::size_t, const double*,
                                        clipcheck_paths*)) {
  return Clipper(of_plugin(polyline_task(), plugin));
}

Clipper Clipper::polygon(OfPaths<const Paths<double>&> function) {
  return Clipper(computing(polygon_task(), [function = std::move(function)](const Rows& input) {
    const PathCase c = path_case_of(input);
    return rows_of(function(c.paths, c.window));
  }));
}

Clipper Clipper::polygon(int (*plugin)(const double*, const std::size_t*, std::size_t,
                                       const double*, clipcheck_paths*)) {
  return Clipper(of_plugin(polygon_task(), plugin));
}

Clipper Clipper::polyline_hit(
    std::function<bool(std::span<const Point<double>>, const Window<double>&)> function) {
  return Clipper(
      computing(polyline_hit_task(), [function = std::move(function)](const Rows& input) {
        const PathCase c = path_case_of(input);
        return answer_rows(function(c.paths.points, c.window));
      }));
}

Clipper Clipper::polyline_hit(int (*plugin)(const double*, std::size_t, const double*)) {
  return Clipper(of_plugin(polyline_hit_task(), plugin));
}

Clipper Clipper::polygon_hit(
    std::function<bool(const Paths<double>&, const Window<double>&)> function) {
  return Clipper(computing(polygon_hit_task(), [function = std::move(function)](const Rows& input) {
    const PathCase c = path_case_of(input);
    return answer_rows(function(c.paths, c.window));
  }));
}

Clipper Clipper::polygon_hit(int (*plugin)(const double*, const std::size_t*, std::size_t,
                                           const double*)) {
  return Clipper(of_plugin(polygon_hit_task(), plugin));
}

Clipper Clipper::ray_hit(OfRay<bool> function) {
  return Clipper(on_rays(Asked::hit, std::move(function)));
}

Clipper Clipper::ray_hit(int (*plugin)(const double*, const double*)) {
  return Clipper(of_plugin(ray_task(Asked::hit), plugin));
}

Clipper Clipper::ray_entry(OfRay<std::optional<std::array<double, 3>>> function) {
  return Clipper(
      computing(ray_task(Asked::entry), [function = std::move(function)](const Rows& input) {
        const auto point = function(ray_case_of(input));
        return point ? Rows{Row(*point).first(bounds_of(input).size() / 2)} : Rows();
      }));
}

Clipper Clipper::ray_entry(Plugin plugin) {
  return Clipper(of_plugin(ray_task(Asked::entry), plugin));
}

Clipper Clipper::ray_distance(OfRay<std::optional<double>> function) {
  return Clipper(on_rays(Asked::distance, std::move(function)));
}

Clipper Clipper::ray_distance(Plugin plugin) {
  return Clipper(of_plugin(ray_task(Asked::distance), plugin));
}

Clipper Clipper::ray_interval(OfRay<std::optional<Interval<double>>> function) {
  return Clipper(on_rays(Asked::interval, std::move(function)));
}

Clipper Clipper::ray_interval(Plugin plugin) {
  return Clipper(of_plugin(ray_task(Asked::interval), plugin));
}

std::optional<Answer> Clipper::operator()(const Case& c) const {
  if (&subject_->task != &clip_task()) throw std::invalid_argument("its task is not `clip`");
  const Reply reply = subject_->ask(clip_task(), rows_of(c));
  if (reply.status == Reply::Status::skipped) return std::nullopt;
  return answer_of(reply.answer);
}

}  // namespace clipcheck::testing
