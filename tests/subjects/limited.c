/* An honest clipper for each task, with the limits, thresholds and dropped branches that real code
 * has. $PLANTED names the one that is turned on. The first word of each name is a task that it
 * spoils. */
#include <clipcheck/plugin.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static const char* planted = "";

__attribute__((constructor)) static void choose(void) {
  if (getenv("PLANTED") != NULL) planted = getenv("PLANTED");
}

#define ON(name) (*planted != 0 && strcmp(planted, name) == 0)
/* The same fault in the tasks polygon and polygon-hit. */
#define IN_RINGS(name) (ON("polygon " name) || ON("polygon-hit " name))

static size_t at_most(size_t count, int is_on, size_t limit) {
  return is_on && count > limit ? limit : count;
}

static int holds(const double* w, const double* p) {
  return w[0] <= p[0] && p[0] <= w[2] && w[1] <= p[1] && p[1] <= w[3];
}

/* Liang and Barsky's method. */
int clipcheck_interval(const double s[4], const double w[4], double t[2]) {
  const double length = hypot(s[2] - s[0], s[3] - s[1]);
  if (ON("clip drops a segment under 1e-6 long") && length < 1e-6 && length > 0) return 0;
  if (ON("clip drops a segment under 1e-6 of the window") && length > 0 &&
      length < 1e-6 * (w[2] - w[0]))
    return 0;
  if (ON("hit drops a window under 1e-6 wide") && w[2] > w[0] && w[2] - w[0] < 1e-6) return 0;
  if (ON("hit drops a segment over 1e8 long") && length > 1e8) return 0;
  if (ON("interval drops a segment over 1e6 windows long") && w[2] > w[0] &&
      length > 1e6 * (w[2] - w[0]))
    return 0;
  t[0] = 0, t[1] = 1;
  for (int k = 0; k < 2; ++k) {
    double run = s[k + 2] - s[k];
    if (ON("clip takes a run under 1e-9 for none") && fabs(run) < 1e-9) run = 0;
    if (ON("clip takes a slope under 1e-9 for none") && fabs(run) < 1e-9 * length) run = 0;
    if (ON("entry takes a slope under 1e-13 for none") && fabs(run) < 1e-13 * length) run = 0;
    if (run == 0) {
      if (s[k] < w[k] && !ON("hit has no test of a parallel segment below")) return 0;
      if (s[k] > w[k + 2] && !ON("hit has no test of a parallel segment above")) return 0;
      continue;
    }
    const double low = (w[k] - s[k]) / run, high = (w[k + 2] - s[k]) / run;
    t[0] = fmax(t[0], fmin(low, high));
    t[1] = fmin(t[1], fmax(low, high));
  }
  if (ON("interval takes t under 1e-9 for 0") && t[0] < 1e-9) t[0] = 0;
  if (ON("interval holds t in a float")) t[0] = (float)t[0];
  if (ON("hit drops a piece under 1e-9 of the segment") && t[1] > t[0] && t[1] - t[0] < 1e-9)
    return 0;
  return t[0] <= t[1] + (ON("hit allows t a slack of 1e-9") ? 1e-9 : 0);
}

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  double t[2];
  if (!clipcheck_interval(s, w, t)) return 0;
  for (int i = 0; i < 4; ++i) {
    const int k = i % 2;
    out[i] = holds(w, s + i - k) ? s[i] : s[k] + t[i / 2] * (s[k + 2] - s[k]);
    if (ON("clip saturates at 2^24")) out[i] = fmin(out[i], 0x1p24);
    if (ON("entry rounds to 12 places")) out[i] = rint(out[i] * 1e12) / 1e12;
  }
  return 1;
}

int clipcheck_hit(const double s[4], const double w[4]) {
  double t[2];
  return clipcheck_interval(s, w, t);
}

int clipcheck_entry(const double s[4], const double w[4], double out[2]) {
  double piece[4];
  if (!clipcheck_clip(s, w, piece)) return 0;
  memcpy(out, piece, 2 * sizeof *out);
  return 1;
}

