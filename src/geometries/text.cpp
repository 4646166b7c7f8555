#include "geometries/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace clipcheck {
namespace {

class GeometryWriter {
 public:
  explicit GeometryWriter(bool is_wkt) : is_wkt_(is_wkt) {}

  void write_geometry(const Geometry& g) {
    const std::string_view name = geometry_type_names[static_cast<std::size_t>(g.type) - 1];
    if (!is_wkt_) {
      text += fmt::format(R"({{"type": "{}", "{}": )", name,
                          g.type == Geometry::Type::collection ? "geometries" : "coordinates");
      write_content(g);
      text += '}';
      return;
    }
    for (const char c : name) text += static_cast<char>(std::toupper(c));
    text += g.has_z ? g.has_m ? " ZM " : " Z " : g.has_m ? " M " : " ";
    write_content(g);
  }

  std::string text;

 private:
  template <class WriteItem>
  void write_list(std::size_t first, std::size_t end, const WriteItem& write_item) {
    text += is_wkt_ ? '(' : '[';
    for (std::size_t i = first; i < end; ++i) {
      if (i > first) text += ", ";
      write_item(i);
    }
    text += is_wkt_ ? ')' : ']';
  }

  void write_vertex(const Geometry& g, std::size_t i) {
    auto values = std::span(g.values).subspan(i * g.values_each(), g.values_each());
    // In GeoJSON, vertices may differ in how many numbers they have.
    while (!is_wkt_ && !values.empty() && std::isnan(values.back()))
      values = values.first(values.size() - 1);
    const char* gap = is_wkt_ ? " " : ", ";
    const auto out = std::back_inserter(text);
    fmt::format_to(out, "{}{}{}{}", is_wkt_ ? "" : "[", g.paths.points[i].x, gap,
                   g.paths.points[i].y);
    for (const double v : values) {
      text += gap;
      if (std::isfinite(v) || (is_wkt_ && std::isinf(v))) {
        fmt::format_to(out, "{}", v);
      } else {
        text += is_wkt_ ? "NaN" : "null";
      }
    }
    if (!is_wkt_) text += ']';
  }

  void write_content(const Geometry& g) {
    const auto start_of = [](const auto& ends, std::size_t i) { return i == 0 ? 0 : ends[i - 1]; };
    const auto write_path = [&](std::size_t path) {
      if (!is_wkt_ && g.part_type() == Geometry::Type::point) return write_vertex(g, path);
      write_list(start_of(g.paths.ends, path), g.paths.ends[path],
                 [&](std::size_t i) { write_vertex(g, i); });
    };
    const bool is_polygonal = g.part_type() == Geometry::Type::polygon;
    const auto write_part = [&](std::size_t part) {
      is_polygonal ? write_list(start_of(g.polygon_ends, part), g.polygon_ends[part], write_path)
                   : write_path(part);
    };
    if (g.is_empty()) {
      text += is_wkt_ ? "EMPTY" : "[]";
    } else if (g.type == Geometry::Type::collection) {
      write_list(0, g.members.size(), [&](std::size_t i) { write_geometry(g.members[i]); });
    } else if (g.type == g.part_type()) {
      write_part(0);
    } else {
      write_list(0, is_polygonal ? g.polygon_ends.size() : g.paths.ends.size(), write_part);
    }
  }

  bool is_wkt_;
};

}  // namespace

std::string geometry_text(const Geometry& geometry, Notation notation) {
  if (notation == Notation::wkb) {
    std::vector<std::uint8_t> bytes;
    append_wkb(geometry, bytes);
    return fmt::format("{:02X}", fmt::join(bytes, ""));
  }
  GeometryWriter writer(notation == Notation::wkt);
  if (notation == Notation::wkt && geometry.srid)
    writer.text = fmt::format("SRID={};", *geometry.srid);
  writer.write_geometry(geometry);
  return std::move(writer.text);
}

}  // namespace clipcheck
