// Well-known binary. Its readers in GEOS and GDAL would each bring the whole of that library, into
// the WebAssembly too.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>

#include "clipcheck/features.hpp"

namespace clipcheck {
namespace {

// PostGIS's flags. ISO adds 1000 to the type for z, and 2000 for m.
constexpr std::uint32_t z_flag = 0x8000'0000, m_flag = 0x4000'0000, srid_flag = 0x2000'0000;

constexpr std::uint8_t native_order = std::endian::native == std::endian::little ? 1 : 0;

class WkbSource {
 public:
  explicit WkbSource(std::span<const std::uint8_t>& bytes) : rest_(bytes) {}

  void read_geometry(Geometry& g, int depth) {
    read_head(g);
    if (depth == max_wkb_depth) refuse("has collections that are nested too deep");
    if (g.type == g.part_type() && g.type != Geometry::Type::collection) return read_part(g);
    for (auto count = read<std::uint32_t>(); count > 0 && error == nullptr; --count) {
      if (g.type == Geometry::Type::collection) {
        read_geometry(g.members.emplace_back(), depth + 1);
        continue;
      }
      Geometry head;
      read_head(head);
      if (head.type != g.part_type() || head.has_z != g.has_z || head.has_m != g.has_m)
        refuse("has a part that is not of its multi-geometry's type");
      read_part(g);
    }
  }

  const char* error = nullptr;

 private:
  /// All that is read from then on is 0.
  void refuse(const char* why) {
    if (error == nullptr) error = why;
    rest_ = {};
  }

  template <class Number>
  Number read() {
    std::array<std::uint8_t, sizeof(Number)> bytes{};
    if (rest_.size() < bytes.size()) {
      refuse("ends too soon");
      return 0;
    }
    std::memcpy(bytes.data(), rest_.data(), bytes.size());
    rest_ = rest_.subspan(bytes.size());
    if (is_swapped_) std::reverse(bytes.begin(), bytes.end());
    return std::bit_cast<Number>(bytes);
  }

  void read_head(Geometry& g) {
    const auto order = read<std::uint8_t>();
    is_swapped_ = order != native_order;
    const auto code = read<std::uint32_t>();
    const std::uint32_t iso = code & ~(z_flag | m_flag | srid_flag);
    if (order > 1 || iso % 1000 < 1 || iso % 1000 > 7 || iso >= 4000)
      return refuse("is not a point, line or polygon, or a collection of those");
    g.type = static_cast<Geometry::Type>(iso % 1000);
    g.has_z = (code & z_flag) != 0 || iso / 1000 % 2 != 0;
    g.has_m = (code & m_flag) != 0 || iso >= 2000;
    if ((code & srid_flag) != 0) g.srid = read<std::int32_t>();
  }

  void read_part(Geometry& g) {
    const Geometry::Type type = g.part_type();
    const std::size_t before = g.paths.ends.size();
    for (auto count = type == Geometry::Type::polygon ? read<std::uint32_t>() : 1;
         count > 0 && error == nullptr; --count)
      read_path(g, type == Geometry::Type::point ? 1 : read<std::uint32_t>());
    if (g.paths.ends.size() == before) return;
    if (type == Geometry::Type::polygon) g.polygon_ends.push_back(g.paths.ends.size());
    // An empty point is written as NaN.
    const Point<double> last = g.paths.points.back();
    if (type == Geometry::Type::point && std::isnan(last.x) && std::isnan(last.y)) {
      g.paths.points.pop_back();
      g.paths.ends.pop_back();
      g.values.resize(g.values.size() - g.values_each());
    }
  }

