#include "shapes/convex/columns.hpp"

#include <fmt/ranges.h>

#include "base/text.hpp"
#include "tables/fields.hpp"

namespace clipcheck::convex {
namespace {

/// What one number may be called. The usual name is first.
using Names = std::vector<std::string>;

/// Each of the words, with each of the marks after it or before it.
Names joined_names(std::string_view words, std::string_view marks) {
  Names names;
  for (const std::string_view word : split_words(words)) {
    for (const std::string_view mark : split_words(marks)) {
      names.push_back(fmt::format("{}{}", word, mark));
      names.push_back(fmt::format("{}{}", mark, word));
    }
  }
  return names;
}

std::vector<Names> names_of_numbers(const Setting& setting) {
  std::vector<Names> all;
  for (const char* marks : {"1 a box1 boxa", "2 b box2 boxb"}) {
    if (!setting.is_of_boxes()) break;
    for (const char* words : {"cx x xc centerx centrex xcenter xcentre xctr",
                              "cy y yc centery centrey ycenter ycentre yctr", "w width", "h height",
                              "angle theta rotation yaw"}) {
      all.push_back(joined_names(words, marks));
      // A header may just name each part twice.
      for (const std::string_view word : split_words(words)) all.back().emplace_back(word);
    }
  }
  if (setting.is_of_boxes()) return all;
  for (const char* marks : {"1 a p1 v1", "2 b p2 v2", "3 c p3 v3"}) {
    for (std::size_t k = 0; k < setting.axes(); ++k) {
      const std::size_t letter = k < setting.own_axes() ? k : k - setting.own_axes() + 4;
      all.push_back(joined_names(std::string(1, "xyzwuvqrstmn"[letter]), marks));
    }
  }
  for (const char* words : {"a nx", "b ny", "c nz", "d offset constant"}) {
    const auto some = split_words(words);
    if (setting.problem == Problem::plane) all.emplace_back(some.begin(), some.end());
  }
  for (std::size_t k = 0; k < 6 && setting.problem == Problem::box; ++k)
    all.push_back(joined_names(std::string(1, "xyz"[k % 3]), k < 3 ? "min lo low" : "max hi high"));
  return all;
}

/// In plain letters, and counted from 1.
Names plain_names(const std::vector<std::string>& header) {
  Names names;
  for (const std::string& name : header) names.push_back(plain_name(name));
  const bool counts_from_zero = std::count_if(names.begin(), names.end(), [](const auto& name) {
                                  return name.find('0') != std::string::npos;
                                }) >= 3;
  for (std::string& name : names) {
    if (const std::size_t digit = name.find_first_of("012");
        counts_from_zero && digit != std::string::npos)
      ++name[digit];
  }
  return names;
}

}  // namespace

std::optional<Columns> columns_in(std::string_view row, const Setting& setting) {
  const std::vector<Names> wanted = names_of_numbers(setting);
  for (const char separator : separators) {
    Columns columns{separator, split_fields(row, separator).values};
    Names left = plain_names(columns.header);
    const auto column_of = [&](const Names& names) {
      return std::find_first_of(left.begin(), left.end(), names.begin(), names.end());
    };
    Names missing;
    for (const Names& names : wanted) {
      const auto found = column_of(names);
      if (found == left.end()) {
        missing.push_back(names[0]);
      } else {
        columns.places.push_back(found - left.begin());
        found->clear();
      }
    }
    if (columns.places.size() < 3) continue;
    // The box may come from --window.
    if (setting.problem == Problem::box && missing.size() == 6 && missing[0] == "xmin")
      missing.clear();
    if (!missing.empty())
      columns.objection = fmt::format("the header has no column {}", fmt::join(missing, ", "));
    for (const Names& names : wanted) {
      if (column_of(names) != left.end())
        columns.objection = "the header has more than one column " + names[0];
    }
    return columns;
  }
  return std::nullopt;
}

std::string usual_header(const Setting& setting) {
  std::string text;
  for (const Names& names : names_of_numbers(setting))
    text.append(text.empty() ? "" : " ").append(names[0]);
  return text;
}

bool is_misplaced(const Setting& setting, const std::string& word, std::size_t place) {
  const auto has = [&](const char* part) { return word.find(part) != std::string::npos; };
  if (setting.is_of_boxes()) {
    constexpr std::pair<const char*, std::size_t> parts[] = {
        {"cent", 0},   {"size", 2},  {"extent", 2}, {"width", 2},
        {"height", 3}, {"angle", 4}, {"theta", 4}};
    for (const auto& [part, own] : parts) {
      if (has(part) && !has("rectangle")) return own != place % 5;
    }
    return has("rad") || has("deg") || word == "pi" || (word == "w" && place % 5 != 2) ||
           (word == "h" && place % 5 != 3);
  }
  if (setting.problem == Problem::box)
    return has("cent") || has("half") || has("size") || has("extent") ||
           (has("min") && place != 9) || (has("max") && place != 12) || (has("box") && place < 9) ||
           (has("triangle") && place >= 9);
  return (has("plane") || has("normal")) && place < 2 * setting.axes();
}

}  // namespace clipcheck::convex
