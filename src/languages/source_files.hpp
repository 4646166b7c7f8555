// The lines of a subject's files, and the names that a report gives those files.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "base/source_line.hpp"

namespace clipcheck {

/// With symbolic links followed, as far as it exists.
std::filesystem::path real_path(const std::filesystem::path& path);

class SourceFiles {
 public:
  /// The subject's own file keeps the name that the user gave it.
  explicit SourceFiles(const std::filesystem::path& subject);

  [[nodiscard]] const std::string& subject() const { return subject_; }

  /// Files in that folder are shown by their names alone.
  void abbreviate(const std::filesystem::path& folder) { abbreviated_ = real_path(folder); }

  /// For a file that only a source map holds.
  void supply(const std::string& path, const std::string& text);

  /// Relative to the working folder, if it is in there.
  const std::string& name_of(const std::string& path);

  /// Of a name that `name_of` has given.
  [[nodiscard]] const std::string& path_of(const std::string& name) const {
    return paths_.at(name);
  }

  /// From now on that file has no lines, and a remark says why.
  void set_aside(const std::string& path, std::string_view reason);
  [[nodiscard]] const std::set<std::string>& remarks() const { return remarks_; }

  /// Nothing for a line that cannot be at fault, since it has no word.
  std::optional<SourceLine> line(const std::string& path, unsigned number);

  /// Those that have the name as a whole word.
  std::vector<SourceLine> lines_naming(const std::string& path, std::string_view name);

 private:
  std::string subject_;
  std::filesystem::path abbreviated_;
  std::map<std::string, std::string> names_, paths_;
  std::map<std::string, std::vector<std::string>> lines_;  ///< By name.
  std::set<std::string> remarks_;
};

}  // namespace clipcheck
