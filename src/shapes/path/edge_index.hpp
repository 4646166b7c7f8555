// Finds the edges near a box. Neighbouring edges of a path are close, so the tree needs no sorting.
#pragma once

#include "shapes/path/rows.hpp"

namespace clipcheck {

class EdgeIndex {
 public:
  /// `edges` must outlive the index.
  explicit EdgeIndex(const Edges& edges) : edges_(edges) {
    if (edges.size() <= leaf_size) return;
    boxes_.resize(4 * (edges.size() / leaf_size + 1));
    build(1, 0, edges.size());
  }

  /// Calls `found(i)` on each edge whose bounding box meets `box`, until that returns true. Returns
  /// whether it did.
  template <class Found>
  bool any_in(const Window<Extended>& box, const Found& found) const {
    return search(1, 0, edges_.size(), box, found);
  }

  const Segment<double>& operator[](std::size_t i) const { return edges_[i]; }

 private:
  static constexpr std::size_t leaf_size = 16;

  Window<double> build(std::size_t node, std::size_t from, std::size_t to) {
    const std::size_t middle = (from + to) / 2;
    if (to - from > leaf_size) {
      return boxes_[node] = joined(build(2 * node, from, middle), build(2 * node + 1, middle, to));
    }
    Window<double> box = bounding_box(edges_[from]);
    for (std::size_t i = from; i < to; ++i) box = joined(box, bounding_box(edges_[i]));
    return box;
  }

  template <class Found>
  bool search(std::size_t node, std::size_t from, std::size_t to, const Window<Extended>& box,
              const Found& found) const {
    if (to - from > leaf_size) {
      const std::size_t middle = (from + to) / 2;
      return overlap(convert<Extended>(boxes_[node]), box) &&
             (search(2 * node, from, middle, box, found) ||
              search(2 * node + 1, middle, to, box, found));
    }
    for (std::size_t i = from; i < to; ++i) {
      if (overlap(convert<Extended>(bounding_box(edges_[i])), box) && found(i)) return true;
    }
    return false;
  }

  const Edges& edges_;
  std::vector<Window<double>> boxes_;
};

}  // namespace clipcheck
