#include <box2d/b2_collision.h>
#include <clipcheck/plugin.h>

// Box2D cuts a segment at one side, and its callers give up when less than a segment is left.
int clipcheck_convex(const double* xy, size_t /*count*/, const double* window, size_t sides,
                     clipcheck_paths* out) {
  const auto point = [](const double* v) { return b2Vec2(float(v[0]), float(v[1])); };
  b2ClipVertex ends[2] = {{point(xy), {}}, {point(xy + 2), {}}};
  for (size_t i = 0; i < sides; ++i) {
    const b2Vec2 start = point(window + 2 * i);
    const b2Vec2 outward = b2Cross(point(window + 2 * ((i + 1) % sides)) - start, 1.0F);
    const b2ClipVertex given[2] = {ends[0], ends[1]};
    if (b2ClipSegmentToLine(ends, given, outward, b2Dot(outward, start), 0) < 2)
      return CLIPCHECK_HIDDEN;
  }
  for (const b2ClipVertex& end : ends) out->add(out, end.v.x, end.v.y);
  return CLIPCHECK_VISIBLE;
}
