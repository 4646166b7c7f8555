// Each edge is judged as the segment of a `hit` is, with the τ of the whole path.
#include "shapes/path_hit/task.hpp"

#include <numeric>

#include "shapes/path/traits.hpp"
#include "shapes/plane/hits.hpp"
#include "shapes/polygon/chain.hpp"
#include "shapes/polyline/course.hpp"

namespace clipcheck {
namespace {

class HitHearing {
 public:
  HitHearing(const Rows& input, bool is_polygon, const Contract& contract)
      : c(path_case_of(input)),
        edges(is_polygon ? edges_of_rings(c.paths) : edges_of_lines(c.paths)),
        met(rational_hit(c, is_polygon)),
        is_polygon_(is_polygon),
        bracket_{largest_magnitude(c.paths), largest_magnitude(c.paths), contract} {}

  [[nodiscard]] bool covers_a_corner() const {
    const auto all = corners(c.window);
    return is_polygon_ && std::any_of(all.begin(), all.end(), [&](const Point<double>& p) {
             return is_inside(p, edges) != false;
           });
  }

  void hear(bool says_yes, Verdict& verdict) {
    if (says_yes ? met.has(Rule::open) : !met.has(Rule::closed)) return;
    const Contract& contract = bracket_.contract;
    const auto reach = grown(convert<Extended>(c.window), 4 * bracket_.tau() + bracket_.slack());
    std::copy_if(edges.begin(), edges.end(), std::back_inserter(near_), [&](const auto& edge) {
      return overlap(convert<Extended>(bounding_box(edge)), reach);
    });
    deep_point_ = covered_point();
    const std::optional<AllowedContact> allowed = least_allowance();
    const bool is_plain = says_yes ? is_plainly_wrong_yes() : is_plainly_wrong_no();
    verdict.find(
        contract, forms_of_pieces, met.has(Rule::closed), false,
        [&](const Convention& convention) -> std::optional<Kind> {
          if (says_yes == met.has(convention.rule) || (allowed && *allowed <= convention.allowed))
            return std::nullopt;
          if (says_yes) return is_plain ? Kind::phantom : Kind::decision;
          return is_plain || has_vertex_under(convention.rule) ? Kind::lost : Kind::decision;
        });
    if (grade_left(verdict.kind) != Grade::broken) return;
    const auto [point, size] = met.has(Rule::closed) ? widest_contact() : narrowest_gap();
    verdict.harm = {numbers_of(point), saturated(size),
                    severity_of(size, scene_size(box_of(c.paths.points), c.window), bracket_.tau(),
                                contract.type)};
  }

  const PathCase c;
  const Edges edges;
  const RulesMet met;

 private:
  using Spot = std::pair<Point<Extended>, Extended>;

  /// The window's middle or a corner, if the polygon covers it and no edge is within τ of it.
  [[nodiscard]] std::optional<Point<double>> covered_point() const {
    if (!is_polygon_ || !met.has(Rule::closed)) return std::nullopt;
    const Window<double>& w = c.window;
    Points samples{{std::midpoint(w.xmin, w.xmax), std::midpoint(w.ymin, w.ymax)}};
    for (const Point<double>& corner : corners(w)) samples.push_back(corner);
    for (const Point<double>& p : samples) {
      const auto is_near = [&](const Segment<double>& edge) {
        return bracket_.decide([&]<class T>(const T& tau) {
          return distance(convert<T>(p), convert<T>(edge)) <= tau;
        });
      };
      if (is_inside(p, edges) == true && std::none_of(near_.begin(), near_.end(), is_near))
        return p;
    }
    return std::nullopt;
  }

  /// The least --allow under which every contact may go either way.
  [[nodiscard]] std::optional<AllowedContact> least_allowance() const {
    if (!met.has(Rule::closed) || deep_point_) return std::nullopt;
    AllowedContact allowed = AllowedContact::touch;
    for (const Path path : each_path(c.paths)) {
      PathCase line{{{path.begin(), path.end()}, {}}, c.window};
      if (is_polygon_) line.paths.points.push_back(path.front());
      line.paths.ends = {line.paths.points.size()};
      const Course course(line, bracket_);
      if (std::count(course.is_solid.begin(), course.is_solid.end(), true) != 0)
        return std::nullopt;
      for (const MarginalEdge& edge : course.marginal) {
        const bool is_more = is_more_than_a_touch(course.edges[edge.edge], c.window, bracket_);
        allowed = std::max(allowed, is_more ? AllowedContact::border : edge.allowed);
      }
    }
    return allowed;
  }

