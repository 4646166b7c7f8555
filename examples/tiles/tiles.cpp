// Cuts polygons into tiles of 11.25 degrees, and draws the tiles a little apart as SVG. Each line
// of standard input is a shell and its holes: x y x y ... ; x y x y ... ;
#include <clipcheck/paths.hpp>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <string>

int main() {
  std::vector<clipcheck::Paths<double>> polygons;
  for (std::string line; std::getline(std::cin, line);) {
    auto& [points, ends] = polygons.emplace_back();
    std::istringstream rings(line);
    for (std::string ring; std::getline(rings, ring, ';'); ends.push_back(points.size())) {
      std::istringstream numbers(ring);
      for (double x = 0, y = 0; numbers >> x >> y;) points.push_back({x, y});
    }
  }

  constexpr double size = 11.25;
  std::puts(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="-197 -99 393 197">)");
  clipcheck::Polygons<double> pieces;
  for (int column = -16; column < 16; ++column) {
    for (int row = -8; row < 8; ++row) {
      const clipcheck::Window<double> tile{column * size, row * size, (column + 1) * size,
                                           (row + 1) * size};
      std::printf(R"svg(<g transform="scale(1 -1) translate(%d %d)">)svg", column, row);
      std::printf(
          R"(<rect x="%g" y="%g" width="%g" height="%g" fill="#dcebf7"/><path fill="#4d8b55" d=")",
          tile.xmin, tile.ymin, size, size);
      for (const auto& polygon : polygons) {
        clipcheck::clip_polygon(polygon, tile, pieces);
        const auto& [points, ends] = pieces.rings;
        for (std::size_t r = 0, start = 0; r < ends.size(); start = ends[r++]) {
          for (std::size_t i = start; i < ends[r]; ++i)
            std::printf("%c%.2f %.2f", i == start ? 'M' : 'L', points[i].x, points[i].y);
        }
      }
      std::puts(R"("/></g>)");
    }
  }
  std::puts("</svg>");
}
