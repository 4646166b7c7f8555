#include "clipcheck/detail/path_walk.hpp"

namespace clipcheck {
namespace {

template <bool traced, class T>
void walk(std::span<const Point<T>> path, const Window<T>& w, Paths<T>& out,
          std::vector<Provenance>* from = nullptr) {
  detail::Vertices<T, traced> vertices{out.points, from};
  vertices.clear();
  out.ends.clear();
  if (!detail::is_valid(w)) return;
  const auto in_piece = [&] {
    return out.points.size() > (out.ends.empty() ? 0 : out.ends.back());
  };
  const auto end_piece = [&] {
    if (in_piece()) out.ends.push_back(out.points.size());
  };
  const auto add = [&](const Point<T>& p, const Provenance& provenance) {
    if (!in_piece() || p != out.points.back()) vertices.add(p, provenance);
  };
  // Each turn takes a run of vertices, and then the edge that leaves it.
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (contains(w, path[i])) {
      add(path[i], {i, 0});
      const std::size_t run = detail::distinct_run_within(path.subspan(i), w);
      vertices.add_run(path, i + 1, run);
      i += run;
    } else {
      end_piece();
      if (!detail::is_finite(path[i])) continue;
      i += detail::run_within(path.subspan(i + 1), detail::beyond_same_side(path[i], w));
    }
    if (i + 1 < path.size()) vertices.cuts({path[i], path[i + 1]}, i, w, add);
  }
  end_piece();
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_POLYLINE(T)                                                                  \
  void clip_polyline(std::span<const Point<T>> path, const Window<T>& window, Paths<T>& out) { \
    walk<false>(path, window, out);                                                            \
  }                                                                                            \
  void clip_polyline(std::span<const Point<T>> path, const Window<T>& window, Paths<T>& out,   \
                     std::vector<Provenance>& from) {                                          \
    walk<true>(path, window, out, &from);                                                      \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_POLYLINE(double)
CLIPCHECK_POLYLINE(float)
CLIPCHECK_POLYLINE(std::int32_t)

}  // namespace clipcheck
