// For code that the user never wrote: an edit can turn on a branch that deletes their files.
#pragma once

#include <string>
#include <vector>

#include "base/files.hpp"

namespace clipcheck {

/// A scratch folder, outside which the kernel lets its commands change no file.
class Confinement {
 public:
  /// Fails, with the reason, if the kernel cannot do that.
  Confinement();

  /// The command, as one that is confined.
  [[nodiscard]] std::vector<std::string> around(std::vector<std::string> command) const;

  /// Without Landlock, not even this can be written.
  [[nodiscard]] const std::filesystem::path& folder() const { return folder_.path(); }

 private:
  ScratchFolder folder_;
};

}  // namespace clipcheck
