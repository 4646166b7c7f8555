#include "clipcheck/detail/path_walk.hpp"
#include "clipcheck/detail/polygon/rings.hpp"
#include "clipcheck/detail/staged.hpp"

namespace clipcheck {
namespace detail {
namespace {

/// Walks paths until one meets the window. Meanwhile it counts how often they cross the ray that
/// runs left from the window's bottom-left corner.
template <class T>
class ContactSearch {
 public:
  explicit ContactSearch(const Window<T>& window) : w_(window) {}

  bool meets(std::span<const Point<T>> path, bool is_closed) {
    for (std::size_t i = 0; i < path.size(); ++i) {
      if (contains(w_, path[i])) return true;
      if (!is_finite(path[i])) {
        has_gap_ = true;
        continue;
      }
      const Point<T>& first = path[i];
      const Window<T> beyond = beyond_same_side(first, w_);
      i += run_within(path.subspan(i + 1), beyond);
      if (first.x < w_.xmin && beyond.xmax == w_.xmin) is_odd_ ^= straddles({first, path[i]});
      if (i + 1 == path.size() && !is_closed) break;
      if (meets({path[i], path[i + 1 == path.size() ? 0 : i + 1]})) return true;
    }
    return false;
  }

  /// If no ring has met the window, they enclose all of it or none.
  [[nodiscard]] bool is_enclosed() const { return is_odd_ && !has_gap_; }

 private:
  [[nodiscard]] bool straddles(const Segment<T>& s) const {
    return (s.a.y > w_.ymin) != (s.b.y > w_.ymin);
  }

  bool meets(const Segment<T>& edge) {
    if (intersects(edge, w_)) return true;
    if (!straddles(edge) || !is_finite(edge.b)) return false;
    const auto [a, b] = convert<double>(edge);
    const bool corner_is_left =
        staged_side(a, b, convert<double>(Point<T>{w_.xmin, w_.ymin})).negative;
    is_odd_ ^= corner_is_left != (a.y < b.y);
    return false;
  }

  const Window<T>& w_;
  bool is_odd_ = false;
  bool has_gap_ = false;
};

}  // namespace

template <class T>
bool rings_meet(Rings<T> rings, const Window<T>& window) {
  if (!is_valid(window) || !rings.is_whole()) return false;
  ContactSearch<T> search(window);
  for (std::size_t r = 0, start = 0; r < rings.ends.size(); start = rings.ends[r++]) {
    if (search.meets(rings.points.subspan(start, rings.ends[r] - start), true)) return true;
  }
  return search.is_enclosed();
}

}  // namespace detail

template <class T>
bool intersects(const Paths<T>& shell_and_holes, const Window<T>& window) {
  return detail::rings_meet<T>({shell_and_holes.points, shell_and_holes.ends}, window);
}

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_PATH_HIT(T)                                                               \
  bool intersects(std::span<const Point<T>> path, const Window<T>& window) {                \
    return detail::is_valid(window) && detail::ContactSearch<T>(window).meets(path, false); \
  }                                                                                         \
  template bool detail::rings_meet(Rings<T>, const Window<T>&);                             \
  template bool intersects(const Paths<T>&, const Window<T>&);
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_PATH_HIT(double)
CLIPCHECK_PATH_HIT(float)
CLIPCHECK_PATH_HIT(std::int32_t)

}  // namespace clipcheck
