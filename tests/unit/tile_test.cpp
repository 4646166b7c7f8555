// clip_tile on small cases. tests/geos/tangles.cpp has GEOS check it on many.
#include "clipcheck/tile.hpp"

#include <numbers>

#include "shapes/path/rows.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

std::optional<Point<std::int32_t>> cell_at(const Point<double>& p, const Tile& tile) {
  std::optional<Point<std::int32_t>> cell;
  EXPECT_TRUE(clip_tile(p, tile, cell));
  return cell;
}

TEST(ClipTile, TurnsYDownwardAndRoundsTiesToEven) {
  const Tile tile{{10, 20, 14, 24}, 8, 1};
  EXPECT_EQ(cell_at({10, 24}, tile), (Point{0, 0}));
  EXPECT_EQ(cell_at({11.25, 20.25}, tile), (Point{2, 8}));
  EXPECT_EQ(cell_at({9.5, 19.5}, tile), (Point{-1, 9}));
  EXPECT_EQ(cell_at({std::nextafter(9.5, 0), 22}, tile), std::nullopt);
}

TEST(ClipTile, MapsExactlyWhereDoublesWouldRoundTwice) {
  // 0.1 is a little over a tenth, and 0.6 a little under three fifths. So this is just over 0.5.
  EXPECT_EQ(cell_at({0.1, 1}, {{0, 0, 0.6, 1}, 3}), (Point{1, 0}));
  EXPECT_EQ(cell_at({0, 0}, {{-1.5e308, -1.5e308, 1.5e308, 1.5e308}}), (Point{2048, 2048}));
}

TEST(ClipTile, ALineLosesThePiecesThatRoundToAPoint) {
  Paths<std::int32_t> out;
  ASSERT_TRUE(clip_tile(Points{{-4, 0}, {2, 3}, {2, 9}, {3, 3.99}, {4, 9}}, {square, 8}, out));
  EXPECT_EQ(out, (Paths<std::int32_t>{{{0, 4}, {4, 2}, {4, 0}}, {3}}));
}

TEST(ClipTile, ANeckThatRoundingClosesPartsThePolygon) {
  const Paths<double> hourglass{{{0, 0}, {4, 0}, {2.1, 2}, {4, 4}, {0, 4}, {1.9, 2}}, {6}};
  Polygons<std::int32_t> out;
  ASSERT_TRUE(clip_tile(hourglass, {square, 4}, out));
  ASSERT_EQ(out.rings.ends, (std::vector<std::size_t>{3, 6}));
  EXPECT_EQ(out.ends, (std::vector<std::size_t>{1, 2}));
  for (const Point<std::int32_t>* p = out.rings.points.data(); p < &out.rings.points.back(); p += 3)
    EXPECT_EQ((p[1].x - p[0].x) * (p[2].y - p[0].y) - (p[1].y - p[0].y) * (p[2].x - p[0].x), 8);
}

TEST(ClipTile, AValidStarIsNotRefusedForTheCrossingsThatRoundingMakes) {
  constexpr int corners = 70'000;
  Draw draw(1, Type::f64, Range::ordinary);
  Paths<double> star{{}, {corners}};
  for (int i = 0; i < corners; ++i) {
    const double radius = 1.1 + 0.9 * draw.signed_unit();
    const double angle = 2 * std::numbers::pi * i / corners;
    star.points.push_back({2 + radius * std::cos(angle), 2 + radius * std::sin(angle)});
  }
  Polygons<std::int32_t> out;
  ASSERT_TRUE(clip_tile(star, {square, 300}, out));
  EXPECT_FALSE(out.ends.empty());
}

TEST(ClipTile, RefusesABadTileAndNamesAVertexThatIsNotFinite) {
  Polygons<std::int32_t> out;
  Paths<double> rings{{{1, 1}, {3, 1}, {2, 3}}, {3}};
  for (const Tile& tile : {Tile{{0, 0, 0, 4}}, Tile{square, 0}, Tile{square, 8, -1},
                           Tile{square, max_tile_size, 1}, Tile{{0, 0, NAN, 4}}})
    EXPECT_EQ(clip_tile(rings, tile, out), Status{Status::bad_tile});
  rings.points[2].y = INFINITY;
  EXPECT_EQ(clip_tile(rings, {square}, out), (Status{Status::not_finite, 2}));
}

}  // namespace
}  // namespace clipcheck
