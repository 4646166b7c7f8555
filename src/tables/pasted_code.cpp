#include "tables/pasted_code.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "tables/decimal_marks.hpp"
#include "tables/fields.hpp"

namespace clipcheck {

Pasted read_pasted(std::string_view row, std::size_t axes,
                   const std::function<bool(const std::string&, std::size_t)>& is_misplaced) {
  Pasted read;
  row = row.substr(0, std::min(row.find("//"), row.find(" #")));
  if (row.starts_with("SRID=")) row.remove_prefix(std::min(row.find(';'), row.size()));
  // Each part runs up to the next bracket.
  for (bool is_opened = false, is_cast = false; !row.empty();) {
    const std::string_view part = row.substr(0, row.find_first_of("()[]{}"));
    const std::size_t before = read.numbers.size();
    std::string name;
    for (const std::string_view word : split_words(part, "<>,;:=|\"' \t")) {
      name = plain_name(word.substr(word.rfind('.') + 1));
      const std::size_t place = read.numbers.size();
      if (bool is_huge = false; parse_field(word, &is_huge) || is_huge) {
        read.numbers.emplace_back(word);
      } else if (word.find_first_of("-+*/0123456789") == 0 ||
                 (name == "x" || name == "y" || name == "z" ? name[0] != "xyz"[place % axes]
                                                            : is_misplaced(name, place))) {
        read.objection = fmt::format(
            "pasted code is read as plain numbers in their order, and {} goes against that",
            excerpt(word));
      }
    }
    const std::string_view bracket = row.substr(part.size(), 1);
    const bool opens = bracket.find_first_of("([{") == 0;
    const std::size_t count = read.numbers.size() - before;
    if (is_opened && !opens && count % axes != 0 && !(is_cast && count == 1)) {
      read.objection = fmt::format(
          "the groups of numbers are of unequal size, at {}. Write out all {} coordinates of each "
          "point",
          excerpt(part), axes);
    }
    is_cast = name.starts_with("float") || name.starts_with("double") || name.starts_with("int");
    is_opened = opens;
    read.form += bracket;
    row.remove_prefix(part.size() + bracket.size());
  }
  return read;
}

}  // namespace clipcheck
