#include "shapes/ray/judge.hpp"

#include "base/types.hpp"
#include "shapes/ray/traits.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {
namespace {

bool is_visible(const RayTruth& truth, Rule rule) {
  return is_visible(Truth{truth.contact, truth.on_max_side}, rule);
}

Extended apart(const RayCourse::Vector& a, const RayCourse::Vector& b) {
  Extended square = 0;
  for (std::size_t k = 0; k < a.size(); ++k) square += (a[k] - b[k]) * (a[k] - b[k]);
  return sqrt(square);
}

/// A place that an answer names.
struct RayPlace {
  RayCourse::Vector point;
  Passage near;  ///< Where the line is within τ of it.
};

class RayHearing {
 public:
  RayHearing(Asked asked, const RayCourse& course, const RayTruth& truth, const Rows& answer,
             const Contract& contract)
      : asked_(asked),
        course_(course),
        truth_(truth),
        answer_(answer),
        contract_(contract),
        tau_(tolerance<Extended>(course.magnitude(), contract)),
        origin_gap_(course.c.extent == Extent::line ? Passage::endless : course.gap(course.at(0))),
        grown_(course.within(tau_)),
        core_(course.core(tau_)),
        is_plain_(!(core_ & course.extent()).is_empty() || course.crosses_face(tau_)) {
    if (answer.empty() || asked == Asked::hit) return;
    first_ = asked == Asked::entry ? place_of(answer.all()) : place_at(answer.values[0]);
    if (asked == Asked::interval) last_ = place_at(answer.values[1]);
  }

  [[nodiscard]] bool border_matters() const {
    return truth_.contact != Contact::none && (truth_.contact != Contact::inside || is_shallow());
  }
  [[nodiscard]] bool inside_matters() const { return origin_gap_ <= tau_; }

  /// An origin within τ of the surface counts as inside or not, whichever suits the answer.
  [[nodiscard]] std::optional<Kind> kind_under(const Convention& convention) const {
    if (!inside_matters() || convention.answer_form.inside == Inside::zero)
      return kind_if(Inside::zero, convention);
    const std::optional<Kind> kind = kind_if(convention.answer_form.inside, convention);
    if (!kind || origin_gap_ < -tau_) return kind;
    const std::optional<Kind> other = kind_if(Inside::zero, convention);
    if (!other) return origin_gap_ >= 0 ? other : std::max(*kind, Kind::decision);
    return std::max(*kind, *other);
  }

  void measure(Verdict& verdict) const {
    verdict.errors.unit = error_unit<Extended>(course_.magnitude(), contract_.type);
    if (first_) {
      verdict.errors.to_segment = apart(first_->point, course_.at(course_.foot(first_->point)));
      if (const Row right = verdict.expected.all(); !right.empty()) {
        verdict.errors.to_end = apart(
            first_->point, (asked_ == Asked::entry ? place_of(right) : place_at(right[0])).point);
      }
    }
    if (grade_left(verdict.kind) != Grade::broken) return;
    const auto [point, size] = worst_point(verdict);
    Extended scene = 0;
    for (std::size_t k = 0; k < course_.c.axes(); ++k) {
      verdict.harm.point.push_back(saturated(point[k]));
      scene = std::max<Extended>(scene, Extended(course_.c.high(k)) - course_.c.low(k));
    }
    verdict.harm.size = saturated(size);
    verdict.harm.severity = severity_of(size, scene, tau_, contract_.type);
  }

 private:
  [[nodiscard]] RayPlace place_at(double t) const {
    const Extended slack = course_.speed == 0 ? Extended(0) : Extended(tau_ / course_.speed);
    const Extended least = magnitudes(contract_.type).least;
    return {course_.at(t), {t - slack - least, t + slack + least}};
  }

  [[nodiscard]] RayPlace place_of(Row point) const {
    RayPlace place{};
    for (std::size_t k = 0; k < point.size(); ++k) {
      place.point[k] = point[k];
      place.near = place.near & course_.between(k, point[k], point[k], tau_);
    }
    return place;
  }

  [[nodiscard]] bool is_shallow() const {
    return (course_.within(-tau_) & course_.extent()).is_empty();
  }

  [[nodiscard]] bool may_go_either_way(AllowedContact allowed) const {
    if (allowed == AllowedContact::none || truth_.contact == Contact::none) return false;
    // To go through a box of no thickness is more than a touch, however short the piece.
    if (allowed == AllowedContact::touch && course_.crosses_face(tau_)) return false;
    const Passage piece = course_.within(0) & course_.extent();
    return truth_.contact == Contact::touch || (piece.to - piece.from) * course_.speed <= tau_ ||
           (allowed == AllowedContact::border && is_shallow());
  }

  [[nodiscard]] bool strays(const std::optional<RayPlace>& place, const Passage& extent) const {
    if (!place) return false;
    return (place->near & grown_ & extent).is_empty() ||
           (asked_ == Asked::entry && course_.gap(place->point) > tau_);
  }

