/* The exact clippers for C99, and for any language that can call C. Link with -lclipcheck.
 *
 * For every finite input, hit or miss is exact, and each cut is the exact one, rounded to nearest.
 * clip.hpp and paths.hpp have the whole contract.
 *
 * A segment is x1 y1 x2 y2. A window is xmin ymin xmax ymax, and is closed. `xy` holds x and y of
 * each vertex. A function returns 1 if something is visible, 0 if nothing is, and one of the
 * negative codes below if it has no answer. Nothing is visible in a window with NaN, infinity or
 * min > max, nor of a segment with NaN or infinity. In a polyline, such a vertex is a gap.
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
  CLIPCHECK_BAD_OFFSETS = -2,        /* Ends or offsets descend, or lead beyond what they count. */
  CLIPCHECK_FAILED = -3,             /* Memory ran out, or a callback threw. */
  CLIPCHECK_NOT_FINITE = -4,         /* A polygon has NaN or infinity. */
  CLIPCHECK_TOO_MANY_CROSSINGS = -5, /* More than paths.hpp's `max_crossings` lie in the window. */
  CLIPCHECK_BAD_TILE = -6,           /* See tile.hpp. */
  CLIPCHECK_BAD_WKB = -7 /* It is cut short, or holds more than points, lines and polygons. */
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
 * numbers from `out[4 * i]` on are the piece where it is 1. Elsewhere they are NaN, or for integers
 * 0. `out` may be `segments` itself, but must not overlap it otherwise. */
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
 * polygons. Whatever the rings, the pieces of each are valid by OGC's rules, after rounding. */
int clipcheck_exact_polygons(const double* xy, size_t vertices, const size_t* ring_offsets,
                             size_t rings, const size_t* offsets, size_t count,
                             const double window[4], struct clipcheck_pieces* out);

enum {
  CLIPCHECK_ASSUME_VALID = 1, /* As `assume_valid` in paths.hpp. */
  CLIPCHECK_PROVENANCE = 2,   /* For `clipcheck_exact_provenance`. */
  CLIPCHECK_NO_TOUCHES = 4    /* Leave out a polyline's pieces of one point. */
};

/* The same two, with a sum of those `flags`. Each vertex of `xy` and of `out` has `extra` more
 * numbers after its x and y, such as z and m. They are carried as features.hpp says. */
int clipcheck_exact_polylines_with(const double* xy, size_t vertices, const size_t* offsets,
                                   size_t count, const double window[4], unsigned extra,
                                   unsigned flags, struct clipcheck_pieces* out);
int clipcheck_exact_polygons_with(const double* xy, size_t vertices, const size_t* ring_offsets,
                                  size_t rings, const size_t* offsets, size_t count,
                                  const double window[4], unsigned extra, unsigned flags,
                                  struct clipcheck_pieces* out);

/* A vertex lies at `t` on the way from vertex `edge` of `xy` to the next of its path. `edge` is
 * SIZE_MAX for a corner of the window that lies on no edge. */
struct clipcheck_provenance {
  size_t edge;
  double t;
};

/* One for each vertex of the pieces, or null unless their call had CLIPCHECK_PROVENANCE. */
const struct clipcheck_provenance* clipcheck_exact_provenance(
    const struct clipcheck_pieces* pieces);

/* A vector tile, as in tile.hpp. */
struct clipcheck_tile_grid {
  double bounds[4];
  int32_t extent, buffer;
};

/* As `polylines` and `polygons`, with pieces in `out->xy.i32` that are valid on the tile's grid. */
int clipcheck_exact_tile_polylines(const double* xy, size_t vertices, const size_t* offsets,
                                   size_t count, const struct clipcheck_tile_grid* tile,
                                   struct clipcheck_pieces* out);
int clipcheck_exact_tile_polygons(const double* xy, size_t vertices, const size_t* ring_offsets,
                                  size_t rings, const size_t* offsets, size_t count,
                                  const struct clipcheck_tile_grid* tile,
                                  struct clipcheck_pieces* out);

/* Geometries in WKB, one for each of the input. Start with one that is all zeros. Each call
 * replaces its content, reusing the memory. After a negative code, `count` is the number of the
 * geometry that has no answer, and `bytes` and `offsets` are null. */
struct clipcheck_geometries {
  const uint8_t* bytes;
  const size_t* offsets; /* Geometry i runs from `offsets[i]` up to `offsets[i + 1]`. */
  size_t count;
  size_t vertex; /* After CLIPCHECK_NOT_FINITE, the first such one of that geometry. */
  void* memory;  /* The library's own. */
};

/* Frees the memory, and leaves all zeros. */
void clipcheck_exact_free_geometries(struct clipcheck_geometries* geometries);

/* The functions of features.hpp. `wkb` is `size` bytes: any number of geometries, one after
 * another, in ISO's form or in PostGIS's. */
int clipcheck_exact_geometries(const uint8_t* wkb, size_t size, const double window[4],
                               struct clipcheck_geometries* out);
int clipcheck_exact_tile_geometries(const uint8_t* wkb, size_t size,
                                    const struct clipcheck_tile_grid* tile,
                                    struct clipcheck_geometries* out);
int clipcheck_exact_geometries_hit(const uint8_t* wkb, size_t size, const double window[4]);

/* The functions of segments and paths on floats, to which the cuts are rounded. */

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
int clipcheck_exact_polylines_with_f32(const float* xy, size_t vertices, const size_t* offsets,
                                       size_t count, const float window[4], unsigned extra,
                                       unsigned flags, struct clipcheck_pieces* out);
int clipcheck_exact_polygons_with_f32(const float* xy, size_t vertices, const size_t* ring_offsets,
                                      size_t rings, const size_t* offsets, size_t count,
                                      const float window[4], unsigned extra, unsigned flags,
                                      struct clipcheck_pieces* out);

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
int clipcheck_exact_polylines_with_i32(const int32_t* xy, size_t vertices, const size_t* offsets,
                                       size_t count, const int32_t window[4], unsigned extra,
                                       unsigned flags, struct clipcheck_pieces* out);
int clipcheck_exact_polygons_with_i32(const int32_t* xy, size_t vertices,
                                      const size_t* ring_offsets, size_t rings,
                                      const size_t* offsets, size_t count, const int32_t window[4],
                                      unsigned extra, unsigned flags, struct clipcheck_pieces* out);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
