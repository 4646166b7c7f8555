// Polygons of a map, their tiles, and both as GEOS has them.
#pragma once

#include <geos_c.h>

#include <memory>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "shapes/path/rows.hpp"

namespace clipcheck {

/// As examples/tiles/countries.mjs prints them.
inline std::vector<Paths<double>> read_polygons(std::string_view text) {
  std::vector<Paths<double>> polygons;
  for (const std::string_view line : split_words(text, "\n")) {
    Paths<double>& rings = polygons.emplace_back();
    for (const std::string_view ring : split_words(line, ";")) {
      const auto words = split_words(ring);
      for (std::size_t i = 0; i + 1 < words.size(); i += 2)
        rings.points.push_back(
            {parse_number(words[i]).value(), parse_number(words[i + 1]).value()});
      rings.ends.push_back(rings.points.size());
    }
  }
  return polygons;
}

/// The tiles of 11.25 degrees that the bounding box meets.
inline std::vector<Window<double>> tiles_under(const Paths<double>& rings) {
  constexpr double size = 11.25;
  const Window<double> box = box_of(rings.points);
  const auto cell = [](double v) { return static_cast<int>(std::floor(v / size)); };
  std::vector<Window<double>> tiles;
  for (int x = cell(box.xmin); x <= cell(box.xmax); ++x) {
    for (int y = cell(box.ymin); y <= cell(box.ymax); ++y)
      tiles.push_back({x * size, y * size, (x + 1) * size, (y + 1) * size});
  }
  return tiles;
}

using Geos = std::shared_ptr<GEOSGeometry>;

/// Of the rings from `first` up to `end`. The caller owns it.
inline GEOSGeometry* new_geos_polygon(const Paths<double>& rings, std::size_t first,
                                      std::size_t end) {
  std::vector<GEOSGeometry*> made;
  for (std::size_t r = first; r < end; ++r) {
    const Point<double>* points = rings.points.data();
    Points ring(points + (r == 0 ? 0 : rings.ends[r - 1]), points + rings.ends[r]);
    while (ring.size() < 4 || ring.back() != ring.front()) ring.push_back(ring.front());
    made.push_back(
        GEOSGeom_createLinearRing(GEOSCoordSeq_copyFromBuffer(&ring[0].x, ring.size(), 0, 0)));
  }
  return GEOSGeom_createPolygon(made[0], made.data() + 1, made.size() - 1);
}

inline Geos geos_polygon(const Paths<double>& rings, std::size_t first, std::size_t end) {
  return {new_geos_polygon(rings, first, end), GEOSGeom_destroy};
}

inline Geos geos_polygons(const Polygons<double>& polygons) {
  std::vector<GEOSGeometry*> parts;
  for (std::size_t i = 0, start = 0; i < polygons.ends.size(); start = polygons.ends[i++])
    parts.push_back(new_geos_polygon(polygons.rings, start, polygons.ends[i]));
  return {GEOSGeom_createCollection(GEOS_MULTIPOLYGON, parts.data(), parts.size()),
          GEOSGeom_destroy};
}

}  // namespace clipcheck
