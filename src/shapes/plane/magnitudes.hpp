// The traits that every shape has: those of its numbers and its window.
#pragma once

#include <array>

#include "shapes/plane/rows.hpp"
#include "task/task.hpp"

namespace clipcheck {

/// They take the lowest bits of a shape's traits.
inline constexpr std::array<Trait, 13> common_traits{{
    {"above-1e3", "a coordinate is above 1000", "no coordinate is above 1000"},
    {"above-32767", "a coordinate is above 32767"},
    {"above-1e6", "a coordinate is above 1e6"},
    {"above-1e9", "a coordinate is above 1e9"},
    {"above-1e18", "a coordinate is above 1e18"},
    {"above-1e150", "a coordinate is above 1e150"},
    {"below-0.1", "its ends and vertices are all within 0.1 of the origin"},
    {"below-1e-4", "its ends and vertices are all within 1e-4 of the origin"},
    {"below-1e-18", "its ends and vertices are all within 1e-18 of the origin"},
    {"below-1e-150", "its ends and vertices are all within 1e-150 of the origin"},
    {"whole", "every coordinate is whole", "a coordinate is not whole"},
    {"flat-window", "the window has no area", "the window has area", false, false},
    {"thin-window", "the window is far thinner than the coordinates are large"},
}};

/// `common_traits`, then a shape's own.
template <std::size_t count>
constexpr auto with_common_traits(const Trait (&own)[count]) {
  std::array<Trait, common_traits.size() + count> all{};
  static_assert(all.size() <= 64);
  std::copy_n(own, count, std::copy(common_traits.begin(), common_traits.end(), all.begin()));
  return all;
}

/// Collects traits in the order of their table.
class TraitList {
 public:
  explicit TraitList(const Rows& input) {
    const Row w = bounds_of(input);
    const double shape = largest_magnitude(input.all().first(input.values.size() - w.size()));
    const double largest = std::max(shape, largest_magnitude(w));
    for (const double limit : {1e3, 32767.0, 1e6, 1e9, 1e18, 1e150}) add({largest > limit});
    for (const double limit : {0.1, 1e-4, 1e-18, 1e-150}) add({shape < limit});
    const double thinnest = std::min(w[2] - w[0], w[3] - w[1]);
    add({std::all_of(input.values.begin(), input.values.end(),
                     [](double v) { return v == std::trunc(v); }),
         thinnest == 0, thinnest < 1e-6 * largest});
  }

  void add(std::initializer_list<bool> holds) {
    for (const bool one : holds) bits_ |= Traits{one} << count_++;
  }

  [[nodiscard]] Traits bits() const { return bits_; }

 private:
  Traits bits_ = 0;
  int count_ = 0;
};

}  // namespace clipcheck
