// Builds the glue and the sources that it needs into a shared library, in each of its forms.
#pragma once

#include <mutex>

#include "base/files.hpp"
#include "languages/c/project.hpp"
#include "languages/program.hpp"

namespace clipcheck {

class Builder {
 public:
  enum class Purpose { plain, sanitized, traced, stepped, choosing, edited, edited_traced };

  /// The text that stands in for a file, by the file's real path.
  using Copies = std::map<std::string, std::string>;

  explicit Builder(const ProgramOptions& options);

  /// Returns the library. It exports only `clipcheck_*`, and has only what those reach. A plain
  /// build comes first: it fails, naming them all, if symbols are missing. The others take those
  /// for unreachable. Fails with the compiler's errors. One build at a time.
  std::filesystem::path build(Purpose purpose, const Copies& copies = {});

  /// A plain build that may leave symbols to the program that loads it.
  std::filesystem::path build_unchecked();

  /// The glue first.
  [[nodiscard]] const std::vector<Unit>& units() const { return units_; }

  /// With clang for its compiler, and without the options that clang refuses.
  Unit with_clang(Unit unit);

 private:
  struct Linked {
    std::filesystem::path library;
    Words missing;
  };

  std::string compile(const Unit& given, Purpose purpose, const Copies& copies);
  std::filesystem::path link(Purpose purpose, const std::vector<Unit>& units, Words objects);
  Linked link_all(Purpose purpose, std::vector<Unit>& units, Words& objects, const Copies& copies);
  [[noreturn]] void refuse(const Words& missing) const;

  std::optional<Project> project_;
  std::vector<Unit> units_;
  std::size_t named_ = 0;  ///< The first units are those of the command line.
  Words linking_;
  ScratchFolder scratch_;
  std::mutex mutex_;
  std::map<std::pair<Words, Copies>, std::string> objects_;  ///< By what made them.
  std::map<Words, Words> options_for_clang_;
};

}  // namespace clipcheck
