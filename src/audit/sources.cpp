#include "audit/sources.hpp"

#include <fmt/format.h>

#include "audit/corpus.hpp"
#include "base/hash.hpp"
#include "hosts/host.hpp"
#include "task/domain.hpp"

namespace clipcheck {
namespace {

constexpr int corpus_budget = 2 * CrashBudget::standard;
constexpr int file_budget = 30 * CrashBudget::standard;
constexpr std::size_t most_numbers_in_a_block = 1 << 16;

Block listed_block(std::string family, int crash_budget, std::vector<Rows> cases,
                   std::function<std::string(std::size_t)> origin, Shard shard,
                   std::uint64_t earlier) {
  const std::size_t size = cases.size();
  return {std::move(family),
          crash_budget,
          size,
          [list = std::move(cases)]() mutable { return std::move(list); },
          std::move(origin),
          shard,
          earlier};
}

Block corpus_block(const Task& task, const Contract& contract, Shard shard) {
  std::vector<Rows> cases;
  std::vector<std::string> origins;
  std::uint64_t index = 0;
  for (const CorpusEntry& entry : built_in_corpus(task)) {
    if (!is_case(task.shape, entry.input, contract.type, contract.range)) continue;
    if (index++ % shard.count != shard.index - 1) continue;
    cases.push_back(entry.input);
    origins.push_back("corpus: " + entry.origin);
  }
  return listed_block(
      "corpus", corpus_budget, cases, [=](std::size_t i) { return origins[i]; }, shard, 0);
}

/// Block `round` of a family that has `total` cases in all shards together.
Block family_block(const Shape& shape, std::string_view family, const Contract& contract,
                   std::uint64_t seed, std::uint64_t total, std::uint64_t round, Shard shard) {
  const std::uint64_t in_shard = total / shard.count + (shard.index <= total % shard.count ? 1 : 0);
  const std::uint64_t start = std::min<std::uint64_t>(round * shape.block_size, in_shard);
  const std::size_t size = std::min<std::uint64_t>(shape.block_size, in_shard - start);
  const auto cases = [=, &shape] {
    std::vector<Rows> made;
    made.reserve(size);
    for (std::uint64_t i = start; i < start + size; ++i) {
      made.push_back(generate(shape, family, seed, i * shard.count + shard.index - 1, contract));
    }
    return made;
  };
  return {std::string(family),
          CrashBudget::standard,
          size,
          cases,
          [family](std::size_t) { return std::string(family); },
          shard,
          start};
}

}  // namespace

Source generated_source(const Task& task, const Contract& contract, Generation generation,
                        Shard shard) {
  return [=, &task, all = task.shape.families(contract),
          turn = std::uint64_t{0}]() mutable -> std::optional<Block> {
    if (std::exchange(generation.corpus, false)) {
      if (Block block = corpus_block(task, contract, shard); block.size != 0) return block;
    }
    // Families take turns, and earlier ones are never the smaller, so the first empty block is
    // last.
    const std::uint64_t f = turn % all.size();
    const std::uint64_t total =
        generation.count / all.size() + (f < generation.count % all.size() ? 1 : 0);
    Block block = family_block(task.shape, all[f], contract, generation.seed, total,
                               turn++ / all.size(), shard);
    if (block.size == 0) return std::nullopt;
    return block;
  };
}

Selected cases_at(const Source& source, const Places& places) {
  Selected found;
  while (const std::optional<Block> block = source()) {
    const auto family = places.find(block->family);
    std::vector<Rows> cases;
    for (std::size_t i = 0; family != places.end() && i < block->size; ++i) {
      if (!family->second.contains(block->index(i))) continue;
      if (cases.empty()) cases = block->cases();
      found.cases.push_back(cases[i]);
      found.origins.push_back(block->origin(i));
    }
  }
  return found;
}

Source Recording::of(Source source) {
  return [this, source = std::move(source)] {
    std::optional<Block> block = source();
    if (block && block->index(0) < FamilyGrades::most_cases) blocks_.push_back(*block);
    return block;
  };
}

Source Recording::replay() const {
  return [this, next = std::size_t{0}]() mutable {
    return next < blocks_.size() ? std::optional(blocks_[next++]) : std::nullopt;
  };
}

Source file_source(CaseReader& file, std::uint64_t& fingerprint, Shard shard) {
  return [&file, &fingerprint, shard, index = std::uint64_t{0},
          taken = std::uint64_t{0}]() mutable -> std::optional<Block> {
    std::vector<Rows> cases;
    std::vector<std::uint64_t> lines;
    for (std::size_t numbers = 0; cases.size() < max_batch && numbers < most_numbers_in_a_block;) {
      auto input = file.next();
      if (!input) break;
      const Row all = input->all();
      fingerprint = hash_bytes({reinterpret_cast<const char*>(all.data()), all.size_bytes()},
                               fingerprint + 1);
      if (index++ % shard.count != shard.index - 1) continue;
      numbers += all.size();
      cases.push_back(std::move(*input));
      lines.push_back(file.line());
    }
    if (cases.empty()) return std::nullopt;
    return listed_block(
        "file", file_budget, std::move(cases),
        [name = file.lines().name(), lines](std::size_t i) {
          return fmt::format("{}:{}", name, lines[i]);
        },
        shard, std::exchange(taken, taken + lines.size()));
  };
}

}  // namespace clipcheck
