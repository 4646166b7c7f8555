// Reads a file's numbers whether it writes 1.5 or 1,5, and never takes 1,500 for either by guess.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace clipcheck {

class Lines;

/// The number in `field`, with either mark.
std::optional<double> parse_field(std::string_view field, bool* out_of_range = nullptr);

class DecimalMarks {
 public:
  /// `declared` is '.' or ',', or 0 to find out from the file.
  explicit DecimalMarks(char declared) : known_(declared) {}

  /// Fails if the number in `field` has another mark than the file's other numbers.
  void note(std::string_view field, char separator, const Lines& lines, std::uint64_t line);

  /// At the end of the file: fails if a number could be read in two ways.
  void require_settled(const Lines& lines) const;

 private:
  char known_;
  char seen_ = 0;
  std::string doubtful_;
  std::uint64_t doubtful_line_ = 0;
};

}  // namespace clipcheck
