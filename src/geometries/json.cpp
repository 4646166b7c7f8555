#include <fmt/format.h>

#include "base/text.hpp"
#include "geometries/nest.hpp"
#include "tables/fields.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {
namespace {

/// The members that an object passes on to the geometries in it.
struct Context {
  std::vector<double> window;
  std::string task, origin, reason, name;
  decltype(Feature::numbers) numbers;

  [[nodiscard]] bool has_window() const { return window.size() == 4 && Rows{window}.is_finite(); }

  void apply_to(Feature& feature) const {
    if (feature.window.empty()) feature.window = window;
    if (feature.numbers.empty()) feature.numbers = numbers;
    if (feature.task.empty()) feature.task = task;
    if (feature.origin.empty()) feature.origin = origin;
    if (feature.reason.empty()) feature.reason = reason;
  }
};

/// Whether the case of some task has a lone number of that name.
bool is_field(std::string_view key) {
  for (const Task* task : all_tasks()) {
    for (const Field& field : task->shape.fields) {
      if (field.width == 1 && field.key == key) return true;
    }
  }
  return false;
}

using Take = std::function<void(Feature)>;

/// What has been read of one object.
struct Object {
  Feature feature;
  JsonObject json = {};
  Context context = {};
  std::string type = {};  ///< In capitals.
  std::optional<Nest> coordinates = {};
  std::optional<std::vector<Feature>> features = {};
  bool has_geometry = false, is_head = false;
  std::string unread = {};

  /// Other members are foreign ones, whatever their names.
  [[nodiscard]] bool may_have(const std::string& key) const {
    return type == "FEATURE" ? key == "geometry" : type != "FEATURECOLLECTION" || key == "features";
  }
};

class JsonRow {
 public:
  JsonRow(Scanner& scanner, const FeatureStream* stream) : scanner_(scanner), stream_(stream) {}

  /// Geometries, or the bare coordinates of one. Only what follows the brackets tells which.
  void read_row() {
    constexpr int deepest = 4;  // As a MultiPolygon is.
    const Take take = [&](Feature feature) {
      if (stream_ == nullptr) return row.features.push_back(std::move(feature));
      stream_->take(std::move(feature));
      nests_.forget_vertices();
    };
    const std::uint64_t line = scanner_.lines.number();
    int opened = 0;
    while (opened < deepest && scanner_.take('[')) ++opened;
    const bool is_number = std::string_view("{[]n").find(scanner_.peek()) == std::string_view::npos;
    if (opened > 1 && is_number)
      return take(make_feature({}, nests_.read_json(opened), line, scanner_));
    const bool is_streamed_list = opened > 0 && stream_ != nullptr;
    if (is_streamed_list) stream_->open({.is_list = true});
    if (opened == 0 || scanner_.peek() != ']') read_features(take);
    for (; opened > 0; --opened) {
      while (scanner_.take(',')) read_features(take);
      scanner_.expect(']');
    }
    if (is_streamed_list) stream_->close({.is_list = true});
  }

  GeometryRow row;

 private:
  /// An object, a list of objects, or null.
  void read_features(const Take& take) {
    if (scanner_.peek() == '{') return read_object(take);
    if (scanner_.peek() == '[') return each('[', ']', [&] { read_features(take); });
    if (scanner_.peek() != 'n') {
      scanner_.refuse_instead_of(
          R"(an object such as {"paths": [[[0, 0], [1, 2]]], "window": [0, 0, 1, 1]})");
    }
    skip_value();
    take({.line = scanner_.lines.number()});
  }

  template <class Item>
  void each(char open, char close, const Item& item) {
    const Scanner::Level level(scanner_);
    scanner_.expect(open);
    if (scanner_.take(close)) return;
    do {
      item();
    } while (scanner_.take(','));
    scanner_.expect(close);
  }

  template <class Member>
  void each_member(const Member& member) {
    each('{', '}', [&] {
      const std::string key = scanner_.text();
      scanner_.expect(':');
      member(key);
    });
  }

  void skip_value() {
    const char c = scanner_.peek();
    if (c == '{') return each_member([&](const std::string&) { skip_value(); });
    if (c == '[') return each('[', ']', [&] { skip_value(); });
    if (c == '"') return void(scanner_.text());
    if (!scanner_.at_number()) scanner_.refuse_instead_of("a JSON value");
    scanner_.skip_word();
  }

  void read_context(const std::string& key, Context& context) {
    const bool is_text = scanner_.peek() == '"';
    if (key == "window" && scanner_.peek() == '[') {
      context.window.clear();
      each('[', ']', [&] {
        const char c = scanner_.peek();
        const bool is_number = c == '-' || std::isdigit(static_cast<unsigned char>(c)) != 0;
        context.window.push_back(is_number ? scanner_.number() : NAN);
        if (!is_number) skip_value();
      });
    } else if (is_text && (key == "name" || key == "NAME" || key == "Name")) {
      context.name = scanner_.text();
    } else if (is_text && (key == "origin" || key == "reason")) {
      (key == "origin" ? context.origin : context.reason) = scanner_.text();
    } else if (is_field(key) &&
               (std::isdigit(scanner_.peek() & 0xff) != 0 || scanner_.peek() == '-')) {
      context.numbers[key] = scanner_.number_or_null();
    } else {
      skip_value();
    }
  }

