// The even-odd region reaches the bottom side of the window along some stretches. Each starts or
// ends where an edge meets that side. So from each such place, one more stroke runs to the side's
// right end, and arrangement.cpp cancels them in pairs. The top side is closed in the same way.
#include "clipcheck/clip.hpp"
#include "clipcheck/detail/polygon/mending.hpp"

namespace clipcheck::detail::polygon {
namespace {

class Cutter {
 public:
  explicit Cutter(const Window<double>& window) : w_(window) {
    const auto add_side = [&](const Vertex& a, const Vertex& b) {
      made_.lines.push_back({{a, b}, no_vertex, no_vertex});
    };
    add_side({w_.xmin, w_.ymin}, {w_.xmax, w_.ymin});
    add_side({w_.xmin, w_.ymax}, {w_.xmax, w_.ymax});
    add_side({w_.xmin, w_.ymin}, {w_.xmin, w_.ymax});
    add_side({w_.xmax, w_.ymin}, {w_.xmax, w_.ymax});
  }

  void add_edge(Vertex p, Vertex q, std::size_t index, std::size_t next) {
    const Line line =
        comes_before(p, q) ? Line{{p, q}, index, next} : Line{{q, p}, next, index, true};
    const auto& [a, b] = static_cast<const Segment<double>&>(line);
    if (a.x <= w_.xmin && w_.xmin < b.x) {
      const int at_bottom = side_of(a, b, {w_.xmin, w_.ymin});
      const int at_top = side_of(a, b, {w_.xmin, w_.ymax});
      covers_corner_[bottom] ^= at_bottom > 0 || (at_bottom == 0 && b.y <= a.y);
      covers_corner_[top] ^= at_top < 0 || (at_top == 0 && b.y >= a.y);
    }
    const Window<double> box = box_around(a, b);
    if (box.xmin < w_.xmax && w_.xmin < box.xmax && box.ymin < w_.ymax && w_.ymin < box.ymax &&
        a != b && intersects(line, w_))
      made_.lines.push_back(line);
  }

  Strokes finish() {
    made_.stops.reserve(made_.lines.size() + made_.lines.size() / 8);
    made_.strokes.reserve(made_.stops.capacity());
    for (const Side side : {bottom, top}) {
      right_corner_[side] = add_stop({spot_at(made_.lines[side].b), no_vertex});
      if (covers_corner_[side]) close(side, add_stop({spot_at(made_.lines[side].a), no_vertex}));
    }
    for (const Line& line : std::span(made_.lines).subspan(sides)) add_stroke(line);
    number_stops();
    return std::move(made_);
  }

 private:
  enum Side : std::size_t { bottom, top, left, right, sides };
  static constexpr std::size_t no_vertex = Provenance::corner;

  /// An edge mostly ends at a stop that the one before it has added.
  std::size_t add_stop(const Stop& stop) {
    const std::size_t count = made_.stops.size();
    for (std::size_t i = count; i > 0 && i + 2 > count && stop.vertex != no_vertex; --i) {
      if (made_.stops[i - 1].vertex == stop.vertex) return i - 1;
    }
    made_.stops.push_back(stop);
    return count;
  }

  void close(Side side, std::size_t stop) {
    made_.strokes.push_back({&made_.lines[side], stop, right_corner_[side]});
  }

  /// The first visible point of the line if `way` is 1, and the last if it is -1. As in Liang and
  /// Barsky's method, it is the innermost crossing with a side that the end lies beyond.
  [[nodiscard]] Stop visible_end(const Line& line, int way) const {
    const Vertex& p = way > 0 ? line.a : line.b;
    Stop end{spot_at(p), way > 0 ? line.a_index : line.b_index};
    const std::array is_beyond{p.y < w_.ymin, w_.ymax < p.y, p.x < w_.xmin, w_.xmax < p.x};
    for (const Side side : {bottom, top, left, right}) {
      if (!is_beyond[side]) continue;
      const Spot cut = crossing_of(line, made_.lines[side]);
      if (compare(cut, end.spot) == way) end = {cut, no_vertex};
    }
    return end;
  }

  void add_stroke(const Line& line) {
    const std::array ends{visible_end(line, 1), visible_end(line, -1)};
    if (compare(ends[0].spot, ends[1].spot) >= 0) return;
    const std::array stops{add_stop(ends[0]), add_stop(ends[1])};
    made_.strokes.push_back({&line, stops[0], stops[1]});
    for (const std::size_t stop : stops) {
      const Spot& p = made_.stops[stop].spot;
      for (const Side side : {bottom, top}) {
        const Vertex& corner = made_.lines[side].a;
        if (p.y.error == 0 && p.y.value == corner.y && compare(p, spot_at(corner)) > 0)
          close(side, stop);
      }
    }
  }

  /// Sorts them, and makes one of those that are equal.
  void number_stops() {
    std::vector<const Stop*> order;
    order.reserve(made_.stops.size());
    for (const Stop& stop : made_.stops) order.push_back(&stop);
    std::stable_sort(order.begin(), order.end(),
                     [](const Stop* a, const Stop* b) { return compare(a->spot, b->spot) < 0; });
    std::vector<Stop> distinct;
    distinct.reserve(order.size());
    std::vector<std::size_t> number(order.size());
    for (const Stop* stop : order) {
      if (distinct.empty() || compare(distinct.back().spot, stop->spot) != 0)
        distinct.push_back(*stop);
      if (stop->vertex < distinct.back().vertex) distinct.back() = *stop;
      number[stop - made_.stops.data()] = distinct.size() - 1;
    }
    made_.stops = std::move(distinct);
    for (Stroke& stroke : made_.strokes)
      stroke = {stroke.line, number[stroke.from], number[stroke.to]};
    std::erase_if(made_.strokes, [](const Stroke& stroke) { return stroke.from >= stroke.to; });
  }

  const Window<double>& w_;
  Strokes made_;
  /// For the bottom and the top: whether the region holds the points just inside its left end.
  std::array<bool, 2> covers_corner_{};
  std::array<std::size_t, 2> right_corner_{};
};

}  // namespace

Strokes strokes_of(Rings<double> rings, const Window<double>& window) {
  // Where the processor compares subnormal numbers as zeros, a sum makes them so. The exact
  // arithmetic reads their bits, and would otherwise contradict those comparisons.
  const auto as_compared = [](const Vertex& p) { return Vertex{p.x + 0.0, p.y + 0.0}; };
  const Vertex low = as_compared({window.xmin, window.ymin});
  const Vertex high = as_compared({window.xmax, window.ymax});
  const Window<double> w = box_around(low, high);
  Cutter cutter(w);
  for (std::size_t r = 0, start = 0; r < rings.ends.size(); start = rings.ends[r++]) {
    const std::size_t end = rings.ends[r];
    for (std::size_t i = start; i < end; ++i) {
      // Edges that are wholly to the left or the right have no part in it.
      if (const Vertex& p = rings.points[i]; p.x < w.xmin || p.x > w.xmax) {
        const Window<double> beside = beyond_same_side({p.x, w.ymin}, w);
        i += run_within(rings.points.subspan(i + 1, end - i - 1), beside);
      }
      const std::size_t next = i + 1 == end ? start : i + 1;
      cutter.add_edge(as_compared(rings.points[i]), as_compared(rings.points[next]), i, next);
    }
  }
  return cutter.finish();
}

}  // namespace clipcheck::detail::polygon
