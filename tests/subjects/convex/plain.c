/* Sutherland and Hodgman's method, for each task on convex shapes. Defining REAL, CARRY, RADIANS,
 * CLOCKWISE, DEPTH_ZERO, PLANES, FAN or EPSILON gives another convention, and FAULT a fault. */
#include <clipcheck/plugin.h>
#include <math.h>

#ifndef REAL
#define REAL double
#endif
#ifndef CARRY
#define CARRY 0
#endif
#ifndef PLANES
#define PLANES 6
#endif
#ifndef EPSILON
#define EPSILON 0
#endif

enum Fault {
  NONE,
  NO_CUT_BESIDE_A_VERTEX, /* Only an edge that is cut well within its length gets a new vertex. */
  STRICT,                 /* A vertex on the border is outside. */
  EIGHT_VERTICES,
  WRONG_FAN,
  CARRY_FROM_START,
  CULL_BEHIND,
  AREA_FROM_ORIGIN,
  BACKWARDS
};
#ifndef FAULT
#define FAULT NONE
#endif
static const enum Fault fault = FAULT;

struct Polygon {
  int count, axes;
  REAL at[1024][4 + CARRY];
};

static void load(struct Polygon* p, const double* numbers, size_t count, int axes) {
  p->count = (int)count;
  p->axes = axes;
  for (int i = 0; i < p->count * axes; ++i) p->at[i / axes][i % axes] = (REAL)numbers[i];
}

/* Keeps where normal . (point - from) + offset >= 0. The normal has `own` numbers. */
static void cut(struct Polygon* p, const REAL* normal, int own, const REAL* from, REAL offset) {
  static struct Polygon kept;
  static REAL sides[1024];
  for (int i = 0; i < p->count; ++i) {
    sides[i] = 0;
    for (int k = 0; k < own; ++k) sides[i] += normal[k] * (p->at[i][k] - (from ? from[k] : 0));
    sides[i] += offset;
    if (fabs(sides[i]) < EPSILON) sides[i] = 0;
  }
  int n = 0;
  for (int i = 0; i < p->count; ++i) {
    const int next = (i + 1) % p->count;
    const REAL a = sides[i];
    const REAL b = sides[next];
    for (int k = 0; k < p->axes; ++k) kept.at[n][k] = p->at[i][k];
    n += fault == STRICT ? a > 0 : a >= 0;
    if ((fault == STRICT ? (a > 0) == (b > 0) : (a >= 0) == (b >= 0))) continue;
    if (fault == NO_CUT_BESIDE_A_VERTEX && a * b == 0) {
      n -= a == 0;
      continue;
    }
    const REAL t = a / (a - b);
    for (int k = 0; k < p->axes; ++k) {
      const int is_carried = fault == CARRY_FROM_START && k >= p->axes - CARRY;
      kept.at[n][k] = p->at[i][k] + (is_carried ? 0 : t * (p->at[next][k] - p->at[i][k]));
    }
    ++n;
  }
  p->count = fault == EIGHT_VERTICES && n > 8 ? 8 : n;
  for (int i = 0; i < p->count; ++i) {
    for (int k = 0; k < p->axes; ++k) p->at[i][k] = kept.at[i][k];
  }
}

static void cut_to_window(struct Polygon* p, const struct Polygon* window) {
  for (int i = 0; i < window->count; ++i) {
    const REAL* a = window->at[i];
    const REAL* b = window->at[(i + 1) % window->count];
    const REAL normal[2] = {a[1] - b[1], b[0] - a[0]};
    cut(p, normal, 2, a, 0);
  }
}

static void give_vertex(const struct Polygon* p, int i, struct clipcheck_sink* out) {
  double point[4 + CARRY];
  for (int k = 0; k < p->axes; ++k) point[k] = p->at[fault == BACKWARDS ? p->count - 1 - i : i][k];
  out->add(out, point);
}

