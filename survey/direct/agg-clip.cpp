#include <agg2/agg_clip_liang_barsky.h>

#include "call.hpp"

Output call(const Input& given) {
  Input in = given;
  const agg::rect_d box(in.left, in.bottom, in.right, in.top);
  if (agg::clip_line_segment(&in.x1, &in.y1, &in.x2, &in.y2, box) >= 4) return {};
  return {in.x1, in.y1, in.x2, in.y2};
}
