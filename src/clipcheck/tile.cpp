// A ring is put on the grid, with each of its points moved to the nearest one in the window. That
// keeps the even-odd region, but for half a cell along its edges. `clip_polygon` on integers then
// makes it valid, which may move an edge by half a cell more.
//
// Where many edges share cells, that rounding can make as many crossings as the square of their
// number. So if they exceed a quarter of the vertices, the ring is put on the finest grid that
// there is instead, and snap-rounded from there.
#include <bit>

#include "clipcheck/detail/numbers/lattice.hpp"
#include "clipcheck/detail/tile_map.hpp"

namespace clipcheck {
namespace detail {
namespace {

/// Whether a path from a by way of b to c turns straight back at b.
bool is_spike(const TileMap::Cell& a, const TileMap::Cell& b, const TileMap::Cell& c) {
  const Point<std::int64_t> in{std::int64_t{b.x} - a.x, std::int64_t{b.y} - a.y};
  const Point<std::int64_t> out{std::int64_t{c.x} - b.x, std::int64_t{c.y} - b.y};
  return in.x * out.y == in.y * out.x && in.x * out.x < -(in.y * out.y);
}

}  // namespace

bool is_valid(const Tile& tile) {
  const Window<double>& w = tile.bounds;
  return is_valid(w) && w.xmin < w.xmax && w.ymin < w.ymax && tile.extent > 0 && tile.buffer >= 0 &&
         tile.buffer <= max_tile_size - tile.extent;
}

TileMap::TileMap(const Tile& tile)
    : tile_(tile),
      extent_(tile.extent),
      least_(-tile.buffer),
      most_(tile.extent + tile.buffer),
      x_(axis(&Point<double>::x, tile.bounds.xmin, tile.bounds.xmax)),
      y_(axis(&Point<double>::y, tile.bounds.ymax, tile.bounds.ymin)),
      window_(tile.buffer == 0 ? tile.bounds
                               : Window<double>{last_within(x_, -1), last_within(y_, -1),
                                                last_within(x_, 1), last_within(y_, 1)}) {}

TileMap::Axis TileMap::axis(double Point<double>::*coordinate, double origin, double far) const {
  const double scale = extent_ / (far - origin);
  return {coordinate, origin, far, std::isnormal(scale) ? scale : NAN};
}

/// The greatest double that maps into the window, or the least if `way` is -1.
double TileMap::last_within(const Axis& axis, int way) const {
  constexpr double largest = std::numeric_limits<double>::max();
  const double side = (axis.origin < axis.far) == (way > 0) ? most_ : least_;
  const Dyadic scaled = Dyadic(axis.origin) * (extent_ - side) + Dyadic(axis.far) * side;
  const double nearest = rounded_exactly(Lattice::f64, {-largest, largest}, {scaled, extent_});
  const bool is_beyond = (Dyadic(nearest) * extent_ - scaled).sign() == way;
  return is_beyond ? nearest - way * gap_beside(Lattice::f64, nearest, -way) : nearest;
}

std::int32_t TileMap::cell_of(const Axis& axis, double v) const {
  // Four roundings move a place below 2^31 by 2^-20 at most. Adding the shifter rounds to a whole
  // number.
  constexpr double margin = 0x1p-19;
  constexpr double shifter = 0x1.8p52;
  const double place = (v - axis.origin) * axis.scale;
  const double whole = (place + shifter) - shifter;
  if (std::fabs(place - whole) < 0.5 - margin)
    return static_cast<std::int32_t>(std::clamp(whole, least_, most_));
  return static_cast<std::int32_t>(
      rounded_exactly(Lattice::i32, {least_, most_},
                      {(Dyadic(v) - axis.origin) * extent_, Dyadic(axis.far) - axis.origin}));
}

/// The nearest in the window.
TileMap::Cell TileMap::cell_of(const Point<double>& p) const {
  return {cell_of(x_, p.x), cell_of(y_, p.y)};
}

TileMap::Cut TileMap::cut(const Segment<double>& edge, const Axis& across, double side) const {
  const Axis& along = &across == &x_ ? y_ : x_;
  const Point<double> a{edge.a.*across.coordinate, edge.a.*along.coordinate};
  const Point<double> b{edge.b.*across.coordinate, edge.b.*along.coordinate};
  const auto place = [&]<class N>(const N&) {
    const N run = N(b.x) - a.x;
    const N to_side = (N(across.far) - across.origin) * side - (N(a.x) - across.origin) * extent_;
    return Quotient<N>{(N(a.y) - along.origin) * run * extent_ + to_side * (N(b.y) - a.y),
                       run * (N(along.far) - along.origin)};
  };
  const double found = rounded(Lattice::i32, {least_, most_}, place);
  const auto excess = [&]<class N>(const N& zero) {
    const auto [above, below] = place(zero);
    return (above - below * found) * below;
  };
  const int outward = int{found == most_} - int{found == least_};
  return {convert<std::int32_t>(&across == &x_ ? Point{side, found} : Point{found, side}),
          outward == 0 || sign_of(excess) != outward};
}

TileMap::Cuts TileMap::cuts_of(const Segment<double>& edge) const {
  const auto& [a, b] = edge;
  Cuts cuts{};
  const auto add_if = [&](bool is_crossed, const Axis& across, double side) {
    if (is_crossed) cuts.all[cuts.count++] = cut(edge, across, side);
  };
  add_if((a.x < window_.xmin) != (b.x < window_.xmin), x_, least_);
  add_if((a.x > window_.xmax) != (b.x > window_.xmax), x_, most_);
  add_if((a.y > window_.ymax) != (b.y > window_.ymax), y_, least_);
  add_if((a.y < window_.ymin) != (b.y < window_.ymin), y_, most_);
  // Neither rounding nor the move into the window changes the order along an axis.
  const Cell way{a.x < b.x ? 1 : -1, a.y > b.y ? 1 : -1};
  const auto progress = [&](const Cut& c) { return std::pair(way.x * c.cell.x, way.y * c.cell.y); };
  for (std::size_t i = 1; i < cuts.count; ++i) {
    for (std::size_t k = i; k > 0 && progress(cuts.all[k]) < progress(cuts.all[k - 1]); --k)
      std::swap(cuts.all[k], cuts.all[k - 1]);
  }
  return cuts;
}

/// The last of the vertices from `i` on that are all beyond one side.
std::size_t TileMap::end_of_outer_run(std::span<const Point<double>> path, std::size_t i) const {
  return i + run_within(path.subspan(i + 1), beyond_same_side(path[i], window_));
}

std::optional<TileMap::Cell> TileMap::clip_point(const Point<double>& p) const {
  return contains(window_, p) ? std::optional(cell_of(p)) : std::nullopt;
}

void TileMap::add_pieces(std::span<const Point<double>> path, Paths<std::int32_t>& out) const {
  std::size_t start = out.points.size();
  const auto add = [&](const Cell& cell) {
    if (out.points.size() == start || out.points.back() != cell) out.points.push_back(cell);
  };
  const auto end_piece = [&] {
    if (out.points.size() == start + 1) out.points.pop_back();
    if (out.points.size() > start) out.ends.push_back(start = out.points.size());
  };
  for (std::size_t i = 0; i < path.size(); ++i) {
    const bool is_inside = contains(window_, path[i]);
    is_inside ? add(cell_of(path[i])) : end_piece();
    if (!is_finite(path[i])) continue;
    if (!is_inside) i = end_of_outer_run(path, i);
    if (i + 1 == path.size() || !is_finite(path[i + 1])) continue;
    if (is_inside && contains(window_, path[i + 1])) continue;
    const Cuts cuts = cuts_of({path[i], path[i + 1]});
    for (const Cut& one : std::span(cuts.all).first(cuts.count)) {
      if (one.is_in_window) add(one.cell);
    }
  }
  end_piece();
}

/// Adds nothing if under three vertices are left. Returns false at NaN or infinity.
bool TileMap::add_ring(std::span<const Point<double>> ring, Paths<std::int32_t>& out) const {
  std::vector<Cell>& cells = out.points;
  const std::size_t start = cells.size();
  // Rounding makes many spikes. They have no area, and would send the ring the slow way.
  const auto add = [&](const Cell& cell) {
    while (cells.size() >= start + 2 && is_spike(cells.end()[-2], cells.back(), cell))
      cells.pop_back();
    if (cells.size() == start || cells.back() != cell) cells.push_back(cell);
  };
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const bool is_inside = contains(window_, ring[i]);
    if (!is_inside) {
      if (!is_finite(ring[i])) return false;
      const std::size_t last = end_of_outer_run(ring, i);
      if (last - i + 1 == ring.size()) return true;
      add(cell_of(ring[i]));
      i = last;
    }
    add(cell_of(ring[i]));
    const Point<double>& next = ring[i + 1 == ring.size() ? 0 : i + 1];
    if (is_inside && contains(window_, next)) continue;
    if (!is_finite(next)) return false;
    const Cuts cuts = cuts_of({ring[i], next});
    for (const Cut& one : std::span(cuts.all).first(cuts.count)) add(one.cell);
  }
  cells.size() < start + 3 ? cells.resize(start) : out.ends.push_back(cells.size());
  return true;
}

Status TileMap::place_parts(Rings<double> rings, std::span<const std::size_t> part_ends,
                            Polygons<std::int32_t>& placed) const {
  if (!rings.ends.empty() && !rings.is_whole()) return {Status::bad_ends};
  for (std::size_t part = 0, r = 0, start = 0; part < part_ends.size(); ++part) {
    for (; r < part_ends[part]; start = rings.ends[r++]) {
      if (!add_ring(rings.points.subspan(start, rings.ends[r] - start), placed.rings))
        return finite_status(rings);
    }
    placed.ends.push_back(placed.rings.ends.size());
  }
  return {};
}

Status TileMap::clip_parts(Rings<double> rings, std::span<const std::size_t> part_ends,
                           Polygons<std::int32_t>& out) const {
  Polygons<std::int32_t> placed;
  if (const Status status = place_parts(rings, part_ends, placed); !status) {
    out = {};
    return status;
  }
  const auto window = convert<std::int32_t>(Window<double>{least_, least_, most_, most_});
  const auto& [cells, ends] = placed.rings;
  if (detail::clip_parts<std::int32_t>({cells, ends}, placed.ends, window, cells.size() / 4, out,
                                       nullptr))
    return {};

  const auto parts = static_cast<std::int32_t>(
      std::bit_floor(static_cast<std::uint32_t>(max_tile_size / window.xmax)));
  const TileMap finer({tile_.bounds, parts * tile_.extent, parts * tile_.buffer});
  placed = {};
  finer.place_parts(rings, part_ends, placed);
  std::vector<Point<double>> places;
  places.reserve(cells.size());
  for (const Cell& cell : cells) places.push_back({1.0 * cell.x / parts, 1.0 * cell.y / parts});
  return snap_to_integers({places, ends}, window, max_crossings(rings.points.size()), out);
}

}  // namespace detail

Status clip_tile(const Paths<double>& shell_and_holes, const Tile& tile,
                 Polygons<std::int32_t>& out) {
  const auto& [points, ends] = shell_and_holes;
  const std::size_t rings = ends.size();
  if (detail::is_valid(tile))
    return detail::TileMap(tile).clip_parts({points, ends}, {&rings, 1}, out);
  out = {};
  return {Status::bad_tile};
}

Status clip_tile(std::span<const Point<double>> path, const Tile& tile, Paths<std::int32_t>& out) {
  out.points.clear();
  out.ends.clear();
  if (!detail::is_valid(tile)) return {Status::bad_tile};
  detail::TileMap(tile).add_pieces(path, out);
  return {};
}

Status clip_tile(const Point<double>& point, const Tile& tile,
                 std::optional<Point<std::int32_t>>& out) {
  out.reset();
  if (!detail::is_valid(tile)) return {Status::bad_tile};
  out = detail::TileMap(tile).clip_point(point);
  return {};
}

}  // namespace clipcheck
