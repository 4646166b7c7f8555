// What a subject computed on one case, with the values.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/names.hpp"
#include "base/source_line.hpp"

namespace clipcheck {

struct Event {
  /// Infinity and NaN are noted where they arise, and not where they are passed on.
  enum class Sort { comparison, infinity, nan, overflow };

  Sort sort = Sort::comparison;
  SourceLine line = {};        ///< Its text is the expression, or in C and C++ the whole line.
  std::string operation = {};  ///< Such as ">=". A chain has several. Empty if it is not known.
  std::vector<double> values = {};  ///< The operands, as far as they are known.
  std::optional<bool> result = {};  ///< Of a comparison, if it is known.

  // A report does not keep these.
  std::uint64_t place = 0;  ///< Tells the expressions of a line apart.
  std::uint64_t way = 0;    ///< Differs if a comparison goes the other way.
  bool is_minor = false;    ///< It tests a loop's counter or a flag.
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
  std::vector<double> near_values = {};  ///< For `parts`, the operands in the near pass.
};

template <>
inline constexpr std::array<std::string_view, 5> names<Step::Why>{"parts", "non-finite", "overflow",
                                                                  "cycle", "last"};

/// The faults that docs/fixing.md describes.
enum class Pattern { corner_hang, zero_times_infinity, overflow, border_vertex, short_ring };

template <>
inline constexpr std::array<std::string_view, 5> names<Pattern>{
    "corner-hang", "zero-times-infinity", "overflow", "border-vertex", "short-ring"};

}  // namespace clipcheck
