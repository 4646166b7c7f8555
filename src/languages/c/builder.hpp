// Builds the glue and the sources that it needs into a shared library, in each of its forms.
// Each source is compiled by its own compiler, so that every form has the project's arithmetic.
#pragma once

#include <mutex>

#include "base/files.hpp"
#include "languages/c/build_kinds.hpp"
#include "languages/c/project.hpp"
#include "languages/program.hpp"

namespace clipcheck {

class Builder {
 public:
  /// The text that stands in for a file, by the file's real path.
  using Copies = std::map<std::string, std::string>;

  explicit Builder(const ProgramOptions& options);

  /// Returns the library. It exports only `clipcheck_*`, and has only what those reach. A plain
  /// build comes first: it fails, naming them all, if symbols are missing. The others take those
  /// for unreachable. Fails with the compiler's errors. One build at a time.
  std::filesystem::path build(BuildKind kind, const Copies& copies = {});

  /// A plain build that may leave symbols to the program that loads it.
  std::filesystem::path build_unchecked();

  /// The glue first.
  [[nodiscard]] const std::vector<Unit>& units() const { return units_; }

  /// Whether the unit's source is the file with that real path, or may include it.
  bool reads(const Unit& unit, const std::string& path);

 private:
  struct Linked {
    std::filesystem::path library;
    Words missing;
  };

  std::string compile(Unit unit, BuildKind kind, Copies copies);
  Words stand_in_settings(const Copies& copies);
  Unit own_unit(const std::filesystem::path& source, const Words& options) const;
  std::filesystem::path link(BuildKind kind, const std::vector<Unit>& units, Words objects);
  Linked link_all(BuildKind kind, std::vector<Unit>& units, Words& objects, const Copies& copies);
  [[noreturn]] void refuse(const Words& missing) const;

  std::optional<Project> project_;
  std::vector<Unit> units_;
  std::size_t named_ = 0;  ///< The first units are those of the command line.
  Words linking_;
  ScratchFolder scratch_;
  std::mutex mutex_;
  std::map<std::pair<Words, Copies>, std::string> objects_;  ///< By what made them.
  std::map<std::filesystem::path, std::vector<std::filesystem::path>> included_;  ///< By source.
  std::once_flag preload_is_built_;
};

}  // namespace clipcheck
