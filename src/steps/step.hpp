// What a subject computed on one case, with the values.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/source_line.hpp"

namespace clipcheck {

/// A number in a step.
struct Operand {
  Operand(double nearest = 0, std::string exact = {}) : value(nearest), digits(std::move(exact)) {}

  /// From a decimal number. Anything else gives NaN.
  static Operand from_text(const std::string& text) {
    const double nearest = parse_number(text).value_or(NAN);
    const bool is_whole = text.find_first_not_of("-0123456789") == std::string::npos;
    return {nearest, is_whole && !(std::fabs(nearest) < 0x1p53) ? text : ""};
  }

  friend bool operator==(const Operand&, const Operand&) = default;

  double value;
  std::string digits;  ///< Of an integer that a double may not hold. Otherwise empty.
};

struct Event {
  /// Infinity and NaN are noted where they arise, and not where they are passed on.
  enum class Sort { comparison, infinity, nan, overflow };

  Sort sort = Sort::comparison;
  SourceLine line = {};        ///< Its text is the expression, or in C and C++ the whole line.
  std::string operation = {};  ///< Such as ">=". A chain has several. Empty if it is not known.
  std::vector<Operand> values = {};  ///< The operands, as far as they are known.
  std::optional<bool> result = {};   ///< Of a comparison, if it is known.

  // A report does not keep these.
  std::uint64_t place = 0;  ///< Tells the expressions of a line apart.
  std::uint64_t way = 0;    ///< Differs if a comparison goes the other way.
  bool is_minor = false;    ///< It tests a loop's counter or a flag.

  /// In C and C++, a test for equality does not show whether its integers are signed. If that
  /// matters, `values` reads them as signed, and this as unsigned. A report keeps it.
  std::vector<Operand> if_unsigned = {};
};

template <>
inline constexpr std::array<std::string_view, 4> names<Event::Sort>{"comparison", "infinity", "nan",
                                                                    "overflow"};

struct Trace {
  /// A subject is stopped after so many events.
  static constexpr std::size_t most_events = 20'000;

  std::vector<Event> events;
  bool is_cut = false;  ///< It was stopped.
};

/// An event that a report shows.
struct Step {
  enum class Why { parts, non_finite, overflow, cycle, last };

  Why why;
  Event event;
  std::vector<Operand> near_values = {};  ///< For `parts`, the operands in the near pass.
};

template <>
inline constexpr std::array<std::string_view, 5> names<Step::Why>{"parts", "non-finite", "overflow",
                                                                  "cycle", "last"};

}  // namespace clipcheck
