// The prover is a program of its own, so that only it needs Z3.
#include <unistd.h>

#include "base/error.hpp"
#include "base/installation.hpp"
#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "hosts/tools.hpp"

namespace clipcheck::cli {
namespace {

struct ProveCommand {
  std::string subject, flags, smtlib;
  double seconds = 300;

  void run() const {
    const std::string prover = helper_program("prover");
    require_libraries({prover}, "prove needs Z3", "libz3-4");
    const std::string time = fmt::format("{}", seconds);
    setenv("CLIPCHECK_PROGRAM", invoked_as().c_str(), 1);
    execl(prover.c_str(), prover.c_str(), subject.c_str(), flags.c_str(), smtlib.c_str(),
          time.c_str(), nullptr);
    fail("cannot run {}: {}", prover, system_error());
  }
};

}  // namespace

void add_prove(CLI::App& app) {
  const auto prove = std::make_shared<ProveCommand>();
  CLI::App& command =
      *app.add_subcommand("prove", "Prove or refute a clipper over the reals, with Z3");
  command.add_option("SUBJECT", prove->subject,
                     "A built-in, or a .cpp file with a template; by default, all that are right");
  command.add_option("--flags", prove->flags, "Compiler flags for a source file");
  command.add_option("--smtlib", prove->smtlib, "Also write the obligations there")
      ->type_name("DIR");
  add_seconds(command, "--time", prove->seconds, "Give up after this long");
  command.footer(R"(Exit status: 0 all proved, 1 refuted, 2 unknown or out of time.
Examples:
  clipcheck prove ray
  clipcheck prove my_template.cpp --smtlib obligations)");
  command.callback([prove] { prove->run(); });
}

}  // namespace clipcheck::cli
