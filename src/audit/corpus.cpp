#include "audit/corpus.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

std::vector<std::string_view> head_lines(const Task& task) {
  return split_words(toolkit_of(task).shape.corpus.head, "\n");
}

std::string first_line(const std::string& name, const std::string& text) {
  const std::string first = Lines::from_text(name, text).next().value_or("");
  return first.substr(0, first.find_last_not_of(",;\t ") + 1);  // A spreadsheet pads it.
}

std::unique_ptr<CaseReader> read_corpus(const Task& task, const std::string& name,
                                        const std::string& text) {
  if (const std::string first = first_line(name, text); first != head_lines(task)[0]) {
    fail("{}:1: a corpus for --task {} that this version reads starts with {}, not {}", name,
         task.name, excerpt(head_lines(task)[0]), excerpt(first));
  }
  return toolkit_of(task).shape.read(task, Lines::from_text(name, text), {});
}

}  // namespace

std::vector<CorpusEntry> built_in_corpus(const Task& task) {
  return parse_corpus(task, "the built-in corpus", toolkit_of(task).shape.corpus.built_in);
}

std::vector<CorpusEntry> parse_corpus(const Task& task, const std::string& name,
                                      const std::string& text) {
  std::vector<CorpusEntry> entries;
  const auto file = read_corpus(task, name, text);
  while (auto input = file->next()) {
    entries.push_back({std::move(*input), file->field("origin"), file->field("reason")});
  }
  return entries;
}

std::string corpus_head(const Task& task) {
  return std::string(toolkit_of(task).shape.corpus.head);
}

std::string corpus_row(const Task& task, const CorpusEntry& entry) {
  return toolkit_of(task).shape.corpus.row(task, entry);
}

void require_own_layout(const Task& task, const std::string& name, const std::string& text) {
  const std::string_view header = head_lines(task).back();
  for (const std::string_view line : split_words(text, "\r\n")) {
    if (line == header) return;
  }
  fail(
      "{} can be read but not rewritten: it must be UTF-8 with the header {}. `corpus add` can "
      "copy it into a new corpus",
      name, header);
}

std::string refresh_corpus(const Task& task, const std::string& name, const std::string& text) {
  const auto file = read_corpus(task, name, text);
  require_own_layout(task, name, text);
  std::string fresh;
  Lines lines = Lines::from_text(name, text);
  lines.allow_lines_of(text.size());
  while (const auto input = file->next()) {
    while (lines.number() + 1 < file->line()) fresh += *lines.next() + '\n';
    while (lines.number() < file->lines().number()) lines.next();
    fresh += corpus_row(task, {*input, file->field("origin"), file->field("reason")});
  }
  while (const auto line = lines.next()) fresh += *line + '\n';
  return fresh;
}

std::vector<const Task*> tasks_of_corpus(const std::string& name, const std::string& text) {
  const std::string first = first_line(name, text);
  std::vector<const Task*> tasks;
  for (const Task* task : all_tasks()) {
    if (head_lines(*task)[0] != first) continue;
    for (const Task* variant : variants_of(*task)) {
      if (variant == task || toolkit_of(*task).shape.corpus.has_rows_for_each_variant)
        tasks.push_back(variant);
    }
  }
  if (tasks.empty()) tasks.push_back(&default_task());  // Whose reader says what is wrong.
  return tasks;
}

}  // namespace clipcheck
