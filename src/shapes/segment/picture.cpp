#include "shapes/segment/toolkit.hpp"

#include "shapes/plane/core.hpp"
#include "shapes/plane/view.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/task.hpp"

namespace clipcheck {
namespace {

using Line = Segment<Rational>;

struct SegmentScene {
  Line segment;
  Box window;
  std::optional<Line> expected, actual;
};

/// Four times as wide as the error, which may be 0.
View around_error(const SegmentScene& scene) {
  const auto& [segment, window, expected, actual] = scene;
  const auto around = [](const ExactPoint& p, const ExactPoint& q) {
    return View{{(p.x + q.x) / 2, (p.y + q.y) / 2}, 4 * distance(p, q)};
  };
  if (expected && actual) {
    const View first = around(expected->a, actual->a);
    const View second = around(expected->b, actual->b);
    return first.width >= second.width ? first : second;
  }
  if (actual) {
    return {actual->a, 4 * std::max(distance(actual->a, segment), distance(actual->a, window))};
  }
  const auto exact = part_in(segment, window);
  return exact ? around(exact->a, exact->b) : View{segment.a, 0};
}

std::string segment_body(const SegmentScene& scene, const View& view) {
  const auto piece = [&](const std::optional<Line>& line, auto style, auto mark) {
    return line ? view.stroke(*line, style) + view.mark(line->a, mark) + view.mark(line->b, mark)
                : std::string();
  };
  return view.window(scene.window) + piece(scene.expected, expected_stroke, expected_mark) +
         view.stroke(scene.segment, R"(class="segment" stroke="#333")") +
         view.arrow(scene.segment) + piece(scene.actual, actual_stroke, actual_mark) +
         view.mark(scene.segment.a, R"(<circle r="2.5"/><text x="-20" y="18">A</text>)") +
         view.mark(scene.segment.b, R"(<circle r="2.5"/><text x="10" y="-9">B</text>)");
}

/// The part of the segment that an answer stands for.
Line line_of(const Task& task, const SegmentScene& scene, const std::vector<Rational>& v) {
  if (&task == &clip_task()) return {{v[0], v[1]}, {v[2], v[3]}};
  if (&task == &entry_task()) return {{v[0], v[1]}, {v[0], v[1]}};
  if (&task == &hit_task()) return part_in(scene.segment, scene.window).value_or(scene.segment);
  return {point_at(scene.segment, v[0]), point_at(scene.segment, v[1])};
}

}  // namespace

std::vector<Picture> draw_segment(const Task& task, const Witness& witness) {
  const Case c = case_of(witness.input);
  SegmentScene scene{convert<Rational>(c.segment), convert<Rational>(c.window), {}, {}};
  const auto line = [&](const Rows& answer) -> std::optional<Line> {
    if (answer.empty() || !answer.is_finite()) return std::nullopt;
    return line_of(task, scene, std::vector<Rational>(answer.values.begin(), answer.values.end()));
  };
  scene.expected = line(witness.expected);
  scene.actual = line(witness.actual);
  const auto box = [](const std::optional<Line>& piece) {
    return piece ? std::optional(bounding_box(*piece)) : std::nullopt;
  };
  return draw_views(View::framing(bounding_box(scene.segment), scene.window, box(scene.expected),
                                  box(scene.actual)),
                    around_error(scene), "The window, the segment and both answers", Key::lines,
                    [&](const View& view) { return segment_body(scene, view); });
}

}  // namespace clipcheck
