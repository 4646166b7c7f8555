#include "plot.h"

int plot_outcode(const double* point, const double* view) {
  int new = 0; /* It does not compile as C++. */
  if (point[0] < view[0]) new |= 1;
  if (point[1] < view[1]) new |= 2;
  if (point[0] > view[2]) new |= 4;
  if (point[1] > view[3]) new |= 8;
  return new;
}
