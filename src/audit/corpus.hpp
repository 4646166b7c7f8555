// A corpus is a case file whose rows also have their answer, `origin` and `reason`.
#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

/// The task's cases in corpus/, as compiled into the command.
std::vector<CorpusEntry> built_in_corpus(const Task& task);

/// Fails unless the text starts with the line of a format that this version reads.
std::vector<CorpusEntry> parse_corpus(const Task& task, const std::string& name,
                                      const std::string& text);

std::string corpus_head(const Task& task);
std::string corpus_row(const Task& task, const CorpusEntry& entry);

/// Fails unless the text has the header that `corpus_row` writes for.
void require_own_layout(const Task& task, const std::string& name, const std::string& text);

/// The text with the answer of each of the task's rows recomputed. Other lines stay as they are.
std::string refresh_corpus(const Task& task, const std::string& name, const std::string& text);

/// The tasks whose corpora start as the text does.
std::vector<const Task*> tasks_of_corpus(const std::string& name, const std::string& text);

}  // namespace clipcheck
