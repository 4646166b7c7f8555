// Cuts rings into tiles of 11.25 degrees, and draws the tiles a little apart as SVG. Each line of
// standard input is a ring: x y x y ...
#include <clipcheck/paths.hpp>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <string>

int main() {
  using Ring = std::vector<clipcheck::Point<double>>;
  std::vector<Ring> rings;
  for (std::string line; std::getline(std::cin, line);) {
    Ring& ring = rings.emplace_back();
    std::istringstream numbers(line);
    for (double x = 0, y = 0; numbers >> x >> y;) ring.push_back({x, y});
  }

  constexpr double size = 11.25;
  std::puts(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="-197 -99 393 197">)");
  Ring part;
  for (int column = -16; column < 16; ++column) {
    for (int row = -8; row < 8; ++row) {
      const clipcheck::Window<double> tile{column * size, row * size, (column + 1) * size,
                                           (row + 1) * size};
      std::printf(R"svg(<g transform="scale(1 -1) translate(%d %d)">)svg", column, row);
      std::printf(
          R"(<rect x="%g" y="%g" width="%g" height="%g" fill="#dcebf7"/><path fill="#4d8b55" d=")",
          tile.xmin, tile.ymin, size, size);
      for (const Ring& ring : rings) {
        clipcheck::clip_ring(ring, tile, part);
        for (const auto& p : part)
          std::printf("%c%.2f %.2f", &p == part.data() ? 'M' : 'L', p.x, p.y);
      }
      std::puts(R"("/></g>)");
    }
  }
  std::puts("</svg>");
}
