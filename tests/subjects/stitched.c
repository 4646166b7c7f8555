/* An honest polyline clipper that stitches the pieces of the segment clipper that DESIGN names. */
#include <clipcheck/plugin.h>

#define clipcheck_clip piece_of
static int piece_of(const double s[4], const double w[4], double out[4]);
#include DESIGN
#undef clipcheck_clip

int clipcheck_polyline(const double* xy, size_t n, const double w[4], struct clipcheck_paths* out) {
  int joins = 0;
  for (size_t i = 0; i == 0 || i + 1 < n; ++i) {
    const double* b = xy + (n == 1 ? 0 : 2 * i + 2);
    const double edge[4] = {xy[2 * i], xy[2 * i + 1], b[0], b[1]};
    double piece[4];
    const int visible = piece_of(edge, w, piece);
    if (visible && !joins) out->add(out, piece[0], piece[1]);
    if (visible) out->add(out, piece[2], piece[3]);
    joins = visible && w[0] <= b[0] && b[0] <= w[2] && w[1] <= b[1] && b[1] <= w[3];
    if (!joins) out->end(out);
  }
  return 1;
}
