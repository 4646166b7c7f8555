// libFuzzer keeps an input when it sets a counter that no input has set. Each comparison has a
// counter for each degree of closeness, so inputs that come closer to flipping it are kept.
#include "fuzz/compares.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

namespace clipcheck::fuzz {
namespace {

constexpr std::size_t places = 128;
constexpr std::size_t degrees = 64;

__attribute__((section("__libfuzzer_extra_counters"), used))
std::uint8_t counters[places * degrees];

/// For the basic blocks of a subject that GCC has built, by their addresses. A prime number of them
/// spreads the addresses evenly.
__attribute__((section("__libfuzzer_extra_counters"), used)) std::uint8_t block_counters[4093];

std::array<Comparison, places> latest;
std::array<std::uintptr_t, places> place_addresses;
std::array<std::uint8_t, 4096> place_by_hash;
std::size_t place_count = 0;

std::array<double, 256> literal_values;
std::array<double, 1024> literal_by_hash;
std::size_t literal_count = 0;

/// Numbers the places in order of first use. Beyond `places`, they share.
std::size_t place_of(void* caller) {
  const auto address = reinterpret_cast<std::uintptr_t>(caller);
  std::uint8_t& hint = place_by_hash[address % place_by_hash.size()];
  if (place_addresses[hint] == address) return hint;
  if (place_count == places) return address % places;
  const auto* found =
      std::find(place_addresses.begin(), place_addresses.begin() + place_count, address);
  hint = static_cast<std::uint8_t>(found - place_addresses.begin());
  if (hint == place_count) place_addresses[place_count++] = address;
  return hint;
}

/// 0 for equal; then by the bits in which they differ; then by the gap between their exponents.
std::size_t degree(double a, double b) {
  if (a == b) return 0;
  const auto rank = [](double v) { return std::bit_cast<std::int64_t>(std::fabs(v)); };
  if (a == 0 || b == 0)
    return 32 + std::clamp<std::int64_t>(((rank(a + b) >> 52) - 1023 + 56) / 2, 0, 31);
  if (std::signbit(a) != std::signbit(b)) return 63;
  const auto gap = static_cast<std::uint64_t>(std::abs(rank(a) - rank(b)));
  if (gap >> 52 != 0) return 32 + std::min<std::uint64_t>(gap >> 53, 30);
  return 1 + std::bit_width(gap) / 2;
}

void compare(void* caller, double a, double b) {
  const std::size_t place = place_of(caller);
  latest[place] = {a, b};
  counters[place * degrees + degree(a, b)] = 1;
}

void literal(double v) {
  double& seen = literal_by_hash[std::bit_cast<std::uint64_t>(v) * 0x9e3779b97f4a7c15 >> 54];
  if (seen == v || !std::isfinite(v)) return;
  seen = v;
  const auto known = literals();
  if (literal_count < literal_values.size() &&
      std::find(known.begin(), known.end(), v) == known.end()) {
    literal_values[literal_count++] = v;
  }
}

}  // namespace

std::span<const Comparison> comparisons() { return {latest.data(), place_count}; }
std::span<const double> literals() { return {literal_values.data(), literal_count}; }

extern "C" {
void clipcheck_compare_double(double a, double b) { compare(__builtin_return_address(0), a, b); }
void clipcheck_compare_float(float a, float b) { compare(__builtin_return_address(0), a, b); }
// NOLINTBEGIN(*-reserved-identifier): what GCC calls in place of those two.
void __sanitizer_cov_trace_cmpd(double a, double b) { compare(__builtin_return_address(0), a, b); }
void __sanitizer_cov_trace_cmpf(float a, float b) { compare(__builtin_return_address(0), a, b); }
// NOLINTEND(*-reserved-identifier)
void clipcheck_block(void* address) {
  ++block_counters[reinterpret_cast<std::uintptr_t>(address) % std::size(block_counters)];
}
void clipcheck_literal_double(double v) { literal(v); }
void clipcheck_literal_float(float v) { literal(v); }
void clipcheck_literal_i32(std::int32_t v) { literal(v); }
}

}  // namespace clipcheck::fuzz
