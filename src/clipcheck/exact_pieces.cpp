// The functions of exact.h that fill a clipcheck_pieces.
#include <variant>

#include "clipcheck/detail/c_arguments.hpp"
#include "clipcheck/detail/polygon/carry.hpp"
#include "clipcheck/detail/tile_map.hpp"

namespace clipcheck {
namespace {

using namespace detail::c;
using Offsets = std::span<const std::size_t>;

/// What a clipcheck_pieces points into.
template <class T>
class RaggedPieces {
 public:
  void start(unsigned extra, unsigned flags) {
    extra_ = extra;
    flags_ = flags;
    numbers_.clear();
    provenance_.clear();
    for (auto* offsets : {&paths_, &polygons_, &inputs_}) offsets->assign(1, 0);
  }

  /// Null if the provenance of the next input is not needed.
  std::vector<Provenance>* from() {
    return extra_ > 0 || (flags_ & CLIPCHECK_PROVENANCE) != 0 ? &from_ : nullptr;
  }

  /// Adds what is in `found`, `from()` and `values`. Its input starts at vertex `offset`.
  void add_found(bool is_polygon, std::size_t offset) {
    for (const std::size_t end : found.ends) polygons_.push_back(paths_.size() - 1 + end);
    std::size_t start = 0;
    for (const std::size_t end : found.rings.ends) {
      if (end - start > 1 || (flags_ & CLIPCHECK_NO_TOUCHES) == 0) {
        add_vertices(start, end, offset);
        if (is_polygon) add_vertices(start, start + 1, offset);
        paths_.push_back(numbers_.size() / (2 + extra_));
      }
      start = end;
    }
    inputs_.push_back((is_polygon ? polygons_ : paths_).size() - 1);
  }

  void show_in(clipcheck_pieces& out, const T*& xy) const {
    xy = numbers_.data();
    out.vertices = paths_.back();
    out.path_offsets = paths_.data();
    out.paths = paths_.size() - 1;
    out.polygon_offsets = polygons_.data();
    out.polygons = polygons_.size() - 1;
    out.input_offsets = inputs_.data();
  }

  [[nodiscard]] const clipcheck_provenance* provenance() const {
    return (flags_ & CLIPCHECK_PROVENANCE) != 0 ? provenance_.data() : nullptr;
  }

  // The ends of the input in hand, its pieces, and their extra numbers.
  std::vector<std::size_t> ends;
  Polygons<T> found;
  std::vector<double> values;

 private:
  void add_vertices(std::size_t start, std::size_t end, std::size_t offset) {
    const T* xy = &found.rings.points[0].x;
    if (extra_ == 0) numbers_.insert(numbers_.end(), xy + 2 * start, xy + 2 * end);
    for (std::size_t i = start; i < end && from() != nullptr; ++i) {
      const auto [edge, t] = from_[i];
      provenance_.push_back({edge == Provenance::corner ? edge : offset + edge, t});
      if (extra_ > 0) numbers_.insert(numbers_.end(), xy + 2 * i, xy + 2 * i + 2);
      for (std::size_t k = 0; k < extra_; ++k)
        numbers_.push_back(static_cast<T>(detail::round_to<T>(values[i * extra_ + k])));
    }
  }

  std::size_t extra_ = 0;
  unsigned flags_ = 0;
  std::vector<T> numbers_;
  std::vector<std::size_t> paths_, polygons_, inputs_;
  std::vector<clipcheck_provenance> provenance_;
  std::vector<Provenance> from_;
};

using PiecesMemory =
    std::variant<RaggedPieces<double>, RaggedPieces<float>, RaggedPieces<std::int32_t>>;

/// The arguments that say where each input is. Polylines have no `rings`.
struct Ragged {
  std::size_t vertices;
  Offsets rings, inputs;

