// How the enumerations are spelled in flags and reports.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "clipcheck/case.hpp"

namespace clipcheck {

/// Indexed by the enumerator's value.
template <class Enum>
inline constexpr std::array<std::string_view, 0> names{};
template <>
inline constexpr std::array<std::string_view, 3> names<Type>{"f64", "f32", "i32"};
template <>
inline constexpr std::array<std::string_view, 4> names<Rule>{"closed", "no-touch", "open",
                                                             "half-open"};
template <>
inline constexpr std::array<std::string_view, 2> names<Range>{"ordinary", "full"};
template <>
inline constexpr std::array<std::string_view, 4> names<Grade>{"broken", "approximate", "contained",
                                                              "exact"};
template <>
inline constexpr std::array<std::string_view, 13> names<Kind>{
    "crash",   "hang",  "non-finite", "phantom", "lost",     "reversed",  "regrouped",
    "flipped", "spike", "invalid",    "outside", "decision", "misrounded"};
template <>
inline constexpr std::array<std::string_view, 3> names<Extent>{"ray", "line", "segment"};
template <>
inline constexpr std::array<std::string_view, 4> names<Inside>{"zero", "exit", "behind", "miss"};
template <>
inline constexpr std::array<std::string_view, 2> names<AngleUnit>{"degrees", "radians"};
template <>
inline constexpr std::array<std::string_view, 2> names<Depth>{"minus-w", "zero"};
template <>
inline constexpr std::array<std::string_view, 3> names<Planes>{"all", "near", "depth"};
template <>
inline constexpr std::array<std::string_view, 5> names<Shapes>{"any", "segment", "triangle",
                                                               "rectangle", "convex"};

inline constexpr std::array<std::string_view, 8> coordinate_names{"x1",   "y1",   "x2",   "y2",
                                                                  "xmin", "ymin", "xmax", "ymax"};

template <class Enum>
constexpr std::string_view name_of(Enum value) {
  return names<Enum>[static_cast<std::size_t>(value)];
}

template <class Enum>
constexpr std::optional<Enum> named(std::string_view name) {
  for (std::size_t i = 0; i < names<Enum>.size(); ++i) {
    if (names<Enum>[i] == name) return static_cast<Enum>(i);
  }
  return std::nullopt;
}

}  // namespace clipcheck
