#include "geometries/nest.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>
#include <cmath>
#include <numeric>
#include <utility>

namespace clipcheck {

Nest NestReader::read(char open, char close, int opened) {
  nest_ = {{Geometry::Type::multi_polygon}};
  numbers_in_a_vertex_ = 0;
  nest_.depth = read_item(open, close, opened);
  Geometry& g = nest_.geometry;
  if (nest_.depth == 2) g.polygon_ends = {1};
  if (g.has_z) g.values.resize(2 * g.paths.points.size(), NAN);
  if (g.has_z && !g.has_m) {
    for (std::size_t i = 0; i < g.paths.points.size(); ++i) g.values[i] = g.values[2 * i];
    g.values.resize(g.paths.points.size());
  }
  return std::move(nest_);
}

/// Until all are read, each vertex has room for both z and m, which are NaN where it lacks them.
void NestReader::read_vertex(bool commas) {
  if (++vertices_ > max_vertices) {
    scanner_.refuse(fmt::format(
        "the row has more than the limit of {} vertices; put its geometries on lines of their own",
        max_vertices));
  }
  Geometry& g = nest_.geometry;
  const double x = scanner_.number();
  if (commas) scanner_.expect(',');
  g.paths.points.push_back({x, scanner_.number()});
  std::size_t numbers = 2;
  for (; commas ? scanner_.take(',') : scanner_.at_number(); ++numbers) {
    const double value = scanner_.number_or_null();
    (numbers == 2 ? g.has_z : numbers == 3 ? g.has_m : nest_.has_surplus) = true;
    g.values.resize(2 * g.paths.points.size(), NAN);
    if (numbers < 4) g.values[g.values.size() + numbers - 4] = value;
  }
  // Only spaces part the numbers of WKT, so a lost comma would lose a vertex.
  const std::size_t usual = std::exchange(numbers_in_a_vertex_, numbers);
  if (!commas && (numbers > 4 || (usual != 0 && usual != numbers))) {
    scanner_.refuse(fmt::format(
        "a vertex has {} numbers, and {}; is a comma missing?", numbers,
        usual == 0 ? "none has more than 4" : fmt::format("the one before it has {}", usual)));
  }
}

int NestReader::read_item(char open, char close, int opened) {
  const bool is_json = open == '[';
  if (!is_json && scanner_.at_number()) {
    if (std::toupper(scanner_.peek()) == 'E') {
      if (scanner_.word() != "EMPTY") scanner_.refuse("expected a number, '(' or EMPTY");
      return 0;
    }
    read_vertex(false);
    return 1;
  }
  const Scanner::Level level(scanner_);
  if (opened == 0) scanner_.expect(open);
  int inner = 0;
  if (is_json && opened <= 1 && scanner_.at_number()) {
    read_vertex(true);
    scanner_.expect(close);
    return 1;
  }
  if (scanner_.take(close)) return 0;
  do {
    const int depth = read_item(open, close, std::max(std::exchange(opened, 0) - 1, 0));
    if (depth != 0 && inner != 0 && depth != inner) {
      scanner_.refuse("the items of this list are not all nested equally deep");
    }
    inner = std::max(inner, depth);
  } while (scanner_.take(','));
  scanner_.expect(close);
  Geometry& g = nest_.geometry;
  if (inner == 1) g.paths.ends.push_back(g.paths.points.size());
  if (inner == 2) g.polygon_ends.push_back(g.paths.ends.size());
  return inner == 0 ? 0 : inner + 1;
}

std::optional<Geometry::Type> geometry_type_named(std::string_view name) {
  for (std::size_t i = 0; i < geometry_type_names.size(); ++i) {
    if (boost::iequals(name, geometry_type_names[i])) return static_cast<Geometry::Type>(i + 1);
  }
  return std::nullopt;
}

Feature make_feature(std::optional<std::string_view> name, Nest nest, std::uint64_t line,
                     const Scanner& scanner) {
  using Sort = Geometry::Type;
  Feature feature{std::move(nest.geometry), line};
  feature.has_surplus = nest.has_surplus;
  feature.is_typed = name && name != "LINEARRING";
  if (!feature.is_typed) return feature;
  Geometry& g = feature.geometry;
  g.type = geometry_type_named(name.value_or("")).value_or(Sort::collection);
  if (g.type == Sort::collection)
    scanner.refuse("the geometry's type is not a point, line or polygon, or a collection of those");
  // WKT and GeoJSON differ in how they nest points, and their writers differ too.
  const bool is_nested_right =
      g.part_type() == Sort::point
          ? g.type == Sort::multi_point || g.paths.points.size() == 1
          : nest.depth == static_cast<int>(g.part_type()) + int{g.type != g.part_type()};
  if (nest.depth != 0 && !is_nested_right) {
    scanner.refuse(fmt::format("the coordinates of this {} have too many or too few brackets",
                               name.value_or("")));
  }
  if (g.part_type() != Sort::polygon) g.polygon_ends.clear();
  if (g.part_type() == Sort::point) {
    g.paths.ends.resize(g.paths.points.size());
    std::iota(g.paths.ends.begin(), g.paths.ends.end(), 1);
  }
  return feature;
}

}  // namespace clipcheck
