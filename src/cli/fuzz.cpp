#include <fmt/format.h>

#include <cmath>

#include "audit/glue.hpp"
#include "audit/terms.hpp"
#include "base/error.hpp"
#include "base/numbers.hpp"
#include "campaign/campaign.hpp"
#include "cli/commands.hpp"
#include "cli/help.hpp"
#include "cli/outputs.hpp"

namespace clipcheck::cli {
namespace {

struct FuzzCommand {
  RunOptions options;
  Outputs outputs;
  double seconds = 60;
  std::uint64_t count = UINT64_MAX;
  std::string folder;
  bool no_seeds = false;

  [[nodiscard]] int run() {
    outputs.check({options.subject.name});
    options.subject.sanitize = is_source_file(options.subject.name);
    const Subject subject(options.subject, options.contract);
    require_sound_glue(subject, options.contract);
    Report report = blank_report(subject, options);
    outputs.check_baseline(report);
    if (!options.read.window.empty())
      fail("a --window of four numbers is for the rows of `audit --cases`");
    if (folder.empty()) folder = default_campaign_folder(report);
    const std::optional<FollowedTerms> terms = terms_followed_by(subject, options.contract);
    if (terms) print_warning(remark_on(*terms));
    {
      Progress progress(10);
      const auto show = [&](const Report& so_far, double elapsed) {
        progress.show(so_far.tally, time_spent(elapsed, seconds) + ", ");
      };
      report = run_campaign(subject, report,
                            {folder, seconds, count, static_cast<unsigned>(options.jobs), !no_seeds,
                             outputs.presentation, show, outputs.graded_baseline()});
    }
    if (terms) report.notes.insert(report.notes.begin(), remark_on(*terms));
    const int status = outputs.publish(report, &subject);
    fmt::print(stderr, "The campaign is in {}. The same command resumes it.\n", folder);
    return status;
  }
};

}  // namespace

void add_fuzz(CLI::App& app, int& status) {
  const auto fuzz = std::make_shared<FuzzCommand>();
  CLI::App& command =
      *app.add_subcommand("fuzz", "Run a coverage-guided libFuzzer campaign on a clipper");
  add_run_options(command, fuzz->options);
  const CLI::Option* time = add_seconds(command, "--time", fuzz->seconds, "How long to fuzz");
  const CLI::Option* count =
      add_count(command, "--count", fuzz->count,
                "Stop once so many cases are tried; there is then no default --time", 1)
          ->default_str("");
  command.add_option("--dir", fuzz->folder, "Where findings are kept, and resumed from")
      ->type_name("DIR");
  command.add_flag("--no-seeds", fuzz->no_seeds, "Start from nothing, not from the corpus");
  fuzz->outputs.add_options(command);
  group_by_purpose(command);
  command.footer(R"(Examples:
  clipcheck fuzz ray-printed --time 10
  clipcheck fuzz my_clipper.cpp --time 3600 --jobs 4 --dir campaign --oracle rational)");
  command.callback([fuzz, time, count, &status] {
    if (count->count() > 0 && time->count() == 0) fuzz->seconds = HUGE_VAL;
    status = fuzz->run();
  });
}

}  // namespace clipcheck::cli
