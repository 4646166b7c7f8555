// A campaign's files, as docs/formats.md lays them out. Every write is atomic.
#pragma once

#include <filesystem>
#include <map>
#include <optional>

#include "audit/corpus.hpp"
#include "base/files.hpp"
#include "report/report.hpp"

namespace clipcheck {

class CampaignFolder {
 public:
  /// Creates and locks the folder. Fails if another campaign is running in it.
  CampaignFolder(std::filesystem::path path, const Task& task);

  [[nodiscard]] std::filesystem::path inputs() const { return path_ / "inputs"; }
  void add_input(const Rows& input) const;

  [[nodiscard]] std::optional<Report> saved_report() const;
  void save(const Report& report, const Presentation& presentation) const;

  /// Every case recorded so far.
  [[nodiscard]] std::vector<CorpusEntry> recorded(Kind kind) const;

  /// Appends the entry to the kind's file, unless its case is there. Removes `superseded`'s row.
  void record(Kind kind, const CorpusEntry& entry,
              const std::optional<CorpusEntry>& superseded = std::nullopt) const;

 private:
  [[nodiscard]] std::filesystem::path file_of(Kind kind) const;

  std::filesystem::path path_;
  const Task& task_;
  Descriptor lock_;
};

}  // namespace clipcheck
