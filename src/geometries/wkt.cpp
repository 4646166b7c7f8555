#include <algorithm>
#include <cmath>

#include "geometries/nest.hpp"

namespace clipcheck {
namespace {

Feature read_tagged(Scanner& scanner, NestReader& nests) {
  const Scanner::Level level(scanner);
  scanner.peek();
  const std::uint64_t line = scanner.lines.number();
  std::string name = scanner.word();
  std::string next = scanner.word();
  std::string_view tag;
  for (const std::string_view one : {"ZM", "Z", "M"}) {
    if (name.ends_with(one) || next == one) tag = one;
    if (name.ends_with(one)) name.resize(name.size() - one.size());
    if (next == one) next = scanner.word();
  }
  if (!next.empty() && next != "EMPTY") scanner.refuse("expected '(' or EMPTY after " + name);
  Feature feature{.line = line};
  Geometry& g = feature.geometry;
  if (name != "GEOMETRYCOLLECTION") {
    feature = make_feature(name, next.empty() ? nests.read_wkt() : Nest{}, line, scanner);
    if (tag == "M" && !g.has_m) std::swap(g.has_z, g.has_m);
  } else if (next.empty()) {
    scanner.expect('(');
    do {
      feature.add_member(read_tagged(scanner, nests));
    } while (scanner.take(','));
    scanner.expect(')');
  }
  if (g.is_empty()) {
    g.has_z = tag.starts_with('Z');
    g.has_m = tag.ends_with('M');
  }
  return feature;
}

/// Four numbers among any punctuation, as in `; 0 0 4 4`, `,0,0,4,4` or `BOX(0 0, 4 4)`.
std::vector<double> read_window(Scanner& scanner) {
  std::vector<double> window;
  for (char c = 0; (c = scanner.peek_in_line()) != 0 && c != '#';) {
    if (std::string_view(",;|\"()[]").find(c) != std::string_view::npos) {
      scanner.take(c);
    } else if (window.empty() && (c == 'B' || c == 'b')) {
      if (!scanner.word().starts_with("BOX"))
        scanner.refuse("expected a window after the geometry");
    } else {
      window.push_back(scanner.number());
    }
    if (window.size() > 4) break;
  }
  if (!window.empty() && window.size() != 4) {
    scanner.refuse("the window after a geometry is four numbers: xmin ymin xmax ymax");
  }
  return window;
}

}  // namespace

bool starts_wkt(std::string_view text) {
  std::string start(text.substr(text.starts_with('"') ? 1 : 0, 40));
  for (char& c : start) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  const std::size_t letters = start.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  std::string_view name = std::string_view(start).substr(0, letters);
  while (name.ends_with('Z') || name.ends_with('M')) name.remove_suffix(1);
  if (name != "LINEARRING" && !geometry_type_named(name)) return start.starts_with("SRID=");
  const std::size_t after = std::min(start.find_first_not_of(" \tZM", name.size()), start.size());
  return after == start.size() || start[after] == '(' || start.substr(after).starts_with("EMPTY");
}

Feature read_wkt(Scanner& scanner) {
  scanner.take('"');
  std::optional<std::int32_t> srid;
  if (scanner.peek() == 'S' || scanner.peek() == 's') {
    scanner.word();
    scanner.expect('=');
    const double number = scanner.number();
    if (number != std::trunc(number) || std::fabs(number) > INT32_MAX)
      scanner.refuse("an SRID is a whole number");
    srid = static_cast<std::int32_t>(number);
    scanner.expect(';');
  }
  NestReader nests(scanner);
  Feature feature = read_tagged(scanner, nests);
  feature.geometry.srid = srid;
  feature.notation = Notation::wkt;
  feature.window = read_window(scanner);
  return feature;
}

std::vector<double> bounds_of_rectangle(const std::string& wkt) {
  Scanner scanner(Lines::from_text("--window", wkt));
  const Feature feature = read_wkt(scanner);
  const Geometry& only = feature.geometry;
  if (only.polygon_ends != std::vector<std::size_t>{1} || !feature.window.empty()) return {};
  std::vector<Point<double>> p = only.paths.points;
  if (p.size() == 5 && p[4] == p[0]) p.pop_back();
  if (p.size() != 4) return {};
  if (p[1].x != p[0].x) std::swap(p[1], p[3]);
  if (p[1] != Point<double>{p[0].x, p[2].y} || p[3] != Point<double>{p[2].x, p[0].y}) return {};
  return {std::min(p[0].x, p[2].x), std::min(p[0].y, p[2].y), std::max(p[0].x, p[2].x),
          std::max(p[0].y, p[2].y)};
}

}  // namespace clipcheck