int clipcheck_polyline(const double* xy, size_t count, const double w[4],
                       struct clipcheck_paths* out) {
  count = at_most(count, ON("polyline reads 1,024 vertices"), 1024);
  count = at_most(count, ON("polyline reads 10,000 vertices"), 10000);
  count = at_most(count, ON("polyline reads 65,535 vertices"), 65535);
  if (count == 1 && holds(w, xy) && !ON("polyline has no branch for one point"))
    out->add(out, xy[0], xy[1]);
  size_t pieces = 0, written = 0, in_piece = 0, outside = 0;
  for (size_t i = 1, is_open = 0; i < count; ++i) {
    const double* edge = xy + 2 * i - 2;
    double piece[4];
    if (ON("polyline loses the edge between batches of 256") && i % 256 == 0) continue;
    if (ON("polyline loses the edge between batches of 4,096") && i % 4096 == 0) continue;
    const double length = hypot(edge[2] - edge[0], edge[3] - edge[1]);
    if (ON("polyline skips an edge under 1e-5 of the window") && length > 0 &&
        length < 1e-5 * (w[2] - w[0]))
      continue;
    if (++outside > 20000 && ON("polyline gives up after 20,000 vertices outside")) break;
    if (!clipcheck_clip(edge, w, piece)) continue;
    outside = 0;
    if (!is_open) ++pieces, in_piece = 1;
    if (pieces > 1000 && ON("polyline writes 1,000 pieces")) break;
    if (pieces > 4096 && ON("polyline writes 4,096 pieces")) break;
    if (++in_piece > UINT16_MAX && ON("polyline has 16 bits for a piece's length")) break;
    if (++written > 8192 && ON("polyline writes 8,192 vertices")) break;
    if (!is_open) out->add(out, piece[0], piece[1]);
    out->add(out, piece[2], piece[3]);
    is_open = holds(w, edge + 2) || ON("polyline never ends a piece");
    if (!is_open) out->end(out);
  }
  return 1;
}

static double area_of(const double* xy, size_t n) {
  double twice = 0;
  for (size_t i = 2; i + 2 < 2 * n; i += 2)
    twice += (xy[i] - xy[0]) * (xy[i + 3] - xy[1]) - (xy[i + 1] - xy[1]) * (xy[i + 2] - xy[0]);
  return fabs(twice) / 2;
}

/* Whether a vertex of the hole is one of an earlier ring, from vertex `first` on. */
static int shares_a_vertex(const double* xy, size_t first, size_t start, size_t end, size_t until) {
  for (size_t i = start; i < end; ++i) {
    for (size_t j = first; j < until; ++j) {
      if (xy[2 * i] == xy[2 * j] && xy[2 * i + 1] == xy[2 * j + 1]) return 1;
    }
  }
  return 0;
}

static void find_bounds(const double* xy, size_t n, double bounds[4]) {
  bounds[0] = bounds[1] = INFINITY, bounds[2] = bounds[3] = -INFINITY;
  for (size_t i = 0; i < 2 * n; ++i) {
    bounds[i % 2] = fmin(bounds[i % 2], xy[i]);
    bounds[2 + i % 2] = fmax(bounds[2 + i % 2], xy[i]);
  }
}

static int is_within_bounds_of_last(const double* xy, const size_t* ends, size_t r) {
  double own[4], last[4];
  find_bounds(xy + 2 * ends[r - 1], ends[r] - ends[r - 1], own);
  find_bounds(xy + 2 * ends[r - 2], ends[r - 1] - ends[r - 2], last);
  return holds(last, own) && holds(last, own + 2);
}

/* How many vertices come before the ring crosses the level y once too often. */
static size_t before_crossing(const double* xy, size_t n, double y, size_t most) {
  for (size_t i = 1, crossings = 0; i < n; ++i) {
    if ((xy[2 * i - 1] > y) != (xy[2 * i + 1] > y) && ++crossings > most) return i;
  }
  return n;
}

static size_t start_of(const size_t* ends, size_t r) {
  const size_t start = r == 0 ? 0 : ends[r - 1];
  return IN_RINGS("has 16 bits for a hole's offset") ? (uint16_t)start : start;
}

