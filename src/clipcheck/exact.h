/* The exact clippers for C99, and for any language that can call C. Link with -lclipcheck.
 *
 * For every finite input, hit or miss is exact, and each cut is the exact one, rounded to nearest.
 * clip.hpp and paths.hpp have the whole contract.
 *
 * A segment is x1 y1 x2 y2. A window is xmin ymin xmax ymax, and is closed. `xy` holds x and y of
 * each vertex. A function returns 1 if something is visible, 0 if nothing is, and one of the
 * negative codes below if it has no answer. Nothing is visible in a window with NaN, infinity or
 * min > max, nor of a segment or polygon with NaN or infinity. In a polyline, such a vertex is a
 * gap, and `clipcheck_exact_polygon_hit` takes a polygon's finite edges and vertices alone.
 *
 * No exception leaves a function, and any number of threads may call at once. */
#ifndef CLIPCHECK_EXACT_H
#define CLIPCHECK_EXACT_H

#include <stddef.h>
#include <stdint.h>

#include "plugin.h"

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

enum {
  CLIPCHECK_BAD_OFFSETS = -2, /* Ends or offsets descend, or lead beyond what they count. */
  CLIPCHECK_FAILED = -3       /* Memory ran out, or a callback threw. */
};

/* Each of these has the signature of its twin in plugin.h. The first three return only 1 or 0, and
 * write `out` only with 1. */

int clipcheck_exact_clip(const double segment[4], const double window[4], double out[4]);
int clipcheck_exact_hit(const double segment[4], const double window[4]);
int clipcheck_exact_interval(const double segment[4], const double window[4], double out[2]);

int clipcheck_exact_polyline(const double* xy, size_t count, const double window[4],
                             struct clipcheck_paths* out);
int clipcheck_exact_polyline_hit(const double* xy, size_t count, const double window[4]);

/* Ring i ends before vertex `ends[i]`, and the first is the shell. A ring may turn either way, and
 * repeat its first vertex. Those in `out` do not, and each shell there is followed by its holes.
 * `clipcheck_exact_polygons` also says which rings are shells. */
int clipcheck_exact_polygon(const double* xy, const size_t* ends, size_t rings,
                            const double window[4], struct clipcheck_paths* out);
int clipcheck_exact_polygon_hit(const double* xy, const size_t* ends, size_t rings,
                                const double window[4]);

/* Clips `count` segments, and returns how many are visible. `visible[i]` is 0 or 1, and the four
 * numbers from `out[4 * i]` on are the piece where it is 1. `out` may be `segments` itself, but
 * must not overlap it otherwise. */
size_t clipcheck_exact_batch(const double* segments, size_t count, const double window[4],
                             double* out, uint8_t* visible);

/* The pieces of many polylines or polygons, in the ragged layout of GeoArrow and shapely. A list of
 * offsets has one number more than it has items, and item i runs from `offsets[i]` up to
 * `offsets[i + 1]`.
 *
 * Start with one that is all zeros. Each call replaces its content, reusing the memory, so it must
 * not hold that call's input. After a negative code it is all zeros again. */
struct clipcheck_pieces {
  union {
    const double* f64;
    const float* f32;
    const int32_t* i32;
  } xy; /* Of the input's type. A ring repeats its first vertex. */
  size_t vertices;
  const size_t* path_offsets; /* The vertices of each ring, or of each piece of a polyline. */
  size_t paths;
  const size_t* polygon_offsets; /* The rings of each piece of a polygon: its shell, then holes. */
  size_t polygons;
  const size_t* input_offsets; /* The polygons, or else the paths, that come from each input. */
  void* memory;                /* The library's own. */
};

/* Frees the memory, and leaves all zeros. */
void clipcheck_exact_free(struct clipcheck_pieces* pieces);

/* `offsets` gives the vertices of each of `count` polylines. */
int clipcheck_exact_polylines(const double* xy, size_t vertices, const size_t* offsets,
                              size_t count, const double window[4], struct clipcheck_pieces* out);

/* `ring_offsets` gives the vertices of each ring, and `offsets` the rings of each of `count`
 * polygons. The pieces of a valid polygon are valid by OGC's rules, after rounding. */
int clipcheck_exact_polygons(const double* xy, size_t vertices, const size_t* ring_offsets,
                             size_t rings, const size_t* offsets, size_t count,
                             const double window[4], struct clipcheck_pieces* out);

/* The same on floats, to which the cuts are rounded. */

int clipcheck_exact_clip_f32(const float segment[4], const float window[4], float out[4]);
int clipcheck_exact_hit_f32(const float segment[4], const float window[4]);
int clipcheck_exact_interval_f32(const float segment[4], const float window[4], float out[2]);
int clipcheck_exact_polyline_hit_f32(const float* xy, size_t count, const float window[4]);
int clipcheck_exact_polygon_hit_f32(const float* xy, const size_t* ends, size_t rings,
                                    const float window[4]);
size_t clipcheck_exact_batch_f32(const float* segments, size_t count, const float window[4],
                                 float* out, uint8_t* visible);
int clipcheck_exact_polylines_f32(const float* xy, size_t vertices, const size_t* offsets,
                                  size_t count, const float window[4],
                                  struct clipcheck_pieces* out);
int clipcheck_exact_polygons_f32(const float* xy, size_t vertices, const size_t* ring_offsets,
                                 size_t rings, const size_t* offsets, size_t count,
                                 const float window[4], struct clipcheck_pieces* out);

/* The same on integers, to which the cuts are rounded. */

int clipcheck_exact_clip_i32(const int32_t segment[4], const int32_t window[4], int32_t out[4]);
int clipcheck_exact_hit_i32(const int32_t segment[4], const int32_t window[4]);
int clipcheck_exact_interval_i32(const int32_t segment[4], const int32_t window[4], double out[2]);
int clipcheck_exact_polyline_hit_i32(const int32_t* xy, size_t count, const int32_t window[4]);
int clipcheck_exact_polygon_hit_i32(const int32_t* xy, const size_t* ends, size_t rings,
                                    const int32_t window[4]);
size_t clipcheck_exact_batch_i32(const int32_t* segments, size_t count, const int32_t window[4],
                                 int32_t* out, uint8_t* visible);
int clipcheck_exact_polylines_i32(const int32_t* xy, size_t vertices, const size_t* offsets,
                                  size_t count, const int32_t window[4],
                                  struct clipcheck_pieces* out);
int clipcheck_exact_polygons_i32(const int32_t* xy, size_t vertices, const size_t* ring_offsets,
                                 size_t rings, const size_t* offsets, size_t count,
                                 const int32_t window[4], struct clipcheck_pieces* out);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
