#include <fmt/format.h>

#include "base/text.hpp"
#include "geometries/sorts.hpp"
#include "tables/fields.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {
namespace {

/// The members that an object passes on to the geometries in it.
struct Context {
  std::vector<double> window;
  std::string task, origin, reason, name;

  [[nodiscard]] bool has_window() const { return window.size() == 4 && Rows{window}.is_finite(); }

  void apply_to(Feature& geometry) const {
    if (geometry.window.empty()) geometry.window = window;
    if (geometry.task.empty()) geometry.task = task;
    if (geometry.origin.empty()) geometry.origin = origin;
    if (geometry.reason.empty()) geometry.reason = reason;
  }
};

class JsonRow {
 public:
  explicit JsonRow(Scanner& scanner) : scanner_(scanner) {}

  /// Geometries, or the bare coordinates of one. Only what follows the brackets tells which.
  void read_row() {
    constexpr int deepest = 4;  // As a MultiPolygon is.
    const std::uint64_t line = scanner_.lines.number();
    int opened = 0;
    while (opened < deepest && scanner_.take('[')) ++opened;
    const bool is_number = std::string_view("{[]n").find(scanner_.peek()) == std::string_view::npos;
    if (opened < 2 || !is_number) return read_rest(opened);
    row.geometries.push_back({Feature::Sort::either, nests_.read_json(opened).parts, line});
  }

  GeometryRow row;

 private:
  /// Geometries, in as many lists as have been opened.
  void read_rest(int opened) {
    if (opened == 0 || scanner_.peek() != ']') read_geometries();
    for (; opened > 0; --opened) {
      while (scanner_.take(',')) read_geometries();
      scanner_.expect(']');
    }
  }

  /// An object, a list of objects, or null.
  void read_geometries() {
    if (scanner_.peek() == '{') return read_object();
    if (scanner_.peek() == '[') return each('[', ']', [&] { read_geometries(); });
    if (scanner_.peek() != 'n') {
      scanner_.refuse_instead_of(
          R"(an object such as {"paths": [[[0, 0], [1, 2]]], "window": [0, 0, 1, 1]})");
    }
    skip_value();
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
    } else {
      skip_value();
    }
  }

  void read_object() {
    const std::uint64_t line = scanner_.lines.number();
    const std::size_t first = row.geometries.size();
    Context context;
    std::string type;
    std::optional<NestReader::Nest> coordinates;
    bool is_known = false;
    std::string unread;
    each_member([&](const std::string& key) {
      if (key == "paths") {
        auto nest = nests_.read_json();
        if (nest.depth != 3) scanner_.refuse("paths must be a list of lists of [x, y]");
        row.geometries.push_back({Feature::Sort::either, std::move(nest.parts), line});
      } else if (key == "coordinates") {
        coordinates = nests_.read_json();
      } else if (key == "geometry" || key == "geometries" || key == "features") {
        read_geometries();
      } else if (key == "clipcheck corpus format") {
        if (scanner_.number() != 1) scanner_.refuse("this version reads corpora of format 1");
      } else {
        if (key != "window" && key != "area" && !is_label(key))
          unread += (unread.empty() ? "" : ", ") + printable(key);
        return read_label(key, type, context);
      }
      is_known = true;
    });
    if (!is_known) scanner_.refuse("this object has no paths, coordinates, geometry or features");
    // GeoJSON has members of its own, which may have our names and mean something else.
    if (type.empty() && !unread.empty()) row.unread = unread;
    if (type.empty() && !context.window.empty() && !context.has_window())
      scanner_.refuse("a window is [xmin, ymin, xmax, ymax]");
    if (!type.empty() && (!context.has_window() || context.window[0] > context.window[2] ||
                          context.window[1] > context.window[3]))
      context.window.clear();
    if (!type.empty() && find_toolkit(context.task) == nullptr) context.task.clear();
    features_ += type == "FEATURE" ? 1 : 0;
    for (std::size_t i = first; i < row.geometries.size() && type == "FEATURE"; ++i)
      row.geometries[i].label =
          "feature " + (context.name.empty() ? std::to_string(features_) : excerpt(context.name));
    if (coordinates)
      row.geometries.push_back(make_geometry(type, std::move(*coordinates), line, scanner_));
    for (std::size_t i = first; i < row.geometries.size(); ++i) context.apply_to(row.geometries[i]);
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
  std::size_t features_ = 0;
  NestReader nests_{scanner_, row};
};

}  // namespace

GeometryRow read_json(Scanner& scanner) {
  JsonRow reader(scanner);
  reader.read_row();
  return std::move(reader.row);
}

}  // namespace clipcheck
