// Where a run's report and progress go.
#pragma once

#include <CLI/CLI.hpp>
#include <chrono>
#include <string>

#include "audit/sources.hpp"
#include "cli/options.hpp"
#include "report/report.hpp"

namespace clipcheck::cli {

class Outputs {
 public:
  /// --require, --baseline, --verbose, --trace and one flag per report format.
  void add_options(CLI::App& command);

  /// Before the run: fails on a path that cannot be written, or that names one of `inputs`.
  /// Reads the baseline.
  void check(const std::vector<std::string>& inputs);

  /// Before the run: fails if the baseline is of another kind of run than `blank` describes.
  void check_baseline(const Report& blank) const;

  /// Null if there is none, or before `check`.
  [[nodiscard]] const Report* baseline() const { return baseline_ ? &*baseline_ : nullptr; }

  /// Null unless the baseline has the grades of generated cases.
  [[nodiscard]] const Report* graded_baseline() const {
    return baseline_ && baseline_->cases.file.empty() &&
                   !baseline_->tally.case_grades.families.empty()
               ? &*baseline_
               : nullptr;
  }

  /// Writes every report, and returns the exit status. Fails if too little was judged or compared
  /// for a pass, and no fault fails the run. `subject` and
  /// `rows` are for `since_baseline`.
  [[nodiscard]] int publish(Report report, const Subject* subject = nullptr,
                            const Source& rows = {});

  Presentation presentation;

 private:
  std::array<std::string, 3> paths_;
  std::string baseline_path_;
  std::optional<Report> baseline_;
};

/// The report of a run that has judged nothing yet.
Report blank_report(const Subject& subject, const RunOptions& options);

/// On a terminal, one line that is rewritten and finally erased. Elsewhere, a line every
/// `log_seconds`, or nothing if that is 0.
class Progress {
 public:
  explicit Progress(double log_seconds = 0);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();
  void show(const Tally& tally, const std::string& prefix = {});
  void show(const std::string& line);

 private:
  bool terminal_;
  double interval_;
  std::chrono::steady_clock::time_point shown_{};
};

}  // namespace clipcheck::cli
