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

double on_grid(double v, int place) { return std::ldexp(std::trunc(std::ldexp(v, -place)), place); }

/// Moves the bounds so that the contract's form of a window is exact. Equal coordinates move along,
/// so contacts stay contacts.
void make_window_exact(Rows& input, std::size_t axis, std::size_t dimensions,
                       const Contract& contract) {
  const Type type = contract.type;
  const double low = input.window()[axis];
  const double high = input.window()[axis + dimensions];
  const bool for_centre = contract.ray.centred && !has_exact_centre(low, high, type);
  const bool for_size =
      contract.conventions.sized_window && type != Type::i32 && !has_exact_size(low, high, type);
  if (!for_centre && !for_size) return;
  for (std::size_t i = axis; i < input.values.size(); i += dimensions) {
    double& v = input.values[i];
    if (v != low && v != high) continue;
    v = for_centre ? with_exact_centre(v, low, high, type)
                   : on_grid(v, std::ilogb(std::max(-low, high)) - (type == Type::f64 ? 51 : 22));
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

bool has_exact_centre(double low, double high, Type type) {
  const double centre = fit(low / 2 + high / 2, type);
  const double half = fit(high / 2 - low / 2, type);
  return centre - half == low && centre + half == high && centre - low == half &&
         high - centre == half && low + half == centre && high - half == centre;
}

double with_exact_centre(double bound, double low, double high, Type type) {
  if (type == Type::i32) return bound == high ? high - 1 : low;
  return on_grid(bound, std::max(std::ilogb(std::max(-low, high)) - (type == Type::f64 ? 50 : 21),
                                 std::ilogb(magnitudes(type).least) + 1));
}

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
  if (conventions.max_magnitude && largest_magnitude(input.all()) > *conventions.max_magnitude) {
    return false;
  }
  for (std::size_t axis = 0; axis < shape.dimensions; ++axis) {
    const double low = input.window()[axis];
    const double high = input.window()[axis + shape.dimensions];
    if ((conventions.sized_window && !has_exact_size(low, high, contract.type)) ||
        (contract.ray.centred && !has_exact_centre(low, high, contract.type)))
      return false;
  }
  return shape.within_terms == nullptr || shape.within_terms(input, contract) == input;
}

Rows generate(const Shape& shape, std::string_view family, std::uint64_t seed, std::uint64_t index,
              const Contract& contract) {
  Draw draw(mix_bits(hash_bytes(family, mix_bits(seed)) + index), contract.type, contract.range);
  Rows made = within_terms(shape, shape.make(family, draw, index), contract);
  const Conventions& conventions = contract.conventions;
  if (!conventions.max_magnitude && !conventions.sized_window && !contract.ray.centred) return made;
  Rows moved = made;
  if (conventions.max_magnitude) scale_within(moved, *conventions.max_magnitude);
  moved = fitted(std::move(moved), contract.type, contract.range);
  for (std::size_t axis = 0; axis < shape.dimensions; ++axis)
    make_window_exact(moved, axis, shape.dimensions, contract);
  moved = within_terms(shape, std::move(moved), contract);
  return is_case(shape, moved, contract.type, contract.range) ? moved : made;
}

std::vector<Rows> everyday_cases(const Shape& shape, const Contract& contract) {
  std::vector<Rows> cases{shape.plain_case()};
  for (std::uint64_t i = 0; i < 24; ++i)
    cases.push_back(generate(shape, shape.everyday_family, 0, i, contract));
  std::erase_if(cases, [&](const Rows& input) {
    return shape.skippable(input) != 0 || !in_domain(shape, input, contract);
  });
  return cases;
}

}  // namespace clipcheck
