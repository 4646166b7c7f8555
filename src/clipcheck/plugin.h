/* The functions that a .c, .cpp or .so subject may export. Define one: it names the task. */
#ifndef CLIPCHECK_PLUGIN_H
#define CLIPCHECK_PLUGIN_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

enum {
  CLIPCHECK_SKIP = -1,  /* The case is outside the clipper's documented domain. */
  CLIPCHECK_HIDDEN = 0, /* Nothing is visible. */
  CLIPCHECK_VISIBLE = 1 /* Something is visible, and `out` holds it. */
};

/* `segment` is x1 y1 x2 y2. `window` is xmin ymin xmax ymax, with min <= max. All inputs are finite
 * and fit the audit's --type. Calls come from one thread of a separate process. */

/* `out` is the visible piece, in the segment's direction. */
int clipcheck_clip(const double segment[4], const double window[4], double out[4]);

int clipcheck_hit(const double segment[4], const double window[4]);

/* `out` is x and y of the first visible point. */
int clipcheck_entry(const double segment[4], const double window[4], double out[2]);

/* `out` is t0 and t1, where 0 is the segment's first end and 1 its second. */
int clipcheck_interval(const double segment[4], const double window[4], double out[2]);

/* Collects a reply of any length: out->add(out, x, y) for each vertex, and out->end(out) after each
 * piece or ring. The reply is what was added, whether the function returns 1 or 0. */
struct clipcheck_paths {
  void (*add)(struct clipcheck_paths* out, double x, double y);
  void (*end)(struct clipcheck_paths* out);
};

/* `xy` holds x and y of each of `count` vertices. `out` gets the visible pieces, in order. */
int clipcheck_polyline(const double* xy, size_t count, const double window[4],
                       struct clipcheck_paths* out);

/* Ring i ends before vertex `ends[i]`. The shell comes first, counter-clockwise, and then its
 * holes, clockwise. No ring repeats its first vertex. The rings in `out` are read by the even-odd
 * rule. */
int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double window[4],
                      struct clipcheck_paths* out);

/* The same polygon, as a vector tile has it: the window maps to 0...extent on both axes, with y
 * turned downward. `out` gets rings of whole numbers, which must be valid as they stand. */
int clipcheck_tile(const double* xy, const size_t* ends, size_t rings, const double window[4],
                   int extent, struct clipcheck_paths* out);

/* Whether the polyline meets the window. */
int clipcheck_polyline_hit(const double* xy, size_t count, const double window[4]);

/* Whether the polygon and the window, both closed, share a point. */
int clipcheck_polygon_hit(const double* xy, const size_t* ends, size_t rings,
                          const double window[4]);

/* `ray` is the origin and then the direction, or with --extent segment the end. `box` is the minima
 * and then the maxima. Each has six numbers, or four with --dim 2. */

int clipcheck_ray_hit(const double* ray, const double* box);

/* `out` is the first point in the box. */
int clipcheck_ray_entry(const double* ray, const double* box, double* out);

/* `out[0]` is that point's t. */
int clipcheck_ray_distance(const double* ray, const double* box, double* out);

/* `out` is t0 and t1. */
int clipcheck_ray_interval(const double* ray, const double* box, double* out);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
