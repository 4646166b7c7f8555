#include "campaign/folder.hpp"

#include <sys/file.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/names.hpp"

namespace clipcheck {
namespace fs = std::filesystem;

CampaignFolder::CampaignFolder(fs::path path, const Task& task)
    : path_(std::move(path)), task_(task) {
  for (const fs::path& folder : {inputs(), path_ / "findings"}) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) fail("cannot create {}: {}", folder.string(), error.message());
  }
  lock_ = open_to_read(path_);
  if (flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    fail("another campaign is running in {}; choose another --dir, and `merge` them later",
         path_.string());
  }
}

void CampaignFolder::add_input(const Rows& input) const {
  const std::vector<double> numbers = to_fuzz_input(task_.shape.fields, input);
  const std::string_view bytes(reinterpret_cast<const char*>(numbers.data()),
                               numbers.size() * sizeof(double));
  const fs::path path = inputs() / fmt::format("seed-{:016x}", hash_bytes(bytes));
  if (!fs::exists(path)) write_atomically(path, bytes);
}

std::optional<Report> CampaignFolder::saved_report() const {
  const fs::path path = path_ / "report.json";
  if (!fs::exists(path)) return std::nullopt;
  return from_json(path, read_file(path));
}

void CampaignFolder::save(const Report& report, const Presentation& presentation) const {
  write_atomically(path_ / "report.json", to_json(report, presentation));
  write_atomically(path_ / "report.html", to_html(report, presentation));
  write_atomically(path_ / "report.xml", to_junit(report, presentation));
}

fs::path CampaignFolder::file_of(Kind kind) const {
  return path_ / "findings" /
         fmt::format("{}{}", name_of(kind), toolkit_of(task_).shape.corpus.extension);
}

std::vector<CorpusEntry> CampaignFolder::recorded(Kind kind) const {
  const fs::path path = file_of(kind);
  return fs::exists(path) ? parse_corpus(task_, path, read_file(path)) : std::vector<CorpusEntry>{};
}

void CampaignFolder::record(Kind kind, const CorpusEntry& entry,
                            const std::optional<CorpusEntry>& superseded) const {
  const fs::path path = file_of(kind);
  std::string text = fs::exists(path) ? read_file(path) : corpus_head(task_);
  require_own_layout(task_, path, text);
  if (!text.ends_with('\n')) text += '\n';
  if (superseded) {
    const std::string row = corpus_row(task_, *superseded);
    if (const auto at = text.find('\n' + row); at != std::string::npos)
      text.erase(at + 1, row.size());
  }
  const auto present = parse_corpus(task_, path, text);
  if (std::none_of(present.begin(), present.end(),
                   [&](const CorpusEntry& old) { return old.input == entry.input; })) {
    text += corpus_row(task_, entry);
  }
  write_atomically(path, text);
}

}  // namespace clipcheck
