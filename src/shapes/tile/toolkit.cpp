#include "shapes/tile/toolkit.hpp"

#include <CGAL/Gmpq.h>
#include <CGAL/Simple_cartesian.h>

#include <fmt/format.h>
#include "clipcheck/tile.hpp"
#include "reference/cgal_rounding.hpp"
#include "shapes/path/path_file.hpp"
#include "shapes/path/toolkit.hpp"
#include "shapes/polygon/chain.hpp"
#include "shapes/polygon/toolkit.hpp"
#include "shapes/tile/task.hpp"
#include "task/draw.hpp"
#include "task/text.hpp"

namespace clipcheck {

extern const char embedded_tiles[];

namespace {

/// The second oracle maps the polygon first. It splits each edge at the lines of the sides, and
/// moves each point to the nearest one of the tile.
Paths<double> cgal_tile(const TileCase& c, Type type) {
  using Exact = CGAL::Gmpq;
  using Plane = CGAL::Simple_cartesian<Exact>;
  const auto [rings, w] = path_case_of(c.polygon);
  const Exact extent(c.extent);
  const Exact across = extent / (Exact(w.xmax) - Exact(w.xmin));
  const Exact down = extent / (Exact(w.ymin) - Exact(w.ymax));
  const Plane::Aff_transformation_2 to_tile(across, 0, -across * Exact(w.xmin), 0, down,
                                            -down * Exact(w.ymax));
  const auto clamped = [&](Path ring) {
    Points nearest;
    Plane::Point_2 from = to_tile(Plane::Point_2(ring[0].x, ring[0].y));
    for (std::size_t i = ring.size(); i-- > 0;) {
      const Plane::Point_2 to = to_tile(Plane::Point_2(ring[i].x, ring[i].y));
      std::vector<Exact> shares{0};
      for (const int axis : {0, 1}) {
        for (const Exact& side : {Exact(0), extent}) {
          if ((from[axis] < side) != (to[axis] < side))
            shares.push_back((side - from[axis]) / (to[axis] - from[axis]));
        }
      }
      std::sort(shares.begin(), shares.end());
      for (const Exact& share : shares) {
        const Plane::Point_2 p = share == 0 ? from : CGAL::barycenter(to, share, from);
        nearest.push_back({round_to_type(std::clamp(p.x(), Exact(0), extent), type),
                           round_to_type(std::clamp(p.y(), Exact(0), extent), type)});
      }
      from = to;
    }
    return nearest;
  };
  return tidied(with_each_path(rings, clamped), c.square());
}

void cross_check_tile(const Task& task, const Rows& input, const Rows& expected,
                      const Contract& /*contract*/) {
  const TileCase c(input);
  const Paths<double> other = cgal_tile(c, Type::f64);
  if (!bounds_nothing(difference(paths_of(expected), other, c.square())))
    require_agreement(task, input, expected, rows_of(other));
}

/// An oracle's rounded rings are made valid by clip_polygon.
Function built_in_tile(const Task& /*task*/, std::string_view name, Type /*type*/) {
  const auto oracle = name == "cgal" ? cgal_tile : name == "rational" ? rational_tile : nullptr;
  if (oracle == nullptr && name != "exact") return {};
  return [oracle](const Rows& input, Rows& answer) {
    const TileCase c(input);
    Polygons<std::int32_t> pieces;
    if (oracle != nullptr) {
      clip_polygon(converted<std::int32_t>(oracle(c, Type::i32)), convert<std::int32_t>(c.square()),
                   pieces);
    } else {
      const PathCase polygon = path_case_of(c.polygon);
      clip_tile(polygon.paths, {polygon.window, static_cast<std::int32_t>(c.extent)}, pieces);
    }
    answer = rows_of(converted<double>(pieces.rings));
    return CLIPCHECK_VISIBLE;
  };
}

/// In the tile's coordinates. The polygon's own outline is shown only within the tile.
std::vector<Picture> draw_tile(const Task& task, const Witness& witness) {
  const TileCase c(witness.input);
  Paths<double> outline = paths_of(witness.expected);
  if (outline.ends.empty()) add_path(outline, Points(3));
  Witness shown = witness;
  shown.input = rows_of(PathCase{outline, c.square()});
  return draw_polygon(task, shown);
}

void add_extent(Rows& input, const Feature& feature, const Lines& lines) {
  const auto given = feature.numbers.find("extent");
  const double extent = given != feature.numbers.end() ? given->second : Tile{}.extent;
  if (!(extent >= 1 && extent <= max_tile_size) || extent != std::rint(extent))
    lines.refuse(feature.line,
                 fmt::format("the extent is {}, and must be a whole number from 1 to {}", extent,
                             max_tile_size));
  if (is_flat(window_of(input))) lines.refuse(feature.line, "a tile's window must have area");
  input.add({&extent, 1});
}

std::string tile_row(const Task& task, const CorpusEntry& entry) {
  const Rows expected = right_answer(task, entry.input, {});
  cross_check_tile(task, entry.input, expected, {});
  return path_corpus_row(task, entry, R"("expected": )" + answer_line(task, expected));
}

Rows mutate_tile(const Task& /*task*/, const Rows& input, Mutator& mutator) {
  const TileCase c(input);
  if (mutator.draw.chance(16)) return with_extent(c.polygon, mutator.draw.between(1, 64));
  return with_extent(polygon_tools.mutate(polygon_task(), c.polygon, mutator), c.extent);
}

constexpr ShapeTools tile_tools{
    .read = [](const Task& task, Lines lines, ReadOptions options) -> std::unique_ptr<CaseReader> {
      return std::make_unique<PathFile>(task, PathRules{polygon_cases, add_extent},
                                        std::move(lines), std::move(options));
    },
    .corpus = {".jsonl", "# clipcheck tile corpus format 1\n", embedded_tiles, tile_row},
    .legend =
        "Shaded box: the tile, in its own coordinates. Blue: the exact region. Dashed line: the "
        "subject's answer. Stripes: what it leaves out. Orange: what it adds. It is wrong at the "
        "marked point.",
    .mutate = mutate_tile};

}  // namespace

constinit const Toolkit tile_toolkit{tile_task, tile_tools, cross_check_tile, built_in_tile,
                                     draw_tile};

}  // namespace clipcheck
