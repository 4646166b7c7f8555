#include "task/simplicity.hpp"

#include <fmt/format.h>

#include <bit>
#include <charconv>
#include <cstring>

#include "base/numbers.hpp"
#include "task/domain.hpp"

namespace clipcheck {
namespace {

/// Beyond this many numbers, a case is shrunk only by its shape's steps, which drop some.
constexpr std::size_t few_numbers = 44;
constexpr int cost_of_a_number = 60;

int complexity(double v) {
  const int sign = std::signbit(v) ? 1 : 0;
  v = std::fabs(v);
  const bool whole = v == std::trunc(v);
  if (whole && v < 100) return static_cast<int>(v) + sign;
  std::array<char, 32> text{};  // d.ddde+xx
  std::to_chars(text.data(), &text.back(), v, std::chars_format::scientific);
  const char* mark = std::strchr(text.data(), 'e');
  int exponent = 0;
  for (const char* digit = mark + 2; *digit != 0; ++digit) exponent = 10 * exponent + *digit - '0';
  // Dearer than any segment made of whole numbers below 100.
  return (whole ? 1000 : 1200) + 30 * static_cast<int>(mark - text.data()) + 10 * exponent +
         (text[0] - '0') + sign;
}

double keep_bits(double v, int bits) {
  if (v == 0) return 0;
  const int shift = bits - 1 - std::ilogb(v);
  return std::ldexp(std::rint(std::ldexp(v, shift)), -shift);
}

double keep_digits(double v, int digits) {
  return parse_number(fmt::format("{:.{}e}", v, digits - 1)).value_or(v);
}

std::vector<double> simpler_values(double v) {
  std::vector<double> values{0, 1, -1, 2, 3, -v, std::floor(v), std::ceil(v), v / 2, v * 2};
  values.insert(values.end(), {std::trunc(v / 2), v - std::copysign(1.0, v)});
  if (std::fabs(v) < 100 && v == std::trunc(v)) return values;
  for (const int bits : {1, 3, 8, 24, 46, 52}) values.push_back(keep_bits(v, bits));
  for (const int digits : {1, 2, 3, 4, 6, 9, 12, 14, 15, 16}) {
    values.push_back(keep_digits(v, digits));
  }
  for (const int part : {1, 2, 8}) values.push_back(std::ldexp(v, -std::ilogb(v) / part));
  const double decade = std::pow(10, std::floor(std::log10(std::fabs(v))));
  for (const double near :
       {std::copysign(decade, v), 10 * std::copysign(decade, v), 10 * v, v / 10}) {
    if (std::isfinite(near)) values.push_back(keep_digits(near, 1));
  }
  return values;
}

class Steps {
 public:
  Steps(const Shape& shape, const Rows& input) : list(shape.steps(input)), input_(input) {
    if (input.values.size() > few_numbers) return;
    for (const Field& field : shape.fields) {
      for (std::size_t i = 0; i < numbers_in(shape.fields, field, input).size(); ++i) {
        const Quantity quantity = field.quantity(i);
        axis_.push_back(quantity == Quantity::position ? i % field.axes
                        : quantity == Quantity::length ? a_length
                                                       : no_axis);
      }
    }
    add_roundings(largest_coordinate(shape.fields, input));
    add_moves(shape.fields[0].axes);
    for (std::size_t i = 0; i < input.values.size(); ++i) add_replacements(i);
  }

  std::vector<Rows> list;

 private:
  static constexpr std::size_t no_axis = SIZE_MAX, a_length = SIZE_MAX - 1;

  /// `change` takes a coordinate and its place.
  template <class Change>
  void add(const Change& change) {
    Rows& next = list.emplace_back(input_);
    for (std::size_t i = 0; i < next.values.size(); ++i) {
      if (axis_[i] != no_axis) next.values[i] = change(next.values[i], i);
    }
  }

