#include "repair/copies.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "audit/examiner.hpp"
#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

constexpr auto unedited_copy = "copy with no edit, which may not write outside its scratch folder,";

}  // namespace

Copies::Copies(const Subject& subject, const Contract& contract, const std::set<SourceLine>& lines,
               unsigned jobs)
    : program_(*subject.program()),
      settings_(subject.settings_apart()),
      contract_(contract),
      jobs_(jobs),
      editable_(program_.editable(lines)) {}

void Copies::try_unedited(std::span<const Rows> passing) {
  bool has_passed = passing.empty();
  const auto host = with({})();
  try {
    host->make_ready();
    CrashBudget crash_budget{.patient = true};
    Examiner{*host, *settings_.task, contract_, false}.examine(
        passing, crash_budget, [&](std::size_t, const Trial& trial) {
          has_passed |= grade_left(trial.verdict.kind) != Grade::broken;
          if (trial.verdict.kind == Kind::crash) unedited_crash_ = gist_of(trial.reply.detail);
          return true;
        });
  } catch (const RunError& error) {
    fail("a {} does not run: {}", unedited_copy, gist_of(error.what()));
  }
  if (!has_passed)
    fail("a {} fails where the subject passes. {}", unedited_copy,
         unedited_crash_.empty() ? "" : "It " + unedited_crash_);
}

HostStarter Copies::with(std::span<const Edit> edits) const {
  return program_.edited(settings_, confinement_, editable_, edits, {});
}

Experimenter Copies::lab_for(Host& host) const {
  return experimenter_of(host, *settings_.task, contract_, 1);
}

Coverage Copies::coverage_with(std::span<const Edit> edits, std::span<const Rows> cases) const {
  const Tracing tracing = program_.trace_edited(settings_, confinement_, editable_, edits);
  return coverage_of(tracing.sites,
                     experimenter_of(*tracing.start(), *settings_.task, contract_).ask(cases));
}

bool Copies::try_together(std::span<const Edit> fixed, std::span<const Edit> edits,
                          std::span<const std::size_t> places, const Screen& screen,
                          const Turn& turn) const {
  std::vector<Edit> always(fixed.begin(), fixed.end());
  std::vector<Edit> choices;
  for (const std::size_t i : places) (edits[i].spot ? choices : always).push_back(edits[i]);
  const HostStarter copy = program_.edited(settings_, confinement_, editable_, always, choices);
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> goes_on = true;
  in_parallel(std::min<std::size_t>(jobs_, places.size()), jobs_, [&](std::size_t) {
    std::unique_ptr<Host> host = copy();
    if (!choices.empty()) host->make_ready();
    const auto unedited_health = [&] {
      host->choose(0);
      return health_of(lab_for(*host), screen);
    };
    const std::size_t health = choices.empty() ? 0 : unedited_health();
    for (std::size_t i; goes_on && (i = next++) < places.size();) {
      const auto run = [&] {
        Screened found;
        try {
          if (!choices.empty()) host->choose(i + 1);
          found = screened(lab_for(*host), screen);
          if (health > 0 && unedited_health() < health) host = copy();
        } catch (const RunError&) {
          host = copy();  // It has broken the protocol.
        }
        return found;
      };
      if (!turn(places[i], run)) goes_on = false;
    }
    // A copy that passes nothing even with no edit chosen is useless. It is asked twice, since its
    // first calls may time out while it imports a module.
    if (!choices.empty() && !screen.passing.empty() && health == 0 && unedited_health() == 0)
      fail("the copy fails even with no edit chosen");
  });
  return goes_on;
}

void Copies::try_each(std::span<const Edit> fixed, std::span<const Edit> edits,
                      const Screen& screen, const Turn& turn) {
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < edits.size(); ++i) {
    if (!edits[i].spot || !refused_.contains(*edits[i].spot)) places.push_back(i);
  }
  // If a copy does not run, the spot at fault is found by bisection, and left out.
  for (std::vector<std::span<const std::size_t>> waiting{places};
       !waiting.empty() && !places.empty();) {
    const auto some = waiting.back();
    waiting.pop_back();
    try {
      if (!try_together(fixed, edits, some, screen, turn)) return;
    } catch (const RunError&) {
      const Edit& first = edits[some.front()];
      const auto last = edits[some.back()].spot;
      if (first.spot == last) {
        if (last) refused_.emplace(*last, first.line);
        continue;
      }
      const auto middle = edits[some[some.size() / 2]].spot;
      const auto cut = std::partition_point(some.begin(), some.end(), [&](std::size_t i) {
        return edits[i].spot <= middle && edits[i].spot < last;
      });
      waiting.emplace_back(cut, some.end());
      waiting.emplace_back(some.begin(), cut);
    }
  }
}

std::string Copies::obstacles() const {
  std::string text;
  if (!refused_.empty()) {
    const SourceLine& line = refused_.begin()->second;
    text += fmt::format(
        " The edits of {} left out, since a copy with them does not run: {}{}:{}.",
        refused_.size() == 1 ? "one place were" : fmt::format("{} places were", refused_.size()),
        refused_.size() == 1 ? "" : "the first is ", line.file, line.line);
  }
  for (const std::string& unread : editable_.unread) text += fmt::format(" {}.", gist_of(unread));
  if (!unedited_crash_.empty())
    text += fmt::format(" A {} fails on a case that the subject passes. It {}", unedited_copy,
                        unedited_crash_);
  return text;
}

}  // namespace clipcheck
