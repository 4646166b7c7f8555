// Well-known binary in hexadecimal, in ISO's form and in PostGIS's.
#include <bit>
#include <charconv>
#include <cmath>

#include "geometries/feature.hpp"

namespace clipcheck {
namespace {

std::string_view hex_digits(std::string_view text) {
  if (text.starts_with("\\x")) text.remove_prefix(2);
  return text.substr(0, text.find_first_not_of("0123456789abcdefABCDEF"));
}

class WkbReader {
 public:
  explicit WkbReader(Scanner& scanner)
      : scanner_(scanner), rest_(hex_digits(scanner.rest_of_line())) {}

  /// The parts of a multi-geometry join the last geometry of the row.
  void read_geometry(bool is_part = false) {
    const Scanner::Level level(scanner_);
    is_little_ = bytes(1) == 1;
    const auto code = static_cast<std::uint32_t>(bytes(4));
    if ((code & 0x2000'0000) != 0) bytes(4);  // The SRID.
    const std::uint32_t type = (code & 0xffff) % 1000;
    extra_ = std::popcount(code >> 30) + std::popcount((code & 0xffff) / 1000);
    row.drops_coordinates |= extra_ > 0;
    if (type < 1 || type > 7)
      scanner_.refuse(
          "this WKB is not a point, line or polygon, or a collection of those; ST_AsText shows "
          "what it is");
    if (!is_part && type != 7)
      row.geometries.push_back(
          {static_cast<Feature::Sort>((type - 1) % 3), {}, scanner_.lines.number()});
    if (type > 3) {
      for (auto count = bytes(4); count > 0; --count) read_geometry(type != 7);
    } else if (type == 1) {
      for (int i = 0; i < 2 + extra_; ++i) bytes(8);
    } else {
      Paths<double> paths;
      for (auto count = type == 3 ? bytes(4) : 1; count > 0; --count) read_path(paths);
      if (!paths.ends.empty()) row.geometries.back().parts.push_back(std::move(paths));
    }
  }

  GeometryRow row;

 private:
  std::uint64_t bytes(std::size_t count) {
    if (rest_.size() < 2 * count)
      scanner_.refuse("this WKB ends too soon; ST_AsText gives a geometry as text");
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const char* digits = rest_.data() + 2 * (is_little_ ? count - 1 - i : i);
      unsigned byte = 0;
      std::from_chars(digits, digits + 2, byte, 16);
      value = value << 8 | byte;
    }
    rest_.remove_prefix(2 * count);
    return value;
  }

  void read_path(Paths<double>& paths) {
    const auto count = bytes(4);
    for (std::uint64_t i = 0; i < count; ++i) {
      const Point<double> p{std::bit_cast<double>(bytes(8)), std::bit_cast<double>(bytes(8))};
      if (!std::isfinite(p.x) || !std::isfinite(p.y))
        scanner_.refuse("every coordinate must be finite");
      paths.points.push_back(p);
      for (int k = 0; k < extra_; ++k) bytes(8);
    }
    if (count > 0) paths.ends.push_back(paths.points.size());
  }

  Scanner& scanner_;
  std::string_view rest_;
  bool is_little_ = true;
  int extra_ = 0;  ///< Coordinates besides x and y.
};

}  // namespace

bool starts_wkb(std::string_view text) {
  const std::string_view digits = hex_digits(text.substr(0, 40));
  return digits.size() >= 18 &&
         (digits.starts_with("01") ? digits.substr(6, 2) == "00"
                                   : digits.starts_with("00") && digits.substr(3, 3) == "000");
}

GeometryRow read_wkb(Scanner& scanner) {
  WkbReader reader(scanner);
  reader.read_geometry();
  scanner.take('\\');
  scanner.word();
  return std::move(reader.row);
}

}  // namespace clipcheck
