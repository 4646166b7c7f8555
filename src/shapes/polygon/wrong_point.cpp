// A few vertical lines find any large fault. Failing that, the set is cut into trapezoids, and each
// loses its points within τ of an edge or side. What is left is wrong.
#include "shapes/polygon/wrong_point.hpp"

#include <functional>

#include "shapes/path/edge_index.hpp"
#include "shapes/plane/convex.hpp"
#include "shapes/polygon/chain.hpp"
#include "shapes/segment/symmetry.hpp"

namespace clipcheck {
namespace {

constexpr std::size_t most_probe_lines = 16;
constexpr std::size_t most_probes = 3;

template <class T>
T height_at(const Segment<double>& edge, double x) {
  if (x == edge.a.x || x == edge.b.x) return x == edge.a.x ? edge.a.y : edge.b.y;
  const auto [a, b] = convert<T>(edge);
  return a.y + (b.y - a.y) * (T(x) - a.x) / (b.x - a.x);
}

std::vector<double> slab_bounds(const Edges& edges) {
  std::vector<double> bounds;
  for (const Segment<double>& edge : edges) bounds.insert(bounds.end(), {edge.a.x, edge.b.x});
  std::sort(bounds.begin(), bounds.end());
  bounds.erase(std::unique(bounds.begin(), bounds.end()), bounds.end());
  return bounds;
}

struct Probe {
  Point<double> point;
  Extended room;
};

/// The middles of the set's cuts by some vertical lines, roomiest first.
std::vector<Probe> probes_of(const Edges& edges) {
  const std::vector<double> bounds = slab_bounds(edges);
  const std::size_t stride = bounds.size() / most_probe_lines + 1;
  std::vector<Probe> probes;
  std::vector<Extended> heights;
  for (std::size_t i = 0; i + 1 < bounds.size(); i += stride) {
    const double right = bounds[std::min(i + stride, bounds.size() - 1)];
    const Extended width = Extended{right} - bounds[i];
    const double x = bounds[i] / 2 + right / 2;
    heights.clear();
    for (const Segment<double>& edge : edges) {
      if ((edge.a.x <= x) != (edge.b.x <= x)) heights.push_back(height_at<Extended>(edge, x));
    }
    std::sort(heights.begin(), heights.end());
    for (std::size_t k = 0; k + 1 < heights.size(); k += 2) {
      const Extended height = heights[k + 1] - heights[k];
      probes.push_back({{x, saturated(heights[k] + height / 2)}, std::min(width, height)});
    }
  }
  std::stable_sort(probes.begin(), probes.end(),
                   [](const Probe& a, const Probe& b) { return a.room > b.room; });
  probes.resize(std::min(probes.size(), most_probes));
  return probes;
}

/// To about a tenth of `room`, for people to read.
Point<double> shortened(const Probe& probe) {
  if (!(probe.room > 1e-15L && probe.room < 1e15L)) return probe.point;
  const double scale =
      std::pow(10.0, std::max(1 - std::floor(std::log10(saturated(probe.room))), 0.0));
  return {std::rint(probe.point.x * scale) / scale + 0.0,
          std::rint(probe.point.y * scale) / scale + 0.0};
}

/// Offers a point from each part of the set that is farther than τ from the limits.
template <class T>
class Remainder {
 public:
  using Cell = std::vector<Point<T>>;
  using Accept = std::function<bool(const Point<double>&)>;

  Remainder(const EdgeIndex& limits, T tau, Extended margin, const Accept& accept)
      : limits_(limits), tau_(std::move(tau)), margin_(margin), accept_(accept) {}

  /// Whether a point was accepted. `edges` run left to right.
  bool search(Edges edges) {
    const std::vector<double> bounds = slab_bounds(edges);
    std::sort(edges.begin(), edges.end(),
              [](const auto& e, const auto& f) { return e.a.x > f.a.x; });
    Edges active;
    for (std::size_t i = 0; i + 1 < bounds.size(); ++i) {
      for (; !edges.empty() && edges.back().a.x == bounds[i]; edges.pop_back()) {
        active.push_back(edges.back());
      }
      std::erase_if(active, [&](const Segment<double>& e) { return e.b.x <= bounds[i]; });
      std::vector<Segment<T>> rails;
      for (const Segment<double>& e : active) {
        rails.push_back({{bounds[i], height_at<T>(e, bounds[i])},
                         {bounds[i + 1], height_at<T>(e, bounds[i + 1])}});
      }
      if (search_slab(rails)) return true;
    }
    return false;
  }

