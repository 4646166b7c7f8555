#include "task/domain.hpp"

#include <fmt/ranges.h>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "task/draw.hpp"

namespace clipcheck {
namespace {

void scale_within(Fields fields, Rows& input, double limit) {
  const double largest = largest_coordinate(fields, input);
  if (largest <= limit) return;
  int shift = std::ilogb(limit) - std::ilogb(largest);
  if (std::ldexp(largest, shift) > limit) --shift;
  for (const Field& field : fields) {
    for (std::size_t i = 0; double& v : numbers_to_change(fields, field, input))
      v = std::ldexp(v, field.quantity(i++) != Quantity::other ? shift : 0);
  }
}

}  // namespace

Rows fitted(const Shape& shape, Rows input, Type type, Range range) {
  for (const Field& field : shape.fields) {
    const std::span<double> numbers = numbers_to_change(shape.fields, field, input);
    for (double& v : numbers)
      v = field.form() != Form::whole ? fit(v, type, range) : fit(v, Type::f64);
    if (field.role->make_valid != nullptr) field.role->make_valid(numbers);
  }
  return input;
}

bool is_case(const Shape& shape, const Rows& input, Type type, Range range) {
  return has_layout(shape.fields, input) && fitted(shape, input, type, range) == input &&
         shape.is_valid(input);
}

void require_suited(const Task& task, const Contract& contract) {
  for (const Promise& promise : all_promises) {
    if (contract.promises.*promise.member && !(task.promises.*promise.member)) {
      fail("--promise {} is not for the task {}{}{}", promise.name, task.name,
           names_of(task.promises).empty() ? "" : ", which has ",
           fmt::join(names_of(task.promises), ", "));
    }
  }
  const std::span<const Shapes> taken = task.shape.restrictions;
  if (contract.shapes != Shapes::any &&
      std::count(taken.begin(), taken.end(), contract.shapes) == 0) {
    std::vector<std::string_view> words;
    for (const Shapes one : taken) words.push_back(name_of(one));
    fail("--shapes {} is not for the task {}{}{}", name_of(contract.shapes), task.name,
         words.empty() ? "" : ", which takes ", fmt::join(words, ", "));
  }
  if (contract.shapes != Shapes::any && contract.promises.any_input)
    fail("--shapes leaves out the inputs that --promise any-input asks for; give only one of them");
  task.shape.check_terms(task.name, contract);
}

bool in_domain(const Shape& shape, const Rows& input, const Contract& contract) {
  const Conventions& conventions = contract.conventions;
  if (const unsigned skipped = skips_in(conventions);
      skipped != 0 && (shape.skippable(input) & skipped) != 0) {
    return false;
  }
  if (conventions.max_magnitude &&
      largest_coordinate(shape.fields, input) > *conventions.max_magnitude) {
    return false;
  }
  for (const Field& field : shape.fields) {
    const auto is_allowed = field.role->is_allowed;
    if (is_allowed != nullptr && !is_allowed(numbers_in(shape.fields, field, input), contract))
      return false;
  }
  return shape.within_terms == nullptr || shape.within_terms(input, contract) == input;
}

Rows generate(const Shape& shape, std::string_view family, std::uint64_t seed, std::uint64_t index,
              const Contract& contract) {
  Draw draw(mix_bits(hash_bytes(family, mix_bits(seed)) + index), contract.type, contract.range);
  Rows made = within_terms(shape, shape.make(family, draw, index, contract), contract);
  const Conventions& conventions = contract.conventions;
  if (!conventions.max_magnitude && !conventions.sized_window && !conventions.centred_window)
    return made;
  Rows moved = made;
  if (conventions.max_magnitude) scale_within(shape.fields, moved, *conventions.max_magnitude);
  moved = fitted(shape, std::move(moved), contract.type, contract.range);
  for (const Field& field : shape.fields) {
    if (const auto make_allowed = field.role->make_allowed)
      make_allowed(moved, numbers_in(shape.fields, field, moved), contract);
  }
  moved = within_terms(shape, std::move(moved), contract);
  return is_case(shape, moved, contract.type, contract.range) ? moved : made;
}

std::vector<Rows> everyday_cases(const Shape& shape, const Contract& contract) {
  std::vector<Rows> cases{shape.plain_case};
  for (std::uint64_t i = 0; i < 24; ++i)
    cases.push_back(generate(shape, shape.everyday_family, 0, i, contract));
  std::erase_if(cases, [&](const Rows& input) {
    return shape.skippable(input) != 0 || !in_domain(shape, input, contract);
  });
  return cases;
}

}  // namespace clipcheck
