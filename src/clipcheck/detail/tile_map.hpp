// The map from a tile's bounds to its grid. tile.cpp has the method.
#pragma once

#include "clipcheck/detail/polygon/rings.hpp"
#include "clipcheck/tile.hpp"

namespace clipcheck::detail {

bool is_valid(const Tile& tile);

class TileMap {
 public:
  using Cell = Point<std::int32_t>;

  /// The tile must be valid.
  explicit TileMap(const Tile& tile);

  /// These three are the overloads of `clip_tile`. The parts are as for `clip_parts`.
  [[nodiscard]] std::optional<Cell> clip_point(const Point<double>& p) const;
  Status clip_parts(Rings<double> rings, std::span<const std::size_t> part_ends,
                    Polygons<std::int32_t>& out) const;
  /// This one adds to `out`.
  void add_pieces(std::span<const Point<double>> path, Paths<std::int32_t>& out) const;

 private:
  /// `origin` maps to 0, and `far` to the extent.
  struct Axis {
    double Point<double>::*coordinate;
    double origin, far;
    double scale;  ///< Rounded, or NaN if that is not within rounding of the exact one.
  };

  /// Where an edge crosses the line of a side, moved to the nearest point of the window.
  struct Cut {
    Cell cell;
    bool is_in_window;
  };

  /// Those of one edge, in its order.
  struct Cuts {
    std::array<Cut, 4> all;
    std::size_t count = 0;
  };

  [[nodiscard]] Axis axis(double Point<double>::*coordinate, double origin, double far) const;
  [[nodiscard]] double last_within(const Axis& axis, int way) const;
  [[nodiscard]] std::int32_t cell_of(const Axis& axis, double v) const;
  [[nodiscard]] Cell cell_of(const Point<double>& p) const;
  [[nodiscard]] Cut cut(const Segment<double>& edge, const Axis& across, double side) const;
  [[nodiscard]] Cuts cuts_of(const Segment<double>& edge) const;
  [[nodiscard]] std::size_t end_of_outer_run(std::span<const Point<double>> path,
                                             std::size_t i) const;
  bool add_ring(std::span<const Point<double>> ring, Paths<std::int32_t>& out) const;
  Status place_parts(Rings<double> rings, std::span<const std::size_t> part_ends,
                     Polygons<std::int32_t>& placed) const;

  Tile tile_;
  double extent_, least_, most_;  ///< The last two are the window's bounds on the grid.
  Axis x_, y_;
  Window<double> window_;  ///< Holds just the points that map into the window.
};

}  // namespace clipcheck::detail