  bool is_empty = true;

 private:
  /// `rails` all span the slab.
  bool search_slab(const std::vector<Segment<T>>& rails) {
    std::vector<T> shares{T(0), T(1)};
    for (std::size_t i = 0; i < rails.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const T left = rails[i].a.y - rails[j].a.y;
        const T right = rails[i].b.y - rails[j].b.y;
        if ((left < 0 && right > 0) || (left > 0 && right < 0))
          shares.push_back(left / (left - right));
      }
    }
    std::sort(shares.begin(), shares.end());
    for (std::size_t k = 0; k + 1 < shares.size(); ++k) {
      if (shares[k] == shares[k + 1]) continue;
      std::vector<Segment<T>> parts;
      parts.reserve(rails.size());
      for (const Segment<T>& rail : rails) {
        parts.push_back({point_at(rail, shares[k]), point_at(rail, shares[k + 1])});
      }
      std::sort(parts.begin(), parts.end(),
                [](const auto& e, const auto& f) { return e.a.y + e.b.y < f.a.y + f.b.y; });
      for (std::size_t i = 0; i + 1 < parts.size(); i += 2) {
        const Segment<T>& low = parts[i];
        const Segment<T>& high = parts[i + 1];
        if (low != high && search_cell({low.a, low.b, high.b, high.a})) return true;
      }
    }
    return false;
  }

  bool search_cell(const Cell& cell) {
    const auto diagonal = [&](int i) {
      return bounding_box(Segment{approximately(cell[i]), approximately(cell[i + 2])});
    };
    near_.clear();
    const bool covered =
        limits_.any_in(grown(joined(diagonal(0), diagonal(1)), margin_), [&](auto i) {
          const auto edge = convert<T>(limits_[i]);
          near_.emplace_back(edge, tau_);
          return std::all_of(cell.begin(), cell.end(),
                             [&](const auto& p) { return distance(p, edge) <= tau_; });
        });
    return !covered && subtract(cell, 0);
  }

  bool subtract(Cell cell, std::size_t next) {
    while (next < near_.size() && is_apart(cell, near_[next])) ++next;
    if (next == near_.size()) return offer(cell);
    for (int side = 0; side < Neighbourhood<T>::sides && !cell.empty(); ++side) {
      const auto beyond = [&](const Point<T>& p) -> T { return near_[next].beyond(p, side); };
      const Cell outside =
          part_below_zero(cell, [&](const Point<T>& p) -> T { return -beyond(p); });
      if (outside.empty()) continue;
      if (subtract(outside, next + 1)) return true;
      cell = part_below_zero(cell, beyond);
    }
    return false;
  }

  static bool is_apart(const Cell& cell, const Neighbourhood<T>& near) {
    for (int side = 0; side < Neighbourhood<T>::sides; ++side) {
      const auto outside = [&](const Point<T>& p) { return near.beyond(p, side) > 0; };
      if (std::all_of(cell.begin(), cell.end(), outside)) return true;
    }
    return false;
  }

  bool offer(const Cell& cell) {
    is_empty = false;
    Point<T> sum{T(0), T(0)};
    for (const Point<T>& p : cell) sum = {sum.x + p.x, sum.y + p.y};
    const T count(static_cast<double>(cell.size()));
    return accept_(
        {saturated(approximately(T(sum.x / count))), saturated(approximately(T(sum.y / count)))});
  }

