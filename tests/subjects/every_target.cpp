// The library as a subject that takes each case through every entry point and instruction set, and
// throws if any two differ. Give it -DSCALAR=float or -DSCALAR=int beside --type.
#include <clipcheck/plugin.h>
#include <hwy/targets.h>

#include <array>
#include <clipcheck/clip.hpp>
#include <clipcheck/paths.hpp>
#include <stdexcept>

#ifndef SCALAR
#define SCALAR double
#endif

namespace {

using namespace clipcheck;

template <class Call>
auto on_every_target(const Call& call) {
  static const auto targets = hwy::SupportedAndGeneratedTargets();
  std::optional<decltype(call())> agreed;
  for (const std::int64_t target : targets) {
    hwy::SetSupportedTargetsForTest(target);
    auto answer = call();
    if (agreed && answer != *agreed) throw std::logic_error(hwy::TargetName(target));
    agreed = std::move(answer);
  }
  return agreed.value();
}

Window<SCALAR> window_of(const double* w) {
  return convert<SCALAR>(Window<double>{w[0], w[1], w[2], w[3]});
}

std::vector<Point<SCALAR>> points_of(const double* xy, std::size_t from, std::size_t to) {
  std::vector<Point<SCALAR>> points;
  for (; from < to; ++from)
    points.push_back(convert<SCALAR>(Point{xy[2 * from], xy[2 * from + 1]}));
  return points;
}

void write(std::span<const Point<SCALAR>> path, clipcheck_paths* out) {
  for (const auto& [x, y] : path) out->add(out, x, y);
  if (!path.empty()) out->end(out);
}

}  // namespace

int clipcheck_clip(const double* s, const double* w, double* out) {
  const auto segment = convert<SCALAR>(Segment<double>{{s[0], s[1]}, {s[2], s[3]}});
  const auto piece = on_every_target([&] {
    std::array<Segment<SCALAR>, 8> batch;
    std::array<std::uint8_t, 8> visible{};
    batch.fill(segment);
    const std::size_t count = clip_batch(batch, window_of(w), batch, visible);
    const auto one = clip(segment, window_of(w));
    if (intersects(segment, window_of(w)) != one.has_value()) throw std::logic_error("intersects");
    if (count != (one ? 8 : 0) || (one && (batch[0] != *one || batch[7] != *one))) {
      throw std::logic_error("clip_batch");
    }
    return one;
  });
  if (!piece) return CLIPCHECK_HIDDEN;
  for (const double v : {piece->a.x, piece->a.y, piece->b.x, piece->b.y}) *out++ = v;
  return CLIPCHECK_VISIBLE;
}

int clipcheck_polyline(const double* xy, size_t count, const double* w, clipcheck_paths* out) {
  const auto pieces = on_every_target([&] {
    Paths<SCALAR> found;
    clip_polyline(points_of(xy, 0, count), window_of(w), found);
    return found;
  });
  for (std::size_t i = 0, start = 0; i < pieces.ends.size(); start = pieces.ends[i++]) {
    write(std::span(pieces.points).subspan(start, pieces.ends[i] - start), out);
  }
  return CLIPCHECK_VISIBLE;
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double* w,
                      clipcheck_paths* out) {
  for (std::size_t i = 0, start = 0; i < rings; start = ends[i++]) {
    write(on_every_target([&] {
            std::vector<Point<SCALAR>> found;
            clip_ring(points_of(xy, start, ends[i]), window_of(w), found);
            return found;
          }),
          out);
  }
  return CLIPCHECK_VISIBLE;
}
