#include "shapes/convex/scene.hpp"

#include "task/tolerance.hpp"

namespace clipcheck::convex {
namespace {

Bound scaled(Spot normal, const Extended& offset) {
  Extended norm = 0;
  for (const Extended& v : normal) norm += fabs(v);
  if (norm == 0) return {normal};
  for (Extended& v : normal) v /= norm;
  return {normal, offset / norm, false, norm};
}

Bound bound_of(const HalfSpace& half_space, std::size_t axes) {
  const Row normal = Row(half_space.normal).first(std::min(axes, half_space.normal.size()));
  Bound bound = scaled({normal.begin(), normal.end()}, half_space.offset);
  const auto terms = std::ssize(normal) - std::count(normal.begin(), normal.end(), 0);
  const auto ones =
      std::count_if(normal.begin(), normal.end(), [](double v) { return v * v == 1; });
  bound.is_comparison = ones == terms && terms + int{half_space.offset != 0} <= 2;
  return bound;
}

Bound left_of(Row a, Row b) {
  Bound bound = scaled({Extended(a[1]) - b[1], Extended(b[0]) - a[0]}, 0);
  bound.offset = -bound.depth(a);
  bound.is_comparison = a[0] == b[0] || a[1] == b[1];
  return bound;
}

Extended extent_of(const ConvexView& c) {
  Extended extent = 0;
  for (std::size_t k = 0; k < c.axes && c.count() > 0; ++k) {
    double low = c.points[k];
    double high = low;
    for (std::size_t i = k; i < c.points.size(); i += c.axes) {
      low = std::min(low, c.points[i]);
      high = std::max(high, c.points[i]);
    }
    extent = std::max<Extended>(extent, Extended(high) - low);
  }
  return extent;
}

/// One step of Gaussian elimination with complete pivoting. It takes a multiple of `direction` from
/// each vector, which leaves them 0 on `axis`. Returns the size of the pivot.
Extended eliminate(Spots& vectors, std::size_t& axis, Spot& direction) {
  Extended pivot = 0;
  direction.assign(vectors[0].size(), 0);
  direction[axis] = 1;
  for (const Spot& vector : vectors) {
    for (std::size_t k = 0; k < vector.size(); ++k) {
      if (fabs(vector[k]) <= fabs(pivot)) continue;
      pivot = vector[axis = k];
      direction = vector;
    }
  }
  if (pivot == 0) return 0;
  for (Extended& v : direction) v /= pivot;
  for (Spot& vector : vectors) {
    const Extended share = vector[axis];
    for (std::size_t k = 0; k < vector.size(); ++k) vector[k] -= share * direction[k];
  }
  return fabs(pivot);
}

}  // namespace

Spot Chart::lifted(const Point<Extended>& p) const {
  Spot spot = origin;
  for (std::size_t k = 0; k < spot.size(); ++k)
    spot[k] += (p.x - origin[across]) * run[k] + (p.y - origin[up]) * rise[k];
  return spot;
}

Scene::Scene(const Setting& setting, const Rows& input)
    : view(figure_of(setting, input)),
      magnitude(largest_magnitude(setting.problem == Problem::plane ? input[0] : input.all())),
      extent(extent_of(view)) {
  for (std::size_t i = 0; i < view.count(); ++i)
    points.emplace_back(view.point(i).begin(), view.point(i).end());
  for (const HalfSpace& one : view.half_spaces) bounds.push_back(bound_of(one, view.axes));
  const ConvexView window{view.window, 2};
  for (std::size_t i = 0; i < window.count(); ++i)
    bounds.push_back(left_of(window.point(i), window.point((i + 1) % window.count())));
  const Extended other =
      extent_of(setting.problem == Problem::box ? ConvexView{input[1], 3} : window);
  size = extent == 0 || (other > 0 && other < extent) ? other : extent;

  Spots vectors = points;
  chart.origin = points[0];
  for (Spot& vector : vectors) {
    for (std::size_t k = 0; k < view.axes; ++k) vector[k] -= chart.origin[k];
  }
  eliminate(vectors, chart.across, chart.run);
  chart.up = chart.across == 0 ? 1 : 0;
  thickness = eliminate(vectors, chart.up, chart.rise);
  const Extended slope = chart.run[chart.up];
  for (std::size_t k = 0; k < view.axes; ++k) chart.run[k] -= slope * chart.rise[k];
}

Extended Scene::tau(const Contract& contract) const {
  auto most = tolerance<Extended>(magnitude, contract);
  for (const Bound& bound : bounds)
    most = std::max<Extended>(most, contract.conventions.epsilon / bound.scale);
  return most + Extended(0x1p-57) * magnitude;
}

bool Scene::lies_on(const Bound& bound) const {
  return bound.is_comparison && std::all_of(points.begin(), points.end(),
                                            [&](const Spot& p) { return bound.depth(p) == 0; });
}

Spots Scene::part(const Extended& margin, bool spares_borders) const {
  Spots ring = points;
  Spots kept;
  for (const Bound& bound : bounds) {
    if (ring.empty() || (spares_borders && lies_on(bound))) continue;
    kept.clear();
    const Spot* a = &ring.back();
    Extended at_a = bound.depth(*a) - margin;
    for (const Spot& b : ring) {
      const Extended at_b = bound.depth(b) - margin;
      if ((at_a < 0 && at_b > 0) || (at_a > 0 && at_b < 0)) {
        const Extended t = at_a / (at_a - at_b);
        Spot& cut = kept.emplace_back(*a);
        for (std::size_t k = 0; k < cut.size(); ++k) cut[k] += t * (b[k] - cut[k]);
      }
      if (at_b >= 0) kept.push_back(b);
      a = &b;
      at_a = at_b;
    }
    ring.swap(kept);
  }
  return ring;
}

std::vector<Bound> Scene::outline() const {
  std::vector<Bound> all;
  const auto add_slab = [&](const Spot& normal) {
    Bound bound = scaled(normal, 0);
    Extended low = bound.depth(points[0]);
    Extended high = low;
    for (const Spot& p : points) {
      const Extended at = bound.depth(p);
      low = std::min(low, at);
      high = std::max(high, at);
    }
    all.push_back({bound.normal, -low});
    for (Extended& v : bound.normal) v = -v;
    all.push_back({bound.normal, high});
  };
  const auto with = [&](const Extended& across, const Extended& up) {
    Spot normal(view.axes, 0);
    normal[chart.across] = across;
    normal[chart.up] = up;
    return normal;
  };
  add_slab(with(1, 0));
  add_slab(with(0, 1));
  for (std::size_t k = 0; k < view.axes; ++k) {
    if (k == chart.across || k == chart.up) continue;
    Spot normal = with(-chart.run[k], -chart.rise[k]);
    normal[k] = 1;
    add_slab(normal);
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Point<Extended> a = chart.seen(points[i]);
    const Point<Extended> b = chart.seen(points[(i + 1) % points.size()]);
    add_slab(with(a.y - b.y, b.x - a.x));
  }
  return all;
}

std::vector<double> rounded(const Spot& spot) {
  std::vector<double> numbers;
  for (const Extended& v : spot) numbers.push_back(saturated(v) + 0.0);
  return numbers;
}

}  // namespace clipcheck::convex
