#include "task/domain.hpp"

#include <fmt/ranges.h>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "task/draw.hpp"

namespace clipcheck {
namespace {

bool has_exact_size(double low, double high, Type type) {
  const double size = high - low;
  return fits(size, type) && size + low == high && high - size == low;
}

/// Moves the bounds to a grid on which their difference is exact. Equal coordinates move along, so
/// contacts stay contacts.
void make_size_exact(Rows& input, std::size_t axis, std::size_t dimensions, Type type) {
  const double low = input.window()[axis];
  const double high = input.window()[axis + dimensions];
  if (type == Type::i32 || has_exact_size(low, high, type)) return;
  const int place = std::ilogb(std::max(-low, high)) - (type == Type::f64 ? 51 : 22);
  for (std::size_t i = axis; i < input.values.size(); i += dimensions) {
    double& v = input.values[i];
    if (v == low || v == high) v = std::ldexp(std::trunc(std::ldexp(v, -place)), place);
  }
}

void scale_within(Rows& input, double limit) {
  const double largest = largest_magnitude(input.all());
  if (largest <= limit) return;
  int shift = std::ilogb(limit) - std::ilogb(largest);
  if (std::ldexp(largest, shift) > limit) --shift;
  for (double& v : input.values) v = std::ldexp(v, shift);
}

}  // namespace

Rows fitted(Rows input, Type type, Range range) {
  for (double& v : input.values) v = fit(v, type, range);
  const std::size_t dimensions = input.window().size() / 2;
  for (std::size_t i = input.values.size() - dimensions; i < input.values.size(); ++i) {
    double& low = input.values[i - dimensions];
    if (low > input.values[i]) std::swap(low, input.values[i]);
  }
  return input;
}

bool is_case(const Shape& shape, const Rows& input, Type type, Range range) {
  return input.size() >= 2 && input.window().size() == 2 * shape.dimensions &&
         fitted(input, type, range) == input && shape.is_valid(input);
}

void require_suited(const Task& task, const Contract& contract) {
  for (const Pledge& pledge : pledges) {
    if (contract.promises.*pledge.member && !(task.pledges.*pledge.member)) {
      fail("--promise {} is not for the task {}{}{}", pledge.name, task.name,
           names_of(task.pledges).empty() ? "" : ", which has ",
           fmt::join(names_of(task.pledges), ", "));
    }
  }
  task.shape.check_terms(task.name, contract);
}

bool in_domain(const Shape& shape, const Rows& input, const Contract& contract) {
  const Conventions& conventions = contract.conventions;
  if (const unsigned skipped = skipped_oddities(conventions);
      skipped != 0 && (shape.oddities(input) & skipped) != 0) {
    return false;
  }
  if (conventions.max_magnitude && largest_magnitude(input.all()) > *conventions.max_magnitude) {
    return false;
  }
  for (std::size_t axis = 0; conventions.sized_window && axis < shape.dimensions; ++axis) {
    const Row window = input.window();
    if (!has_exact_size(window[axis], window[axis + shape.dimensions], contract.type)) return false;
  }
  return shape.within_terms == nullptr || shape.within_terms(input, contract) == input;
}

Rows generate(const Shape& shape, std::string_view family, std::uint64_t seed, std::uint64_t index,
              const Contract& contract) {
  Draw draw(mix_bits(hash_bytes(family, mix_bits(seed)) + index), contract.type, contract.range);
  Rows made = within_terms(shape, shape.make(family, draw, index), contract);
  const Conventions& conventions = contract.conventions;
  if (!conventions.max_magnitude && !conventions.sized_window) return made;
  Rows moved = made;
  if (conventions.max_magnitude) scale_within(moved, *conventions.max_magnitude);
  moved = fitted(std::move(moved), contract.type, contract.range);
  for (std::size_t axis = 0; conventions.sized_window && axis < shape.dimensions; ++axis) {
    make_size_exact(moved, axis, shape.dimensions, contract.type);
  }
  moved = within_terms(shape, std::move(moved), contract);
  return is_case(shape, moved, contract.type, contract.range) ? moved : made;
}

}  // namespace clipcheck
