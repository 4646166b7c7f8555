// The judge of --task tile.
#include "clipcheck/paths.hpp"
#include "shapes/tile/task.hpp"
#include "task/text.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

/// In the window 0 0 4 4, on a grid of 40.
std::optional<Kind> tile_finding(const char* rings, const char* answer,
                                 const Promises& promises = {}) {
  Rows input = parse_reply(tile_task(), rings).value().answer;
  input.add(coordinates(square));
  return judge_reply(tile_task(), with_extent(input, 40), parse_reply(tile_task(), answer).value(),
                     {.promises = promises})
      .kind;
}

TEST(TileJudge, NamesEachKind) {
  const char* triangle = "[[[1.02,1],[6,1],[1.02,5.98]]]";
  const std::pair<const char*, std::optional<Kind>> answers[] = {
      {"[[[10,30],[10,0],[30,0],[40,10],[40,30]]]", std::nullopt},
      {"[[[11,30],[11,0],[30,0],[40,10],[40,30]]]", Kind::misrounded},
      {"[[[10,30],[10,0],[30,0],[41,11],[41,30]]]", Kind::outside},
      {"[[[13,30],[13,0],[30,0],[40,10],[40,30]]]", Kind::lost},
      {"[[[7,30],[7,0],[30,0],[40,10],[40,30]]]", Kind::phantom},
      {"[[[10.2,30],[10.2,0],[30,0],[40,10],[40,30]]]", Kind::invalid},
      {"[[[10,30],[10,0],[30,0],[40,10],[40,30],[40,35],[40,30]]]", Kind::invalid},
      {"[]", Kind::lost}};
  for (const auto& [answer, kind] : answers)
    EXPECT_EQ(tile_finding(triangle, answer), kind) << answer;
  const char* y_upward = "[[[10,10],[40,10],[40,30],[30,40],[10,40]]]";
  EXPECT_EQ(grade_left(tile_finding(triangle, y_upward)), Grade::broken);
  EXPECT_EQ(tile_finding("[[[5,5],[6,5],[5,6]]]", "[[[0,0],[9,0],[0,9]]]"), Kind::phantom);
}

TEST(TileJudge, AsksForTheSpecificationsWindingOnlyUnderThatPromise) {
  const char* triangle = "[[[1,1],[3,1],[1,3]]]";
  const char* negative = "[[[10,30],[30,30],[10,10]]]";
  EXPECT_EQ(tile_finding(triangle, negative), std::nullopt);
  EXPECT_EQ(tile_finding(triangle, negative, {.orientation = true}), Kind::flipped);
  EXPECT_EQ(tile_finding(triangle, "[[[10,30],[10,10],[30,30]]]", {.orientation = true}),
            std::nullopt);
}

TEST(TileJudge, FindsAValidClipThatIsSimplyRoundedInvalid) {
  std::map<std::optional<Kind>, int> counts;
  for (const Rows& input : sample_rows(tile_task().shape, {}, 20)) {
    const TileCase tile(input);
    const auto [rings, w] = path_case_of(tile.polygon);
    // In so small a window, the cuts' own rounding would be more than a cell.
    if (std::min(w.xmax - w.xmin, w.ymax - w.ymin) < 1e-6 * largest_magnitude(coordinates(w)))
      continue;
    Polygons<double> pieces;
    ASSERT_TRUE(clip_polygon(rings, w, pieces));
    for (Point<double>& p : pieces.rings.points) {
      p = {std::rint((p.x - w.xmin) / (w.xmax - w.xmin) * tile.extent),
           std::rint((w.ymax - p.y) / (w.ymax - w.ymin) * tile.extent)};
    }
    ++counts[judge_reply(tile_task(), input, {.answer = rows_of(pieces.rings)}, {}).kind];
  }
  EXPECT_GT(counts[Kind::invalid], 0);
  EXPECT_GT(counts[std::nullopt], counts[Kind::invalid]);
  EXPECT_EQ(counts[Kind::phantom] + counts[Kind::lost], 0);
}

}  // namespace
}  // namespace clipcheck
