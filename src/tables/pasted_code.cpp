#include "tables/pasted_code.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/text.hpp"
#include "tables/decimal_marks.hpp"

namespace clipcheck {
namespace {

constexpr std::string_view opening_brackets = "([{";
constexpr std::string_view any_bracket = "()[]{}";

bool is_opening(char c) { return opening_brackets.find(c) != std::string_view::npos; }

}  // namespace

std::string objection_to_groups(std::string_view row, std::size_t axes) {
  std::map<std::string_view, std::set<std::size_t>> sizes;  // By the name before the bracket.
  for (std::size_t open = 0; open < row.size(); ++open) {
    if (!is_opening(row[open])) continue;
    const std::size_t close = row.find_first_of(any_bracket, open + 1);
    if (close == std::string_view::npos || is_opening(row[close])) continue;
    const auto words = split_words(row.substr(open + 1, close - open - 1), "<>,;:=|\"' \t");
    const std::size_t size = std::count_if(words.begin(), words.end(), [](std::string_view word) {
      return parse_field(word) || parse_field(word.substr(0, word.size() - 1));
    });
    const std::size_t start = row.substr(0, open).find_last_of("()[]{},;:= \t") + 1;
    const std::string_view name = row.substr(start, open - start);
    if (size == 0) continue;
    sizes[name].insert(size);
    if ((size > 1 && size % axes != 0) ||
        (!name.empty() && sizes[name].size() > 1 && sizes[name].contains(1))) {
      return fmt::format(
          "the groups of numbers are of unequal size, at {}. Write out all {} coordinates of each "
          "point",
          excerpt(row.substr(start, close + 1 - start)), axes);
    }
  }
  return {};
}

std::string form_of_pasted(std::string_view row) {
  std::string form;
  std::copy_if(row.begin(), row.end(), std::back_inserter(form),
               [](char c) { return any_bracket.find(c) != std::string_view::npos; });
  return form;
}

}  // namespace clipcheck
