#include "audit/corpus.hpp"

#include "audit/examiner.hpp"
#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "shapes/segment/files/case_file.hpp"

namespace clipcheck {

extern const char embedded_corpus[];

namespace {
constexpr std::string_view format_line = "# clipcheck corpus format 1";
constexpr std::string_view header = "x1,y1,x2,y2,xmin,ymin,xmax,ymax,expected,origin,reason";
}  // namespace

const std::vector<CorpusEntry>& built_in_corpus() {
  static const auto entries = parse_corpus("the built-in corpus", embedded_corpus);
  return entries;
}

std::vector<CorpusEntry> parse_corpus(const std::string& name, const std::string& text) {
  const std::string first = Lines::from_text(name, text).next().value_or("");
  // A spreadsheet pads the line with separators.
  if (first.substr(0, first.find_last_not_of(",;\t ") + 1) != format_line) {
    fail("{}:1: a corpus that this version reads starts with \"{}\", not {}", name, format_line,
         excerpt(first));
  }
  std::vector<CorpusEntry> entries;
  CaseFile file(Lines::from_text(name, text));
  while (const auto c = file.next())
    entries.push_back({*c, file.field("origin"), file.field("reason")});
  return entries;
}

std::string corpus_head() { return fmt::format("{}\n{}\n", format_line, header); }

std::string corpus_row(const CorpusEntry& entry) {
  return fmt::format("{},{},{},{}\n", format_numbers(coordinates(entry.input), ","),
                     format_answer(right_answer(agreed_truth(entry.input, Type::f64))),
                     csv_text(entry.origin), csv_text(entry.reason));
}

void require_own_layout(const std::string& name, const std::string& text) {
  if (text.find(fmt::format("\n{}\n", header)) != std::string::npos ||
      text.find(fmt::format("\n{}\r\n", header)) != std::string::npos) {
    return;
  }
  fail(
      "{} can be read but not rewritten: it must be UTF-8 with the header {}. `corpus add` can "
      "copy it into a new corpus",
      name, header);
}

std::string refresh_corpus(const std::string& name, const std::string& text) {
  parse_corpus(name, text);
  require_own_layout(name, text);
  std::string fresh;
  Lines lines = Lines::from_text(name, text);
  CaseFile file(Lines::from_text(name, text));
  while (const auto c = file.next()) {
    while (lines.number() + 1 < file.line()) fresh += *lines.next() + '\n';
    while (lines.number() < file.last_line()) lines.next();
    fresh += corpus_row({*c, file.field("origin"), file.field("reason")});
  }
  while (const auto line = lines.next()) fresh += *line + '\n';
  return fresh;
}

}  // namespace clipcheck
