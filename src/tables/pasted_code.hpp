// Rows that are pasted from code. Their numbers are taken in order, which is a guess.
#pragma once

#include <string>
#include <string_view>

namespace clipcheck {

/// Why the numbers in the row's innermost brackets cannot be points of that many axes. Empty if
/// they can. A number alone in brackets is a cast, unless the same name takes several elsewhere.
std::string objection_to_groups(std::string_view row, std::size_t axes);

/// What rows of one form share: their brackets.
std::string form_of_pasted(std::string_view row);

}  // namespace clipcheck
