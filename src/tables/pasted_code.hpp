// Rows that are pasted from code. Their numbers are taken in order, and their words passed over.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace clipcheck {

struct Pasted {
  std::vector<std::string> numbers;
  std::string form;       ///< Its brackets, which rows that are alike share.
  std::string objection;  ///< Why the numbers may not mean what their order says. May be empty.
};

/// `is_misplaced(word, place)` says whether a word, in lower case, names another number than the
/// one at that place. It objects to such a word, to arithmetic, and to brackets around part of a
/// point.
Pasted read_pasted(std::string_view row, std::size_t axes,
                   const std::function<bool(const std::string&, std::size_t)>& is_misplaced);

}  // namespace clipcheck
