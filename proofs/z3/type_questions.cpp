// It reads the user's part of the preprocessed source. In doubt, it takes a line for a question.
#include "proofs/z3/type_questions.hpp"

#include <fmt/format.h>

#include <set>

#include "base/files.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"
#include "languages/c/compile.hpp"
#include "proofs/z3/subjects.hpp"

namespace clipcheck {
namespace {

struct Word {
  std::string text, place;
};

using SourceWords = std::vector<Word>;

void add_words(SourceWords& words, std::string_view line, const std::string& place) {
  const auto is_letter = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
  };
  while (!line.empty()) {
    std::size_t size = 1;
    if (line[0] == '"') size = std::min(line.find('"', 1), line.size() - 1) + 1;
    while (is_letter(line[0]) && size < line.size() && is_letter(line[size])) ++size;
    if (line[0] != ' ' && line[0] != '\t')
      words.push_back({std::string(line.substr(0, size)), place});
    line.remove_prefix(size);
  }
}

SourceWords users_words(const std::filesystem::path& source, const std::string& flags) {
  const ScratchFolder folder;
  const Unit unit = usual_unit(source, sort_flags(flags).compiling);
  run_tool(command_for(unit, {"-E", "-o", folder.path() / "out.ii", unit.source}), "");
  const std::string text = read_file(folder.path() / "out.ii");
  SourceWords words;
  std::string file;
  unsigned long number = 0;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1, ++number) {
    end = std::min(text.find('\n', start), text.size());
    const std::string_view line = std::string_view(text).substr(start, end - start);
    if (line.starts_with("# ") && line.find('"') != std::string_view::npos) {
      number = std::stoul(std::string(line.substr(2))) - 1;
      file = split_words(line, "\"")[1];
    } else if (!file.starts_with("/usr/include/") && !file.starts_with("/usr/lib/") &&
               file.find("include/clipcheck/") == std::string::npos &&
               line.find("clipcheck::detail::call_template") == std::string_view::npos) {
      add_words(words, line, fmt::format("{}:{}", printable(file), number));
    }
  }
  return words;
}

/// Traits that say no of `double` and of the prover's scalar alike are left out.
bool asks(std::string_view word) {
  static const auto questions = split_words(
      "sizeof alignof __alignof__ typeid requires concept _Generic __PRETTY_FUNCTION__ "
      "source_location bit_cast memcpy memcmp reinterpret_cast floating_point same_as "
      "convertible_to constructible_from assignable_from common_with enable_if void_t common_type "
      "alignment_of is_floating_point is_arithmetic is_fundamental is_scalar is_compound is_class "
      "is_same is_convertible is_assignable is_constructible is_invocable is_base_of is_trivial "
      "is_pod holds_alternative any_cast Symbol");
  if (word.ends_with("_v") || word.ends_with("_t")) {
    if (word == "is_signed_v" || word == "void_t") return true;
    word.remove_suffix(2);
  }
  return word.starts_with("__is_") || word.starts_with("is_trivially_") ||
         word.starts_with("is_nothrow_") ||
         std::find(questions.begin(), questions.end(), word) != questions.end();
}

/// The words from `start` up to the first that is one of those marks.
std::span<const Word> up_to(const SourceWords& words, std::size_t start, std::string_view marks) {
  std::size_t end = start;
  while (end < words.size() && marks.find(words[end].text) == std::string_view::npos) ++end;
  return std::span(words).subspan(start, end - start);
}

/// The name of the function whose declaration starts there.
std::string function_at(const SourceWords& words, std::size_t start) {
  const auto head = up_to(words, start, "(;{");
  const std::size_t end = start + head.size();
  return end < words.size() && words[end].text == "(" ? head.back().text : "";
}

/// A specialisation for `double`, or an overload for it that leaves no code.
bool singles_out_double(const SourceWords& words, std::size_t i,
                        const std::set<std::string>& templates) {
  const auto has_double = [](std::span<const Word> some) {
    return std::any_of(some.begin(), some.end(), [](const Word& w) { return w.text == "double"; });
  };
  const auto is = [&](std::size_t ahead, std::string_view text) {
    return i + ahead < words.size() && words[i + ahead].text == text;
  };
  if (is(0, "template") && is(2, ">")) return has_double(up_to(words, i, ";{"));
  if ((is(0, "struct") || is(0, "class")) && is(2, "<")) return has_double(up_to(words, i, ";{:"));
  if (!is(0, "constexpr") && !is(0, "consteval")) return false;
  const std::size_t parameters = i + up_to(words, i, "(;{=").size();
  return is(parameters - i, "(") && templates.contains(words[parameters - 1].text) &&
         has_double(up_to(words, parameters, ")"));
}

}  // namespace

std::optional<std::string> question_about_the_type(const std::filesystem::path& source,
                                                   const std::string& flags) {
  const SourceWords words = users_words(source, flags);
  const SourceWords proved = users_words(source, proving_flags(flags));
  const auto other = std::mismatch(words.begin(), words.end(), proved.begin(), proved.end(),
                                   [](const Word& a, const Word& b) { return a.text == b.text; })
                         .first;
  if (other != words.end())
    return other->place + " reads otherwise when it is compiled for the prover";

  std::set<std::string> templates;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i].text == "template") templates.insert(function_at(words, i));
  }
  // Only a template, or code with `auto`, can have the prover's scalar in hand.
  int depth = -1;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i].text;
    if (depth < 0 && (word == "template" || word == "auto")) depth = 0;
    if (word == "__PRETTY_FUNCTION__" && i > 0 && words[i - 1].text == "__extension__")
      continue;  // From assert.
    const bool is_signed_trait =
        word == "is_signed" && i + 1 < words.size() && words[i + 1].text == "<";
    if ((depth >= 0 && (asks(word) || is_signed_trait)) ||
        singles_out_double(words, i, templates)) {
      return fmt::format(
          "{} can tell double from the prover's scalar (`{}`), so the proof may be of other "
          "constants",
          words[i].place, word);
    }
    if (depth < 0) continue;
    depth += int{word == "{"} - int{word == "}"};
    const bool ends_block =
        word == "}" && (i + 1 == words.size() ||
                        std::string_view("),").find(words[i + 1].text) == std::string_view::npos);
    if (depth == 0 && (word == ";" || ends_block)) depth = -1;
  }
  return std::nullopt;
}

}  // namespace clipcheck
