// clip_polygon on small cases. tests/cli/test_promises.py has it judged, and checked by GEOS.
#include <limits>

#include "clipcheck/paths.hpp"
#include "shapes/path/rows.hpp"
#include "shapes/polygon/task.hpp"
#include "tests/geos/hard_shapes.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

Polygons<double> pieces_of(const Paths<double>& rings, const Window<double>& window = square) {
  Polygons<double> pieces;
  clip_polygon(rings, window, pieces);
  return pieces;
}

TEST(ClipPolygon, PartsThatTheWindowSeparatesAreSeparatePolygons) {
  const auto pieces = pieces_of({{{0.5, 3}, {1, 3}, {2, 6}, {3, 3}, {3.5, 3}, {2, 9}}, {6}});
  EXPECT_EQ(pieces.ends, (std::vector<std::size_t>{1, 2}));
  EXPECT_EQ(pieces.rings.ends, (std::vector<std::size_t>{4, 8}));
}

TEST(ClipPolygon, ACutHoleJoinsTheShellAndAWholeOneStaysAHole) {
  const auto pieces = pieces_of(
      {{{-1, -1}, {9, -1}, {9, 9}, {-1, 9}, {3, 1}, {3, 2}, {5, 2}, {5, 1}, {1, 1}, {1, 2}, {2, 1}},
       {4, 8, 11}});
  EXPECT_EQ(pieces.ends, (std::vector<std::size_t>{2}));
  EXPECT_EQ(pieces.rings.ends, (std::vector<std::size_t>{8, 11}));
}

TEST(ClipPolygon, ProvenanceLeadsBackToEachVertex) {
  const Paths<double> rings{{{-4, -4}, {4, -4}, {4, 0}, {-4, 8}}, {4}};
  Polygons<double> pieces;
  std::vector<Provenance> from;
  clip_polygon(rings, square, pieces, from);
  ASSERT_EQ(from.size(), 3U);
  for (std::size_t i = 0; i < from.size(); ++i) {
    const Point<double> p = pieces.rings.points.at(i);
    const Provenance right = p.x == 4   ? Provenance{2, 0}
                             : p.y == 4 ? Provenance{2, 0.5}
                                        : Provenance{Provenance::corner, 0};
    EXPECT_EQ(from[i], right) << p.x << ' ' << p.y;
  }
}

TEST(ClipPolygon, AnInvalidInputReturnsPointsOfTheWindow) {
  Draw draw(3, Type::f64, Range::ordinary);
  std::size_t vertices = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    Paths<double> rings;
    for (int r = draw.between(1, 3); r > 0; --r) {
      for (int i = draw.between(0, 7); i > 0; --i)
        rings.points.push_back({1.0 * draw.between(-2, 6), 1.0 * draw.between(-2, 6)});
      rings.ends.push_back(rings.points.size());
    }
    for (const Point<double>& p : pieces_of(rings).rings.points) {
      ASSERT_TRUE(contains(square, p));
      ++vertices;
    }
  }
  EXPECT_GT(vertices, 20'000U);
}

TEST(ClipPolygon, ASpikeOutsideTheWindowChangesNothing) {
  Paths<double> rings{{{-5, -5}, {15, -5}, {15, 15}, {-5, 15}, {-5, -5}, {-5, -9}}, {6}};
  add_path(rings, Points{{2, 2}, {2, 8}, {12, 8}, {12, 2}});
  const auto pieces = pieces_of(rings, {0, 0, 10, 10});
  ASSERT_EQ(pieces.rings.ends, std::vector<std::size_t>{8});
  EXPECT_EQ(rational_area({pieces.rings, {0, 0, 10, 10}}), 52);
}

TEST(ClipPolygon, AKeyholeWhoseBridgeComesFromOutsideIsAHole) {
  const Points ring{{-5, -5}, {15, -5}, {15, 15}, {-5, 15}, {-5, 5},
                    {2, 5},   {4, 7},   {4, 3},   {2, 5},   {-5, 5}};
  const auto pieces = pieces_of({ring, {ring.size()}}, {0, 0, 10, 10});
  EXPECT_EQ(pieces.ends, std::vector<std::size_t>{2});
  EXPECT_EQ(rational_area({pieces.rings, {0, 0, 10, 10}}), 96);
}

TEST(ClipPolygon, ABowTieIsTwoTrianglesThatMeetAtTheRoundedCrossing) {
  const Paths<std::int32_t> bow_tie{{{5, 0}, {0, 5}, {0, 0}, {5, 5}}, {4}};
  Polygons<std::int32_t> pieces;
  std::vector<Provenance> from;
  ASSERT_TRUE(clip_polygon(bow_tie, {0, 0, 5, 5}, pieces, from));
  ASSERT_EQ(pieces.rings.ends, (std::vector<std::size_t>{3, 6}));
  EXPECT_EQ(std::ranges::count(pieces.rings.points, Point{2, 2}), 2);
  EXPECT_EQ(std::ranges::count(from, Provenance{0, 0.5}), 2);
}

TEST(ClipPolygon, AVertexOnACornerHasItsOwnProvenance) {
  const Paths<double> rings{{{0, 0}, {2, 0}, {1, 1}}, {3}};
  Polygons<double> pieces;
  std::vector<Provenance> from;
  clip_polygon(rings, square, pieces, from);
  ASSERT_EQ(from.size(), 3U);
  for (std::size_t i = 0; i < from.size(); ++i)
    EXPECT_EQ(rings.points.at(from[i].edge), pieces.rings.points[i]);
}

