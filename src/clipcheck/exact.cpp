#include "clipcheck/exact.h"

#include <variant>

#include "clipcheck/clip.hpp"
#include "clipcheck/detail/polygon/rings.hpp"

namespace clipcheck {
namespace {

using Offsets = std::span<const std::size_t>;

template <class T>
Segment<T> segment_at(const T* v) {
  return {{v[0], v[1]}, {v[2], v[3]}};
}

template <class T>
Window<T> window_at(const T* v) {
  return {v[0], v[1], v[2], v[3]};
}

template <class T>
std::span<const Point<T>> points_at(const T* xy, std::size_t count) {
  return {reinterpret_cast<const Point<T>*>(xy), count};
}

template <class T>
detail::Rings<T> rings_at(const T* xy, const std::size_t* ends, std::size_t count) {
  return {points_at(xy, count == 0 ? 0 : ends[count - 1]), {ends, count}};
}

bool ascend_within(Offsets offsets, std::size_t most) {
  return std::is_sorted(offsets.begin(), offsets.end()) && offsets.back() <= most;
}

template <class Work>
int without_exceptions(const Work& work) noexcept {
  try {
    return work();
  } catch (...) {
    return CLIPCHECK_FAILED;
  }
}

template <class T>
int clip_into(const T* segment, const T* window, T* out) {
  const auto piece = clip(segment_at(segment), window_at(window));
  if (!piece) return CLIPCHECK_HIDDEN;
  out[0] = piece->a.x;
  out[1] = piece->a.y;
  out[2] = piece->b.x;
  out[3] = piece->b.y;
  return CLIPCHECK_VISIBLE;
}

template <class T, class Share>
int interval_into(const T* segment, const T* window, Share* out) {
  const auto part = clip_interval(segment_at(segment), window_at(window));
  if (!part) return CLIPCHECK_HIDDEN;
  out[0] = part->enter;
  out[1] = part->leave;
  return CLIPCHECK_VISIBLE;
}

template <class T>
int polygon_meets(detail::Rings<T> rings, const T* window) {
  if (!rings.ends.empty() && !rings.is_whole()) return CLIPCHECK_BAD_OFFSETS;
  return detail::rings_meet(rings, window_at(window));
}

int hand_over(const Paths<double>& paths, clipcheck_paths* out) {
  std::size_t i = 0;
  for (const std::size_t end : paths.ends) {
    for (; i < end; ++i) out->add(out, paths.points[i].x, paths.points[i].y);
    out->end(out);
  }
  return paths.ends.empty() ? CLIPCHECK_HIDDEN : CLIPCHECK_VISIBLE;
}

/// What a clipcheck_pieces points into.
template <class T>
class RaggedPieces {
 public:
  void clear() {
    points_.clear();
    for (auto* offsets : {&paths_, &polygons_, &inputs_}) offsets->assign(1, 0);
  }

  void add_polyline(std::span<const Point<T>> path, const Window<T>& window) {
    clip_polyline(path, window, last_.rings);
    for (const std::size_t end : last_.rings.ends) paths_.push_back(points_.size() + end);
    points_.insert(points_.end(), last_.rings.points.begin(), last_.rings.points.end());
    inputs_.push_back(paths_.size() - 1);
  }

  void add_polygon(std::span<const Point<T>> all, Offsets rings, const Window<T>& window) {
    ends_.clear();
    for (const std::size_t offset : rings.subspan(1)) ends_.push_back(offset - rings[0]);
    detail::clip_rings<T>({all.subspan(rings[0]), ends_}, window, last_, nullptr);
    for (const std::size_t end : last_.ends) polygons_.push_back(paths_.size() - 1 + end);
    const Point<T>* found = last_.rings.points.data();
    std::size_t start = 0;
    for (const std::size_t end : last_.rings.ends) {
      points_.insert(points_.end(), found + start, found + end);
      points_.push_back(found[start]);
      paths_.push_back(points_.size());
      start = end;
    }
    inputs_.push_back(polygons_.size() - 1);
  }

  void show_in(clipcheck_pieces& out, const T*& xy) const {
    xy = reinterpret_cast<const T*>(points_.data());
    out.vertices = points_.size();
    out.path_offsets = paths_.data();
    out.paths = paths_.size() - 1;
    out.polygon_offsets = polygons_.data();
    out.polygons = polygons_.size() - 1;
    out.input_offsets = inputs_.data();
  }

