#include "shapes/segment/task.hpp"

#include "shapes/plane/core.hpp"
#include "shapes/segment/faults.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/traits.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {
namespace {

/// What an answer of any of the tasks says.
struct Claim {
  bool visible = false;
  std::optional<Segment<Extended>> piece = std::nullopt;  ///< If it says where.
  Measurement measured = {};
  bool outside = false;
  bool misrounded = false;
};

class Hearing {
 public:
  Hearing(const Rows& input, const Contract& contract)
      : c(case_of(input)), truth(rational_oracle(c, contract.type)), contract_(contract) {
    verdict.traits = traits_of(input, truth);
    verdict.region = region_pair(c);
  }

  [[nodiscard]] bool is_visible() const { return clipcheck::is_visible(truth, contract_.rule); }

  [[nodiscard]] Claim rejection() const {
    return {.measured = measure(c, truth, Answer{}, contract_)};
  }

  Verdict hear(const Claim& claim) {
    const Faults& faults = claim.measured.faults;
    const bool border_matters =
        truth.contact != Contact::none &&
        (truth.contact != Contact::inside || !claim.visible || faults.misses_core);
    const auto allowed = border_matters ? least_allowance(c, truth, contract_) : std::nullopt;
    verdict.find(contract_, forms_of_pieces, border_matters, faults.backward,
                 [&](const Convention& convention) {
                   return classify(claim, convention, allowed && *allowed <= convention.allowed);
                 });
    verdict.errors = claim.measured.errors;
    if (grade_left(verdict.kind) == Grade::broken) verdict.harm = harm_of(claim);
    return std::move(verdict);
  }

  const Case c;
  const Truth truth;
  Verdict verdict;

 private:
  [[nodiscard]] std::optional<Kind> classify(const Claim& claim, const Convention& convention,
                                             bool either_way) const {
    const Faults& faults = claim.measured.faults;
    const bool visible = either_way ? claim.visible : clipcheck::is_visible(truth, convention.rule);
    if (!claim.visible) {
      if (!visible) return std::nullopt;
      const bool has_end = belongs(c.segment.a, c.window, convention.rule) ||
                           belongs(c.segment.b, c.window, convention.rule);
      return faults.misses_core || has_end || contract_.promises.no_miss ? Kind::lost
                                                                         : Kind::decision;
    }
    const bool dropped = !visible && truth.contact != Contact::none;
    if (faults.strays || (dropped && contact_is_plain(c.segment, c.window))) return Kind::phantom;
    if (faults.misses_core && !either_way) return Kind::lost;
    if (faults.backward && !convention.answer_form.reversal) return Kind::reversed;
    if (claim.outside) return Kind::outside;
    if (!visible) return Kind::decision;
    if (claim.misrounded) return Kind::misrounded;
    return std::nullopt;
  }

  [[nodiscard]] std::pair<Point<Extended>, Extended> worst_point(const Claim& claim) const {
    const auto segment = convert<Extended>(c.segment);
    const auto window = convert<Extended>(c.window);
    const Segment<Extended>& exact = truth.precise;
    const auto worse_end = [](const Segment<Extended>& s, const auto& error) {
      return error(s.a) >= error(s.b) ? std::pair(s.a, error(s.a)) : std::pair(s.b, error(s.b));
    };
    if (claim.piece && verdict.kind == Kind::lost) {
      return worse_end(exact, [&](const auto& p) { return distance(p, *claim.piece); });
    }
    if (claim.piece && verdict.kind == Kind::reversed) {
      return {claim.piece->a, backward_run(*claim.piece, segment)};
    }
    if (claim.piece && claim.measured.faults.strays) {
      return worse_end(*claim.piece, [&](const auto& p) {
        return std::max(distance(p, segment), distance(p, window));
      });
    }
    if (truth.contact != Contact::none)
      return {point_at(exact, Extended{0.5}), distance(exact.a, exact.b)};
    auto nearest = std::pair(segment.a, distance(segment.a, window));
    const auto offer = [&](const Point<Extended>& p, Extended gap) {
      if (gap < nearest.second) nearest = {p, gap};
    };
    offer(segment.b, distance(segment.b, window));
    for (const auto& corner : corners(window)) offer(corner, distance(corner, segment));
    return nearest;
  }

