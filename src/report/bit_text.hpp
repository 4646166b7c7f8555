// A long list of bits as short text. Each character of base64's alphabet holds six, the first in
// its lowest place. `A*500;` stands for that character 500 times. Zeros at the end are left out.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace clipcheck {

std::string bit_text(const std::vector<bool>& bits);

/// Exactly `count` bits. Nothing if the text is not of that form, or sets a later bit.
std::optional<std::vector<bool>> bits_in(std::string_view text, std::size_t count);

}  // namespace clipcheck