 private:
  std::vector<Point<T>> points_;
  std::vector<std::size_t> paths_, polygons_, inputs_;
  // The rings of the input in hand, and its pieces.
  std::vector<std::size_t> ends_;
  Polygons<T> last_;
};

using PiecesMemory =
    std::variant<RaggedPieces<double>, RaggedPieces<float>, RaggedPieces<std::int32_t>>;

int emptied(clipcheck_pieces& out, int code) {
  clipcheck_exact_free(&out);
  return code;
}

/// Has `add(pieces, i)` clip each input. `xy` is the member of `out.xy` that is of its type.
template <class T, class Add>
int fill_pieces(clipcheck_pieces& out, const T*& xy, std::size_t count, const Add& add) {
  const int code = without_exceptions([&] {
    if (out.memory == nullptr) out.memory = new PiecesMemory;
    auto& memory = *static_cast<PiecesMemory*>(out.memory);
    auto* pieces = std::get_if<RaggedPieces<T>>(&memory);
    if (pieces == nullptr) pieces = &memory.template emplace<RaggedPieces<T>>();
    pieces->clear();
    for (std::size_t i = 0; i < count; ++i) add(*pieces, i);
    pieces->show_in(out, xy);
    return out.paths == 0 ? CLIPCHECK_HIDDEN : CLIPCHECK_VISIBLE;
  });
  return code < 0 ? emptied(out, code) : code;
}

template <class T>
int polylines_into(std::span<const Point<T>> points, Offsets offsets, const Window<T>& window,
                   clipcheck_pieces& out, const T*& xy) {
  if (!ascend_within(offsets, points.size())) return emptied(out, CLIPCHECK_BAD_OFFSETS);
  return fill_pieces(out, xy, offsets.size() - 1, [&](RaggedPieces<T>& pieces, std::size_t i) {
    pieces.add_polyline(points.subspan(offsets[i], offsets[i + 1] - offsets[i]), window);
  });
}

template <class T>
int polygons_into(std::span<const Point<T>> points, Offsets rings, Offsets offsets,
                  const Window<T>& window, clipcheck_pieces& out, const T*& xy) {
  if (!ascend_within(rings, points.size()) || !ascend_within(offsets, rings.size() - 1))
    return emptied(out, CLIPCHECK_BAD_OFFSETS);
  return fill_pieces(out, xy, offsets.size() - 1, [&](RaggedPieces<T>& pieces, std::size_t i) {
    pieces.add_polygon(points, rings.subspan(offsets[i], offsets[i + 1] - offsets[i] + 1), window);
  });
}

}  // namespace

extern "C" {

int clipcheck_exact_polyline(const double* xy, size_t count, const double window[4],
                             clipcheck_paths* out) {
  return without_exceptions([&] {
    Paths<double> pieces;
    clip_polyline(points_at(xy, count), window_at(window), pieces);
    return hand_over(pieces, out);
  });
}

int clipcheck_exact_polygon(const double* xy, const size_t* ends, size_t rings,
                            const double window[4], clipcheck_paths* out) {
  if (!std::is_sorted(ends, ends + rings)) return CLIPCHECK_BAD_OFFSETS;
  return without_exceptions([&] {
    Polygons<double> pieces;
    detail::clip_rings(rings_at(xy, ends, rings), window_at(window), pieces, nullptr);
    return hand_over(pieces.rings, out);
  });
}

void clipcheck_exact_free(clipcheck_pieces* pieces) {
  delete static_cast<PiecesMemory*>(pieces->memory);
  *pieces = {};
}

// NOLINTBEGIN(bugprone-macro-parentheses): T and Share are types.
#define CLIPCHECK_C_FUNCTIONS(T, Share, member, suffix)                                            \
  int clipcheck_exact_clip##suffix(const T segment[4], const T window[4], T out[4]) {              \
    return clip_into(segment, window, out);                                                        \
  }                                                                                                \
  int clipcheck_exact_hit##suffix(const T segment[4], const T window[4]) {                         \
    return intersects(segment_at(segment), window_at(window));                                     \
  }                                                                                                \
  int clipcheck_exact_interval##suffix(const T segment[4], const T window[4], Share out[2]) {      \
    return interval_into(segment, window, out);                                                    \
  }                                                                                                \
  int clipcheck_exact_polyline_hit##suffix(const T* xy, size_t count, const T window[4]) {         \
    return intersects(points_at(xy, count), window_at(window));                                    \
  }                                                                                                \
  int clipcheck_exact_polygon_hit##suffix(const T* xy, const size_t* ends, size_t rings,           \
                                          const T window[4]) {                                     \
    return polygon_meets(rings_at(xy, ends, rings), window);                                       \
  }                                                                                                \
  size_t clipcheck_exact_batch##suffix(const T* segments, size_t count, const T window[4], T* out, \
                                       uint8_t* visible) {                                         \
    return clip_batch({reinterpret_cast<const Segment<T>*>(segments), count}, window_at(window),   \
                      {reinterpret_cast<Segment<T>*>(out), count}, {visible, count});              \
  }                                                                                                \
  int clipcheck_exact_polylines##suffix(const T* xy, size_t vertices, const size_t* offsets,       \
                                        size_t count, const T window[4], clipcheck_pieces* out) {  \
    return polylines_into(points_at(xy, vertices), {offsets, count + 1}, window_at(window), *out,  \
                          out->xy.member);                                                         \
  }                                                                                                \
  int clipcheck_exact_polygons##suffix(const T* xy, size_t vertices, const size_t* ring_offsets,   \
                                       size_t rings, const size_t* offsets, size_t count,          \
                                       const T window[4], clipcheck_pieces* out) {                 \
    return polygons_into(points_at(xy, vertices), {ring_offsets, rings + 1}, {offsets, count + 1}, \
                         window_at(window), *out, out->xy.member);                                 \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_C_FUNCTIONS(double, double, f64, )
CLIPCHECK_C_FUNCTIONS(float, float, f32, _f32)
CLIPCHECK_C_FUNCTIONS(int32_t, double, i32, _i32)

}  // extern "C"
}  // namespace clipcheck
