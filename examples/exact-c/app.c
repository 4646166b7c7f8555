/* The exact clippers from C: cc app.c $(pkg-config --cflags --libs clipcheck) */
#include <clipcheck/exact.h>
#include <stdio.h>

static void print_ring(const struct clipcheck_pieces* pieces, size_t ring) {
  for (size_t v = pieces->path_offsets[ring]; v < pieces->path_offsets[ring + 1]; ++v)
    printf(" (%g, %g)", pieces->xy.f64[2 * v], pieces->xy.f64[2 * v + 1]);
  printf("\n");
}

int main(void) {
  const double window[4] = {0, 0, 4, 4};

  const double segment[4] = {2, 2, 4, 6};
  double piece[4];
  if (clipcheck_exact_clip(segment, window, piece))
    printf("segment: %g %g %g %g\n", piece[0], piece[1], piece[2], piece[3]);

  /* One polygon of one ring: a V upside down, whose two feet reach into the window. */
  const double xy[] = {0, 2, 2, 6, 4, 2, 2, 10};
  const size_t ring_offsets[] = {0, 4};
  const size_t polygon_offsets[] = {0, 1};
  struct clipcheck_pieces pieces = {0};
  if (clipcheck_exact_polygons(xy, 4, ring_offsets, 1, polygon_offsets, 1, window, &pieces) < 0)
    return 1;
  for (size_t i = 0; i < pieces.polygons; ++i) {
    for (size_t ring = pieces.polygon_offsets[i]; ring < pieces.polygon_offsets[i + 1]; ++ring) {
      printf(ring == pieces.polygon_offsets[i] ? "shell:" : "hole:");
      print_ring(&pieces, ring);
    }
  }
  clipcheck_exact_free(&pieces);
  return 0;
}
