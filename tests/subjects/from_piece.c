/* hit and entry, from the honest clipper that DESIGN names. */
#include <clipcheck/plugin.h>

#define clipcheck_clip piece_of
#include DESIGN
#undef clipcheck_clip

int clipcheck_hit(const double s[4], const double w[4]) {
  double piece[4];
  return piece_of(s, w, piece);
}

int clipcheck_entry(const double s[4], const double w[4], double out[2]) {
  double piece[4] = {0};
  const int code = piece_of(s, w, piece);
  out[0] = piece[0];
  out[1] = piece[1];
  return code;
}
