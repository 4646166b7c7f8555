#include "languages/replacements.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "base/numbers.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

/// The other words of the first group that has the token.
std::vector<std::string> others_in(std::initializer_list<std::string_view> groups,
                                   std::string_view token) {
  for (const std::string_view group : groups) {
    std::vector<std::string_view> words = split_words(group);
    if (std::erase(words, token) != 0) return {words.begin(), words.end()};
  }
  return {};
}

}  // namespace

std::vector<std::string> operators_like(const std::string& token, bool is_prefix,
                                        const Syntax& syntax) {
  if (is_prefix && token != "++" && token != "--") {
    if (token == "+") return {"-"};
    if (token == "-" || token == "!" || token == "~" || token == "not") return {""};
    return {};
  }
  return others_in({syntax.comparisons, Syntax{}.comparisons, "+ - * /", "% / * +", "// / % *",
                    "and or", syntax.bits, "<< >>", "++ --", "= += -= *= /= |=", "&= |= ^= ="},
                   token);
}

std::vector<std::string> numbers_like(const std::string& token) {
  const bool is_hex = token.starts_with("0x") || token.starts_with("0X");
  const std::string digits =
      token.substr(0, token.find_last_not_of(is_hex ? "uUlL" : "uUlLfFn") + 1);
  const auto value = token.starts_with("0b")
                         ? static_cast<double>(std::strtoull(&token[2], nullptr, 2))
                         : parse_number(digits);
  if (!value) return {};
  const bool is_real = !is_hex && digits.find_first_of(".eE") != std::string::npos;
  const double v = *value;
  std::vector<std::string> texts;
  for (const double other : {v + 1, v - 1, 0.0, 1.0, 2.0, 3.0, 2 * v, v / 2}) {
    if (other == v || (!is_real && other != std::trunc(other))) continue;
    std::string text = fmt::to_string(other);
    if (is_real && text.find_first_of(".e") == std::string::npos) text += ".0";
    text += token.substr(digits.size());
    if (other < 0) text = fmt::format("({})", text);
    if (std::find(texts.begin(), texts.end(), text) == texts.end()) texts.push_back(text);
  }
  return texts;
}

std::vector<std::string> opposites_of(const std::string& word) {
  return others_in({"min max", "fmin fmax", "fminf fmaxf", "floor ceil", "true false", "True False",
                    "break continue", "any all", "some every", "front back", "push unshift"},
                   word);
}

int spelling_distance(std::string_view a, std::string_view b) {
  std::vector<int> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    int diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const int changed = diagonal + int{letter != b[j - 1]};
      diagonal = std::exchange(row[j], std::min({changed, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace clipcheck