TEST(ClipPolygon, SaysWhyItHasNoAnswer) {
  Polygons<double> out = pieces_of({{{1, 1}, {3, 1}, {2, 3}}, {3}});
  for (const Validity validity : {Validity::unknown, assume_valid}) {
    EXPECT_EQ(clip_polygon({{{9, 9}, {8, 9}, {9, NAN}}, {3}}, square, out, validity),
              (Status{Status::not_finite, 2}));
  }
  EXPECT_EQ(out, Polygons<double>{});
  EXPECT_EQ(clip_polygon({{{1, 1}}, {3}}, square, out), Status{Status::bad_ends});
}

TEST(ClipPolygon, TheTangledShapesComeOutWithTheirPieces) {
  constexpr std::size_t n = 10'000;
  const std::pair<HardCase, std::size_t> cases[] = {
      {braid(n), n + 1}, {coil(n), n}, {shared_base(n), n / 2}, {star(n), n}};
  for (const auto& [c, polygons] : cases) {
    Polygons<std::int32_t> pieces;
    ASSERT_TRUE(clip_polygon(c.rings, c.window, pieces));
    EXPECT_EQ(pieces.ends.size(), polygons);
  }
}

// A quadratic method would need minutes for these, and the first would not fit into memory.
TEST(ClipPolygon, TheHardShapesComeOutWithTheirPiecesAndHoles) {
  constexpr std::size_t n = 20'000;
  // The polygons, rings and vertices of each.
  const std::array<std::array<std::size_t, 3>, hard_shapes.size()> right{
      {{1, 1, 6}, {2, n + 2, 7 * n + 6}, {n, 2 * n, 7 * n}, {1, n + 1, 3 * n + 4}}};
  for (std::size_t i = 0; i < hard_shapes.size(); ++i) {
    const HardCase c = hard_shapes.at(i).make(n);
    Polygons<std::int32_t> pieces;
    clip_polygon(c.rings, c.window, pieces);
    EXPECT_EQ(
        (std::array{pieces.ends.size(), pieces.rings.ends.size(), pieces.rings.points.size()}),
        right.at(i))
        << hard_shapes.at(i).name;
  }
}

TEST(ClipPolygon, EachOfManyPiecesKeepsItsOwnHole) {
  const HardCase c = slanted_strips(50);
  Polygons<std::int32_t> pieces;
  clip_polygon(c.rings, c.window, pieces);
  ASSERT_EQ(pieces.ends.size(), 50U);
  const auto strip_of = [&](std::size_t ring) {
    const Point<std::int32_t> p = pieces.rings.points.at(pieces.rings.ends.at(ring) - 1);
    return (p.x - p.y - 1) / 20;
  };
  for (std::size_t i = 0; i < pieces.ends.size(); ++i) {
    EXPECT_EQ(pieces.ends[i], 2 * i + 2);
    EXPECT_EQ(strip_of(2 * i), strip_of(2 * i + 1));
  }
}

TEST(Intersects, APolygonMeetsAWindowThatItTouchesOrEnclosesButNotOneInItsHole) {
  const Paths<double> frame{
      {{-9, -9}, {9, -9}, {9, 9}, {-9, 9}, {-1, -1}, {-1, 5}, {5, 5}, {5, -1}}, {4, 8}};
  EXPECT_FALSE(intersects(frame, square));
  EXPECT_TRUE(intersects(frame, {0, 0, 5, 4}));
  EXPECT_TRUE(intersects(frame, {6, 6, 7, 7}));
  EXPECT_TRUE(intersects(frame, {9, 9, 10, 10}));
  EXPECT_FALSE(intersects(frame, {10, 0, 11, 4}));
  EXPECT_FALSE(intersects(frame, {7, 7, 6, 6}));
  EXPECT_FALSE(intersects(Paths<double>{frame.points, {9}}, {6, 6, 7, 7}));
}

TEST(Intersects, NaNIsAGapInAPolylineAndLeavesAPolygonOnlyItsEdges) {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  EXPECT_TRUE(intersects(Points{{nan, 0}, {-1, 2}, {5, 2}}, square));
  EXPECT_FALSE(intersects(Points{{-1, 2}, {nan, 0}, {5, 2}}, square));
  EXPECT_FALSE(intersects(Points{}, square));
  const Paths<double> torn{{{-9, -9}, {9, -9}, {nan, 9}, {-9, 9}}, {4}};
  EXPECT_FALSE(intersects(torn, square));
  EXPECT_TRUE(intersects(torn, {-9, 0, 0, 1}));
  EXPECT_TRUE(intersects({{}, {1, 1}}, square)) << "braces still make a segment";
}

TEST(PolygonFamilies, AHundredCasesNeedMoreThanTwoPointsForEachEdge) {
  int crowded = 0;
  for (std::uint64_t i = 0; i < 2000; ++i) {
    const PathCase c = path_case_of(generate(polygon_task().shape, "many-regions", 1, i, {}));
    // A clipper of one pass writes a point for each line of the window that an edge crosses.
    std::size_t written = 0;
    const Points& ring = c.paths.points;
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const Window<double> box = bounding_box(Segment{ring[k], ring[(k + 1) % ring.size()]});
      std::size_t lines = 0;
      for (const double x : {c.window.xmin, c.window.xmax})
        lines += box.xmin < x && x < box.xmax ? 1 : 0;
      for (const double y : {c.window.ymin, c.window.ymax})
        lines += box.ymin < y && y < box.ymax ? 1 : 0;
      written += std::min<std::size_t>(lines, 3);
    }
    crowded += written > 2 * ring.size() ? 1 : 0;
  }
  EXPECT_GE(crowded, 100);
}

}  // namespace
}  // namespace clipcheck
