#include <agg2/agg_vpgen_clip_polyline.h>

#include "call.hpp"

Output call(const Input& in) {
  agg::vpgen_clip_polyline clipper;
  clipper.clip_box(in.left, in.bottom, in.right, in.top);
  clipper.move_to(in.xy[0], in.xy[1]);
  Output out;
  for (std::size_t i = 2; i < in.xy.size(); i += 2) {
    clipper.line_to(in.xy[i], in.xy[i + 1]);
    for (double x = 0, y = 0; agg::is_vertex(clipper.vertex(&x, &y));)
      out.insert(out.end(), {x, y});
  }
  return out;
}