  [[nodiscard]] bool is_in_order() const {
    const auto ascend_within = [](Offsets offsets, std::size_t most) {
      return std::is_sorted(offsets.begin(), offsets.end()) && offsets.back() <= most;
    };
    return rings.empty()
               ? ascend_within(inputs, vertices)
               : ascend_within(rings, vertices) && ascend_within(inputs, rings.size() - 1);
  }

  /// The offsets of its paths.
  [[nodiscard]] Offsets paths_of(std::size_t i) const {
    return rings.empty() ? inputs.subspan(i, 2)
                         : rings.subspan(inputs[i], inputs[i + 1] - inputs[i] + 1);
  }
};

int emptied(clipcheck_pieces& out, int code) {
  clipcheck_exact_free(&out);
  return code;
}

/// Has `clip_one(pieces, first, end)` clip each input, which has those vertices and `pieces.ends`.
/// `xy` is the member of `out.xy` that is of the pieces' type.
template <class T, class ClipOne>
int fill_pieces(const Ragged& given, unsigned extra, unsigned flags, clipcheck_pieces& out,
                const T*& xy, const ClipOne& clip_one) {
  if (!given.is_in_order()) return emptied(out, CLIPCHECK_BAD_OFFSETS);
  const int code = without_exceptions([&] {
    if (out.memory == nullptr) out.memory = new PiecesMemory;
    auto& memory = *static_cast<PiecesMemory*>(out.memory);
    auto* pieces = std::get_if<RaggedPieces<T>>(&memory);
    if (pieces == nullptr) pieces = &memory.template emplace<RaggedPieces<T>>();
    pieces->start(extra, flags);
    pieces->found.ends.clear();
    for (std::size_t i = 0; i + 1 < given.inputs.size(); ++i) {
      const Offsets paths = given.paths_of(i);
      pieces->ends.clear();
      for (const std::size_t offset : paths.subspan(1)) pieces->ends.push_back(offset - paths[0]);
      if (const Status status = clip_one(*pieces, paths[0], paths.back()); !status)
        return code_of(status, false);
      pieces->add_found(!given.rings.empty(), paths[0]);
    }
    pieces->show_in(out, xy);
    return code_of({}, out.paths > 0);
  });
  return code < 0 ? emptied(out, code) : code;
}

template <class T>
int clip_ragged(const T* numbers, const Ragged& given, const Window<T>& window, unsigned extra,
                unsigned flags, clipcheck_pieces& out, const T*& xy) {
  const Validity validity =
      (flags & CLIPCHECK_ASSUME_VALID) != 0 ? assume_valid : Validity::unknown;
  std::vector<Point<T>> points;
  std::vector<double> values;
  const auto clip_one = [&](RaggedPieces<T>& pieces, std::size_t first, std::size_t end) {
    points.clear();
    values.clear();
    for (std::size_t i = first; i < end && extra > 0; ++i) {
      const T* vertex = numbers + i * (2 + std::size_t{extra});
      points.push_back({vertex[0], vertex[1]});
      values.insert(values.end(), vertex + 2, vertex + 2 + extra);
    }
    const detail::Rings<T> paths{extra > 0 ? points : points_at(numbers + 2 * first, end - first),
                                 pieces.ends};
    Status status;
    if (!given.rings.empty()) {
      status = detail::clip_rings(paths, window, pieces.found, pieces.from(), validity);
    } else if (pieces.from() != nullptr) {
      clip_polyline(paths.points, window, pieces.found.rings, *pieces.from());
    } else {
      clip_polyline(paths.points, window, pieces.found.rings);
    }
    pieces.values.clear();
    if (extra > 0) {
      detail::carry<T>(paths, {values, extra}, window, pieces.found.rings.points, *pieces.from(),
                       pieces.values);
    }
    return status;
  };
  return fill_pieces(given, extra, flags, out, xy, clip_one);
}

int tile_ragged(const double* xy, const Ragged& given, const Tile& tile, clipcheck_pieces& out) {
  if (!detail::is_valid(tile)) return emptied(out, CLIPCHECK_BAD_TILE);
  const detail::TileMap map(tile);
  const auto clip_one = [&](RaggedPieces<std::int32_t>& pieces, std::size_t first,
                            std::size_t end) {
    const auto points = points_at(xy + 2 * first, end - first);
    const std::size_t rings = pieces.ends.size();
    if (!given.rings.empty())
      return map.clip_parts({points, pieces.ends}, {&rings, 1}, pieces.found);
    pieces.found = {};
    map.add_pieces(points, pieces.found.rings);
    return Status{};
  };
  return fill_pieces(given, 0, 0, out, out.xy.i32, clip_one);
}

}  // namespace

extern "C" {

void clipcheck_exact_free(clipcheck_pieces* pieces) {
  delete static_cast<PiecesMemory*>(pieces->memory);
  *pieces = {};
}

const clipcheck_provenance* clipcheck_exact_provenance(const clipcheck_pieces* pieces) {
  const auto* memory = static_cast<const PiecesMemory*>(pieces->memory);
  if (memory == nullptr) return nullptr;
  return std::visit([](const auto& kept) { return kept.provenance(); }, *memory);
}

int clipcheck_exact_tile_polylines(const double* xy, size_t vertices, const size_t* offsets,
                                   size_t count, const clipcheck_tile_grid* tile,
                                   clipcheck_pieces* out) {
  return tile_ragged(xy, {vertices, {}, {offsets, count + 1}}, tile_at(tile), *out);
}

int clipcheck_exact_tile_polygons(const double* xy, size_t vertices, const size_t* ring_offsets,
                                  size_t rings, const size_t* offsets, size_t count,
                                  const clipcheck_tile_grid* tile, clipcheck_pieces* out) {
  return tile_ragged(xy, {vertices, {ring_offsets, rings + 1}, {offsets, count + 1}}, tile_at(tile),
                     *out);
}

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_C_PIECES(T, member, suffix)                                                     \
  int clipcheck_exact_polylines_with##suffix(const T* xy, size_t vertices, const size_t* offsets, \
                                             size_t count, const T window[4], unsigned extra,     \
                                             unsigned flags, clipcheck_pieces* out) {             \
    return clip_ragged(xy, {vertices, {}, {offsets, count + 1}}, window_at(window), extra, flags, \
                       *out, out->xy.member);                                                     \
  }                                                                                               \
  int clipcheck_exact_polygons_with##suffix(                                                      \
      const T* xy, size_t vertices, const size_t* ring_offsets, size_t rings,                     \
      const size_t* offsets, size_t count, const T window[4], unsigned extra, unsigned flags,     \
      clipcheck_pieces* out) {                                                                    \
    return clip_ragged(xy, {vertices, {ring_offsets, rings + 1}, {offsets, count + 1}},           \
                       window_at(window), extra, flags, *out, out->xy.member);                    \
  }                                                                                               \
  int clipcheck_exact_polylines##suffix(const T* xy, size_t vertices, const size_t* offsets,      \
                                        size_t count, const T window[4], clipcheck_pieces* out) { \
    return clipcheck_exact_polylines_with##suffix(xy, vertices, offsets, count, window, 0, 0,     \
                                                  out);                                           \
  }                                                                                               \
  int clipcheck_exact_polygons##suffix(const T* xy, size_t vertices, const size_t* ring_offsets,  \
                                       size_t rings, const size_t* offsets, size_t count,         \
                                       const T window[4], clipcheck_pieces* out) {                \
    return clipcheck_exact_polygons_with##suffix(xy, vertices, ring_offsets, rings, offsets,      \
                                                 count, window, 0, 0, out);                       \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_C_PIECES(double, f64, )
CLIPCHECK_C_PIECES(float, f32, _f32)
CLIPCHECK_C_PIECES(int32_t, i32, _i32)

}  // extern "C"
}  // namespace clipcheck
