// Well-known binary in hexadecimal, in ISO's form and in PostGIS's.
#include <fmt/format.h>

#include <boost/algorithm/hex.hpp>
#include <cmath>

#include "geometries/feature.hpp"

namespace clipcheck {
namespace {

std::string_view hex_digits(std::string_view text) {
  if (text.starts_with("\\x")) text.remove_prefix(2);
  return text.substr(0, text.find_first_not_of("0123456789abcdefABCDEF"));
}

}  // namespace

bool starts_wkb(std::string_view text) {
  const std::string_view digits = hex_digits(text.substr(0, 40));
  return digits.size() >= 18 &&
         (digits.starts_with("01") ? digits.substr(6, 2) == "00"
                                   : digits.starts_with("00") && digits.substr(3, 3) == "000");
}

Feature read_wkb(Scanner& scanner) {
  scanner.peek();
  const std::string_view digits = hex_digits(scanner.rest_of_line());
  std::vector<std::uint8_t> bytes;
  boost::algorithm::unhex(digits.substr(0, digits.size() / 2 * 2), std::back_inserter(bytes));
  Feature feature{.line = scanner.lines.number(), .notation = Notation::wkb};
  std::span<const std::uint8_t> rest = bytes;
  if (const char* error = read_wkb(rest, feature.geometry))
    scanner.refuse(fmt::format("this WKB {}; ST_AsText gives a geometry as text", error));
  if (!rest.empty()) scanner.refuse("this WKB goes on after the end of its geometry");
  std::size_t vertex = 0;
  each_member_of(feature.geometry, [&](const Geometry& member) {
    for (const Point<double>& p : member.paths.points) {
      ++vertex;
      if (!std::isfinite(p.x) || !std::isfinite(p.y))
        scanner.refuse(fmt::format("vertex {} is not finite, as every one must be", vertex));
    }
  });
  scanner.take('\\');
  scanner.word();
  return feature;
}

}  // namespace clipcheck
