#include "shapes/ray/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "tables/fields.hpp"

namespace clipcheck {
namespace {

enum class Part { origin, direction, end, low, high, centre, half };

/// A column's name is one of these words, with the axis's letter before or after it.
constexpr std::array<std::string_view, 7> part_words{"o origin org orig start from p pos a 1",
                                                     "d dir direction",
                                                     "end to b 2",
                                                     "min boxmin lo low",
                                                     "max boxmax hi high",
                                                     "c centre center",
                                                     "h half halfsize halfextent halfextents"};

using Named = std::multimap<std::pair<Part, std::size_t>, std::size_t>;

Named named_columns(const std::vector<std::string>& header) {
  const bool counts_from_zero = std::any_of(
      header.begin(), header.end(), [](const auto& name) { return plain_name(name) == "x0"; });
  Named named;
  for (std::size_t column = 0; column < header.size(); ++column) {
    std::string name = plain_name(header[column]);
    if (name.size() == 2 && counts_from_zero &&
        std::isdigit(static_cast<unsigned char>(name[1])) != 0)
      ++name[1];
    for (std::size_t part = 0; part < part_words.size(); ++part) {
      for (const std::string_view word : split_words(part_words[part])) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
          if (name == std::string(word) + "xyz"[axis] || name == "xyz"[axis] + std::string(word))
            named.emplace(std::pair(static_cast<Part>(part), axis), column);
        }
      }
    }
  }
  return named;
}

std::string objection_to(const Named& named, RayColumns& columns, std::size_t axes, Extent extent) {
  const auto has = [&](Part part, std::size_t axis = 0) { return named.contains({part, axis}); };
  if (has(Part::origin, 2) != (axes == 3))
    return axes == 3 ? "the header has no z of the origin; pass --dim 2 for cases in the plane"
                     : "the header has z columns, which --dim 2 would leave out";
  const bool is_segment = extent == Extent::segment;
  if (!is_segment && !has(Part::direction) && has(Part::end))
    return "the header gives two ends; pass --extent segment, or give a direction as dx dy dz";
  if (is_segment && !has(Part::end) && has(Part::direction))
    return "the header gives a direction, and --extent segment needs an end, as x2 y2 z2";
  std::vector parts{Part::origin, is_segment ? Part::end : Part::direction};
  columns.centred = !has(Part::low) && has(Part::centre);
  if (columns.centred) parts.insert(parts.end(), {Part::centre, Part::half});
  if (has(Part::low) || has(Part::high)) parts.insert(parts.end(), {Part::low, Part::high});
  constexpr std::array usual{"o{}", "d{}", "{}2", "{}min", "{}max", "c{}", "h{}"};
  for (const Part part : parts) {
    for (std::size_t axis = 0; axis < axes; ++axis) {
      if (named.count({part, axis}) != 1) {
        return fmt::format(
            "the header has {} column {}", has(part, axis) ? "more than one" : "no",
            fmt::format(fmt::runtime(usual.at(static_cast<std::size_t>(part))), "xyz"[axis]));
      }
      columns.places.push_back(named.find({part, axis})->second);
    }
  }
  return {};
}

}  // namespace

std::optional<RayColumns> ray_columns(std::string_view row, std::size_t axes, Extent extent) {
  for (const char separator : separators) {
    RayColumns columns{separator, split_fields(row, separator).values};
    const Named named = named_columns(columns.header);
    if (named.size() < 3) continue;
    columns.objection = objection_to(named, columns, axes, extent);
    return columns;
  }
  return std::nullopt;
}

}  // namespace clipcheck
