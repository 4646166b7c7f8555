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

/* Both polygons are convex and counter-clockwise, and the window has `sides` vertices. `out` gets
 * what they have in common: one polygon, or pieces that cover it once. */
int clipcheck_convex(const double* xy, size_t count, const double* window, size_t sides,
                     struct clipcheck_paths* out);

/* As clipcheck_paths, for points in space. `point` has as many numbers as those of the input. */
struct clipcheck_sink {
  void (*add)(struct clipcheck_sink* out, const double* point);
  void (*end)(struct clipcheck_sink* out);
};

/* `points` has x, y and z of each of `count` vertices, each followed by its numbers of --carry.
 * `out` gets the part where plane[0] x + plane[1] y + plane[2] z + plane[3] >= 0. */
int clipcheck_plane(const double* points, size_t count, const double plane[4],
                    struct clipcheck_sink* out);

/* The same with x, y, z and w. `out` gets the part where -w <= x, y, z <= w. */
int clipcheck_frustum(const double* points, size_t count, struct clipcheck_sink* out);

/* Whether three points in space span a triangle that meets the box. */
int clipcheck_triangle_hit(const double triangle[9], const double box[6]);

/* A rotated box is cx cy width height angle. `out[0]` starts as 0, and is the reply whether the
 * function returns 1 or 0. */

/* The area that the boxes have in common. */
int clipcheck_overlap(const double a[5], const double b[5], double out[1]);

/* That area, over the area of their union. */
int clipcheck_iou(const double a[5], const double b[5], double out[1]);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
