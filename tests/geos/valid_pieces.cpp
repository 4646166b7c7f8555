// Asks GEOS whether the pieces of clip_polygon are valid, as one multipolygon. With a count, on
// that many generated polygons of each type; without, on each tile of the polygons of standard
// input. Prints the results that it checked and those that are not valid.
#include <fmt/format.h>

#include <iostream>
#include <iterator>

#include "shapes/plane/scalar.hpp"
#include "shapes/polygon/task.hpp"
#include "task/domain.hpp"
#include "task/text.hpp"
#include "tests/geos/maps.hpp"

namespace clipcheck {
namespace {

struct Checker {
  std::uint64_t checked = 0, invalid = 0;

  template <class T>
  void check(const PathCase& c) {
    Paths<T> rings{{}, c.paths.ends};
    for (const Point<double>& p : c.paths.points) rings.points.push_back(convert<T>(p));
    Polygons<T> pieces;
    clip_polygon(rings, convert<T>(c.window), pieces);
    Paths<double> result{{}, pieces.rings.ends};
    for (const Point<T>& p : pieces.rings.points) result.points.push_back(convert<double>(p));
    std::vector<GEOSGeometry*> parts;
    for (std::size_t i = 0, start = 0; i < pieces.ends.size(); start = pieces.ends[i++])
      parts.push_back(new_geos_polygon(result, start, pieces.ends[i]));
    const Geos all(GEOSGeom_createCollection(GEOS_MULTIPOLYGON, parts.data(), parts.size()),
                   GEOSGeom_destroy);
    ++checked;
    if (GEOSisValid(all.get()) == 1) return;
    ++invalid;
    fmt::print(stderr, "{}\n", abridged(case_line(polygon_task.shape, rows_of(c))));
  }

  void check_generated(std::uint64_t count, Type type) {
    const Contract contract{.type = type, .promises = {.orientation = true}};
    const Shape& shape = polygon_task.under(contract).shape;
    const auto families = shape.families(contract.range);
    for (std::uint64_t i = 0; i < count; ++i) {
      const Rows input =
          generate(shape, families[i % families.size()], 5, i / families.size(), contract);
      with_scalar(type, [&]<class T>(T) { check<T>(path_case_of(input)); });
    }
  }

  void check_tiles(const Paths<double>& rings) {
    if (GEOSisValid(geos_polygon(rings, 0, rings.ends.size()).get()) != 1) return;
    for (const Window<double>& tile : tiles_under(rings)) check<double>({rings, tile});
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
