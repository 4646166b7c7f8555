#include "causes/experiments.hpp"

#include <fmt/format.h>

#include "task/domain.hpp"
#include "task/draw.hpp"
#include "task/text.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {
namespace {

/// A case is shaken so many times, each number by up to this part of the window.
constexpr int shakes = 6;
constexpr double shake_reach = 1.0 / 64;

std::vector<Rows> shaken(const Rows& input, const Lab& lab) {
  const Shape& shape = lab.task.shape;
  const Contract& contract = lab.contract;
  const Row window = input.window();
  double size = 0;
  for (std::size_t axis = 0; axis < shape.dimensions; ++axis)
    size = std::max(size, window[axis + shape.dimensions] / 2 - window[axis] / 2);
  if (size == 0) size = largest_magnitude(input.all());
  const double reach =
      size * shake_reach + (contract.type == Type::i32 ? integer_tolerance + 1 : 0);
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

/// Leaves the images that are cases, and returns what the subject does on them.
std::vector<Observation> try_images(std::vector<Image>& images, const Rows& input, const Lab& lab) {
  std::erase_if(images, [&](const Image& image) {
    return image.input == input || !is_case(lab.task.shape, image.input, lab.contract.type);
  });
  std::vector<Rows> cases;
  cases.reserve(images.size());
  for (const Image& image : images) cases.push_back(image.input);
  return lab.ask(cases);
}

/// `change(v, direction)` gives another value for one number.
template <class Change>
std::vector<Image> nudged(const Rows& input, const Shape& shape, const Change& change) {
  std::vector<Image> images;
  for (std::size_t i = 0; i < input.values.size(); ++i) {
    for (const int direction : {1, -1}) {
      Rows next = input;
      next.values[i] = change(input.values[i], direction);
      std::string how = fmt::format("with {} changed from {} to {}", number_name(shape, input, i),
                                    input.values[i], next.values[i]);
      images.push_back({std::move(next), std::move(how)});
    }
  }
  return images;
}

}  // namespace

Observation observation_of(const Trial& trial) {
  bool suits_half_open = false;
  for (int i = Leniency{Rule::half_open}.border_index(); i < Leniency::count;
       i += Leniency::border_choices)
    suits_half_open |= trial.verdict.grades.under(i) != Grade::broken;
  return {case_grade_of(trial), !trial.reply.answer.empty(), trial.is_excusable(), suits_half_open,
          trial.reply.sites};
}

bool most_outlast_their_excuse(std::span<const Rows> cases, const Lab& lab) {
  std::vector<Rows> all;
  std::vector<std::size_t> owners;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    for (Rows& near : shaken(cases[i], lab)) all.push_back(std::move(near));
    owners.resize(all.size(), i);
  }
  std::set<std::size_t> lasting;
  for (std::size_t i = 0; const Observation& outcome : lab.ask(all)) {
    if (outcome.failed() && !outcome.is_excusable) lasting.insert(owners[i]);
    ++i;
  }
  return 2 * lasting.size() > cases.size();
}

bool is_lopsided(std::span<const Rows> cases, const Lab& lab) {
  std::size_t lopsided = 0;
  bool is_half_open = true;
  const std::vector<Observation> own = lab.ask(cases);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    std::vector<Image> images = lab.task.shape.images(cases[i]);
    bool passes = false;
    for (const Observation& one : try_images(images, cases[i], lab)) {
      is_half_open &= one.suits_half_open;
      // An image that passes by rounding alone, with a slightly wrong answer, shows nothing.
      passes |=
          one.grade == CaseGrade::exact || (one.passed() && one.is_visible != own[i].is_visible);
    }
    lopsided += passes ? 1 : 0;
  }
  return !is_half_open && 2 * lopsided > cases.size();
}

std::vector<Image> near_passes(const Rows& witness, const Lab& lab) {
  const Shape& shape = lab.task.shape;
  const auto by_an_ulp = [&](double v, int way) {
    return step(v, way, lab.contract.type, lab.contract.range);
  };
  for (std::vector<Image> images :
       {nudged(witness, shape, by_an_ulp),
        nudged(witness, shape, [](double v, int way) { return v + way; }), shape.images(witness)}) {
    const std::vector<Observation> outcomes = try_images(images, witness, lab);
    // Where nothing is visible it is too easy to be right, so those serve only if no other does.
    std::array<std::vector<Image>, 2> passing;
    for (std::size_t i = 0; i < images.size(); ++i) {
      if (outcomes[i].passed()) passing.at(outcomes[i].is_visible ? 0 : 1).push_back(images[i]);
    }
    for (const std::vector<Image>& some : passing) {
      if (!some.empty()) return some;
    }
  }
  return {};
}

}  // namespace clipcheck
