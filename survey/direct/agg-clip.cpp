#include <agg2/agg_clip_liang_barsky.h>

#include "call.hpp"

Output call(const Input& in) {
  Input piece = in;
  const agg::rect_d box(in.left, in.bottom, in.right, in.top);
  if (agg::clip_line_segment(&piece.x1, &piece.y1, &piece.x2, &piece.y2, box) >= 4) return {};
  return {piece.x1, piece.y1, piece.x2, piece.y2};
}
