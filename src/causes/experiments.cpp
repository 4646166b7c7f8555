#include "causes/experiments.hpp"

#include <fmt/format.h>

#include <utility>

#include "task/domain.hpp"
#include "task/draw.hpp"

namespace clipcheck {
namespace {

constexpr int shakes = 6;
constexpr std::size_t most_nudged_numbers = 40;

std::vector<Image> valid_only(std::vector<Image> images, const Rows& input, const Lab& lab) {
  std::erase_if(images, [&](const Image& image) {
    return image.input == input || !is_case(lab.task.shape, image.input, lab.contract.type);
  });
  return images;
}

/// `change(v, direction)` gives another value for one number.
template <class Change>
void add_nudges(std::vector<Image>& images, const Rows& input, const Change& change) {
  for (std::size_t i = 0; i < std::min(input.values.size(), most_nudged_numbers); ++i) {
    for (const int direction : {1, -1}) {
      Rows next = input;
      next.values[i] = change(input.values[i], direction);
      std::string how = fmt::format("with one {} changed to {}", input.values[i], next.values[i]);
      images.push_back({std::move(next), std::move(how)});
    }
  }
}

bool suits_half_open(const Grades& grades) {
  for (int i = Leniency{Rule::half_open}.border_index(); i < Leniency::count;
       i += Leniency::border_choices) {
    if (grades.under(i) != Grade::broken) return true;
  }
  return false;
}

}  // namespace

Observation observation_of(const Trial& trial) {
  using enum Observation::Result;
  const Verdict& verdict = trial.verdict;
  return {trial.reply.status == Reply::Status::skipped ? skipped
          : grade_left(verdict.kind) == Grade::broken  ? failed
                                                       : passed,
          !trial.reply.answer.empty(), !verdict.kind, suits_half_open(verdict.grades),
          trial.reply.sites};
}

std::vector<Rows> shaken(const Rows& input, const Shape& shape, const Contract& contract) {
  const Row window = input.window();
  double size = 0;
  for (std::size_t axis = 0; axis < shape.dimensions; ++axis)
    size = std::max(size, window[axis + shape.dimensions] / 2 - window[axis] / 2);
  if (size == 0) size = largest_magnitude(input.all());
  const double reach = contract.type == Type::i32 ? 3 + size / 64 : size / 64;
  Draw draw(input.values.size(), contract.type, contract.range);
  std::vector<Rows> cases;
  for (int i = 0; i < shakes; ++i) {
    Rows next = input;
    for (double& v : next.values) v += reach * draw.signed_unit();
    next = within_terms(shape, fitted(std::move(next), contract.type), contract);
    if (next != input && shape.is_valid(next)) cases.push_back(std::move(next));
  }
  return cases;
}

std::vector<bool> are_lopsided(std::span<const Rows> cases, const Lab& lab) {
  std::vector<Rows> all;
  std::vector<std::size_t> ends;
  for (const Rows& input : cases) {
    all.push_back(input);
    for (Image& image : valid_only(lab.task.shape.images(input), input, lab))
      all.push_back(std::move(image.input));
    ends.push_back(all.size());
  }
  const std::vector<Observation> outcomes = lab.ask(all);
  // One side that is open, where the rule has two, leaves a fifth of these.
  const bool is_half_open =
      10 * std::count_if(outcomes.begin(), outcomes.end(),
                         [](const Observation& one) {
                           return one.suits_half_open || one.result < Observation::Result::passed;
                         }) >
      9 * std::ssize(outcomes);
  std::vector<bool> lopsided;
  std::size_t start = 0;
  for (const std::size_t end : ends) {
    const auto own = std::span(outcomes).first(end).subspan(std::exchange(start, end));
    // An image that passes by rounding alone, with a slightly wrong answer, shows nothing.
    lopsided.push_back(!is_half_open && own[0].failed() &&
                       std::any_of(own.begin(), own.end(), [&](const Observation& one) {
                         return one.passed() &&
                                (one.is_exact || one.is_visible != own[0].is_visible);
                       }));
  }
  return lopsided;
}

std::optional<Image> near_pass(const Rows& witness, bool images_first, const Lab& lab) {
  const Contract& contract = lab.contract;
  std::vector<Image> images;
  add_nudges(images, witness,
             [&](double v, int way) { return step(v, way, contract.type, contract.range); });
  const std::vector<Image> turned = lab.task.shape.images(witness);
  images.insert(images_first ? images.begin() : images.end(), turned.begin(), turned.end());
  add_nudges(images, witness, [](double v, int way) { return v + way; });
  images = valid_only(std::move(images), witness, lab);
  std::vector<Rows> cases;
  cases.reserve(images.size());
  for (const Image& image : images) cases.push_back(image.input);
  const std::vector<Observation> outcomes = lab.ask(cases);
  // Where nothing is visible, it is too easy to be right.
  for (const bool must_show : {true, false}) {
    for (std::size_t i = 0; i < images.size(); ++i) {
      if (outcomes[i].passed() && (outcomes[i].is_visible || !must_show)) return images[i];
    }
  }
  return std::nullopt;
}

}  // namespace clipcheck
