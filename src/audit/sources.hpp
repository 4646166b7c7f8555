// The cases of an audit, in blocks that threads can take.
#pragma once

#include "causes/case_grades.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// Every `count`-th case, from the `index`-th on. `index` counts from 1.
struct Shard {
  std::uint64_t index = 1;
  std::uint64_t count = 1;
};

struct Block {
  std::string family;
  int crash_budget;  ///< The points that the whole family may spend on crashes and hangs.
  std::size_t size;
  std::function<std::vector<Rows>()> cases;        ///< Call it once, from any thread.
  std::function<std::string(std::size_t)> origin;  ///< Of the case at that place in the block.
  Shard shard;
  std::uint64_t earlier = 0;  ///< How many of the family's cases the shard has before these.
  /// Whether to try the case with that index. Empty for all. The others count as left out.
  std::function<bool(std::uint64_t, const Rows&)> takes = {};

  /// The place in its family, over all shards, of the case at that place in the block.
  [[nodiscard]] std::uint64_t index(std::size_t i) const {
    return (earlier + i) * shard.count + shard.index - 1;
  }
};

/// Gives the next block, or nothing at the end.
using Source = std::function<std::optional<Block>()>;

struct Generation {
  std::uint64_t count;  ///< Shared evenly by the families.
  std::uint64_t seed;
  bool corpus;  ///< The corpus cases that fit the contract come first.
};

Source generated_source(const Task& task, const Contract& contract, Generation generation,
                        Shard shard);

/// `file` and `fingerprint`, a hash of the cases read so far, must outlive the source.
Source file_source(CaseReader& file, std::uint64_t& fingerprint, Shard shard);

struct Selected {
  std::vector<Rows> cases;
  std::vector<std::string> origins;
};

/// Those of the source's cases that are at these places.
Selected cases_at(const Source& source, const Places& places);

/// Keeps the cases of a source that can be read only once, as far as CaseGrades records them. It
/// must outlive the sources that it gives.
class Recording {
 public:
  Source of(Source source);
  [[nodiscard]] Source replay() const;

 private:
  std::vector<Block> blocks_;
};

}  // namespace clipcheck
