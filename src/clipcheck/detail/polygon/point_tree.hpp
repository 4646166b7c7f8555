// Finds the points in a region: a k-d tree.
#pragma once

#include "clipcheck/detail/polygon/drawing.hpp"

namespace clipcheck::detail::polygon {

struct Numbered {
  Vertex point;
  std::size_t number;
};

class PointTree {
 public:
  explicit PointTree(std::vector<Numbered> points) : points_(std::move(points)) {
    if (points_.size() <= leaf_size) return;
    boxes_.resize(4 * (points_.size() / leaf_size + 1));
    build(1, 0, points_.size());
  }

  /// Calls `take` with each point in `box`, but for those in parts of it that `may_matter` rules
  /// out.
  template <class MayMatter, class Take>
  void each_in(const Window<double>& box, const MayMatter& may_matter, const Take& take) const {
    search(1, 0, points_.size(), box, may_matter, take);
  }

  [[nodiscard]] const std::vector<Numbered>& points() const { return points_; }

 private:
  static constexpr std::size_t leaf_size = 24;

  void build(std::size_t node, std::size_t from, std::size_t to) {
    if (to - from <= leaf_size) return;
    Window<double>& box = boxes_[node] = box_around(points_[from].point, points_[from].point);
    for (std::size_t i = from; i < to; ++i) extend(box, points_[i].point);
    const auto axis = box.xmax - box.xmin < box.ymax - box.ymin ? &Vertex::y : &Vertex::x;
    const std::size_t middle = (from + to) / 2;
    std::nth_element(
        points_.data() + from, points_.data() + middle, points_.data() + to,
        [axis](const Numbered& a, const Numbered& b) { return a.point.*axis < b.point.*axis; });
    build(2 * node, from, middle);
    build(2 * node + 1, middle, to);
  }

  template <class MayMatter, class Take>
  void search(std::size_t node, std::size_t from, std::size_t to, const Window<double>& box,
              const MayMatter& may_matter, const Take& take) const {
    if (to - from <= leaf_size) {
      for (std::size_t i = from; i < to; ++i) {
        if (contains(box, points_[i].point)) take(points_[i]);
      }
      return;
    }
    const Window<double>& own = boxes_[node];
    const Window<double> both{std::max(own.xmin, box.xmin), std::max(own.ymin, box.ymin),
                              std::min(own.xmax, box.xmax), std::min(own.ymax, box.ymax)};
    if (both.xmin > both.xmax || both.ymin > both.ymax || (both != box && !may_matter(both)))
      return;
    search(2 * node, from, (from + to) / 2, box, may_matter, take);
    search(2 * node + 1, (from + to) / 2, to, box, may_matter, take);
  }

  std::vector<Numbered> points_;
  std::vector<Window<double>> boxes_;
};

}  // namespace clipcheck::detail::polygon
