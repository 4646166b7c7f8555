// The program behind `clipcheck prove`. Its arguments are SUBJECT FLAGS SMTLIB_FOLDER SECONDS.
#include <future>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/program.hpp"
#include "base/text.hpp"
#include "hosts/function.hpp"
#include "proofs/z3/prover.hpp"
#include "proofs/z3/replay.hpp"
#include "proofs/z3/same_code.hpp"
#include "proofs/z3/statements.hpp"
#include "proofs/z3/subjects.hpp"
#include "proofs/z3/type_questions.hpp"

namespace clipcheck {
namespace {

namespace fs = std::filesystem;
using Linkage = Outcome::Linkage;

class Proving {
 public:
  Proving(std::string flags, fs::path smtlib, double seconds)
      : flags_(std::move(flags)), smtlib_(std::move(smtlib)), solver_(seconds) {
    if (!smtlib_.empty()) create_directories(smtlib_);
  }

  void prove_subject(const std::string& name) {
    const Subject compiled({.name = name, .flags = flags_, .lines = false}, Contract{});
    if (!is_source_file(name)) {
      for (const Goal& goal : built_in_goals(name)) prove_goal(goal, compiled);
    } else {
      const ScratchFolder scratch;
      prove_goal(
          template_goal(name, flags_, compiled.task(), absolute(scratch.path() / "template.so")),
          compiled);
    }
    if (name != "ray") return;
    for (const Lemma& row : table_one(solver_)) show("ray", prove(solver_, row, !smtlib_.empty()));
  }

  int finish() {
    print(fmt::format("{} proved, {} refuted, {} unknown{}\n", counts_[0], counts_[1], counts_[2],
                      counts_[2] != 0 && solver_.out_of_time() ? " (out of --time)" : ""));
    return counts_[1] != 0 ? 1 : counts_[2] != 0 ? 2 : 0;
  }

 private:
  void prove_goal(const Goal& goal, const Subject& compiled) {
    std::vector<Case> examples;
    auto outcomes = prove(solver_, goal.clipper, goal.theorems, !smtlib_.empty(), examples);
    const std::string beside =
        goal.library.empty() ? "" : check_code(goal, compiled, examples, outcomes);
    if (goal.negated) outcomes.erase(outcomes.begin());
    for (Outcome& outcome : outcomes) {
      if (goal.negated) negate(outcome);
      show(goal.name, outcome);
      if (outcome.counterexamples.empty()) continue;
      print(goal.replays && !outcome.is_undefined
                ? replay(outcome.counterexamples, outcome.name, compiled)
                : fmt::format("  for example {}\n", format_case(outcome.counterexamples[0])));
    }
    print(beside);
  }

  /// Withdraws the proofs unless they are of the code that runs. Returns what to say after them.
  std::string check_code(const Goal& goal, const Subject& compiled,
                         const std::vector<Case>& examples, std::vector<Outcome>& outcomes) const {
    if (outcomes[0].verdict == Linkage::unknown || outcomes[0].is_undefined) return {};
    const auto is_proved = [](const Outcome& outcome) {
      return outcome.verdict == Linkage::proved;
    };
    const bool all_proved = std::all_of(outcomes.begin(), outcomes.end(), is_proved);
    if (std::none_of(outcomes.begin(), outcomes.end(), is_proved)) return {};
    auto unseen = std::async(std::launch::async, code_only_for_doubles, goal.name, flags_,
                             std::string(compiled.task().name));
    Tally tally;
    auto difference = compare_on(examples, goal, compiled);
    if (!difference && all_proved) difference = compare_in_audit(goal, compiled, tally);
    auto reason = unseen.get();
    if (!reason) reason = question_about_the_type(goal.name, flags_);
    if (difference || reason) {
      for (Outcome& outcome : outcomes) {
        if (is_proved(outcome)) outcome.verdict = Linkage::unknown;
      }
      outcomes.push_back({"same-code",
                          "the code that runs on doubles is the code that was explored",
                          difference ? Linkage::refuted : Linkage::unknown, outcomes[0].paths});
      return (difference ? fmt::format("  counterexample {}\n  There, {}.\n",
                                       format_numbers(difference->input.all()), difference->what)
                         : "") +
             (reason ? fmt::format("  Note that {}.\n", *reason) : "");
    }
    if (!all_proved) return {};
    std::string agreed =
        "Compiled for doubles, it agrees with the proved code on each path and on an audit's "
        "cases.\n";
    if (tally.grade() != Grade::broken) return agreed;
    return agreed +
           "Rounding alone makes it broken all the same, which a proof over the reals cannot rule "
           "out:\n" +
           gravest_finding(tally, compiled);
  }

  static void negate(Outcome& outcome) {
    outcome.name = "not-" + outcome.name;
    outcome.statement = "it is false that " + outcome.statement;
    if (outcome.verdict == Linkage::unknown) return;
    outcome.verdict = outcome.verdict == Linkage::proved ? Linkage::refuted : Linkage::proved;
  }

  void show(const std::string& goal, const Outcome& outcome) {
    constexpr std::array words{"proved", "refuted", "unknown"};
    const auto verdict = static_cast<std::size_t>(outcome.verdict);
    ++counts_.at(verdict);
    print(fmt::format("{:<8}{:<42} {:>4} {}  {}\n", words.at(verdict),
                      printable(goal) + " " + outcome.name, outcome.paths,
                      outcome.paths == 1 ? "path " : "paths", outcome.statement));
    if (smtlib_.empty() || outcome.smtlib.empty()) return;
    write_atomically(
        smtlib_ / fmt::format("{}.{}.smt2", fs::path(goal).filename().string(), outcome.name),
        outcome.smtlib);
  }

  std::string flags_;
  fs::path smtlib_;
  Solver solver_;
  std::array<int, 3> counts_{};
};

}  // namespace
}  // namespace clipcheck

int main(int argc, char** argv) {
  using namespace clipcheck;
  return run_program([&] {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (serve_if_asked(arguments)) return 0;
    if (arguments.size() != 4) fail("run this program through `clipcheck prove`");
    const double seconds = parse_number(arguments[3]).value();
    watch_templates(seconds);
    Proving run(arguments[1], arguments[2], seconds);
    for (const std::string& name :
         arguments[0].empty() ? provable_subjects() : std::vector{arguments[0]}) {
      run.prove_subject(name);
    }
    return run.finish();
  });
}
