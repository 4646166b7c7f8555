// Whole geometries, their z and m, and their WKB.
#include "geometries/feature.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

Geometry geometry_in(const std::string& wkt) {
  Scanner scanner(Lines::from_text("in", wkt));
  return read_wkt(scanner).geometry;
}

Geometry visible_part(const std::string& wkt, const Window<double>& window = square) {
  Geometry out;
  EXPECT_TRUE(clip_geometry(geometry_in(wkt), window, out));
  return out;
}

TEST(ClipGeometry, GivesTheInputsTypeUnlessThatWouldNotBeValid) {
  const std::pair<const char*, const char*> pairs[] = {
      {"POINT (4 4)", "POINT (4 4)"},
      {"POINT Z (5 4 1)", "POINT Z EMPTY"},
      {"MULTIPOINT (1 1, 9 9)", "MULTIPOINT ((1 1))"},
      {"LINESTRING (1 1, 1 9, 3 9, 3 1)", "MULTILINESTRING ((1 1, 1 4), (3 4, 3 1))"},
      {"LINESTRING (-1 1, 0 2, -1 3)", "POINT (0 2)"},
      {"LINESTRING (-1 1, 0 2, -1 3, 1 3)",
       "GEOMETRYCOLLECTION (POINT (0 2), LINESTRING (0 3, 1 3))"},
      {"SRID=3857;LINESTRING ZM (0 0 1 2, 8 0 9 4)", "SRID=3857;LINESTRING ZM (0 0 1 2, 4 0 5 3)"},
      {"LINESTRING M (2 -4 0, 2 12 16)", "LINESTRING M (2 0 4, 2 4 8)"},
      {"POLYGON ((1 1, 1 3, 3 1, 1 1))", "POLYGON ((1 1, 3 1, 1 3, 1 1))"},
      {"POLYGON ((4 1, 5 1, 4 2, 4 1))", "POLYGON EMPTY"},
      {"GEOMETRYCOLLECTION (POINT (9 9), POINT (1 2))", "GEOMETRYCOLLECTION (POINT (1 2))"}};
  for (const auto& [given, right] : pairs)
    EXPECT_EQ(geometry_text(visible_part(given), Notation::wkt), right);
}

TEST(ClipGeometry, PartsThatShareAnEdgeBecomeOne) {
  const Geometry one =
      visible_part("MULTIPOLYGON (((1 1, 3 1, 1 3, 1 1)), ((3 1, 3 3, 1 3, 3 1)))");
  EXPECT_EQ(one.paths.ends, std::vector<std::size_t>{5});
}

TEST(ClipGeometry, APlanarZStaysPlanarAtCutsCornersAndCrossings) {
  for (const char* wkt :
       {"POLYGON Z ((1 1 3, 7 1 9, 1 7 15, 1 1 3))", "POLYGON Z ((-8 -8 -24, 24 -8 8, -8 24 40))",
        "POLYGON Z ((-4 -4 -12, 8 8 24, 8 -4 0, -4 8 12))"}) {
    const Geometry g = visible_part(wkt);
    ASSERT_GE(g.paths.points.size(), 5U);
    ASSERT_EQ(g.values.size(), g.paths.points.size());
    for (std::size_t i = 0; i < g.values.size(); ++i)
      EXPECT_EQ(g.values[i], g.paths.points[i].x + 2 * g.paths.points[i].y) << wkt;
  }
}

TEST(ClipGeometry, TheTilesAroundACornerAgreeOnItsZ) {
  std::vector<double> heights;
  for (const Window<double>& tile :
       {square, Window<double>{-4, 0, 0, 4}, {-4, -4, 0, 0}, {0, -4, 4, 0}}) {
    const Geometry g = visible_part("POLYGON Z ((-9 -7 1, 8 -9 70, 9 6 3, -7 9 0.1))", tile);
    const auto corner = std::find(g.paths.points.begin(), g.paths.points.end(), Point{0.0, 0.0});
    heights.push_back(g.values.at(corner - g.paths.points.begin()));
  }
  EXPECT_EQ(heights, std::vector(4, heights[0]));
  EXPECT_TRUE(0.1 < heights[0] && heights[0] < 70);
}

TEST(ClipGeometry, CountsAVertexThatIsNotFiniteThroughAllMembers) {
  Geometry g = geometry_in("GEOMETRYCOLLECTION (POINT (1 1), POLYGON ((1 1, 3 1, 1 3)))");
  g.members[1].paths.points[1].x = NAN;
  Geometry out;
  bool meets = true;
  EXPECT_EQ(clip_geometry(g, square, out), (Status{Status::not_finite, 2}));
  EXPECT_TRUE(out.is_empty());
  EXPECT_EQ(intersects(g, square, meets), (Status{Status::not_finite, 2}));
}

TEST(Intersects, AGeometryIsWhatItsTypeSays) {
  for (const std::string type : {"MULTILINESTRING", "POLYGON"}) {
    bool meets = false;
    ASSERT_TRUE(intersects(geometry_in(type + " ((-1 -1, 9 -1, 9 9, -1 9))"), square, meets));
    EXPECT_EQ(meets, type == "POLYGON");
  }
}

TEST(Wkb, ReadsWhatItWritesAndRefusesEachShorterStart) {
  for (const char* wkt :
       {"POINT EMPTY", "SRID=4326;MULTIPOINT ZM ((1 2 3 4), (5 6 7 8))",
        "LINESTRING M (1 2 3, 4 5 6)",
        "GEOMETRYCOLLECTION (POLYGON EMPTY, MULTIPOLYGON (((0 0, 9 0, 0 9), (1 1, 2 1, 1 2))))"}) {
    std::vector<std::uint8_t> bytes;
    append_wkb(geometry_in(wkt), bytes);
    for (std::size_t size = 0; size <= bytes.size(); ++size) {
      std::span<const std::uint8_t> start(bytes.data(), size);
      Geometry read;
      ASSERT_EQ(read_wkb(start, read) == nullptr, size == bytes.size()) << wkt << size;
      if (size == bytes.size()) {
        EXPECT_EQ(geometry_text(read, Notation::wkt), wkt);
      }
    }
  }
}

TEST(Wkb, ReadsBigEndianIso) {
  Scanner scanner(
      Lines::from_text("in", "00000003E93FF000000000000040000000000000004008000000000000"));
  EXPECT_EQ(geometry_text(read_wkb(scanner).geometry, Notation::wkt), "POINT Z (1 2 3)");
}

}  // namespace
}  // namespace clipcheck
