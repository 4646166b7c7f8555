// Moving each point of a ring to the nearest point of the window keeps its winding number inside
// the window. The moved ring turns only at visible vertices, cuts and corners, so those are all
// that is written, less the ones at which it stays on one side.
#include <array>

#include "clipcheck/detail/path_walk.hpp"
#include "clipcheck/detail/staged.hpp"

namespace clipcheck {
namespace {

template <class T, bool traced>
class RingWalk {
 public:
  RingWalk(std::span<const Point<T>> ring, const Window<T>& window, std::vector<Point<T>>& out,
           std::vector<Provenance>* from = nullptr)
      : ring_(ring), w_(window), out_(out), vertices_{out, from} {}

  void run() {
    vertices_.clear();
    const bool has_area = detail::is_valid(w_) && w_.xmin < w_.xmax && w_.ymin < w_.ymax;
    if (!has_area || ring_.size() < 3) return;
    if (!walk()) return vertices_.clear();
    if (!out_.empty()) close();
  }

 private:
  /// False at a vertex that is not finite.
  bool walk() {
    for (std::size_t i = 0; i < ring_.size(); ++i) {
      if (contains(w_, ring_[i])) {
        i = take_inside(i);
      } else if (detail::is_finite(ring_[i])) {
        const std::size_t run =
            detail::run_within(ring_.subspan(i + 1), detail::beyond_same_side(ring_[i], w_));
        if (run + 1 == ring_.size()) return true;
        add_corner_at(ring_[i]);
        i += run;
        add_corner_at(ring_[i]);
      } else {
        return false;
      }
      const Point<T>& next = ring_[i + 1 == ring_.size() ? 0 : i + 1];
      if (!detail::is_finite(next)) return false;
      take_edge({ring_[i], next}, i);
    }
    return true;
  }

  /// Returns the last vertex taken. Those on the border go one by one, since they may be spikes.
  std::size_t take_inside(std::size_t i) {
    add(ring_[i], {i, 0});
    const std::size_t run = detail::distinct_run_within(ring_.subspan(i), w_);
    vertices_.add_run(ring_, i + 1, run);
    return i + run;
  }

  void take_edge(const Segment<T>& edge, std::size_t index) {
    const auto& [p, q] = edge;
    if (detail::apart(p, q, w_)) return;
    if (vertices_.cuts(edge, index, w_, [this](auto cut, auto from) { add(cut, from); })) return;
    // Its line misses the window, so the edge goes round the corner that is nearest to that line.
    const auto side = detail::staged_side(convert<double>(p), convert<double>(q),
                                          convert<double>(Point<T>{w_.xmin, w_.ymin}));
    add({(p.y < q.y) == side.positive ? w_.xmin : w_.xmax,
         (p.x < q.x) == side.positive ? w_.ymax : w_.ymin},
        {Provenance::corner, 0});
  }

  /// If `p` is beyond two sides, the corner at which they meet.
  void add_corner_at(const Point<T>& p) {
    if ((p.x < w_.xmin || p.x > w_.xmax) && (p.y < w_.ymin || p.y > w_.ymax)) {
      add({p.x < w_.xmin ? w_.xmin : w_.xmax, p.y < w_.ymin ? w_.ymin : w_.ymax},
          {Provenance::corner, 0});
    }
  }

  [[nodiscard]] bool on_one_side(const Point<T>& a, const Point<T>& b, const Point<T>& c) const {
    return (a.x == b.x && b.x == c.x && (b.x == w_.xmin || b.x == w_.xmax)) ||
           (a.y == b.y && b.y == c.y && (b.y == w_.ymin || b.y == w_.ymax));
  }

  void add(const Point<T>& p, const Provenance& from) {
    const std::size_t n = out_.size();
    if (n >= 2 && p != out_[n - 1] && on_one_side(out_[n - 2], out_[n - 1], p)) {
      vertices_.keep(0, n - 1);
    }
    if (out_.empty() || p != out_.back()) vertices_.add(p, from);
  }

  /// Does for the seam what `add` has done for the rest.
  void close() {
    std::size_t first = 0;
    std::size_t end = out_.size();
    while (end - first >= 3) {
      if (out_[end - 1] == out_[first] || on_one_side(out_[end - 2], out_[end - 1], out_[first])) {
        --end;
      } else if (on_one_side(out_[end - 1], out_[first], out_[first + 1])) {
        ++first;
      } else {
        break;
      }
    }
    vertices_.keep(first, end);
    if (out_.size() < 3 || on_one_line(out_) || on_one_line(ring_)) vertices_.clear();
  }

  static bool on_one_line(std::span<const Point<T>> points) {
    const auto [a, b, c] = std::array{convert<double>(points[0]), convert<double>(points[1]),
                                      convert<double>(points[2])};
    // A product that overflows or underflows cannot pass this, which is far coarser than the
    // filter.
    const double left = (c.x - a.x) * (b.y - a.y);
    const double right = (c.y - a.y) * (b.x - a.x);
    if (std::fabs(left - right) > 0x1p-40 * (std::fabs(left) + std::fabs(right)) + 0x1p-900)
      return false;
    const auto other = std::find_if(points.begin(), points.end(),
                                    [&](const Point<T>& p) { return p != points[0]; });
    return std::all_of(other, points.end(), [&](const Point<T>& p) {
      if (p == *other) return true;
      const auto side = detail::staged_side(convert<double>(points[0]), convert<double>(*other),
                                            convert<double>(p));
      return !side.positive && !side.negative;
    });
  }

  std::span<const Point<T>> ring_;
  Window<T> w_;
  std::vector<Point<T>>& out_;
  detail::Vertices<T, traced> vertices_;
};

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_RING(T)                                                     \
  void clip_ring(std::span<const Point<T>> ring, const Window<T>& window,     \
                 std::vector<Point<T>>& out) {                                \
    RingWalk<T, false>(ring, window, out).run();                              \
  }                                                                           \
  void clip_ring(std::span<const Point<T>> ring, const Window<T>& window,     \
                 std::vector<Point<T>>& out, std::vector<Provenance>& from) { \
    RingWalk<T, true>(ring, window, out, &from).run();                        \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_RING(double)
CLIPCHECK_RING(float)
CLIPCHECK_RING(std::int32_t)

}  // namespace clipcheck