  [[nodiscard]] Harm harm_of(const Claim& claim) const {
    const auto [point, size] = worst_point(claim);
    return {
        numbers_of(point), saturated(size),
        severity_of(size, scene_size(bounding_box(c.segment), c.window),
                    tolerance<Extended>(largest_magnitude(c.segment), contract_), contract_.type)};
  }

  const Contract& contract_;
};

}  // namespace

Verdict judge_clip(const Rows& input, const Rows* answer, const Contract& contract) {
  Hearing hearing(input, contract);
  const Truth& truth = hearing.truth;
  hearing.verdict.expected = rows_of(right_answer(truth, contract.rule));
  if (answer == nullptr) return hearing.verdict;
  const Answer piece = answer_of(*answer);
  if (!piece) return hearing.hear(hearing.rejection());
  const Window<double>& window = hearing.c.window;
  const bool turned =
      contract.conventions.allow_reversal && *piece == Segment{truth.rounded.b, truth.rounded.a};
  return hearing.hear({true, convert<Extended>(*piece),
                       measure(hearing.c, truth, turned ? truth.rounded : piece, contract),
                       !contains(window, piece->a) || !contains(window, piece->b),
                       !turned && *piece != truth.rounded});
}

Verdict judge_hit(const Rows& input, const Rows* answer, const Contract& contract) {
  Hearing hearing(input, contract);
  if (hearing.is_visible()) hearing.verdict.expected.end_row();
  if (answer == nullptr) return hearing.verdict;
  if (answer->empty()) return hearing.hear(hearing.rejection());
  Claim claim{.visible = true};
  claim.measured.faults.strays =
      hearing.truth.contact == Contact::none && is_far_miss(hearing.c, contract);
  return hearing.hear(claim);
}

Verdict judge_entry(const Rows& input, const Rows* answer, const Contract& contract) {
  Hearing hearing(input, contract);
  const Truth& truth = hearing.truth;
  const Point<double> first = truth.rounded.a;
  if (hearing.is_visible()) hearing.verdict.expected.add(std::array{first.x, first.y});
  if (answer == nullptr) return hearing.verdict;
  if (answer->empty()) return hearing.hear(hearing.rejection());
  // It stands for the piece from that point to the right end.
  const Point<double> p{answer->values[0], answer->values[1]};
  const Segment<double> piece{p, truth.contact == Contact::none ? p : truth.rounded.b};
  Claim claim{true, convert<Extended>(piece), measure(hearing.c, truth, piece, contract),
              !contains(hearing.c.window, p), p != first};
  claim.measured.faults.backward = false;
  return hearing.hear(claim);
}

Verdict judge_interval(const Rows& input, const Rows* answer, const Contract& contract) {
  Hearing hearing(input, contract);
  const Case& c = hearing.c;
  const auto right = rational_interval(c, contract.type);
  if (hearing.is_visible()) hearing.verdict.expected = rows_of(right);
  if (answer == nullptr) return hearing.verdict;
  if (answer->empty()) return hearing.hear(hearing.rejection());
  const Interval<double> t{answer->values[0], answer->values[1]};
  const auto segment = convert<Extended>(c.segment);
  return hearing.hear(
      {true, Segment{point_at<Extended>(segment, t.enter), point_at<Extended>(segment, t.leave)},
       measure(c, hearing.truth, t, contract),
       std::min(t.enter, t.leave) < 0 || std::max(t.enter, t.leave) > 1,
       t != right && c.segment.a != c.segment.b});
}

}  // namespace clipcheck