/* How many vertices of ring r are read, or 0 to leave it out. */
static size_t kept_of(const double* xy, const size_t* ends, size_t r, const double w[4]) {
  const size_t start = r == 0 ? 0 : ends[r - 1];
  size_t n = ends[r] - start;
  const double area = area_of(xy + 2 * start, n);
  const double share = area / ((w[2] - w[0]) * (w[3] - w[1]));
  n = at_most(n, IN_RINGS("reads 1,024 vertices of a ring"), 1024);
  n = at_most(n, IN_RINGS("reads 10,000 vertices of a ring"), 10000);
  if (IN_RINGS("has 16 bits for a ring's length")) n = (uint16_t)n;
  if (ON("polygon handles 64 crossings of a scan line"))
    n = before_crossing(xy + 2 * start, n, w[1] / 2 + w[3] / 2, 64);
  if (ON("polygon drops a ring that is both tiny and detailed") && share < 1e-6 && n > 100)
    return 0;
  if (r == 0) {
    return (ON("polygon drops a shell under 1e-9 of the window") && share < 1e-9) ||
                   (ON("polygon drops a shell whose area is under 1e-12") && area < 1e-12)
               ? 0
               : n;
  }
  n = at_most(n, IN_RINGS("reads 16 vertices of a hole"), 16);
  n = at_most(n, IN_RINGS("reads 1,024 vertices of a hole"), 1024);
  n = at_most(n, IN_RINGS("reads 10,000 vertices of a hole"), 10000);
  const int is_dropped = (ON("polygon drops a hole under 1% of the window") && share < 0.01) ||
                         (ON("polygon drops a hole under 1e-12 of the window") && share < 1e-12) ||
                         (IN_RINGS("ignores the fourth hole") && r == 4) ||
                         (IN_RINGS("reads 255 holes") && r > 255) ||
                         (ON("polygon reads 4,096 holes") && r > 4096) ||
                         (ON("polygon drops a hole that touches the shell") &&
                          shares_a_vertex(xy, 0, start, ends[r], ends[0])) ||
                         (ON("polygon drops a hole that touches another") &&
                          shares_a_vertex(xy, ends[0], start, ends[r], start)) ||
                         (ON("polygon drops a hole within the bounds of the last") && r > 1 &&
                          is_within_bounds_of_last(xy, ends, r)) ||
                         IN_RINGS("ignores every hole");
  return is_dropped ? 0 : n;
}

/* Sutherland and Hodgman's method. A side adds at most half as many vertices again. */
int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      struct clipcheck_paths* out) {
  for (size_t r = 0; r < rings; ++r) {
    const size_t start = start_of(ends, r);
    size_t n = kept_of(xy, ends, r, w);
    const size_t given = n, room = 12 * n + 16;
    double* const memory = malloc(2 * room * sizeof *memory);
    double *from = memcpy(memory, xy + 2 * start, 2 * n * sizeof *memory), *to = memory + room;
    for (int side = 0; side < 4; ++side) {
      const int k = side % 2;
      const double inward = side < 2 ? 1 : -1, bound = w[side];
      size_t m = 0;
      for (size_t i = 0; i < n; ++i) {
        const double *p = from + 2 * ((i + n - 1) % n), *q = from + 2 * i;
        const int is_in = inward * q[k] >= inward * bound;
        if (is_in != (inward * p[k] >= inward * bound)) {
          to[2 * m + k] = bound;
          to[2 * m++ + 1 - k] = p[1 - k] + (bound - p[k]) / (q[k] - p[k]) * (q[1 - k] - p[1 - k]);
        }
        if (is_in) memcpy(to + 2 * m++, q, 2 * sizeof *q);
      }
      double* const used = from;
      from = to, to = used, n = m;
    }
    n = at_most(n, ON("polygon has room for 64 more vertices"), given + 64);
    n = at_most(n, ON("polygon has room for 1.5 n + 8 vertices"), given + given / 2 + 8);
    n = at_most(n, ON("polygon writes 8,192 vertices of a ring"), 8192);
    for (size_t i = 0; i < n; ++i) out->add(out, from[2 * i], from[2 * i + 1]);
    out->end(out);
    free(memory);
  }
  return 1;
}

int clipcheck_polyline_hit(const double* xy, size_t count, const double w[4]) {
  count = at_most(count, ON("polyline-hit reads 1,024 vertices"), 1024);
  count = at_most(count, ON("polyline-hit reads 10,000 vertices"), 10000);
  if (count == 1) return holds(w, xy) && !ON("polyline-hit has no branch for one point");
  for (size_t i = 1; i < count - ON("polyline-hit leaves out the last edge"); ++i) {
    if (ON("polyline-hit loses the edge between batches of 256") && i % 256 == 0) continue;
    if (holds(w, xy + 2 * i - 2) || holds(w, xy + 2 * i)) return 1;
    if (!ON("polyline-hit tests only vertices") && clipcheck_hit(xy + 2 * i - 2, w)) return 1;
  }
  return 0;
}

