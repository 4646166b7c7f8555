// The way to a valid result from any rings, where the stages of drawing.hpp do not give one.
//
// 1. strokes.cpp cuts the edges to the window, exactly, and closes them along its bottom and top.
// 2. arrangement.cpp splits them where they meet, and cancels those that overlap. What is left
//    bounds the even-odd region, and no two pieces of it cross.
// 3. snapping.cpp rounds the ends of the pieces, and leads each piece through the cells of the
//    lattice that hold an end. That is snap rounding.
// 4. rerouting.cpp bends what still passes a vertex on the wrong side, as it can where cells differ
//    in size. It hands the result to stage 3 of drawing.hpp.
//
// Mostly no rounded crossing comes near another edge. So the pieces of step 2 are first tried as
// they are, and steps 3 and 4 are taken only if those fail the check.
//
// From step 3 on there are no vertical edges. They follow at the end, from the rule that as many
// edges leave each vertex as reach it.
#pragma once

#include "clipcheck/detail/polygon/rings.hpp"
#include "clipcheck/detail/polygon/spot.hpp"

namespace clipcheck::detail::polygon {

/// A part of a line, from one stop to a later one.
struct Stroke {
  const Line* line;
  std::size_t from, to;
};

struct Stop {
  Spot spot;
  std::size_t vertex;  ///< Of the input, or Provenance::corner if it is none.
};

/// The strokes point into `lines`, so this is moved and not copied.
struct Strokes {
  std::vector<Line> lines;
  std::vector<Stop> stops;  ///< Distinct, and in order.
  std::vector<Stroke> strokes;
};

/// Step 1. The rings are whole and finite, and the window has area.
Strokes strokes_of(Rings<double> rings, const Window<double>& window);

/// A point of the lattice that some exact vertex rounds to. Its cell is "hot".
struct Node {
  Vertex p;
  Provenance from;
};

/// A part of a line, between the places that two nodes were rounded from.
struct Piece {
  const Line* line;
  std::size_t from, to;  ///< The first has the lesser x.
  int way;               ///< 1 if the region is above it, and -1 if it is below.
};

struct Arrangement {
  std::vector<Node> nodes;    ///< Distinct, and in order.
  std::vector<Piece> pieces;  ///< Of two that a vertical line meets, the lower comes first.
};

/// How many more times an edge may be split by a crossing, or bent, before the input is refused.
class Allowance {
 public:
  /// A crossing splits two edges.
  explicit Allowance(std::size_t crossings) : left_(2 * static_cast<std::int64_t>(crossings)) {}

  void spend(std::size_t count) { left_ -= static_cast<std::int64_t>(count); }
  [[nodiscard]] bool is_spent() const { return left_ < 0; }

 private:
  std::int64_t left_;
};

/// Step 2. It stops early once the allowance is spent. `drawing` gives the window, and whether
/// provenance is wanted.
Arrangement arranged(const Strokes& strokes, Lattice lattice, const Drawing& drawing,
                     Allowance& allowance);

/// Step 3. The new pieces each join two hot cells that their line meets one after the other.
std::vector<Piece> snapped(const Arrangement& arrangement, Lattice lattice);

/// Step 4. Adds links that have the region on their left, or on their right if `turn` is -1.
void draw(const Arrangement& arrangement, int turn, Drawing& drawing, Allowance& allowance);

/// The same, but each piece runs straight between its rounded ends. So the links may cross.
void draw_straight(const Arrangement& arrangement, int turn, Drawing& drawing);

/// The end of the run of nodes that have the x of node `first`.
inline std::size_t end_of_column(std::span<const Node> nodes, std::size_t first) {
  std::size_t end = first;
  while (end < nodes.size() && nodes[end].p.x == nodes[first].p.x) ++end;
  return end;
}

/// The numbers of some items, sorted by the node or stop that each names in one member.
class ByNode {
 public:
  template <class Item>
  ByNode(const std::vector<Item>& items, std::size_t Item::*node, std::size_t nodes)
      : starts_(nodes + 2), numbers_(items.size()) {
    for (const Item& item : items) ++starts_[item.*node + 2];
    for (std::size_t n = 2; n < starts_.size(); ++n) starts_[n] += starts_[n - 1];
    for (std::size_t i = 0; i < items.size(); ++i) numbers_[starts_[items[i].*node + 1]++] = i;
  }

  /// Those at the nodes from `first` up to `end`.
  [[nodiscard]] std::span<const std::size_t> at(std::size_t first, std::size_t end) const {
    return std::span(numbers_).subspan(starts_[first], starts_[end] - starts_[first]);
  }

 private:
  std::vector<std::size_t> starts_, numbers_;
};

}  // namespace clipcheck::detail::polygon