static int give(const struct Polygon* p, struct clipcheck_sink* out) {
#ifdef FAN
  for (int i = 2; i < p->count; ++i) {
    give_vertex(p, 0, out);
    give_vertex(p, fault == WRONG_FAN ? 1 : i - 1, out);
    give_vertex(p, i, out);
    out->end(out);
  }
#else
  for (int i = 0; i < p->count; ++i) give_vertex(p, i, out);
#endif
  return 1;
}

static struct Polygon figure, other;

int clipcheck_convex(const double* xy, size_t count, const double* window, size_t sides,
                     struct clipcheck_paths* out) {
  load(&figure, xy, count, 2);
  load(&other, window, sides, 2);
  cut_to_window(&figure, &other);
  for (int i = 0; i < figure.count; ++i) out->add(out, figure.at[i][0], figure.at[i][1]);
  return 1;
}

int clipcheck_plane(const double* points, size_t count, const double plane[4],
                    struct clipcheck_sink* out) {
  load(&figure, points, count, 3 + CARRY);
  const REAL normal[3] = {(REAL)plane[0], (REAL)plane[1], (REAL)plane[2]};
  cut(&figure, normal, 3, NULL, (REAL)plane[3]);
  return give(&figure, out);
}

int clipcheck_frustum(const double* points, size_t count, struct clipcheck_sink* out) {
  load(&figure, points, count, 4 + CARRY);
  for (int i = 0; i < figure.count && fault == CULL_BEHIND; ++i) {
    if (figure.at[i][3] <= 0) return 0;
  }
  for (int side = 0; side < PLANES; ++side) {
    REAL normal[4] = {0, 0, 0, 1};
    normal[2 - side / 2] = side % 2 ? -1 : 1;
#ifdef DEPTH_ZERO
    normal[3] = side > 0;
#endif
    cut(&figure, normal, 4, NULL, 0);
  }
  return give(&figure, out);
}

int clipcheck_triangle_hit(const double triangle[9], const double box[6]) {
  load(&figure, triangle, 3, 3);
  for (int side = 0; side < 6; ++side) {
    REAL normal[3] = {0, 0, 0};
    normal[side % 3] = side < 3 ? 1 : -1;
    cut(&figure, normal, 3, NULL, -normal[side % 3] * (REAL)box[side]);
  }
  return figure.count > 0;
}

static void load_box(struct Polygon* p, const double box[5]) {
  double angle = box[4];
#ifndef RADIANS
  angle *= 3.14159265358979323846 / 180;
#endif
#ifdef CLOCKWISE
  angle = -angle;
#endif
  const REAL c = (REAL)cos((REAL)angle);
  const REAL s = (REAL)sin((REAL)angle);
  p->count = 4;
  p->axes = 2;
  for (int i = 0; i < 4; ++i) {
    const REAL x = (REAL)(i == 0 || i == 3 ? box[2] : -box[2]) / 2;
    const REAL y = (REAL)(i < 2 ? box[3] : -box[3]) / 2;
    p->at[i][0] = (REAL)box[0] + x * c - y * s;
    p->at[i][1] = (REAL)box[1] + x * s + y * c;
  }
}

int clipcheck_overlap(const double a[5], const double b[5], double out[1]) {
  load_box(&figure, a);
  load_box(&other, b);
  cut_to_window(&figure, &other);
  const REAL x = fault == AREA_FROM_ORIGIN ? 0 : figure.at[0][0];
  const REAL y = fault == AREA_FROM_ORIGIN ? 0 : figure.at[0][1];
  REAL twice = 0;
  for (int i = 0; i < figure.count; ++i) {
    const REAL* p = figure.at[i];
    const REAL* q = figure.at[(i + 1) % figure.count];
    twice += (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x);
  }
  out[0] = twice / 2;
  return 1;
}

int clipcheck_iou(const double a[5], const double b[5], double out[1]) {
  clipcheck_overlap(a, b, out);
  out[0] = (REAL)out[0] / (REAL)(a[2] * a[3] + b[2] * b[3] - out[0]);
  return 1;
}
