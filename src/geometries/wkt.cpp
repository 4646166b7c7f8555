#include "geometries/sorts.hpp"

namespace clipcheck {
namespace {

void read_tagged(Scanner& scanner, NestReader& nests, GeometryRow& row) {
  const Scanner::Level level(scanner);
  scanner.peek();
  const std::uint64_t line = scanner.lines.number();
  std::string name = scanner.word();
  std::string next = scanner.word();
  for (const std::string_view tag : {"ZM", "Z", "M"}) {
    if (name.ends_with(tag)) name.resize(name.size() - tag.size());
    if (next == tag) next = scanner.word();
  }
  if (next == "EMPTY") return;
  if (!next.empty()) scanner.refuse("expected '(' or EMPTY after " + name);
  if (name != "GEOMETRYCOLLECTION") {
    row.geometries.push_back(make_geometry(name, nests.read_wkt(), line, scanner));
    return;
  }
  scanner.expect('(');
  do {
    read_tagged(scanner, nests, row);
  } while (scanner.take(','));
  scanner.expect(')');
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
  const auto has = [&](std::string_view name) {
    if (!start.starts_with(name)) return false;
    const std::size_t after = std::min(start.find_first_not_of(" \tZM", name.size()), start.size());
    return after == start.size() || start[after] == '(' || start.substr(after).starts_with("EMPTY");
  };
  return start.starts_with("SRID=") || has("GEOMETRYCOLLECTION") ||
         std::any_of(geometry_types.begin(), geometry_types.end(),
                     [&](const GeometryType& type) { return has(type.name); });
}

GeometryRow read_wkt(Scanner& scanner) {
  scanner.take('"');
  if (scanner.peek() == 'S' || scanner.peek() == 's') {
    scanner.word();
    scanner.expect('=');
    scanner.number();
    scanner.expect(';');
  }
  GeometryRow row;
  NestReader nests(scanner, row);
  read_tagged(scanner, nests, row);
  const std::vector<double> window = read_window(scanner);
  for (Feature& geometry : row.geometries) geometry.window = window;
  return row;
}

std::vector<double> bounds_of_rectangle(const std::string& wkt) {
  Scanner scanner(Lines::from_text("--window", wkt));
  const GeometryRow row = read_wkt(scanner);
  if (row.geometries.size() != 1) return {};
  const Feature& only = row.geometries[0];
  if (only.sort != Feature::Sort::polygons || only.parts.size() != 1 || !only.window.empty() ||
      only.parts[0].ends.size() != 1)
    return {};
  std::vector<Point<double>> p = only.parts[0].points;
  if (p.size() == 5 && p[4] == p[0]) p.pop_back();
  if (p.size() != 4) return {};
  if (p[1].x != p[0].x) std::swap(p[1], p[3]);
  if (p[1] != Point<double>{p[0].x, p[2].y} || p[3] != Point<double>{p[2].x, p[0].y}) return {};
  return {std::min(p[0].x, p[2].x), std::min(p[0].y, p[2].y), std::max(p[0].x, p[2].x),
          std::max(p[0].y, p[2].y)};
}

}  // namespace clipcheck
