#include "geometries/clipping.hpp"

#include "base/error.hpp"
#include "geometries/file.hpp"
#include "geometries/printer.hpp"

namespace clipcheck {
namespace {

class FeatureClipper {
 public:
  FeatureClipper(GeometryFile& file, const FeatureOptions& options)
      : file_(file), options_(options) {}

  /// Replaces its geometry by the visible part.
  void clip(Feature& feature) {
    feature_ = &feature;
    if (!feature.is_typed && !options_.only)
      refuse("does not say whether its paths are rings or lines; pass --task polygon or polyline");
    if (feature.has_surplus) refuse("has a vertex of more than four numbers, which would be lost");
    if (options_.only) each_member_of(feature.geometry, [&](Geometry& g) { take_for_task(g); });
    if (!feature.geometry.is_empty()) window_ = window_for(feature);
    if (options_.tile > 0 && has_values(feature.geometry))
      warn("z and m are left out: a tile has only x and y");
    JsonObject* json = feature.json ? &*feature.json : nullptr;
    if (json != nullptr && json->is_feature) json = json->inner.empty() ? nullptr : &json->inner[0];
    clip(feature.geometry, json);
  }

 private:
  void warn(const std::string& message) {
    file_.reading.warn_once(file_.lines(), message, message);
  }

  [[noreturn]] void refuse(const std::string& cause) {
    const std::string& label = feature_->label;
    file_.lines().refuse(feature_->line, (label.empty() ? "this geometry" : label) + ' ' + cause);
  }

  /// A feature's columns and properties are its data, so they never take the place of --window.
  Window<double> window_for(const Feature& feature) {
    std::vector<double> w = file_.reading.options.window;
    if (!w.empty() && !feature.window.empty() && w != feature.window)
      warn("this row has a window of its own, but --window is used");
    w = file_.reading.window(w.empty() ? feature.window : w, file_.lines(), feature.line);
    return {w[0], w[1], w[2], w[3]};
  }

  void take_for_task(Geometry& g) {
    using Sort = Geometry::Type;
    if (g.part_type() == Sort::polygon && options_.only == Sort::line_string) {
      g.type = g.paths.ends.size() > 1 ? Sort::multi_line_string : Sort::line_string;
      g.polygon_ends.clear();
    } else if (g.part_type() != options_.only) {
      warn(options_.only == Sort::polygon ? "points and lines are left empty: the task is polygon"
                                          : "points are left empty: the task is polyline");
      g = {g.type};
    } else if (!feature_->is_typed && g.polygon_ends.size() == 1) {
      g.type = Sort::polygon;
    }
  }

  /// A collection's members go one by one, so that each stays with its object in `json`.
  void clip(Geometry& geometry, JsonObject* json) {
    if (geometry.type == Geometry::Type::collection && json != nullptr) {
      std::vector<Geometry> visible;
      std::vector<JsonObject> objects;
      for (std::size_t i = 0; i < geometry.members.size() && i < json->inner.size(); ++i) {
        clip(geometry.members[i], &json->inner[i]);
        if (geometry.members[i].is_empty()) continue;
        visible.push_back(std::move(geometry.members[i]));
        objects.push_back(std::move(json->inner[i]));
      }
      geometry.members = std::move(visible);
      json->inner = std::move(objects);
      return;
    }
    const Geometry given = std::exchange(geometry, {});
    const Tile tile{window_, static_cast<std::int32_t>(options_.tile),
                    static_cast<std::int32_t>(options_.buffer)};
    const Status status = options_.tile > 0 ? clip_tile(given, tile, geometry)
                                            : clip_geometry(given, window_, geometry);
    if (status.code == Status::bad_tile) refuse("has a window without area, which is no tile");
    if (!status) {
      refuse(fmt::format("crosses itself in the window more often than the limit of {} times",
                         max_crossings(given.paths.points.size())));
    }
  }

  GeometryFile& file_;
  const FeatureOptions& options_;
  const Feature* feature_ = nullptr;
  Window<double> window_{0, 0, 1, 1};  ///< Any will do for an empty geometry.
};

}  // namespace

void clip_features(Lines lines, const ReadOptions& read, const FeatureOptions& options) {
  if (options.tile + options.buffer > max_tile_size)
    fail("--tile and --buffer may add up to {} at most", max_tile_size);
  GeometryFile file(std::move(lines), read);
  FeatureClipper clipper(file, options);
  FeaturePrinter printer(file, options);
  const FeatureStream stream{[&](const JsonObject& head) { printer.open(head); },
                             [&](const JsonObject& whole) { printer.close(whole); },
                             [&](Feature feature) {
                               const bool had_geometry = !feature.geometry.is_empty();
                               clipper.clip(feature);
                               printer.add(feature, had_geometry);
                             }};
  try {
    while (auto row = file.next(&stream)) {
      for (Feature& feature : row->features) stream.take(std::move(feature));
      if (!file.lines().ready()) printer.flush();
    }
  } catch (const RunError&) {
    printer.flush();  // The rows before a bad one still get their answers.
    throw;
  }
  printer.finish();
}

}  // namespace clipcheck