  void read_object(const Take& take) {
    Object object{{.line = scanner_.lines.number()}};
    each('{', '}', [&] {
      JsonObject::Member member;
      const std::string name = scanner_.recorded([&] { member.name = scanner_.text(); });
      scanner_.expect(':');
      const std::string& key = member.name;
      if (!object.may_have(key) || !read_geometry(key, object, take)) {
        if (key != "window" && key != "area" && !is_label(key))
          object.unread += (object.unread.empty() ? "" : ", ") + printable(key);
        member.text =
            name + ": " + scanner_.recorded([&] { read_label(key, object.type, object.context); });
      }
      object.json.members.push_back(std::move(member));
    });
    settle_context(object);
    if (object.features) {
      if (stream_ != nullptr) stream_->close(object.json);
      for (Feature& feature : *object.features) {
        object.context.apply_to(feature);
        take(std::move(feature));
      }
    } else if (!object.is_head) {
      take(feature_of(std::move(object)));
    }
  }

  /// Returns false, having read nothing, if the member is not one that holds geometry.
  bool read_geometry(const std::string& key, Object& object, const Take& take) {
    Feature& feature = object.feature;
    if (geometries_open_ > 0 && (key == "geometry" || key == "features"))
      scanner_.refuse("a feature cannot be within a geometry");
    if (key == "paths") {
      Nest nest = nests_.read_json();
      if (nest.depth != 3) scanner_.refuse("paths must be a list of lists of [x, y]");
      feature = make_feature({}, std::move(nest), feature.line, scanner_);
    } else if (key == "coordinates") {
      object.coordinates = nests_.read_json();
    } else if (key == "geometry" || key == "geometries") {
      if (key == "geometry" && scanner_.peek() == '[')
        scanner_.refuse_instead_of("an object or null");
      ++geometries_open_;
      read_features([&](Feature member) {
        object.json.inner.push_back(std::move(member.json).value_or(JsonObject{}));
        feature.add_member(std::move(member));
      });
      --geometries_open_;
      object.json.is_feature = key == "geometry";
      if (key == "geometry" && feature.geometry.members.size() == 1)
        feature.geometry = Geometry(std::move(feature.geometry.members[0]));
    } else if (key == "features") {
      std::vector<Feature>& kept = object.features.emplace();
      if (stream_ != nullptr) stream_->open(object.json);
      read_features(stream_ != nullptr ? take : [&](Feature f) { kept.push_back(std::move(f)); });
    } else if (key == "clipcheck corpus format") {
      if (scanner_.number() != 1) scanner_.refuse("this version reads corpora of format 1");
      object.is_head = true;
    } else {
      return false;
    }
    if (std::exchange(object.has_geometry, true))
      scanner_.refuse("this object has more than one of paths, coordinates, geometry and features");
    return true;
  }

  /// GeoJSON has members of its own, which may have our names and mean something else.
  void settle_context(Object& object) {
    Context& context = object.context;
    if (!object.has_geometry && object.type != "FEATURE")
      scanner_.refuse("this object has no paths, coordinates, geometry or features");
    if (object.type.empty()) {
      if (!object.unread.empty()) row.unread = object.unread;
      if (!context.window.empty() && !context.has_window())
        scanner_.refuse("a window is [xmin, ymin, xmax, ymax]");
      return;
    }
    if (!context.has_window() || context.window[0] > context.window[2] ||
        context.window[1] > context.window[3])
      context.window.clear();
    context.numbers.clear();
    if (find_task(context.task) == nullptr) context.task.clear();
  }

  Feature feature_of(Object object) {
    Feature feature = object.coordinates ? make_feature(object.type, std::move(*object.coordinates),
                                                        object.feature.line, scanner_)
                                         : std::move(object.feature);
    if (object.type == "FEATURE") {
      const std::string& name = object.context.name;
      ++features_;
      feature.label = "feature " + (name.empty() ? std::to_string(features_) : excerpt(name));
      object.json.is_feature = true;
    }
    object.context.apply_to(feature);
    if (stream_ != nullptr && feature.is_typed) feature.json = std::move(object.json);
    return feature;
  }

  void read_label(const std::string& key, std::string& type, Context& context) {
    if (key == "properties" && scanner_.peek() == '{') {
      each_member([&](const std::string& inner) { read_context(inner, context); });
    } else if (key == "task" && scanner_.peek() == '"') {
      context.task = scanner_.text();
    } else if (key == "type" && scanner_.peek() == '"') {
      type = scanner_.text();
      for (char& c : type) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
    } else {
      read_context(key, context);
    }
  }

  Scanner& scanner_;
  const FeatureStream* stream_;
  std::size_t features_ = 0;
  int geometries_open_ = 0;
  NestReader nests_{scanner_};
};

}  // namespace

GeometryRow read_json(Scanner& scanner, const FeatureStream* stream) {
  JsonRow reader(scanner, stream);
  reader.read_row();
  return std::move(reader.row);
}

}  // namespace clipcheck
