#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

/// The entries that fit the contract's type, each with its right answer under the contract's rule.
std::string corpus_to_json(const Task& task, const std::vector<CorpusEntry>& entries,
                           const Contract& contract);

}  // namespace clipcheck