int clipcheck_polygon_hit(const double* xy, const size_t* ends, size_t rings, const double w[4]) {
  int is_odd = 0;
  for (size_t r = 0; r < rings; ++r) {
    const size_t start = start_of(ends, r);
    const size_t n = kept_of(xy, ends, r, w);
    for (size_t i = 0; i < n; ++i) {
      const double *p = xy + 2 * (start + i), *q = xy + 2 * (start + (i + 1) % n);
      const double edge[] = {p[0], p[1], q[0], q[1]};
      const int is_untried = (ON("polygon-hit leaves out the closing edge") && i + 1 == n) ||
                             (ON("polygon-hit tries no edge of a hole") && r > 0);
      if (!is_untried && (holds(w, p) || clipcheck_hit(edge, w))) return 1;
      if ((p[1] > w[1]) != (q[1] > w[1]))
        is_odd ^= p[0] + (w[1] - p[1]) / (q[1] - p[1]) * (q[0] - p[0]) < w[0] / 2 + w[2] / 2;
    }
  }
  return is_odd && !ON("polygon-hit has no branch for a window inside");
}

/* Whether the ray's line passes the box's centre at more than so many of its largest half sizes. */
static int misses_sphere(const double* ray, const double* box, long double radius) {
  long double to[3], half = 0, speed = 0, cross = 0;
  for (int k = 0; k < 3; ++k) {
    to[k] = ((long double)box[k] + box[k + 3]) / 2 - ray[k];
    half = fmaxl(half, ((long double)box[k + 3] - box[k]) / 2);
    speed += (long double)ray[k + 3] * ray[k + 3];
  }
  for (int k = 0; k < 3; ++k)
    cross += powl(to[k] * ray[3 + (k + 1) % 3] - to[(k + 1) % 3] * ray[3 + k], 2);
  return cross > radius * radius * half * half * speed;
}

int clipcheck_ray_interval(const double* ray, const double* box, double* t) {
  if (ON("ray-hit rejects by a sphere of 1.7 half sizes") && misses_sphere(ray, box, 1.7L))
    return 0;
  const double speed = fmax(fabs(ray[3]), fmax(fabs(ray[4]), fabs(ray[5])));
  t[0] = ON("ray-distance starts at 1e-6") ? 1e-6 : 0;
  t[1] = ON("ray-hit ends at 1e9") ? 1e9 : ON("ray-interval ends at 1e15") ? 1e15 : INFINITY;
  if (ON("ray-hit ends at 1e12")) t[1] = 1e12;
  for (int k = 0; k < 3; ++k) {
    double run = ray[k + 3];
    if (ON("ray-hit takes a component under 1e-8 for none") && fabs(run) < 1e-8) run = 0;
    if (ON("ray-entry takes a slope under 1e-12 for none") && fabs(run) < 1e-12 * speed) run = 0;
    if (ON("ray-hit drops a box under 1e-6 thick") && box[k + 3] > box[k] &&
        box[k + 3] - box[k] < 1e-6)
      return 0;
    if (run == 0) {
      if (ray[k] < box[k] && !ON("ray-hit has no test of a parallel ray below")) return 0;
      if (ray[k] > box[k + 3] && !ON("ray-hit has no test of a parallel ray above")) return 0;
      continue;
    }
    const double low = (box[k] - ray[k]) / run, high = (box[k + 3] - ray[k]) / run;
    t[0] = fmax(t[0], fmin(low, high));
    t[1] = fmin(t[1], fmax(low, high));
  }
  return t[0] <= t[1] * (ON("ray-hit allows t a slack of 1e-9") ? 1 + 1e-9 : 1);
}

int clipcheck_ray_hit(const double* ray, const double* box) {
  double t[2];
  return clipcheck_ray_interval(ray, box, t);
}

int clipcheck_ray_distance(const double* ray, const double* box, double* out) {
  double t[2];
  const int hits = clipcheck_ray_interval(ray, box, t);
  *out = ON("ray-distance holds t in a float") ? (float)t[0] : t[0];
  return hits;
}

int clipcheck_ray_entry(const double* ray, const double* box, double* out) {
  double t[2];
  const int hits = clipcheck_ray_interval(ray, box, t);
  for (int k = 0; k < 3; ++k) out[k] = ray[k] + t[0] * ray[k + 3];
  return hits;
}
