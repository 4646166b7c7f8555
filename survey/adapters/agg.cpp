#include <agg2/agg_clip_liang_barsky.h>
#include <agg2/agg_conv_clip_polygon.h>
#include <agg2/agg_conv_clip_polyline.h>
#include <agg2/agg_path_storage.h>

#include "conventions.hpp"

namespace {

template <template <class> class Converter>
int convert(const double* xy, size_t count, bool closed, const double w[4], clipcheck_paths* out) {
  agg::poly_plain_adaptor<double> path(xy, count, closed);
  Converter<decltype(path)> clipped(path);
  clipped.clip_box(w[0], w[1], w[2], w[3]);
  clipped.rewind(0);
  double x = 0;
  double y = 0;
  for (unsigned command; !agg::is_stop(command = clipped.vertex(&x, &y));) {
    if (agg::is_move_to(command)) out->end(out);
    if (agg::is_vertex(command)) out->add(out, x, y);
  }
  out->end(out);
  return CLIPCHECK_VISIBLE;
}

}  // namespace

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  std::copy_n(s, 4, out);
  const agg::rect_d window(w[0], w[1], w[2], w[3]);
  const unsigned moved = agg::clip_line_segment(&out[0], &out[1], &out[2], &out[3], window);
  return moved < 4 ? CLIPCHECK_VISIBLE : CLIPCHECK_HIDDEN;
}

int clipcheck_polyline(const double* xy, size_t count, const double w[4], clipcheck_paths* out) {
  return convert<agg::conv_clip_polyline>(xy, count, false, w, out);
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      clipcheck_paths* out) {
  for (size_t r = 0, start = 0; r < rings; start = ends[r++]) {
    convert<agg::conv_clip_polygon>(xy + 2 * start, ends[r] - start, true, w, out);
  }
  return CLIPCHECK_VISIBLE;
}
