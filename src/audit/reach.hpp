// Which of a subject's lines no case has reached.
#pragma once

#include <mutex>
#include <set>

#include "subjects/subject.hpp"

namespace clipcheck {

class Reach {
 public:
  /// The subject must have been traced.
  explicit Reach(const Subject& subject);

  /// A host of the subject that, until every line is reached, also shows each case that it has
  /// answered to the traced build. It must not outlive this.
  [[nodiscard]] std::unique_ptr<Host> start();

  /// Of the subject's own file, and of the functions in other compiled files that some case
  /// entered.
  [[nodiscard]] std::vector<SourceLine> unreached() const;

 private:
  class Watcher;

  const Subject& subject_;
  const Tracing& tracing_;
  std::mutex mutex_;
  std::set<SourceLine> waiting_;
  std::set<std::uint32_t> entered_;
};

}  // namespace clipcheck
