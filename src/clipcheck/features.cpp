#include "clipcheck/features.hpp"

#include "clipcheck/detail/polygon/carry.hpp"
#include "clipcheck/detail/tile_map.hpp"

namespace clipcheck {
namespace {

using Sort = Geometry::Type;
using Vertices = std::span<const Point<double>>;

detail::Rings<double> rings_of(const Geometry& g) { return {g.paths.points, g.paths.ends}; }

/// Calls `take(path, start)` for each, where `start` is the number of its first vertex.
template <class Take>
void for_each_path(const Paths<double>& paths, const Take& take) {
  for (std::size_t i = 0, start = 0; i < paths.ends.size(); start = paths.ends[i++])
    take(Vertices(paths.points).subspan(start, paths.ends[i] - start), start);
}

bool is_well_formed(const Geometry& g) {
  const std::vector<std::size_t>& parts = g.polygon_ends;
  const std::size_t grouped = parts.empty() ? 0 : parts.back();
  return (g.paths.ends.empty() || rings_of(g).is_whole()) &&
         g.values.size() == g.paths.points.size() * g.values_each() &&
         (g.part_type() != Sort::polygon ||
          (grouped == g.paths.ends.size() && std::is_sorted(parts.begin(), parts.end())));
}

/// Calls `take(member)` for each that is no collection, until one gives a status.
template <class Take>
Status for_each_member(const Geometry& g, std::size_t& vertices, const Take& take) {
  if (g.type == Sort::collection) {
    Status status;
    for (std::size_t i = 0; i < g.members.size() && status; ++i)
      status = for_each_member(g.members[i], vertices, take);
    return status;
  }
  Status status = is_well_formed(g) ? take(g) : Status{Status::bad_ends};
  if (status.code == Status::not_finite) status.vertex += vertices;
  vertices += g.paths.points.size();
  return status;
}

/// An empty one of the same sort.
Geometry like(const Geometry& g, Sort type) {
  return {.type = type, .has_z = g.has_z, .has_m = g.has_m, .srid = g.srid};
}

/// Of a geometry whose type is that of its input.
void make_multi_if_several(Geometry& g) {
  const std::size_t parts = g.type == Sort::polygon ? g.polygon_ends.size() : g.paths.ends.size();
  if (parts > 1 && g.type <= Sort::polygon)
    g.type = static_cast<Sort>(static_cast<int>(g.type) + 3);
}

/// Adds paths whose values are `values`. If they are rings, each gets its first vertex again.
template <class T>
void add_paths(const Paths<T>& paths, std::span<const double> values, Geometry& out) {
  const bool closes = out.part_type() == Sort::polygon;
  const std::size_t each = out.values_each();
  out.paths.points.reserve(closes ? paths.points.size() + paths.ends.size() : 0);
  const auto add = [&](std::size_t start, std::size_t end) {
    for (std::size_t i = start; i < end; ++i)
      out.paths.points.push_back(convert<double>(paths.points[i]));
    detail::append(out.values, values.subspan(start * each, (end - start) * each));
  };
  for (std::size_t i = 0, start = 0; i < paths.ends.size(); start = paths.ends[i++]) {
    add(start, paths.ends[i]);
    if (closes) add(start, start + 1);
    out.paths.ends.push_back(out.paths.points.size());
  }
}

/// A line of one point is not valid, so such pieces become points.
void make_touches_points(Geometry& lines) {
  Geometry parted = like(lines, Sort::collection);
  const std::size_t each = lines.values_each();
  std::size_t touches = 0;
  for_each_path(lines.paths, [&](Vertices piece, auto) { touches += piece.size() == 1 ? 1 : 0; });
  if (touches == 0) return;
  if (touches == lines.paths.ends.size()) {
    lines.type = lines.type == Sort::line_string ? Sort::point : Sort::multi_point;
    return;
  }
  for_each_path(lines.paths, [&](Vertices piece, std::size_t start) {
    Geometry& member = parted.members.emplace_back(
        like(lines, piece.size() == 1 ? Sort::point : Sort::line_string));
    member.paths = {{piece.begin(), piece.end()}, {piece.size()}};
    detail::append(
        member.values,
        std::span<const double>(lines.values).subspan(start * each, piece.size() * each));
  });
  lines = std::move(parted);
}

class WindowClipper {
 public:
  explicit WindowClipper(const Window<double>& window) : window_(window) {}

