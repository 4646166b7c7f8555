/* Twenty more limits in the honest clippers of limited.c. They were written after the families, and
 * no family was made for them. $PLANTED names the one that is turned on. */
#define clipcheck_polygon honest_polygon
#define clipcheck_polygon_hit honest_polygon_hit
#define clipcheck_polyline honest_polyline
#define clipcheck_polyline_hit honest_polyline_hit
#define clipcheck_ray_hit honest_ray_hit
#include "limited.c"
#undef clipcheck_polygon
#undef clipcheck_polygon_hit
#undef clipcheck_polyline
#undef clipcheck_polyline_hit
#undef clipcheck_ray_hit

/* Passes an answer on, for as long as there is room. */
struct gate {
  struct clipcheck_paths paths, *out;
  size_t vertex_room, path_room, split_at, in_path;
};

static void add_through(struct clipcheck_paths* paths, double x, double y) {
  struct gate* gate = (struct gate*)paths;
  if (gate->vertex_room == 0 || gate->path_room == 0) return;
  --gate->vertex_room;
  gate->out->add(gate->out, x, y);
  if (++gate->in_path != gate->split_at) return;
  gate->out->end(gate->out);
  gate->out->add(gate->out, x, y);
  gate->in_path = 1;
}

static void end_through(struct clipcheck_paths* paths) {
  struct gate* gate = (struct gate*)paths;
  if (gate->in_path != 0) --gate->path_room;
  gate->in_path = 0;
  gate->out->end(gate->out);
}

static struct gate gate_to(struct clipcheck_paths* out) {
  return (struct gate){{.add = add_through, .end = end_through}, out, SIZE_MAX, SIZE_MAX, 0, 0};
}

static int are_apart(const double* a, const double* b) {
  return a[2] < b[0] || b[2] < a[0] || a[3] < b[1] || b[3] < a[1];
}

static int is_culled(const double* xy, size_t n, int is_hole, const double w[4]) {
  double box[4];
  find_bounds(xy, at_most(n, is_hole && ON("polygon bounds a hole by 100 vertices"), 100), box);
  if (ON("polygon holds a ring's bounds in floats")) {
    for (int i = 0; i < 4; ++i) box[i] = (float)box[i];
  }
  const double share = fmax((box[2] - box[0]) / (w[2] - w[0]), (box[3] - box[1]) / (w[3] - w[1]));
  return are_apart(box, w) || (ON("polygon drops a ring under a 4,096th") && share < 1.0 / 4096);
}

static size_t cuts_of(const double* xy, size_t n, double x) {
  size_t cuts = 0;
  for (size_t i = 1; i < n; ++i) cuts += (xy[2 * i - 2] < x) != (xy[2 * i] < x);
  return cuts;
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      struct clipcheck_paths* out) {
  if (ON("polygon has 16 bits for the number of rings")) rings = (uint16_t)rings;
  struct gate gate = gate_to(out);
  if (ON("polygon writes 256 rings")) gate.path_room = 256;
  for (size_t r = 0, start = 0; r < rings; start = ends[r++]) {
    if (ON("polygon reads 32,767 vertices in all") && ends[r] > INT16_MAX) break;
    if (ON("polygon reads 50,000 vertices of holes") && ends[r] - ends[0] > 50000) break;
    const double* ring = xy + 2 * start;
    size_t n = ends[r] - start;
    if (is_culled(ring, n, r > 0, w)) continue;
    if (ON("polygon has room for 1,000 cuts at the right") && cuts_of(ring, n, w[2]) > 1000)
      continue;
    if (ON("polygon has room for twice a ring's vertices")) gate.vertex_room = 2 * n;
    double* kept = malloc(2 * n * sizeof *kept);
    const double least = ON("polygon merges vertices within 1e-7") ? 1e-7 : -1;
    size_t m = 0;
    for (size_t i = 0; i < n; ++i) {
      if (m == 0 || hypot(ring[2 * i] - kept[2 * m - 2], ring[2 * i + 1] - kept[2 * m - 1]) > least)
        memcpy(kept + 2 * m++, ring + 2 * i, 2 * sizeof *kept);
    }
    honest_polygon(kept, &m, 1, w, &gate.paths);
    free(kept);
  }
  return 1;
}

int clipcheck_polygon_hit(const double* xy, const size_t* ends, size_t rings, const double w[4]) {
  rings = at_most(rings, ON("polygon-hit reads 30,000 rings"), 30000);
  if (ON("polygon-hit keeps 255 crossings of the shell")) {
    const size_t n = before_crossing(xy, ends[0], w[1], 255);
    if (n < ends[0]) return honest_polygon_hit(xy, &n, 1, w);
  }
  if (ON("polygon-hit halves a shell of over 50,000 vertices") && rings == 1 && ends[0] > 50000) {
    const size_t n = ends[0] / 2;
    double* kept = malloc(2 * n * sizeof *kept);
    for (size_t i = 0; i < n; ++i) memcpy(kept + 2 * i, xy + 4 * i, 2 * sizeof *kept);
    const int hits = honest_polygon_hit(kept, &n, 1, w);
    free(kept);
    return hits;
  }
  return honest_polygon_hit(xy, ends, rings, w);
}

int clipcheck_polyline(const double* xy, size_t count, const double w[4],
                       struct clipcheck_paths* out) {
  struct gate gate = gate_to(out);
  if (ON("polyline writes 65,535 pieces")) gate.path_room = UINT16_MAX;
  if (ON("polyline splits a piece at 16,384 vertices")) gate.split_at = 16384;
  if (ON("polyline has room for 10,000 more vertices")) gate.vertex_room = count + 10000;
  if (ON("polyline writes 100,000 vertices")) gate.vertex_room = 100000;
  return honest_polyline(xy, count, w, &gate.paths);
}

int clipcheck_polyline_hit(const double* xy, size_t count, const double w[4]) {
  if (ON("polyline-hit has 16 bits for its length")) count = (uint16_t)count;
  double box[4];
  find_bounds(xy, at_most(count, ON("polyline-hit bounds a line by 2,048 vertices"), 2048), box);
  return !are_apart(box, w) && honest_polyline_hit(xy, count, w);
}

int clipcheck_ray_hit(const double* ray, const double* box) {
  const double size = hypot(hypot(box[3] - box[0], box[4] - box[1]), box[5] - box[2]);
  const double away = hypot(hypot(box[0] - ray[0], box[1] - ray[1]), box[2] - ray[2]);
  if (ON("ray-hit drops a box over 1e7 sizes away") && size > 0 && away > 1e7 * size) return 0;
  return honest_ray_hit(ray, box);
}
