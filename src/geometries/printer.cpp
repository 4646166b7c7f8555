#include "geometries/printer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "tables/fields.hpp"

namespace clipcheck {
namespace {

/// The least and the greatest x, y and z, as two points. Empty if the geometry is.
Geometry corners_of(const Geometry& geometry) {
  std::array<double, 3> least{NAN, NAN, NAN};
  std::array<double, 3> most = least;
  each_member_of(geometry, [&](const Geometry& g) {
    for (std::size_t i = 0; i < g.paths.points.size(); ++i) {
      const std::array<double, 3> p{g.paths.points[i].x, g.paths.points[i].y,
                                    g.has_z ? g.values[i * g.values_each()] : NAN};
      for (std::size_t k = 0; k < p.size(); ++k) {
        least[k] = std::fmin(least[k], p[k]);
        most[k] = std::fmax(most[k], p[k]);
      }
    }
  });
  if (std::isnan(least[0])) return {};
  return {.type = Geometry::Type::multi_point,
          .paths = {{{least[0], least[1]}, {most[0], most[1]}}, {1, 2}},
          .has_z = true,
          .values = {least[2], most[2]}};
}

/// Empty if the geometry is.
std::string bbox_text(const Geometry& geometry) {
  const Geometry corners = corners_of(geometry);
  if (corners.is_empty()) return {};
  const bool has_z = std::isfinite(corners.values[0]) && std::isfinite(corners.values[1]);
  std::vector<double> numbers;
  for (const std::size_t i : {0, 1}) {
    numbers.insert(numbers.end(), {corners.paths.points[i].x, corners.paths.points[i].y});
    if (has_z) numbers.push_back(corners.values[i]);
  }
  return fmt::format(R"("bbox": [{}])", fmt::join(numbers, ", "));
}

std::string geojson_or_null(const Geometry& geometry) {
  return geometry.is_empty() ? "null" : geometry_text(geometry, Notation::geojson);
}

/// Adds it to the members of an object, unless it is empty.
void append_member(std::string& members, const std::string& member) {
  if (!member.empty()) members += (members.empty() ? "" : ", ") + member;
}

}  // namespace

/// The box is that of the new geometry. A tile is in no coordinate system.
std::string FeaturePrinter::member_text(const JsonObject::Member& member,
                                        const Geometry& geometry) const {
  if (member.name == "bbox") return bbox_text(geometry);
  return member.name == "crs" && options_.tile > 0 ? "" : member.text;
}

std::string FeaturePrinter::object_text(const JsonObject& json, const Geometry& geometry) const {
  std::string members;
  if (!json.is_feature) {
    if (geometry.is_empty()) return "null";
    std::vector<std::string> inner;
    for (std::size_t i = 0; i < json.inner.size(); ++i)
      inner.push_back(object_text(json.inner[i], geometry.members[i]));
    members = inner.empty() ? geojson_or_null(geometry)
                            : fmt::format(R"({{"type": "GeometryCollection", "geometries": [{}]}})",
                                          fmt::join(inner, ", "));
    members = members.substr(1, members.size() - 2);
  }
  for (const JsonObject::Member& member : json.members) {
    if (json.is_feature && member.name == "geometry") {
      append_member(
          members,
          R"("geometry": )" + (json.inner.empty() ? "null" : object_text(json.inner[0], geometry)));
    } else if (json.is_feature || member.name != "type") {
      append_member(members, member_text(member, geometry));
    }
  }
  return '{' + members + '}';
}

void FeaturePrinter::start_item() {
  if (!open_.empty()) text_ += std::exchange(open_.back().is_empty, false) ? "\n" : ",\n";
}

void FeaturePrinter::open(const JsonObject& head) {
  if (options_.to.value_or(Notation::geojson) != Notation::geojson) return;
  start_item();
  open_.push_back({head.members.size()});
  if (head.is_list) return text_.push_back('[');
  std::string members;
  for (const JsonObject::Member& member : head.members)
    append_member(members, member_text(member, {}));
  append_member(members, R"("features": [)");
  text_ += '{' + members;
}

/// The box comes last, since it is known only then.
void FeaturePrinter::close(const JsonObject& whole) {
  if (open_.empty()) return;
  std::string members = "\n]";
  for (std::size_t i = 0; i < whole.members.size(); ++i) {
    if (i >= open_.back().members || whole.members[i].name == "bbox")
      append_member(members, member_text(whole.members[i], open_.back().corners));
  }
  open_.pop_back();
  text_ += members + (whole.is_list ? "" : "}") + (open_.empty() ? "\n" : "");
}

void FeaturePrinter::add_json(const std::string& object, const Geometry& geometry) {
  start_item();
  text_ += object + (open_.empty() ? "\n" : "");
  const Geometry own = corners_of(geometry);
  for (Collection& outer : open_) outer.corners = corners_of({.members = {outer.corners, own}});
}

void FeaturePrinter::check_for_geojson(const Feature& feature) {
  each_member_of(feature.geometry, [&](const Geometry& g) {
    if (g.has_m && !g.has_z && !g.is_empty())
      file_.lines().refuse(feature.line, "GeoJSON has no place for m without z; pass --to wkt");
  });
  constexpr int wgs84 = 4326;
  if (feature.geometry.srid.value_or(wgs84) != wgs84)
    file_.reading.warn_once(file_.lines(), "srid", "GeoJSON has no place for the SRID");
}

/// Its other cells are its properties, as text.
std::string FeaturePrinter::row_as_feature(const Feature& feature) const {
  const auto& [header, cells] = *feature.table;
  const auto quoted = [&](const std::string& text) {
    try {
      return nlohmann::json(text).dump();
    } catch (const nlohmann::json::exception&) {
      file_.lines().refuse(feature.line,
                           excerpt(text) + " is in an unknown code page; save the file as UTF-8");
    }
  };
  std::string properties;
  for (std::size_t i = 0; i < header->names.size(); ++i) {
    const std::string value = i < cells.size() ? unquoted(cells[i]) : "";
    if (i != header->geometry_column && !(header->names[i].empty() && value.empty()))
      append_member(properties, quoted(header->names[i]) + ": " + quoted(value));
  }
  return fmt::format(R"({{"type": "Feature", "properties": {{{}}}, "geometry": {}}})", properties,
                     geojson_or_null(feature.geometry));
}

void FeaturePrinter::start_table(const std::string& header) {
  if (options_.to == Notation::geojson) return open({{{"type", R"("type": "FeatureCollection")"}}});
  if (!options_.only) text_ += header + '\n';
}

void FeaturePrinter::add_row(const Feature& feature, bool had_geometry) {
  auto [header, cells] = *feature.table;
  if (had_geometry) {
    std::string& cell = cells[header->geometry_column];
    const Notation notation = options_.to.value_or(feature.notation);
    const bool is_bytea = notation == Notation::wkb && unquoted(cell).starts_with("\\x");
    cell = (is_bytea ? "\\x" : "") + geometry_text(feature.geometry, notation);
    if (cell.find(header->separator) != std::string::npos) cell = '"' + cell + '"';
  }
  text_ += fmt::format("{}\n", fmt::join(cells, std::string(1, header->separator)));
}

void FeaturePrinter::add(const Feature& feature, bool had_geometry) {
  // A cell without a geometry has no notation of its own.
  const bool is_geojson = feature.table
                              ? options_.to == Notation::geojson
                              : options_.to.value_or(feature.notation) == Notation::geojson;
  const bool is_row = feature.table && (is_geojson || !options_.only);
  if (is_row && !std::exchange(has_table_, true)) start_table(feature.table->header->text);
  if (options_.drops_empty && feature.geometry.is_empty()) return;
  if (feature.table && !had_geometry)
    file_.reading.warn_once(file_.lines(), "empty", "this row has no geometry, and is kept");
  if (is_geojson) {
    check_for_geojson(feature);
    add_json(feature.table  ? row_as_feature(feature)
             : feature.json ? object_text(*feature.json, feature.geometry)
                            : geojson_or_null(feature.geometry),
             feature.geometry);
  } else if (is_row) {
    add_row(feature, had_geometry);
  } else {
    if (feature.table || (feature.json && feature.json->is_feature)) {
      file_.reading.warn_once(file_.lines(), "properties",
                              "only the geometries are printed; --to geojson keeps the rest");
    }
    text_ += geometry_text(feature.geometry, options_.to.value_or(feature.notation)) + '\n';
  }
  if (text_.size() > max_line_bytes) flush();
}

void FeaturePrinter::flush() { print(std::exchange(text_, {})); }

void FeaturePrinter::finish() {
  if (const std::string header = file_.lone_header(); !header.empty()) start_table(header);
  close({});
  flush();
}

}  // namespace clipcheck