  Status operator()(const Geometry& g, Geometry& out) {
    const bool is_traced = g.values_each() > 0;
    if (g.part_type() == Sort::polygon) {
      const Status status = detail::clip_parts<double>(rings_of(g), g.polygon_ends, window_,
                                                       max_crossings(g.paths.points.size()), found_,
                                                       is_traced ? &from_ : nullptr);
      add_found(g, 0, out);
      out.polygon_ends = found_.ends;
      return status;
    }
    // A point is a line of one vertex.
    for_each_path(g.paths, [&](Vertices path, std::size_t start) {
      is_traced ? clip_polyline(path, window_, found_.rings, from_)
                : clip_polyline(path, window_, found_.rings);
      add_found(g, start, out);
    });
    if (g.part_type() == Sort::line_string) make_touches_points(out);
    return {};
  }

 private:
  /// Their provenance counts from vertex `start`.
  void add_found(const Geometry& g, std::size_t start, Geometry& out) {
    values_.clear();
    if (g.values_each() > 0) {
      for (Provenance& origin : from_) origin.edge += start;
      detail::carry<double>(rings_of(g), {g.values, g.values_each()}, window_, found_.rings.points,
                            from_, values_);
    }
    add_paths(found_.rings, values_, out);
  }

  const Window<double>& window_;
  Polygons<double> found_;
  std::vector<Provenance> from_;
  std::vector<double> values_;
};

Status put_on_tile(const Geometry& g, const detail::TileMap& map, Geometry& out) {
  Polygons<std::int32_t> found;
  Status status;
  if (g.part_type() == Sort::polygon) {
    status = map.clip_parts(rings_of(g), g.polygon_ends, found);
  } else if (g.part_type() == Sort::line_string) {
    for_each_path(g.paths, [&](Vertices path, auto) { map.add_pieces(path, found.rings); });
  } else {
    for (const Point<double>& p : g.paths.points) {
      if (const auto cell = map.clip_point(p)) {
        found.rings.points.push_back(*cell);
        found.rings.ends.push_back(found.rings.points.size());
      }
    }
  }
  add_paths(found.rings, {}, out);
  out.polygon_ends = std::move(found.ends);
  return status;
}

/// `clip_one(member, out)` fills an empty geometry. `is_flat` leaves out z, m and the SRID.
template <class ClipOne>
Status clip_members(const Geometry& g, bool is_flat, std::size_t& vertices, ClipOne& clip_one,
                    Geometry& out) {
  out = is_flat ? Geometry{g.type} : like(g, g.type);
  Status status;
  if (g.type != Sort::collection) {
    status = for_each_member(g, vertices, [&](const Geometry& one) { return clip_one(one, out); });
    make_multi_if_several(out);
    return status;
  }
  for (std::size_t i = 0; i < g.members.size() && status; ++i) {
    status = clip_members(g.members[i], is_flat, vertices, clip_one, out.members.emplace_back());
    if (out.members.back().is_empty()) out.members.pop_back();
  }
  if (!status) out.members.clear();
  return status;
}

}  // namespace

bool Geometry::is_empty() const {
  return paths.points.empty() && std::all_of(members.begin(), members.end(),
                                             [](const Geometry& g) { return g.is_empty(); });
}

Status clip_geometry(const Geometry& geometry, const Window<double>& window, Geometry& out) {
  std::size_t vertices = 0;
  WindowClipper clip_one(window);
  return clip_members(geometry, false, vertices, clip_one, out);
}

Status clip_tile(const Geometry& geometry, const Tile& tile, Geometry& out) {
  out = {geometry.type};
  if (!detail::is_valid(tile)) return {Status::bad_tile};
  std::size_t vertices = 0;
  const detail::TileMap map(tile);
  const auto clip_one = [&](const Geometry& g, Geometry& one) { return put_on_tile(g, map, one); };
  return clip_members(geometry, true, vertices, clip_one, out);
}

Status intersects(const Geometry& geometry, const Window<double>& window, bool& out) {
  std::size_t vertices = 0;
  out = false;
  const Status status = for_each_member(geometry, vertices, [&](const Geometry& g) {
    if (g.part_type() != Sort::polygon || g.paths.ends.empty()) {
      for_each_path(g.paths, [&](Vertices path, auto) { out = out || intersects(path, window); });
      return Status{};
    }
    out = out || detail::rings_meet(rings_of(g), window);
    return detail::finite_status(rings_of(g));
  });
  out = out && status;
  return status;
}

}  // namespace clipcheck
