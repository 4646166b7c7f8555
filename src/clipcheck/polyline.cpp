#include "clipcheck/detail/polyline_walk.hpp"

namespace clipcheck {

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_POLYLINE(T)                                                                  \
  void clip_polyline(std::span<const Point<T>> path, const Window<T>& window, Paths<T>& out) { \
    detail::walk_polyline<T, false>(path, window, {{out.points, nullptr}, out.ends});          \
  }                                                                                            \
  void clip_polyline(std::span<const Point<T>> path, const Window<T>& window, Paths<T>& out,   \
                     std::vector<Provenance>& from) {                                          \
    detail::walk_polyline<T, true>(path, window, {{out.points, &from}, out.ends});             \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_POLYLINE(double)
CLIPCHECK_POLYLINE(float)
CLIPCHECK_POLYLINE(std::int32_t)

}  // namespace clipcheck