  /// `inside` is `zero` also where the origin is taken to be outside.
  [[nodiscard]] std::optional<Kind> kind_if(Inside inside, const Convention& convention) const {
    const Rows right = ray_answer(asked_, truth_, course_.c.axes(), inside, convention.rule);
    if (answer_ == right) return std::nullopt;
    const bool either_way = may_go_either_way(convention.allowed);
    // How far a segment's end lies outside the box says whether it has a way out.
    const Extended way_out = inside == Inside::exit && course_.c.extent == Extent::segment
                                 ? course_.gap(course_.at(1))
                                 : Passage::endless;
    if (answer_.empty()) {
      if (either_way) return std::nullopt;
      const bool is_lost = (is_plain_ && way_out > tau_ && inside != Inside::miss);
      return is_lost || contract_.promises.no_miss ? Kind::lost : Kind::decision;
    }
    const bool is_dropped =
        truth_.contact != Contact::none && !either_way && !is_visible(truth_, convention.rule);
    const Passage extent = course_.extent(inside == Inside::behind);
    if (inside == Inside::miss || way_out < -tau_ || (is_dropped && is_plain_) ||
        (grown_ & course_.extent()).is_empty() || strays(first_, extent) || strays(last_, extent)) {
      return Kind::phantom;
    }
    if (const Passage needed = core_ & extent; first_ && !needed.is_empty() && course_.speed > 0) {
      if (inside == Inside::exit && first_->near.to < needed.to) return Kind::phantom;
      if (inside != Inside::exit && first_->near.from > needed.from) return Kind::lost;
      if (last_ && last_->near.to < needed.to) return Kind::lost;
    }
    if (first_ && (asked_ == Asked::entry ? course_.gap(first_->point) > 0
                                          : answer_.values.front() < extent.from ||
                                                answer_.values.back() > extent.to)) {
      return Kind::outside;
    }
    if (!right.empty()) return Kind::misrounded;
    return either_way ? std::nullopt : std::optional(Kind::decision);
  }

  [[nodiscard]] std::pair<RayCourse::Vector, Extended> worst_point(const Verdict& verdict) const {
    if (first_ && !verdict.expected.empty()) {
      if (!last_) return {first_->point, verdict.errors.to_end};
      const Extended late = apart(last_->point, course_.at(verdict.expected.values.back()));
      if (late <= verdict.errors.to_end) return {first_->point, verdict.errors.to_end};
      return {last_->point, late};
    }
    if (truth_.contact != Contact::none) {
      const auto a = place_of(Row(truth_.first.point).first(course_.c.axes())).point;
      const auto b = place_of(Row(truth_.last.point).first(course_.c.axes())).point;
      // To lose a box of no thickness is no small thing, however short the piece.
      return {a, is_plain_ ? std::max(apart(a, b), apart(a, course_.at(0))) : apart(a, b)};
    }
    Extended margin = tau_;
    while (margin == 0 || (course_.within(margin) & course_.extent()).is_empty())
      margin = margin == 0 ? Extended(magnitudes(contract_.type).least) : Extended(2 * margin);
    const Passage nearest = course_.within(margin) & course_.extent();
    const auto point =
        course_.at(course_.speed == 0 ? Extended(0) : Extended((nearest.from + nearest.to) / 2));
    return {point, std::max(course_.gap(point), tau_)};
  }

  Asked asked_;
  const RayCourse& course_;
  const RayTruth& truth_;
  const Rows& answer_;
  const Contract& contract_;
  Extended tau_, origin_gap_;
  Passage grown_, core_;
  bool is_plain_;  ///< No rounding can make a miss of it.
  std::optional<RayPlace> first_, last_;
};

}  // namespace

Rows ray_answer(Asked asked, const RayTruth& truth, std::size_t axes, Inside inside, Rule rule) {
  if (!truth.starts_inside) inside = Inside::zero;
  if (!is_visible(truth, rule) || inside == Inside::miss ||
      (inside == Inside::exit && !truth.leaves))
    return {};
  const Stop& first = inside == Inside::exit     ? truth.last
                      : inside == Inside::behind ? truth.entry
                                                 : truth.first;
  if (asked == Asked::entry) return {Row(first.point).first(axes)};
  const std::array both{first.t, truth.last.t};
  return {Row(both).first(asked == Asked::hit ? 0 : asked == Asked::distance ? 1 : 2)};
}

Verdict judge_ray(Asked asked, const RayView& c, const Rows* answer, const Contract& contract) {
  const RayTruth truth = rational_ray(c, contract.type);
  const RayCourse course(c);
  Verdict verdict{
      .expected = ray_answer(asked, truth, c.axes(), contract.ray.inside, contract.rule),
      .traits = traits_of(course, truth)};
  if (answer == nullptr) return verdict;
  const RayHearing hearing(asked, course, truth, *answer, contract);
  verdict.find(contract, ray_answer_forms, hearing.border_matters(), hearing.inside_matters(),
               [&](const Convention& convention) { return hearing.kind_under(convention); });
  hearing.measure(verdict);
  return verdict;
}

}  // namespace clipcheck
