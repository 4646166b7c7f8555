
#include <fmt/format.h>

#include "base/text.hpp"
#include "report/wording.hpp"

namespace clipcheck {
namespace {

std::uint64_t judged_beside_corpus(const Tally& tally) {
  const auto corpus = tally.families.find("corpus");
  return tally.judged() - (corpus == tally.families.end() ? 0 : corpus->second.cases);
}

/// The families of which no case was judged.
std::string skipped_families(const Tally& tally) {
  constexpr std::size_t most = 4;
  std::vector<std::string_view> names;
  for (const auto& [name, counts] : tally.families) {
    if (counts.cases == 0) names.push_back(name);
  }
  if (names.empty() || tally.families.size() == 1) return {};
  const std::string more = fmt::format("{} more", names.size() - std::min(names.size(), most));
  if (names.size() > most) {
    names.resize(most);
    names.push_back(more);
  }
  return fmt::format(", among them all of the {} {}", names.size() == 1 ? "family" : "families",
                     listed(names, "and"));
}

/// How many of the generated cases, or of a campaign's, must be judged: 1,000, or half of them if
/// that is fewer. A shard needs its share of that. A file needs one case.
std::uint64_t least_judged(const Report& report) {
  const Selection& cases = report.cases;
  if (!cases.file.empty()) return 1;
  const Tally& tally = report.tally;
  const std::uint64_t asked =
      report.fuzzing.campaigns.empty() ? cases.generated : tally.judged() + tally.skipped;
  return std::min<std::uint64_t>(1'000, (asked + 1) / 2) * cases.shards.size() / cases.shard_count;
}

}  // namespace

std::string too_few_judged(const Report& report) {
  const Tally& tally = report.tally;
  const std::uint64_t judged = judged_beside_corpus(tally);
  if (tally.judged() > 0 && judged >= least_judged(report)) return {};
  std::string text =
      tally.judged() == 0
          ? "no case was judged"
          : fmt::format("too few cases were judged: {} beside the corpus, and a pass needs {}",
                        count_text(judged), count_text(least_judged(report)));
  const std::uint64_t all = tally.all_cases();
  if (all == 0)
    return fmt::format("{}: {} holds none.", text,
                       report.cases.file.empty() ? "this run" : report.cases.file);
  if (tally.skipped != 0) {
    text += fmt::format(". The glue, or a flag such as --skip, skipped {} of the {}{}",
                        count_text(tally.skipped), cases_text(all),
                        tally.judged() == 0 ? "" : skipped_families(tally));
  }
  if (tally.left_out != 0)
    text += fmt::format(". Crashes or hangs left out {}", cases_text(tally.left_out));
  if (tally.too_slow.count != 0)
    text += fmt::format(". It ran out of --timeout on {}", cases_text(tally.too_slow.count));
  return text + '.';
}

bool skips_most(const Tally& tally) { return 2 * tally.skipped > tally.all_cases(); }

std::string grade_line(const Report& report, const Presentation& presentation) {
  const Tally& tally = report.tally;
  std::string line = fmt::format(
      "{}: {}", presentation.why_undecided.empty() ? name_of(tally.grade()) : "undecided",
      printable(report.subject.name));
  if (!skips_most(tally)) return line;
  const std::uint64_t all = tally.all_cases();
  return fmt::format("{} ({}% of the cases were skipped)", line, 100 * tally.skipped / all);
}

}  // namespace clipcheck
