#include "shapes/path/geometry_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace clipcheck {
namespace {

using Texts = std::vector<std::string>;

struct GeometryWriter {
  bool is_wkt;

  [[nodiscard]] std::string list(const Texts& items) const {
    return is_wkt ? fmt::format("({})", fmt::join(items, ", "))
                  : fmt::format("[{}]", fmt::join(items, ", "));
  }

  [[nodiscard]] std::string vertex(const Point<double>& p) const {
    return is_wkt ? fmt::format("{} {}", p.x, p.y) : fmt::format("[{}, {}]", p.x, p.y);
  }

  [[nodiscard]] std::string path(Path points, bool is_ring) const {
    Texts items;
    for (const Point<double>& p : points) items.push_back(vertex(p));
    if (is_ring && points.back() != points.front()) items.push_back(vertex(points[0]));
    return list(items);
  }

  /// One part is a `type`, and several are a multi-geometry.
  [[nodiscard]] std::string geometry(std::string type, const Texts& parts) const {
    if (parts.size() > 1) type = "Multi" + type;
    const std::string body = parts.size() == 1 ? parts[0] : list(parts);
    if (!is_wkt) return fmt::format(R"({{"type": "{}", "coordinates": {}}})", type, body);
    for (char& c : type) c = static_cast<char>(std::toupper(c));
    return type + ' ' + (parts.empty() ? "EMPTY" : body);
  }
};

}  // namespace

std::string lines_text(const Paths<double>& pieces, Notation notation) {
  const GeometryWriter writer{notation == Notation::wkt};
  Texts lines;
  Texts each;
  const Paths<double> distinct = with_each_path(pieces, without_repeats);
  for (const Path piece : each_path(distinct)) {
    if (piece.size() > 1) lines.push_back(writer.path(piece, false));
    each.push_back(piece.size() > 1
                       ? writer.geometry("LineString", {lines.back()})
                       : writer.geometry("Point", {writer.is_wkt ? writer.path(piece, false)
                                                                 : writer.vertex(piece[0])}));
  }
  if (lines.size() == each.size()) return writer.geometry("LineString", lines);
  if (each.size() == 1) return each[0];
  return writer.is_wkt ? "GEOMETRYCOLLECTION " + writer.list(each)
                       : fmt::format(R"({{"type": "GeometryCollection", "geometries": {}}})",
                                     writer.list(each));
}

std::string polygons_text(std::span<const Paths<double>> polygons, Notation notation) {
  const GeometryWriter writer{notation == Notation::wkt};
  Texts parts;
  for (const Paths<double>& polygon : polygons) {
    Texts rings;
    for (const Path ring : each_path(polygon)) rings.push_back(writer.path(ring, true));
    parts.push_back(writer.list(rings));
  }
  return writer.geometry("Polygon", parts);
}

}  // namespace clipcheck
