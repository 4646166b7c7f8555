#include "fuzz/input.hpp"

#include <bit>
#include <cmath>
#include <cstring>

#include "base/hash.hpp"
#include "base/names.hpp"
#include "campaign/protocol.hpp"
#include "task/domain.hpp"

namespace clipcheck::fuzz {
namespace {

constexpr int error_steps = 256;
constexpr std::size_t size_steps = 16;

struct Counters {
  std::uint8_t situation[64][64];  ///< A hash of region and group, or else each pair of traits.
  std::uint8_t kind[names<Kind>.size() + 1][64];  ///< By trait.
  std::uint8_t to_segment[error_steps];
  std::uint8_t to_end[error_steps];
  std::uint8_t reply_size[size_steps]
                         [4 * size_steps];  ///< By the points of the case, and of the reply.
};

__attribute__((section("__libfuzzer_extra_counters"), used)) Counters feedback;

/// Steps of an eighth of a unit up to the default tolerance, then of half a power of two.
int error_step(Extended distance, Extended unit) {
  if (distance == 0) return 0;
  const auto units = static_cast<double>(std::min(distance / unit, 0x1p67L));
  return static_cast<int>(units < 16 ? 8 * units : 120 + 2 * std::log2(units));
}

}  // namespace

std::optional<Rows> decode(const std::uint8_t* data, std::size_t size) {
  const Shape& shape = task->shape;
  std::vector<double> numbers(size / sizeof(double));
  if (!numbers.empty()) std::memcpy(numbers.data(), data, numbers.size() * sizeof(double));
  Rows input = fitted(shape, from_fuzz_input(shape.fields, std::move(numbers)), contract.type,
                      contract.range);
  input = within_terms(shape, std::move(input), contract);
  if (!shape.is_valid(input) || !in_domain(shape, input, contract)) return std::nullopt;
  return input;
}

void give_feedback(const Rows& input, const Reply& reply) {
  const std::size_t axes = task->shape.fields[0].axes;
  const std::size_t points = vertices_of(task->shape.fields, input);
  if (points < size_steps)
    feedback.reply_size[points][std::min(reply.answer.values.size() / axes, 4 * size_steps - 1)] =
        1;
}

void give_feedback(const Verdict& verdict) {
  const std::size_t kind = verdict.kind ? 1 + static_cast<std::size_t>(*verdict.kind) : 0;
  for (Traits rest = verdict.traits; rest != 0; rest &= rest - 1) {
    const int trait = std::countr_zero(rest);
    feedback.kind[kind][trait] = 1;
    for (Traits later = verdict.region ? 0 : rest; later != 0; later &= later - 1) {
      feedback.situation[trait][std::countr_zero(later)] = 1;
    }
  }
  if (verdict.region) {
    const std::uint64_t hash =
        mix_bits(grouping_traits(task->shape, verdict.traits) + *verdict.region);
    feedback.situation[hash % 64][hash / 64 % 64] = 1;
  }
  const Errors& errors = verdict.errors;
  feedback.to_segment[error_step(errors.to_segment, errors.unit)] = 1;
  feedback.to_end[error_step(errors.to_end, errors.unit)] = 1;
}

}  // namespace clipcheck::fuzz
