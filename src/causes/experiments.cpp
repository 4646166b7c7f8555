#include "causes/experiments.hpp"

#include <fmt/format.h>

#include "base/types.hpp"
#include "task/domain.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

/// Removes the images that equal the input or are no valid case, and runs the subject on the rest.
std::vector<Observation> try_images(std::vector<Image>& images, const Rows& input,
                                    const Experimenter& experimenter) {
  std::erase_if(images, [&](const Image& image) {
    return image.input == input ||
           !is_case(experimenter.task.shape, image.input, experimenter.contract.type);
  });
  std::vector<Rows> cases;
  cases.reserve(images.size());
  for (const Image& image : images) cases.push_back(image.input);
  return experimenter.ask(cases);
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
  for (int i = Convention{Rule::half_open}.border_index(); i < Convention::count;
       i += Convention::border_choices)
    suits_half_open |= trial.verdict.grades.under(i) != Grade::broken;
  return {case_grade_of(trial), !trial.reply.answer.empty(), suits_half_open, trial.reply.sites};
}

bool is_slip(std::span<const Rows> cases, const Experimenter& experimenter) {
  std::size_t passing_mirrored = 0;
  bool is_half_open = true;
  const std::vector<Observation> own = experimenter.ask(cases);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    std::vector<Image> images = experimenter.task.shape.images(cases[i]);
    bool passes = false;
    for (const Observation& one : try_images(images, cases[i], experimenter)) {
      is_half_open &= one.suits_half_open;
      // A mirrored case counts only if its answer is exact, or is a hit where the original was a
      // miss, or the reverse. Otherwise it may be just as wrong, but within the tolerance.
      passes |=
          one.grade == CaseGrade::exact || (one.passed() && one.is_visible != own[i].is_visible);
    }
    passing_mirrored += passes ? 1 : 0;
  }
  return !is_half_open && 2 * passing_mirrored > cases.size();
}

std::vector<Image> near_passes(const Rows& witness, const Experimenter& experimenter) {
  const Shape& shape = experimenter.task.shape;
  const auto by_an_ulp = [&](double v, int way) {
    return step(v, way, experimenter.contract.type, experimenter.contract.range);
  };
  for (std::vector<Image> images :
       {nudged(witness, shape, by_an_ulp),
        nudged(witness, shape, [](double v, int way) { return v + way; }), shape.images(witness)}) {
    const std::vector<Observation> outcomes = try_images(images, witness, experimenter);
    // A rejection is right too easily to be telling, so cases with a visible answer are preferred.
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
