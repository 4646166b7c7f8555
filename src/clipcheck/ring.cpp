#include "clipcheck/detail/polygon/rings.hpp"
#include "clipcheck/detail/ring_walk.hpp"

namespace clipcheck {

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_RING(T)                                                     \
  void clip_ring(std::span<const Point<T>> ring, const Window<T>& window,     \
                 std::vector<Point<T>>& out) {                                \
    detail::walk_ring<T, false>(ring, window, {out, nullptr});                \
  }                                                                           \
  void clip_ring(std::span<const Point<T>> ring, const Window<T>& window,     \
                 std::vector<Point<T>>& out, std::vector<Provenance>& from) { \
    detail::walk_ring<T, true>(ring, window, {out, &from});                   \
    const std::size_t end = ring.size();                                      \
    detail::find_edges_at_corners<T>({ring, {&end, 1}}, out, from);           \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_RING(double)
CLIPCHECK_RING(float)
CLIPCHECK_RING(std::int32_t)

}  // namespace clipcheck
