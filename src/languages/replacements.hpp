// What a token may have been meant to be. Names are for each language's parser to find.
#pragma once

#include <string>
#include <vector>

namespace clipcheck {

/// The operators in which languages differ. Each may stand in for another of its group. The
/// defaults are those of C.
struct Syntax {
  std::string_view comparisons = "< <= > >= == !=";
  std::string_view bits = "&& || & | ^";
  std::string_view negation = "!{}";  ///< Of the value in place of the braces.
};

std::vector<std::string> operators_like(const std::string& token, bool is_prefix,
                                        const Syntax& syntax);
std::vector<std::string> numbers_like(const std::string& token);

/// The other of a pair such as min and max, or true and false.
std::vector<std::string> opposites_of(const std::string& word);

/// The letters that must be added, dropped or changed.
int spelling_distance(std::string_view a, std::string_view b);

}  // namespace clipcheck
