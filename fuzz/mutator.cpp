// Gives libFuzzer the shape's own mutations, and now and then a case of a family or a change of
// bytes.
#include <cstring>

#include "fuzz/compares.hpp"
#include "fuzz/input.hpp"
#include "task/domain.hpp"
#include "task/draw.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

namespace clipcheck::fuzz {
namespace {

constexpr int most_mutations = 8;

double subject_constant(Draw& draw) {
  double v = draw.value();
  if (!literals().empty() && !draw.chance(4)) {
    v = draw.pick(literals());
    if (draw.chance(6)) v = (v + draw.pick(literals())) / 2;
  } else if (!comparisons().empty()) {
    const Comparison seen = draw.pick(comparisons());
    v = draw.chance(2) ? seen.left : seen.right;
  }
  return draw.chance(3) ? v * (1 + draw.with_exponent(-52, -8)) : v;
}

Rows family_case(Draw& draw) {
  const Shape& shape = task->shape;
  static const auto families = shape.families(contract);
  const std::string_view family = draw.pick(families);
  const int shift = draw.between(0, 63);
  return generate(shape, family, 0, draw.bits() >> shift, contract);
}

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t max_size, unsigned seed) {
  Draw draw(mix_bits(seed), contract.type, contract.range);
  const Shape& shape = task->shape;
  const std::optional<Rows> old = decode(data, size);
  Mutator mutator{draw, contract, [&] { return subject_constant(draw); }};
  for (int tries = draw.chance(26) ? most_mutations : 0; tries < most_mutations; ++tries) {
    Rows next = !old || draw.chance(26) ? family_case(draw)
                                        : toolkit_of(*task).shape.mutate(*task, *old, mutator);
    next = within_terms(shape, fitted(shape, std::move(next), contract.type, contract.range),
                        contract);
    const std::vector<double> numbers = to_fuzz_input(shape.fields, next);
    const std::size_t bytes = numbers.size() * sizeof(double);
    if (bytes > max_size || numbers.size() > most_fuzz_numbers(shape.fields) ||
        !shape.is_valid(next) || !in_domain(shape, next, contract)) {
      continue;
    }
    std::memcpy(data, numbers.data(), bytes);
    return bytes;
  }
  return LLVMFuzzerMutate(data, size, size == 0 ? max_size : size);
}

}  // namespace clipcheck::fuzz
