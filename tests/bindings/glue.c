/* Each task through <clipcheck/exact.h>. With -DTWINS, by the twins of plugin.h. Otherwise by the
 * functions that end in SUFFIX, on the type T, and by their batches where there are such. */
#include <clipcheck/exact.h>
#include <stdlib.h>

#define JOINED(name, suffix) clipcheck_exact_##name##suffix
#define WITH(name, suffix) JOINED(name, suffix)
#define EXACT(name) WITH(name, SUFFIX)

/* The case in T: its window, and then its `count` numbers. It lasts until the next. */
static T* narrowed(const double* window, const double* numbers, size_t count) {
  static T* all;
  free(all);
  all = malloc((4 + count) * sizeof *all);
  if (all == NULL) abort();
  for (size_t i = 0; i < 4 + count; ++i) all[i] = (T)(i < 4 ? window[i] : numbers[i - 4]);
  return all;
}

int clipcheck_hit(const double segment[4], const double window[4]) {
  const T* all = narrowed(window, segment, 4);
  return EXACT(hit)(all + 4, all);
}

int clipcheck_interval(const double segment[4], const double window[4], double out[2]) {
  const T* all = narrowed(window, segment, 4);
  SHARE ends[2] = {0, 0};
  const int code = EXACT(interval)(all + 4, all, ends);
  for (int i = 0; i < 2; ++i) out[i] = ends[i];
  return code;
}

int clipcheck_polyline_hit(const double* xy, size_t count, const double window[4]) {
  const T* all = narrowed(window, xy, 2 * count);
  return EXACT(polyline_hit)(all + 4, count, all);
}

int clipcheck_polygon_hit(const double* xy, const size_t* ends, size_t rings,
                          const double window[4]) {
  const T* all = narrowed(window, xy, 2 * ends[rings - 1]);
  return EXACT(polygon_hit)(all + 4, ends, rings, all);
}

#ifdef TWINS

int clipcheck_clip(const double segment[4], const double window[4], double out[4]) {
  return clipcheck_exact_clip(segment, window, out);
}

int clipcheck_polyline(const double* xy, size_t count, const double window[4],
                       struct clipcheck_paths* out) {
  return clipcheck_exact_polyline(xy, count, window, out);
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double window[4],
                      struct clipcheck_paths* out) {
  return clipcheck_exact_polygon(xy, ends, rings, window, out);
}

#else

int clipcheck_clip(const double segment[4], const double window[4], double out[4]) {
  T* all = narrowed(window, segment, 4);
  T piece[4];
  uint8_t visible = 0;
  const int code = EXACT(clip)(all + 4, all, piece);
  if (EXACT(batch)(all + 4, 1, all, all + 4, &visible) != (size_t)code || visible != code) abort();
  for (int i = 0; i < 4 && code; ++i) {
    if (piece[i] != all[4 + i]) abort();
    out[i] = piece[i];
  }
  return code;
}

static struct clipcheck_pieces pieces;

static int hand_over(int code, struct clipcheck_paths* out) {
  const T* xy = pieces.xy.MEMBER;
  for (size_t i = 0; i < pieces.paths; ++i) {
    for (size_t v = pieces.path_offsets[i]; v < pieces.path_offsets[i + 1]; ++v)
      out->add(out, xy[2 * v], xy[2 * v + 1]);
    out->end(out);
  }
  return code;
}

int clipcheck_polyline(const double* xy, size_t count, const double window[4],
                       struct clipcheck_paths* out) {
  const T* all = narrowed(window, xy, 2 * count);
  const size_t offsets[] = {0, count};
  return hand_over(EXACT(polylines)(all + 4, count, offsets, 1, all, &pieces), out);
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double window[4],
                      struct clipcheck_paths* out) {
  const size_t count = ends[rings - 1];
  const T* all = narrowed(window, xy, 2 * count);
  const size_t offsets[] = {0, rings};
  size_t starts[rings + 1];
  for (size_t i = 0; i <= rings; ++i) starts[i] = i == 0 ? 0 : ends[i - 1];
  return hand_over(EXACT(polygons)(all + 4, count, starts, rings, offsets, 1, all, &pieces), out);
}

#endif