  void read_path(Geometry& g, std::size_t count) {
    std::vector<Point<double>>& points = g.paths.points;
    const std::size_t each = g.values_each();
    if (count > rest_.size() / ((2 + each) * sizeof(double))) return refuse("ends too soon");
    if (count == 0) return;
    const std::size_t start = points.size();
    points.resize(start + count);
    g.paths.ends.push_back(points.size());
    if (each == 0 && !is_swapped_) {
      std::memcpy(&points[start], rest_.data(), count * sizeof points[0]);
      rest_ = rest_.subspan(count * sizeof points[0]);
      return;
    }
    for (Point<double>& p : std::span(points).subspan(start)) {
      p = {read<double>(), read<double>()};
      for (std::size_t k = 0; k < each; ++k) g.values.push_back(read<double>());
    }
  }

  std::span<const std::uint8_t>& rest_;
  bool is_swapped_ = false;
};

class WkbSink {
 public:
  WkbSink(std::vector<std::uint8_t>& bytes, bool is_iso) : bytes_(bytes), is_iso_(is_iso) {}

  void write_geometry(const Geometry& g, std::optional<std::int32_t> srid) {
    write_head(g, g.type, srid);
    if (g.type == Geometry::Type::collection) {
      write_count(g.members.size());
      for (const Geometry& member : g.members) write_geometry(member, std::nullopt);
      return;
    }
    const bool is_polygonal = g.part_type() == Geometry::Type::polygon;
    const std::size_t parts = is_polygonal ? g.polygon_ends.size() : g.paths.ends.size();
    if (g.type == Geometry::Type::point && parts == 0) {
      for (std::size_t k = 0; k < 2 + g.values_each(); ++k) write(double{NAN});
    } else if (g.type != g.part_type() || parts == 0) {
      write_count(parts);
    }
    for (std::size_t part = 0, path = 0; part < parts; ++part) {
      if (g.type != g.part_type()) write_head(g, g.part_type(), std::nullopt);
      const std::size_t end = is_polygonal ? g.polygon_ends[part] : part + 1;
      if (is_polygonal) write_count(end - path);
      for (; path < end; ++path) write_path(g, path);
    }
  }

 private:
  template <class Item>
  void write_all(const Item* items, std::size_t count) {
    const auto* first = reinterpret_cast<const std::uint8_t*>(items);
    bytes_.insert(bytes_.end(), first, first + count * sizeof(Item));
  }

  template <class Number>
  void write(Number v) {
    write_all(&v, 1);
  }

  void write_count(std::size_t count) { write(static_cast<std::uint32_t>(count)); }

  void write_head(const Geometry& g, Geometry::Type type, std::optional<std::int32_t> srid) {
    bytes_.push_back(native_order);
    write_count(static_cast<std::uint32_t>(type) + (g.has_z ? is_iso_ ? 1000 : z_flag : 0) +
                (g.has_m ? is_iso_ ? 2000 : m_flag : 0) + (srid ? srid_flag : 0));
    if (srid) write(*srid);
  }

  void write_path(const Geometry& g, std::size_t path) {
    const std::size_t start = path == 0 ? 0 : g.paths.ends[path - 1];
    const std::size_t end = g.paths.ends[path];
    const std::size_t each = g.values_each();
    if (g.part_type() != Geometry::Type::point) write_count(end - start);
    if (each == 0) return write_all(g.paths.points.data() + start, end - start);
    for (std::size_t i = start; i < end; ++i) {
      write(g.paths.points[i]);
      write_all(&g.values[i * each], each);
    }
  }

  std::vector<std::uint8_t>& bytes_;
  bool is_iso_;
};

}  // namespace

const char* read_wkb(std::span<const std::uint8_t>& bytes, Geometry& out) {
  // The largest of its vectors keeps its memory.
  std::vector<Point<double>> points = std::move(out.paths.points);
  points.clear();
  out = {.paths = {std::move(points), {}}};
  WkbSource source(bytes);
  source.read_geometry(out, 0);
  if (source.error != nullptr) out = {};
  return source.error;
}

void append_wkb(const Geometry& geometry, std::vector<std::uint8_t>& bytes) {
  WkbSink(bytes, !geometry.srid).write_geometry(geometry, geometry.srid);
}

}  // namespace clipcheck
