#include "clipcheck/detail/polygon/spot.hpp"

namespace clipcheck::detail::polygon {
namespace {

/// The cross product of the directions of two segments.
template <class N>
N cross_product(const Segment<double>& e, const Segment<double>& f) {
  return (N(e.b.x) - e.a.x) * (N(f.b.y) - f.a.y) - (N(e.b.y) - e.a.y) * (N(f.b.x) - f.a.x);
}

/// How far along e the line of f crosses it.
template <class N>
Quotient<N> share_at(const Segment<double>& e, const Segment<double>& f) {
  return {cross_product<N>({e.a, f.a}, f), cross_product<N>(e, f)};
}

struct Axis {
  Estimate Spot::*estimate;
  double Vertex::*coordinate;
};

constexpr Axis x_axis{&Spot::x, &Vertex::x};
constexpr Axis y_axis{&Spot::y, &Vertex::y};

Quotient<Dyadic> exactly(const Spot& p, const Axis& axis) {
  if ((p.*axis.estimate).error == 0) return {(p.*axis.estimate).value, 1.0};
  const auto [above, below] = share_at<Dyadic>(*p.first, *p.second);
  const Dyadic start = p.first->a.*axis.coordinate;
  return {start * below + above * (p.first->b.*axis.coordinate - start), below};
}

int compare_along(const Spot& p, const Spot& q, const Axis& axis) {
  const Estimate& u = p.*axis.estimate;
  const Estimate& v = q.*axis.estimate;
  if (u.error == 0 && v.error == 0) return int{u.value > v.value} - int{u.value < v.value};
  if (const int sign = (u - v).certain_sign(); sign != 0) return sign;
  if (std::minmax(p.first, p.second) == std::minmax(q.first, q.second)) return 0;
  const Quotient<Dyadic> a = exactly(p, axis);
  const Quotient<Dyadic> b = exactly(q, axis);
  return (a.above * b.below - b.above * a.below).sign() * a.below.sign() * b.below.sign();
}

}  // namespace

Spot crossing_of(const Line& e, const Line& f) {
  const auto [above, below] = share_at<Estimate>(e, f);
  const Estimate share = above / below;
  const auto along = [&](double Vertex::*v) -> Estimate {
    if (f.a.*v == f.b.*v) return f.a.*v;
    if (e.a.*v == e.b.*v) return e.a.*v;
    return share * (Estimate(e.b.*v) - e.a.*v) + e.a.*v;
  };
  return {along(&Vertex::x), along(&Vertex::y), &e, &f};
}

int compare_crossings(const Spot& p, const Spot& q) {
  const int sign = compare_along(p, q, x_axis);
  return sign != 0 ? sign : compare_along(p, q, y_axis);
}

int side_of(const Line& line, const Spot& p) {
  if (p.first == &line || p.second == &line) return 0;
  const auto& [a, b] = static_cast<const Segment<double>&>(line);
  if (p.x.error == 0 && p.y.error == 0) return side_of(a, b, {p.x.value, p.y.value});
  const Estimate near = (Estimate(b.x) - a.x) * (p.y - a.y) - (Estimate(b.y) - a.y) * (p.x - a.x);
  if (near.certain_sign() != 0) return near.certain_sign();
  // The side changes in proportion along the spot's first line.
  const auto [above, below] = share_at<Dyadic>(*p.first, *p.second);
  return below.sign() * (cross_product<Dyadic>(line, {a, p.first->a}) * below +
                         cross_product<Dyadic>(line, *p.first) * above)
                            .sign();
}

int turn_between(const Line& e, const Line& f) {
  if (e.a == f.a) return side_of(e.a, e.b, f.b);
  return sign_of([&]<class N>(const N&) { return cross_product<N>(e, f); });
}

Vertex rounded(const Spot& p, Lattice lattice, const Window<double>& window) {
  const auto along = [&](const Axis& axis, const Bounds& bounds) {
    const Estimate& v = p.*axis.estimate;
    return v.error == 0 ? nearest_value(lattice, v.value)
                        : detail::rounded(lattice, bounds, v, [&] { return exactly(p, axis); });
  };
  return {along(x_axis, {window.xmin, window.xmax}), along(y_axis, {window.ymin, window.ymax})};
}

Provenance provenance_of(const Spot& p) {
  const auto start_of = [](const Line* line) {
    return line->is_reversed ? line->b_index : line->a_index;
  };
  const bool is_on_first = start_of(p.first) < start_of(p.second);
  const Line* own = is_on_first ? p.first : p.second;
  const Line* other = is_on_first ? p.second : p.first;
  const Segment<double> edge = own->is_reversed ? Segment{own->b, own->a} : Segment{own->a, own->b};
  return {start_of(own), detail::rounded(Lattice::f64, {0, 1}, [&]<class N>(const N&) {
            return share_at<N>(edge, *other);
          })};
}

}  // namespace clipcheck::detail::polygon
