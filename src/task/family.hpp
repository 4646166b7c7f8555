// A shape's table of families.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "task/draw.hpp"

namespace clipcheck {

template <class Made>
struct Family {
  std::string_view name;
  Made (*make)(Draw& draw, std::uint64_t index);  ///< Need not fit the type or order the window.
  Range needs = Range::ordinary;
};

template <class Table>
std::vector<std::string_view> family_names(const Table& table, Range range) {
  std::vector<std::string_view> names;
  for (const auto& family : table) {
    if (family.needs <= range) names.push_back(family.name);
  }
  return names;
}

template <class Table>
bool has_family(const Table& table, std::string_view name) {
  return std::any_of(std::begin(table), std::end(table),
                     [&](const auto& one) { return one.name == name; });
}

/// Fails if the table has no such name.
template <class Table>
const auto& family_named(const Table& table, std::string_view name) {
  for (const auto& family : table) {
    if (family.name == name) return family;
  }
  fail("this shape has no family {}", name);
}

}  // namespace clipcheck
