#include "shapes/path/toolkit.hpp"

#include <fmt/format.h>

#include "base/hash.hpp"
#include "shapes/path/rows.hpp"
#include "shapes/plane/view.hpp"

namespace clipcheck {
namespace {

constexpr std::size_t most_drawn_vertices = 5000;

struct PathScene {
  PathCase c;
  Paths<double> expected, actual;
};

std::string strokes(const View& view, const Edges& edges, std::string_view style) {
  std::string svg;
  for (const Segment<double>& edge : edges) svg += view.stroke(convert<Rational>(edge), style);
  return svg;
}

std::string end_marks(const View& view, const Paths<double>& pieces, std::string_view mark) {
  std::string svg;
  for (const Path piece : each_path(pieces)) {
    if (piece.empty()) continue;
    svg += view.mark(convert<Rational>(piece.front()), mark) +
           view.mark(convert<Rational>(piece.back()), mark);
  }
  return svg;
}

std::vector<ExactPoint> exact_points(Path path) {
  std::vector<ExactPoint> spots;
  for (const Point<double>& p : path) spots.push_back(convert<Rational>(p));
  return spots;
}

std::string outline(const View& view, const Paths<double>& rings) {
  std::string data;
  for (const Path ring : each_path(rings)) data += view.outline(exact_points(ring));
  return data;
}

std::string lines_body(const PathScene& scene, const View& view) {
  const Edges input = edges_of_lines(scene.c.paths);
  return strokes(view, edges_of_lines(scene.expected), expected_stroke) +
         end_marks(view, scene.expected, expected_mark) + strokes(view, input, input_stroke) +
         (input.empty() ? "" : view.arrow(convert<Rational>(input.back()))) +
         strokes(view, edges_of_lines(scene.actual), actual_stroke) +
         end_marks(view, scene.actual, actual_mark);
}

/// By the even-odd rule, both answers in one path fill just where they differ. The right answer
/// covers the part of that which is lost, and that part is then striped.
std::string rings_body(const PathScene& scene, const View& view, bool answered) {
  const std::string right = outline(view, scene.expected);
  const std::string wrong = answered ? right + outline(view, scene.actual) : "";
  std::string lost;
  if (answered && !right.empty()) {
    // Pictures share a page, so the name depends on the outline.
    const std::string name = fmt::format("right-{:x}", hash_bytes(right));
    lost = fmt::format(R"(<clipPath id="{}"><path d="{}" clip-rule="evenodd"/></clipPath>)", name,
                       right) +
           filled(wrong,
                  fmt::format(R"svg(class="lost" {} clip-path="url(#{})")svg", lost_fill, name));
  }
  return filled(wrong, fmt::format(R"(class="wrong" {})", phantom_fill)) +
         filled(right, fmt::format(R"(class="expected" {})", right_fill)) + lost +
         strokes(view, edges_of_rings(scene.c.paths), input_stroke) +
         strokes(view, edges_of_rings(scene.actual), actual_stroke);
}

std::vector<Picture> draw_paths(const Witness& witness, bool is_polygon) {
  if (witness.input.values.size() + witness.actual.values.size() > 2 * most_drawn_vertices)
    return {};
  const PathScene scene{path_case_of(witness.input), paths_of(witness.expected),
                        witness.actual.is_finite() ? paths_of(witness.actual) : Paths<double>{}};
  const auto box = [](const Paths<double>& paths) {
    return paths.points.empty() ? std::nullopt
                                : std::optional(convert<Rational>(box_of(paths.points)));
  };
  const Box window = convert<Rational>(scene.c.window);
  const View whole =
      View::framing(*box(scene.c.paths), window, box(scene.expected), box(scene.actual));
  const auto& proof = witness.harm.point;
  const bool has_proof = proof.size() == 2;
  const View detail{has_proof ? ExactPoint{proof[0], proof[1]} : whole.centre,
                    4 * Rational(witness.harm.size)};
  return draw_views(
      whole, detail, "The window, the path and both answers",
      is_polygon ? Key::regions : Key::lines, [&](const View& view) {
        return view.window(window) +
               (is_polygon ? rings_body(scene, view, has_proof) : lines_body(scene, view)) +
               view.numbered(exact_points(scene.c.paths.points)) +
               (has_proof ? view.mark(detail.centre, proof_mark) : "");
      });
}

}  // namespace

std::vector<Picture> draw_polyline(const Task& /*task*/, const Witness& witness) {
  return draw_paths(witness, false);
}
std::vector<Picture> draw_polygon(const Task& /*task*/, const Witness& witness) {
  return draw_paths(witness, true);
}

}  // namespace clipcheck
