// Numbers as text, the same in every locale.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "clipcheck/case.hpp"

namespace clipcheck {

/// The shortest decimals that read back as the same doubles.
std::string format_numbers(std::span<const double> values, std::string_view separator = " ");
std::string format_hex(std::span<const double> values, std::string_view separator = " ");

/// Lines of the line protocol, without the line end.
std::string format_case(const Case& c);
std::string format_answer(const Answer& answer);

/// The float nearest to the shortest digits of `v`. That is the float nearest to `v`, unless `v`
/// lies just halfway between two.
float float_of_digits(double v);

/// Reads all of `text` as a decimal or 0x-prefixed number, infinity or NaN. A finite number beyond
/// the range of doubles, too large or too small, sets `*out_of_range` and gives nothing.
std::optional<double> parse_number(std::string_view text, bool* out_of_range = nullptr);

/// "3 of 60 s", or "3 s" if the limit is infinite.
std::string time_spent(double seconds, double limit);

}  // namespace clipcheck
