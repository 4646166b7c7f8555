#include <sstream>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/installation.hpp"
#include "base/program.hpp"
#include "cli/commands.hpp"
#include "hosts/descendants.hpp"
#include "hosts/function.hpp"
#include "reference/gmp_memory.hpp"

namespace {

int run(int argc, char** argv) {
  using namespace clipcheck;
  leave_earlier_children();
  recycle_gmp_memory();
  CLI::App app("Is this clipper right, and if not, on which input and why?", "clipcheck");
  app.set_version_flag("--version", fmt::format("clipcheck {}", version()));
  app.require_subcommand(0, 1);
  int status = 0;
  cli::add_list(app);
  cli::add_audit(app, status);
  cli::add_fuzz(app, status);
  cli::add_clip(app);
  cli::add_merge(app, status);
  cli::add_prove(app);
  cli::add_corpus(app);
  app.footer(
      R"(Exit status: 0 the grade is at least --require, 1 it is lower, 2 the run could not be made.
Examples:
  clipcheck audit ray-printed
  clipcheck audit my_clipper.cpp --html report.html
  clipcheck fuzz my_clipper.cpp --time 60
  clipcheck audit --help)");
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& done) {
    std::ostringstream text;
    app.exit(done, text);
    print(text.str());
    return 0;
  } catch (const CLI::ParseError& error) {
    fail("{}\nSee --help.", error.what());
  }
  if (app.get_subcommands().empty()) fail("name a command.\n\n{}", app.help());
  return status;
}

}  // namespace

int main(int argc, char** argv) {
  return clipcheck::run_program([=] {
    return clipcheck::serve_if_asked({argv + 1, argv + argc}) ? 0 : run(argc, argv);
  });
}
