#include "shapes/convex/judge.hpp"

#include "reference/truth.hpp"
#include "shapes/convex/flaws.hpp"
#include "shapes/convex/traits.hpp"
#include "task/tolerance.hpp"

namespace clipcheck::convex {
namespace {

/// The half-spaces of a box are its three minima, and then its maxima.
Truth contact_of(const ConvexView& c, const ConvexTruth& truth) {
  return {truth.corners.empty()            ? Contact::none
          : truth.borders == 0             ? Contact::inside
          : truth.corners.size() == c.axes ? Contact::touch
                                           : Contact::along,
          truth.borders >> 3 != 0};
}

bool has_point(const ConvexView& points, Row wanted) {
  for (std::size_t i = 0; i < points.count(); ++i) {
    if (std::equal(wanted.begin(), wanted.end(), points.point(i).begin())) return true;
  }
  return false;
}

/// Of pieces that are right to within τ. They are exact if their vertices are the rounded corners,
/// and perhaps others of the input that are visible.
std::optional<Kind> rounding_in(const Scene& scene, const ConvexTruth& truth, const Rows& right,
                                const Rows& answer) {
  const std::size_t axes = scene.view.axes;
  const ConvexView vertices{answer.all(), axes};
  const ConvexView corners{right.all(), axes};
  bool is_exact = true;
  for (std::size_t i = 0; i < vertices.count(); ++i) {
    const Row p = vertices.point(i);
    if (has_point({truth.corners, axes}, p)) continue;
    Extended depth = scene.magnitude;
    for (const Bound& bound : scene.bounds) depth = std::min(depth, bound.depth(p));
    const bool is_sure = fabs(depth) > Extended(0x1p-58) * scene.magnitude;
    if (is_sure ? depth < 0 : !rational_holds(scene.view, p)) return Kind::outside;
    is_exact = is_exact && has_point(scene.view, p);
  }
  for (std::size_t i = 0; i < corners.count(); ++i)
    is_exact = is_exact && has_point(vertices, corners.point(i));
  if (is_exact) return std::nullopt;
  return right.empty() || vertices.count() == 0 ? Kind::decision : Kind::misrounded;
}

Harm harm_of(const Scene& scene, const Flaw& flaw, const Extended& tau, Type type) {
  return {rounded(flaw.point), saturated(flaw.size), severity_of(flaw.size, scene.size, tau, type)};
}

/// Where the triangle goes deepest into the box, or comes nearest to it, to within a factor of 2.
Flaw nearest_contact(const Scene& scene, const Extended& tau, bool meets) {
  Extended margin = meets ? tau : -tau;
  while (meets ? !scene.part(2 * margin).empty() : scene.part(margin).empty()) margin *= 2;
  Spots part = scene.part(margin);
  if (part.empty()) return {scene.part(-tau).at(0), 0};
  for (std::size_t i = 1; i < part.size(); ++i) {
    for (std::size_t k = 0; k < scene.view.axes; ++k)
      part[0][k] += (part[i][k] - part[0][k]) / (i + 1);
  }
  return {part[0], fabs(margin)};
}

}  // namespace

Rows answer_from(const Setting& setting, const ConvexView& c, const ConvexTruth& truth, Rule rule) {
  if (!setting.gives_pieces()) return is_visible(contact_of(c, truth), rule) ? Rows{Row{}} : Rows();
  const bool is_segment = c.count() == 2;
  if (truth.corners.size() < (is_segment ? 2 : 3) * c.axes ||
      (rule == Rule::open && truth.borders != 0))
    return {};
  std::vector<double> least = truth.corners;
  std::vector<double> turned = least;
  for (std::size_t i = c.axes; i < turned.size() && !is_segment; i += c.axes) {
    std::rotate(turned.begin(), turned.begin() + static_cast<std::ptrdiff_t>(c.axes), turned.end());
    if (turned < least) least = turned;
  }
  return {least};
}

Verdict judge_pieces(const Setting& setting, const Rows& input, const Rows* answer,
                     const Contract& contract) {
  const Scene scene(setting, input);
  const ConvexTruth truth = rational_convex(scene.view, contract.type);
  Verdict verdict{.expected = answer_from(setting, scene.view, truth, contract.rule),
                  .traits = traits_of(setting, scene, truth)};
  if (answer == nullptr) return verdict;

  const Extended tau = scene.tau(contract);
  std::optional<Flaw> added = stray_vertex(scene, *answer, tau);
  if (!added) added = double_cover(scene, *answer, tau);
  if (added) {
    verdict.find(Kind::phantom);
    verdict.harm = harm_of(scene, *added, tau, contract.type);
    return verdict;
  }
  const std::optional<Flaw> lost = gap(scene, *answer, tau);
  const std::optional<Flaw> flipped =
      contract.promises.orientation ? flipped_piece(scene, *answer, tau) : std::nullopt;
  const Rows closed = answer_from(setting, scene.view, truth);
  const std::optional<Kind> rounding = rounding_in(scene, truth, closed, *answer);

  const bool is_nothing = answer->values.empty();
  const bool is_along = truth.borders != 0 && !closed.empty();
  const bool lies_on_border = std::any_of(scene.bounds.begin(), scene.bounds.end(),
                                          [&](const Bound& one) { return scene.lies_on(one); });
  // What an empty answer would lose, if comparisons alone show that all of it is on the border.
  const std::optional<Flaw> on_border = lies_on_border ? gap(scene, {}, tau) : std::nullopt;
  const auto kind_under = [&](const Convention& convention) -> std::optional<Kind> {
    const bool either_way = convention.allowed == AllowedContact::border;
    const bool is_dropped = convention.rule == Rule::open && is_along;
    if (is_nothing && is_along && (either_way || is_dropped)) return std::nullopt;
    if (on_border && is_dropped && !either_way) return Kind::phantom;
    if (lost && !(on_border && either_way)) return Kind::lost;
    if (flipped) return Kind::flipped;
    return is_dropped && !either_way && rounding != Kind::outside ? Kind::decision : rounding;
  };
  verdict.find(contract, forms_of_pieces, is_along, false, kind_under);
  const std::optional<Flaw>& flaw = verdict.kind == Kind::phantom ? on_border
                                    : verdict.kind == Kind::lost  ? lost
                                                                  : flipped;
  if (flaw) verdict.harm = harm_of(scene, *flaw, tau, contract.type);
  return verdict;
}

Verdict judge_hit(const Setting& setting, const Rows& input, const Rows* answer,
                  const Contract& contract) {
  const Scene scene(setting, input);
  const ConvexTruth truth = rational_convex(scene.view, contract.type);
  Verdict verdict{.expected = answer_from(setting, scene.view, truth, contract.rule),
                  .traits = traits_of(setting, scene, truth)};
  if (answer == nullptr) return verdict;

  const Truth met = contact_of(scene.view, truth);
  const bool meets = met.contact != Contact::none;
  const bool says_yes = !answer->empty();
  const Extended tau = std::max<Extended>(scene.tau(contract), 0x1p-1074);
  const bool is_gross = says_yes != meets && scene.part(meets ? tau : -tau).empty() != meets;
  const auto kind_under = [&](const Convention& convention) -> std::optional<Kind> {
    if (is_gross) return says_yes ? Kind::phantom : Kind::lost;
    const bool either_way =
        convention.allowed == AllowedContact::border
            ? meets
            : convention.allowed == AllowedContact::touch && met.contact == Contact::touch;
    if (either_way || says_yes == is_visible(met, convention.rule)) return std::nullopt;
    return !says_yes && contract.promises.no_miss ? Kind::lost : Kind::decision;
  };
  verdict.find(contract, forms_of_pieces, meets, false, kind_under);
  if (grade_left(verdict.kind) == Grade::broken)
    verdict.harm = harm_of(scene, nearest_contact(scene, tau, meets), tau, contract.type);
  return verdict;
}

bool is_flipped(const Setting& setting, const Rows& input, const Rows& answer,
                const Contract& contract) {
  const Scene scene(setting, input);
  return flipped_piece(scene, answer, scene.tau(contract)).has_value();
}

}  // namespace clipcheck::convex
