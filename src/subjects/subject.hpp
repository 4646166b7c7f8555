// A subject as the user named it, made ready to run.
#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "languages/program.hpp"

namespace clipcheck {

struct SubjectOptions {
  std::string name = {};     ///< A built-in or a file. Empty if there is a command.
  std::string command = {};  ///< --exec
  std::string flags = {};
  std::string build_folder = {};  ///< -p
  std::string task = {};          ///< Empty to find out from the subject.
  std::string function = {};      ///< Of a script. Empty if it is named for its task.
  bool sanitize = false;
  bool flushes = false;
  bool lines = true;  ///< Trace its source, if it has any.
  Limits limits = {};
};

class Subject {
 public:
  /// Compiles a source file, finds its task, and checks that a command starts.
  Subject(SubjectOptions options, const Contract& contract);

  /// From now on it is asked under other terms, or another type. Its cases keep their layout.
  void follow(const Contract& contract);

  /// Each host has processes of its own, so threads can take one each.
  [[nodiscard]] std::unique_ptr<Host> start() const;

  /// Null if it has no source, or if that cannot be traced. The first call builds it, for the code
  /// that its `sample` runs.
  [[nodiscard]] const Tracing* tracing(std::span<const Rows> sample = {}) const;

  /// From now on `tracing` is null, and `untraced` gives this reason.
  void give_up_tracing(const std::string& reason) const;
  [[nodiscard]] const std::string& untraced() const { return untraced_; }

  /// Null unless it has source. That of a built-in is there once it has been traced.
  [[nodiscard]] Program* program() const { return program_.get(); }

  [[nodiscard]] const HostSettings& settings() const { return settings_; }

  /// For the hosts of its other builds, whose slowness says nothing of the subject.
  [[nodiscard]] HostSettings settings_apart() const;

  [[nodiscard]] const Task& task() const { return *settings_.task; }
  /// Null for a built-in, a library or a command.
  [[nodiscard]] const Language* language() const { return language_; }
  [[nodiscard]] const SubjectOptions& options() const { return options_; }
  [[nodiscard]] const std::string& name() const;

  /// The words that name this subject on a command line.
  [[nodiscard]] std::vector<std::string> arguments() const;

  /// For `load_function`. Empty for a command or a script.
  [[nodiscard]] const std::string& target() const { return target_; }

  /// A hash of the subject's files. Empty if it has none.
  [[nodiscard]] const std::string& fingerprint() const { return fingerprint_; }

  /// Its tasks besides the one that was chosen for the user.
  [[nodiscard]] const std::vector<std::string>& other_tasks() const { return other_tasks_; }

  /// A sanitizer's report with source lines. From any thread.
  [[nodiscard]] std::string with_lines(const std::string& detail) const;

  /// As in Definitions.
  [[nodiscard]] const std::string& import() const { return import_; }

  /// The name in reports of the file that only calls the code under test.
  [[nodiscard]] std::string glue() const;

 private:
  void prepare_file(const Contract& contract);
  void allow_for_warm_up();
  void take_function();
  void drop_helpers(std::vector<const Task*>& tasks);
  void choose_task(const Definitions& defined);
  [[nodiscard]] std::optional<Tracing> trace(std::span<const Rows> sample) const;

  SubjectOptions options_;
  Contract contract_;
  HostSettings settings_;
  const Language* language_ = nullptr;
  std::string target_, fingerprint_, import_;
  std::vector<std::string> other_tasks_;

  // A built-in's program, and any tracing, are made when they are first wanted.
  mutable std::optional<ScratchFolder> scratch_;
  mutable std::unique_ptr<Program> program_;
  mutable std::optional<std::optional<Tracing>> tracing_;
  mutable std::string untraced_;
  mutable std::mutex naming_files_;
};

}  // namespace clipcheck
