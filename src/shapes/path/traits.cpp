#include "shapes/path/traits.hpp"

#include "shapes/plane/orientation.hpp"

namespace clipcheck {
namespace {

bool on_border(const Point<double>& p, const Window<double>& w) {
  return contains(w, p) && (p.x == w.xmin || p.x == w.xmax || p.y == w.ymin || p.y == w.ymax);
}

struct Vertices {
  bool inside = false, outside = false, border = false, corner = false, near = false, level = false;

  void add(const Point<double>& p, const Window<double>& w, double reach) {
    const bool level_in_x = p.x == w.xmin || p.x == w.xmax;
    const bool level_in_y = p.y == w.ymin || p.y == w.ymax;
    (contains(w, p) ? inside : outside) = true;
    border |= on_border(p, w);
    corner |= level_in_x && level_in_y;
    level |= level_in_x || level_in_y;
    for (const double gap : {p.x - w.xmin, p.x - w.xmax, p.y - w.ymin, p.y - w.ymax}) {
      near |= gap != 0 && std::fabs(gap) <= reach && distance(p, w) <= reach;
    }
  }
};

struct Contacts {
  std::array<bool, 4> cut{};
  bool interior = false, along = false, touch = false, corner = false, through = false;
  bool vertical = false, horizontal = false, oblique = false, last = false;
  int visits = 0;

  void add(const Segment<double>& edge, const Window<double>& w, double reach, bool is_first) {
    const Window<double> box = bounding_box(edge);
    const Truth truth = rational_oracle({edge, w}, Type::f64);
    const bool is_oblique = edge.a.x != edge.b.x && edge.a.y != edge.b.y;
    const int ends_inside = int{contains(w, edge.a)} + int{contains(w, edge.b)};
    last = truth.contact != Contact::none;
    interior |= truth.contact == Contact::inside;
    along |= truth.contact == Contact::along;
    touch |= truth.contact == Contact::touch;
    if (last && (is_first || !contains(w, edge.a))) ++visits;
    if (ends_inside == 2 || !overlap(box, w)) return;
    for (const Point<double>& p : corners(w)) corner |= is_oblique && distance(p, edge) <= reach;
    if (!last) return;
    const Window<double> seen = bounding_box(truth.rounded);
    cut[0] |= box.xmin < w.xmin && seen.xmin == w.xmin;
    cut[1] |= box.ymin < w.ymin && seen.ymin == w.ymin;
    cut[2] |= box.xmax > w.xmax && seen.xmax == w.xmax;
    cut[3] |= box.ymax > w.ymax && seen.ymax == w.ymax;
    through |= ends_inside == 0 && truth.contact == Contact::inside;
    (is_oblique ? oblique : edge.a.x == edge.b.x ? vertical : horizontal) = true;
  }
};

struct Turns {
  bool left = false, right = false, straight = false, right_on_border = false;

  void add(const Points& path, const Window<double>& w, bool closed) {
    const std::size_t n = path.size();
    for (std::size_t i = 0; n > 2 && i < (closed ? n : n - 2); ++i) {
      const Point<double>& p = path[(i + 1) % n];
      const int turn = orientation(path[i], p, path[(i + 2) % n]);
      (turn > 0 ? left : turn < 0 ? right : straight) = true;
      right_on_border |= turn < 0 && on_border(p, w);
    }
  }
};

}  // namespace

Traits traits_of(const Rows& input, const PathCase& c, const Edges& edges, bool is_polygon,
                 Shown shown) {
  const Window<double>& w = c.window;
  const Points& points = c.paths.points;
  const Window<double> box = box_of(points);
  const double reach = 1e-12 * largest_magnitude(c.paths);
  Vertices vertices;
  for (const Point<double>& p : points) vertices.add(p, w, reach);
  Contacts contacts;
  for (const Segment<double>& edge : edges) {
    contacts.add(edge, w, reach, !is_polygon && &edge == edges.data());
  }
  Turns turns;
  for (const Path path : each_path(c.paths)) {
    turns.add(is_polygon ? open_ring(path) : without_repeats(path), w, is_polygon);
  }

  TraitList list(input);
  const auto& cut = contacts.cut;
  list.add({cut[0], cut[1], cut[2], cut[3],
            box.xmin<w.xmin, box.ymin<w.ymin, box.xmax> w.xmax, box.ymax> w.ymax});
  list.add({vertices.inside, vertices.outside, vertices.border, vertices.corner, vertices.near,
            vertices.level, turns.right_on_border});
  list.add({contacts.interior, contacts.along, contacts.touch, contacts.corner, contacts.through,
            contacts.vertical, contacts.horizontal, contacts.oblique});
  list.add(
      {(skippable_in_path(input, is_polygon) & Skippable::zero_length) != 0 && points.size() > 1,
       turns.straight, turns.left && turns.right, contains(w, points.front()),
       contains(w, points.back()), contacts.last, contacts.visits > 1});
  list.add({!is_polygon && points.size() > 2 && points.front() == points.back(),
            c.paths.ends.size() > 1, shown.corner, points.size() == 1, points.size() > 16,
            points.size() > 64, shown.anything});
  return list.bits();
}

unsigned skippable_in_path(const Rows& input, bool is_polygon) {
  bool repeats = false;
  for (std::size_t r = 0; r + 1 < input.size(); ++r) {
    const Row row = input[r];
    const auto same = [&](auto i, auto j) { return row[i] == row[j] && row[i + 1] == row[j + 1]; };
    for (std::size_t i = 2; i < row.size(); i += 2) repeats |= same(i - 2, i);
    repeats |= row.size() == 2 || (is_polygon && !row.empty() && same(0, row.size() - 2));
  }
  return (repeats ? Skippable::zero_length : 0U) | (input.size() > 2 ? Skippable::holes : 0U) |
         (is_flat(window_of(input)) ? Skippable::flat_window : 0U);
}

}  // namespace clipcheck
