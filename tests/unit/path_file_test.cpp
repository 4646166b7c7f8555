#include "task/text.hpp"
#include "task/toolkit.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

/// Each case as `case_line` writes it. Rows without a window get the square.
std::vector<std::string> read_paths(const char* task, const std::string& text) {
  const Task& named = task_named(task);
  const auto file =
      toolkit_of(named).shape.read(named, Lines::from_text("in", text), {.window = {0, 0, 4, 4}});
  std::vector<std::string> lines;
  while (const auto input = file->next()) lines.push_back(case_line(named.shape, *input));
  return lines;
}

TEST(PathFile, ReadsEveryWayOfWritingOnePolygon) {
  const std::string row = R"({"paths": [[[1, 1], [6, 1], [1, 3]]], "window": [0, 0, 4, 4]})";
  const std::string geometry = R"({"coordinates": [[[1,1],[6,1],[1,3],[1,1]]], "type": "Polygon"})";
  const std::string feature =
      R"({"type": "Feature", "properties": {"paths": "a"}, "geometry": )" + geometry + "}";
  for (const std::string& text : std::vector<std::string>{
           row, "\xef\xbb\xbf" + row + "\r\n\r\n", "POLYGON((1 1, 6 1, 1 3, 1 1))",
           "polygon ((1 1,6 1,1 3,1 1)) 0 0 4 4", "MULTIPOLYGON (((1 1, 6 1, 1 3, 1 1)))",
           "SRID=4326;POLYGON Z ((1 1 7, 6 1 7, 1 3 7, 1 1 7))", geometry, feature,
           "{\n\"type\": \"FeatureCollection\",\n\"features\": [\n" + feature + "\n]\n}\n"}) {
    SCOPED_TRACE(text);
    EXPECT_NO_THROW(EXPECT_EQ(read_paths("polygon", text), std::vector{row}));
  }
}

TEST(PathFile, EachPartOfAMultiGeometryIsACase) {
  EXPECT_EQ(read_paths("polyline", "MULTILINESTRING((0 0, 1 1), (2 2, 3 3))").size(), 2U);
  EXPECT_EQ(
      read_paths("polyline",
                 R"({"type": "MultiLineString", "coordinates": [[[0,0],[1,1]], [[2,2],[3,3]]]})")
          .size(),
      2U);
}

TEST(PathFile, RefusesWithThePlaceAndTheReason) {
  const std::string good = "POLYGON((1 1, 6 1, 1 3, 1 1))\n";
  const std::pair<std::string, const char*> files[] = {
      {"POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))", "cross"},
      {"POLYGON((0 0, 4 0, 0 4, 0 0), (5 5, 6 5, 5 6, 5 5))", "outside"},
      {"POLYGON((0 0, 1 1, 0 0))", "three"},
      {"POLYGON((0 0, 1 nan, 1 0, 0 0))", "finite"},
      {R"({"paths": [[[0,0],[1,0],[0,1]]], "window": [4,0,0,4]})", "min > max"},
      {R"({"paths": )" + std::string(100'000, '['), "64"}};
  for (const auto& file : files) {
    const std::string message = refusal([&] { read_paths("polygon", good + file.first); });
    EXPECT_MENTIONS(message, "in:2:");
    EXPECT_MENTIONS(message, file.second);
  }
}

}  // namespace
}  // namespace clipcheck
