#include "audit/sources.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "audit/corpus.hpp"
#include "base/types.hpp"
#include "shapes/segment/families.hpp"
#include "shapes/segment/files/case_file.hpp"
#include "subjects/host.hpp"

namespace clipcheck {
namespace {

constexpr int corpus_allowance = 2 * Allowance::standard;
constexpr int file_allowance = 30 * Allowance::standard;

Block listed_block(std::string family, int allowance, std::vector<Case> cases,
                   std::function<std::string(std::size_t)> origin) {
  const std::size_t size = cases.size();
  return {std::move(family), allowance, size, [list = std::move(cases)] { return list; },
          std::move(origin)};
}

std::vector<Block> corpus_blocks(const Contract& contract, Shard shard) {
  std::vector<CorpusEntry> entries;
  std::uint64_t index = 0;
  for (const CorpusEntry& entry : built_in_corpus()) {
    if (!fits(entry.input, contract.type, contract.range)) continue;
    if (index++ % shard.count == shard.index - 1) entries.push_back(entry);
  }
  std::vector<Block> blocks;
  for (std::size_t start = 0; start < entries.size(); start += max_batch) {
    std::vector<Case> cases;
    for (std::size_t i = start; i < std::min(entries.size(), start + max_batch); ++i) {
      cases.push_back(entries[i].input);
    }
    blocks.push_back(listed_block("corpus", corpus_allowance, cases, [=](std::size_t i) {
      return "corpus: " + entries[start + i].origin;
    }));
  }
  return blocks;
}

/// Block `round` of a family that has `total` cases in all shards together.
Block family_block(const Family& family, const Contract& contract, std::uint64_t seed,
                   std::uint64_t total, std::uint64_t round, Shard shard) {
  const std::uint64_t in_shard = total / shard.count + (shard.index <= total % shard.count ? 1 : 0);
  const std::uint64_t start = std::min(round * max_batch, in_shard);
  const std::size_t size = std::min<std::uint64_t>(max_batch, in_shard - start);
  const auto cases = [=] {
    std::vector<Case> made;
    made.reserve(size);
    for (std::uint64_t i = start; i < start + size; ++i) {
      made.push_back(generate(family, seed, i * shard.count + shard.index - 1, contract));
    }
    return made;
  };
  return {std::string(family.name), Allowance::standard, size, cases,
          [family](std::size_t) { return std::string(family.name); }};
}

}  // namespace

Source generated_source(const Contract& contract, std::uint64_t count, std::uint64_t seed,
                        Shard shard) {
  return [=, corpus = corpus_blocks(contract, shard), all = families(contract.range),
          next = std::uint64_t{0}]() mutable -> std::optional<Block> {
    if (next < corpus.size()) return corpus[next++];
    // Families take turns, and earlier ones are never the smaller, so the first empty block is
    // last.
    const std::uint64_t turn = next++ - corpus.size();
    const std::uint64_t f = turn % all.size();
    const std::uint64_t total = count / all.size() + (f < count % all.size() ? 1 : 0);
    Block block = family_block(all[f], contract, seed, total, turn / all.size(), shard);
    if (block.size == 0) return std::nullopt;
    return block;
  };
}

Source file_source(CaseFile& file, Shard shard) {
  return [&file, shard, index = std::uint64_t{0}]() mutable -> std::optional<Block> {
    std::vector<Case> cases;
    std::vector<std::uint64_t> lines;
    while (cases.size() < max_batch) {
      const auto c = file.next();
      if (!c) break;
      if (index++ % shard.count != shard.index - 1) continue;
      cases.push_back(*c);
      lines.push_back(file.line());
    }
    if (cases.empty()) return std::nullopt;
    return listed_block("file", file_allowance, std::move(cases),
                        [name = file.name(), lines](std::size_t i) {
                          return fmt::format("{}:{}", name, lines[i]);
                        });
  };
}

}  // namespace clipcheck