  const EdgeIndex& limits_;
  T tau_;
  Extended margin_;
  const Accept& accept_;
  std::vector<Neighbourhood<T>> near_;
};

/// Of the set that the edges bound, along y.
Extended chord_through(const Point<double>& p, const Edges& edges) {
  Extended above = HUGE_VAL;
  Extended below = HUGE_VAL;
  for (const Segment<double>& edge : edges) {
    if ((edge.a.x <= p.x) == (edge.b.x <= p.x)) continue;
    const Extended gap = height_at<Extended>(edge, p.x) - p.y;
    Extended& nearest = gap > 0 ? above : below;
    nearest = std::min(nearest, absolute(gap));
  }
  return above + below;
}

Extended width_at(const Point<double>& p, const Edges& edges) {
  Edges turned;
  for (const Segment<double>& edge : edges) turned.push_back(transposed(edge));
  return std::min(chord_through(p, edges), chord_through({p.y, p.x}, turned));
}

/// The points that are farther than the bracket's τ from some edges.
class Clearance {
 public:
  Clearance(const Edges& limits, const Bracket& bracket) : index_(limits), bracket_(bracket) {}

  [[nodiscard]] bool has(const Point<double>& p) const {
    return !index_.any_in(grown<Extended>({p.x, p.y, p.x, p.y}, margin_), [&](auto i) {
      return bracket_.decide([&]<class T>(const T& tau) {
        return distance(convert<T>(p), convert<T>(index_[i])) <= tau;
      });
    });
  }

  /// One of them that `differing` bounds, and that `is_wrong` accepts.
  template <class IsWrong>
  std::optional<Point<double>> find(const Edges& differing, const IsWrong& is_wrong) const {
    std::optional<Point<double>> found;
    const std::function<bool(const Point<double>&)> accept = [&](const Point<double>& p) {
      if (is_wrong(p) && has(p)) found = p;
      return found.has_value();
    };
    for (const Probe& probe : probes_of(differing)) {
      if (probe.room > bracket_.tau() && (accept(shortened(probe)) || accept(probe.point)))
        return found;
    }
    if (bracket_.is_narrow()) {
      Remainder<Extended> quick(index_, bracket_.tau() - bracket_.slack(), margin_, accept);
      if (quick.search(differing) || quick.is_empty) return found;
    }
    Remainder<Rational>(index_, bracket_.exact_tau(), margin_, accept).search(differing);
    return found;
  }

 private:
  EdgeIndex index_;
  Bracket bracket_;
  /// Wide enough for coordinates that were rounded to 53 bits.
  Extended margin_ = bracket_.tau() + 256 * bracket_.slack();
};

}  // namespace

std::optional<WrongPoint> find_wrong_point(const Edges& input, const Window<double>& window,
                                           const Edges& answer, const Edges& differing,
                                           const Bracket& bracket) {
  const auto is_wrong = [&](const Point<double>& p) {
    const auto covered = is_inside(p, answer);
    return covered && *covered != (contains(window, p) && is_inside(p, input) == true);
  };
  Edges limits = input;
  const auto corner = corners(window);
  for (std::size_t i = 0; i < corner.size(); ++i)
    limits.push_back({corner[i], corner[(i + 1) % 4]});
  const Clearance beyond_rounding(limits, bracket);
  auto point = beyond_rounding.find(differing, is_wrong);
  if (!point) return std::nullopt;

  // A flaw counts only if a square of side τ fits into it. The middle of that square is τ/2 from
  // the edges of both the input and the answer, so such a point is looked for.
  Edges outline = reduced(answer, window);
  outline.insert(outline.end(), limits.begin(), limits.end());
  Contract halved{.tolerance = saturated(bracket.tau() / 2)};
  const Clearance deep(outline, {bracket.shape_magnitude, bracket.magnitude, halved});
  if (!deep.has(*point)) {
    const Edges thick = bracket.is_narrow()
                            ? without_hairlines(differing, outline, window, bracket.tau() / 4)
                            : differing;
    const auto middle = deep.find(thick, is_wrong);
    if (!middle) return std::nullopt;
    if (beyond_rounding.has(*middle)) point = middle;
  }
  return WrongPoint{*point, *is_inside(*point, answer), width_at(*point, differing)};
}

}  // namespace clipcheck
