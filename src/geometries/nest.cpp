#include "geometries/nest.hpp"

#include <fmt/format.h>

#include <utility>

namespace clipcheck {

NestReader::Nest NestReader::read(char open, char close, int opened) {
  parts_.assign(1, {});
  numbers_in_a_vertex_ = 0;
  const int depth = read_item(open, close, opened);
  if (parts_.back().ends.empty()) parts_.pop_back();
  return {std::move(parts_), depth};
}

void NestReader::read_vertex(bool commas) {
  if (++vertices_ > max_vertices) {
    scanner_.refuse(fmt::format(
        "the row has more than the limit of {} vertices; put its geometries on lines of their own",
        max_vertices));
  }
  const double x = scanner_.number();
  if (commas) scanner_.expect(',');
  parts_.back().points.push_back({x, scanner_.number()});
  std::size_t numbers = 2;
  for (; commas ? scanner_.take(',') : scanner_.at_number(); ++numbers) {
    scanner_.skip_word();
    row_.drops_coordinates = true;
  }
  // Only spaces part the numbers of WKT, so a lost comma would lose a vertex.
  const std::size_t usual = std::exchange(numbers_in_a_vertex_, numbers);
  if (!commas && (numbers > 4 || (usual != 0 && usual != numbers))) {
    scanner_.refuse(fmt::format(
        "a vertex has {} numbers, and {}; is a comma missing?", numbers,
        usual == 0 ? "none has more than 4" : fmt::format("the one before it has {}", usual)));
  }
}

int NestReader::read_item(char open, char close, int opened) {
  const bool is_json = open == '[';
  if (!is_json && scanner_.at_number()) {
    if (std::toupper(scanner_.peek()) == 'E') {
      if (scanner_.word() != "EMPTY") scanner_.refuse("expected a number, '(' or EMPTY");
      return 0;
    }
    read_vertex(false);
    return 1;
  }
  const Scanner::Level level(scanner_);
  if (opened == 0) scanner_.expect(open);
  int inner = 0;
  if (is_json && opened <= 1 && scanner_.at_number()) {
    read_vertex(true);
    scanner_.expect(close);
    return 1;
  }
  if (scanner_.take(close)) return 0;
  do {
    const int depth = read_item(open, close, std::max(std::exchange(opened, 0) - 1, 0));
    if (depth != 0 && inner != 0 && depth != inner) {
      scanner_.refuse("the items of this list are not all nested equally deep");
    }
    inner = std::max(inner, depth);
  } while (scanner_.take(','));
  scanner_.expect(close);
  if (inner == 1) parts_.back().ends.push_back(parts_.back().points.size());
  if (inner == 2) parts_.emplace_back();
  return inner == 0 ? 0 : inner + 1;
}

}  // namespace clipcheck
