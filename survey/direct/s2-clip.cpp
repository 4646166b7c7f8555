#include <s2/s2edge_clipping.h>

#include "call.hpp"

Output call(const Input& in) {
  std::array<R2Point, 2> ends;
  const R2Rect clip(R1Interval(in.left, in.right), R1Interval(in.bottom, in.top));
  if (!S2::ClipEdge({in.x1, in.y1}, {in.x2, in.y2}, clip, &ends.front(), &ends.back())) return {};
  return {ends[0][0], ends[0][1], ends[1][0], ends[1][1]};
}
