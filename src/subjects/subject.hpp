// A subject as the user named it, made ready to run.
#pragma once

#include <future>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "hosts/host.hpp"
#include "languages/language.hpp"
#include "languages/c/tracing.hpp"

namespace clipcheck {

struct SubjectOptions {
  std::string name = {};     ///< A built-in or a file. Empty if there is a command.
  std::string command = {};  ///< --exec
  std::string flags = {};
  std::string task = {};  ///< Empty to find out from the subject.
  bool sanitize = false;
  bool flushes = false;
  bool lines = true;  ///< Trace its source, if it has any.
  Limits limits = {};
};

class Subject {
 public:
  /// Compiles a source file, finds its task, and checks that a command starts.
  Subject(SubjectOptions options, Type type);

  /// Each host has processes of its own, so threads can take one each.
  [[nodiscard]] std::unique_ptr<Host> start() const;

  /// Null if it has no source, or if that cannot be traced. The first call may have to wait.
  [[nodiscard]] const Tracing* tracing() const;

  /// Its replies tell their steps. `tracing` must not be null.
  [[nodiscard]] std::unique_ptr<Host> start_traced(
      Tracing::Steps steps = Tracing::Steps::all) const;

  [[nodiscard]] const Task& task() const { return *task_; }
  [[nodiscard]] Language language() const { return language_; }
  [[nodiscard]] const SubjectOptions& options() const { return options_; }
  [[nodiscard]] const std::string& name() const;

  /// The words that name this subject on a command line.
  [[nodiscard]] std::vector<std::string> arguments() const;

  /// For `load_function`. Empty for a command or a script.
  [[nodiscard]] const std::string& target() const { return target_; }

  /// A hash of the subject's file. Empty if it has none.
  [[nodiscard]] const std::string& fingerprint() const { return fingerprint_; }

 private:
  void prepare_file();
  void find_task();
  [[nodiscard]] std::vector<std::string> server(bool is_traced) const;
  [[nodiscard]] std::unique_ptr<Host> start(Tracing::Steps steps) const;

  SubjectOptions options_;
  Type type_;
  Language language_ = Language::other;
  const Task* task_ = nullptr;
  std::string target_;
  std::string fingerprint_;
  std::optional<ScratchFolder> scratch_;
  std::shared_future<std::optional<Tracing>> tracing_;
  KnownToHang known_ = std::make_shared<std::atomic<bool>>(false);
};

}  // namespace clipcheck