  /// No edge is so near that it takes arithmetic to tell whether it goes in.
  [[nodiscard]] bool is_plainly_wrong_yes() const {
    return std::all_of(near_.begin(), near_.end(), [&](const Segment<double>& edge) {
      if (rational_oracle({edge, c.window}, Type::f64).contact != Contact::none)
        return contact_is_plain(edge, c.window);
      return bracket_.decide([&]<class T>(const T& tau) {
        return !part_in(convert<T>(edge), grown<T>(convert<T>(c.window), 2 * tau));
      });
    });
  }

  [[nodiscard]] bool is_plainly_wrong_no() const {
    return bracket_.contract.promises.no_miss || deep_point_ ||
           std::any_of(near_.begin(), near_.end(), [&](const Segment<double>& edge) {
             return rational_oracle({edge, c.window}, Type::f64).contact != Contact::none &&
                    bracket_.decide([&]<class T>(const T& tau) {
                      return core_of(convert<T>(edge), convert<T>(c.window), tau).needs_answer;
                    });
           });
  }

  [[nodiscard]] bool has_vertex_under(Rule rule) const {
    return std::any_of(c.paths.points.begin(), c.paths.points.end(),
                       [&](const Point<double>& p) { return belongs(p, c.window, rule); });
  }

  [[nodiscard]] Spot widest_contact() const {
    const Window<Extended> w = convert<Extended>(c.window);
    Spot widest{convert<Extended>(deep_point_.value_or(Point{c.window.xmin, c.window.ymin})), -1};
    for (const Segment<double>& edge : near_) {
      const Truth truth = rational_oracle({edge, c.window}, Type::f64);
      const Extended length = distance(truth.precise.a, truth.precise.b);
      if (truth.contact != Contact::none && length > widest.second)
        widest = {point_at(truth.precise, Extended{0.5}), length};
    }
    if (widest.second < 0) widest.second = size_of(w);
    return widest;
  }

  [[nodiscard]] Spot narrowest_gap() const {
    const Window<Extended> w = convert<Extended>(c.window);
    const Point<Extended> first = convert<Extended>(edges[0].a);
    Spot narrowest{first, distance(first, w)};
    const auto offer = [&](const Point<Extended>& p, const Extended& gap) {
      if (gap < narrowest.second) narrowest = {p, gap};
    };
    for (const Segment<double>& edge : edges) {
      const Segment<Extended> s = convert<Extended>(edge);
      offer(s.b, distance(s.b, w));
      for (const Point<Extended>& corner : corners(w)) offer(corner, distance(corner, s));
    }
    return narrowest;
  }

  bool is_polygon_;
  Bracket bracket_;
  Edges near_;  ///< All the edges that rounding could bring to the window, and a few more.
  std::optional<Point<double>> deep_point_;
};

Verdict judge_path_hit(const Rows& input, bool is_polygon, const Rows* answer,
                       const Contract& contract) {
  HitHearing hearing(input, is_polygon, contract);
  const Shown shown{hearing.met.has(contract.rule), hearing.covers_a_corner()};
  Verdict verdict{.traits = traits_of(input, hearing.c, hearing.edges, is_polygon, shown)};
  if (shown.anything) verdict.expected.end_row();
  if (answer != nullptr) hearing.hear(!answer->empty(), verdict);
  return verdict;
}

}  // namespace

Verdict judge_polyline_hit(const Rows& input, const Rows* answer, const Contract& contract) {
  return judge_path_hit(input, false, answer, contract);
}

Verdict judge_polygon_hit(const Rows& input, const Rows* answer, const Contract& contract) {
  return judge_path_hit(input, true, answer, contract);
}

}  // namespace clipcheck
