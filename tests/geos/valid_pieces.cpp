// Asks GEOS whether the pieces of clip_polygon are valid, as one multipolygon. With a count, on
// that many generated polygons of each type, and as many crowded ones. Without, on each tile of the
// polygons of standard input, valid or not: then also those of clip_tile, and whether both have the
// area that GEOS finds. Prints the results that it checked and those that are wrong.
#include <fmt/format.h>

#include <iostream>
#include <iterator>

#include "clipcheck/tile.hpp"
#include "shapes/plane/scalar.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/polygon/validity.hpp"
#include "task/domain.hpp"
#include "task/draw.hpp"
#include "task/text.hpp"
#include "tests/geos/maps.hpp"

namespace clipcheck {
namespace {

struct Checker {
  std::uint64_t checked = 0, invalid = 0;

  void count(bool is_right, const PathCase& c) {
    ++checked;
    if (is_right) return;
    ++invalid;
    fmt::print(stderr, "{}\n", abridged(case_line(polygon_task().shape, rows_of(c))));
  }

  template <class T>
  void check(const PathCase& c) {
    Polygons<T> pieces;
    clip_polygon(converted<T>(c.paths), convert<T>(c.window), pieces);
    count(GEOSisValid(geos_polygons({converted<double>(pieces.rings), pieces.ends}).get()) == 1, c);
  }

  void check_generated(std::uint64_t count, Type type) {
    const Contract contract{.type = type, .promises = {.orientation = true}};
    const Shape& shape = polygon_task().under(contract).shape;
    const auto families = shape.families(contract);
    for (std::uint64_t i = 0; i < count; ++i) {
      const Rows input =
          generate(shape, families[i % families.size()], 5, i / families.size(), contract);
      with_scalar(type, [&]<class T>(T) { check<T>(path_case_of(input)); });
    }
  }

  /// Grows a ring by whole points that are as near to its own edges as can be, in a window so long
  /// and low that rounding swings many edges over them.
  void check_crowded(std::uint64_t count) {
    Draw draw(5, Type::i32, Range::ordinary);
    for (const std::uint64_t last = checked + count; checked < last;) {
      const int width = draw.between(20, 200);
      const int reach = draw.pick(std::array{30, 300, 3000});
      const auto far_point = [&] {
        const double beyond = draw.between(0, reach);
        return Point<double>{draw.chance(2) ? -beyond : width + beyond, 1.0 * draw.between(-4, 12)};
      };
      Points ring{far_point(), far_point(), far_point()};
      for (int tries = 0; tries < 600; ++tries) {
        const auto place = [&] { return draw.between(0, static_cast<int>(ring.size()) - 1); };
        const int i = place();
        const Point<double> a = ring[i];
        const Point<double> b = ring[(i + 1) % ring.size()];
        const double x = draw.between(0, width);
        const double y = std::rint(a.y + (x - a.x) / (b.x - a.x) * (b.y - a.y));
        const Point<double> p = draw.chance(3) || !(std::fabs(y) < 20) ? far_point() : Point{x, y};
        Points grown = ring;
        grown.insert(grown.begin() + place(), p);
        PathCase c{as_polygon({grown, {grown.size()}}), {0, 0, 1.0 * width, 8}};
        if (!objection_to_polygon(c.paths).empty()) continue;
        ring = grown;
        check<std::int32_t>(c);
        check<std::int32_t>(mapped(c, [](double u, double v) { return Point<double>{v, u}; }));
      }
    }
  }

  void check_tiles(const Paths<double>& rings) {
    const Geos region(GEOSMakeValid(geos_polygon(rings, 0, rings.ends.size()).get()),
                      GEOSGeom_destroy);
    for (const Window<double>& w : tiles_under(rings)) {
      const Geos box(GEOSGeom_createRectangle(w.xmin, w.ymin, w.xmax, w.ymax), GEOSGeom_destroy);
      const Geos right(GEOSIntersection(region.get(), box.get()), GEOSGeom_destroy);
      const auto is_right = [&](const Polygons<double>& pieces, double cell, double reach) {
        const Geos found = geos_polygons(pieces);
        double own = 0;
        double area = 0;
        double length = 0;
        return GEOSisValid(found.get()) == 1 && GEOSArea(found.get(), &own) == 1 &&
               GEOSArea(right.get(), &area) == 1 && GEOSLength(right.get(), &length) == 1 &&
               std::fabs(own * cell * cell - area) <= reach * (length + reach);
      };
      Polygons<double> pieces;
      count(clip_polygon(rings, w, pieces) && is_right(pieces, 1, 1e-12), {rings, w});
      Polygons<std::int32_t> cells;
      const double cell = (w.xmax - w.xmin) / Tile{}.extent;
      count(clip_tile(rings, {w}, cells) &&
                is_right({converted<double>(cells.rings), cells.ends}, cell, cell),
            {rings, w});
    }
  }
};

}  // namespace
}  // namespace clipcheck

int main(int argc, char** argv) try {
  using namespace clipcheck;
  initGEOS(nullptr, nullptr);
  Checker checker;
  if (argc > 1) {
    for (const Type type : {Type::f64, Type::f32, Type::i32})
      checker.check_generated(std::stoull(argv[1]), type);
    checker.check_crowded(std::stoull(argv[1]));
  } else {
    for (const auto& rings :
         read_polygons(std::string(std::istreambuf_iterator<char>(std::cin), {})))
      checker.check_tiles(rings);
  }
  fmt::print("{} {}\n", checker.checked, checker.invalid);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