  void add_roundings(double largest) {
    // Ranks on each axis keep the outcome of every comparison.
    add([&](double v, std::size_t i) {
      std::vector<double> below;
      for (std::size_t j = 0; j < input_.values.size(); ++j) {
        const double other = input_.values[j];
        if (axis_[j] == axis_[i] && other < v && std::count(below.begin(), below.end(), other) == 0)
          below.push_back(other);
      }
      return static_cast<double>(below.size());
    });
    for (const int bits : {2, 4, 8, 16, 32})
      add([&](double v, auto) { return keep_bits(v, bits); });
    for (const int digits : {1, 2, 3, 4, 6, 9, 12, 15}) {
      add([&](double v, auto) { return keep_digits(v, digits); });
    }

    for (const double factor :
         {1.0, 0.5, 0.1, 10.0, 1000.0, 4 / largest, 9 / largest, 30 / largest, 99 / largest}) {
      add([&](double v, auto) { return std::rint(v * factor) + 0.0; });
      add([&](double v, auto) { return std::rint(v * factor) / 10 + 0.0; });
    }
  }

  void add_moves(std::size_t axes) {
    std::vector<double> factors{0.5, 2, 0x1p-8, 0x1p8, 0x1p-64, 0x1p64};
    for (std::size_t i = 0; i < input_.values.size(); ++i) {
      const double origin = input_.values[i];
      if (origin == 0 || axis_[i] == no_axis) continue;
      if (axis_[i] != a_length)
        add([&](double v, std::size_t j) { return axis_[j] == axis_[i] ? v - origin : v; });
      factors.push_back(std::ldexp(1.0, std::min(-std::ilogb(origin), 1023)));
    }
    std::sort(factors.begin(), factors.end());
    factors.erase(std::unique(factors.begin(), factors.end()), factors.end());
    for (const double factor : factors) {
      for (std::size_t spared = 0; spared <= axes; ++spared) {
        add([&](double v, std::size_t j) { return axis_[j] == spared ? v : v * factor; });
      }
    }
  }

  void add_replacements(std::size_t i) {
    const double old = input_.values[i];
    std::vector<double> values = simpler_values(old);
    values.insert(values.end(), input_.values.begin(), input_.values.end());
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    for (const double value : values) {
      if (!std::isfinite(value) || complexity(value) > complexity(old)) continue;
      list.emplace_back(input_).values[i] = value;
      // Equal coordinates move together, which keeps vertical lines, diagonals and contacts.
      add([&](double v, std::size_t j) { return axis_[j] == axis_[i] && v == old ? value : v; });
      add([&](double v, auto) { return v == old ? value : v; });
    }
  }

  const Rows& input_;
  std::vector<std::size_t> axis_;  ///< Of each number.
};

}  // namespace

std::int64_t complexity(const Shape& shape, const Rows& input) {
  std::int64_t sum = std::int64_t{24} * std::popcount(shape.skippable(input));
  for (const double v : input.values) sum += cost_of_a_number + complexity(v);
  return sum;
}

bool precedes(const Rows& a, const Rows& b) {
  if (a.ends != b.ends) return a.ends < b.ends;
  return std::lexicographical_compare(
      a.values.begin(), a.values.end(), b.values.begin(), b.values.end(), [](double u, double v) {
        return std::bit_cast<std::uint64_t>(u) < std::bit_cast<std::uint64_t>(v);
      });
}

bool simpler(const Shape& shape, const Rows& a, const Rows& b) {
  const std::int64_t difference = complexity(shape, a) - complexity(shape, b);
  return difference != 0 ? difference < 0 : precedes(a, b);
}

std::vector<Rows> simpler_cases(const Shape& shape, const Rows& input, const Contract& contract) {
  const bool in_range = fitted(shape, input, contract.type, contract.range) == input;
  using Ranked = std::pair<std::int64_t, Rows>;
  const auto before = [](const Ranked& a, const Ranked& b) {
    return a.first != b.first ? a.first < b.first : precedes(a.second, b.second);
  };
  const Ranked start{complexity(shape, input), input};
  std::vector<Ranked> ranked;
  for (Rows& step : Steps(shape, input).list) {
    step = fitted(shape, std::move(step), contract.type, in_range ? contract.range : Range::full);
    step = within_terms(shape, std::move(step), contract);
    Ranked next{complexity(shape, step), std::move(step)};
    if (before(next, start)) ranked.push_back(std::move(next));
  }
  std::sort(ranked.begin(), ranked.end(), before);
  std::vector<Rows> cases;
  for (auto& [cost, step] : ranked) {
    if (!cases.empty() && cases.back() == step) continue;
    if (has_layout(shape.fields, step) && in_domain(shape, step, contract) && shape.is_valid(step))
      cases.push_back(std::move(step));
  }
  return cases;
}

}  // namespace clipcheck
