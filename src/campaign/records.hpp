// A campaign's findings: grouped, shrunk, and on disk from the moment they are known.
#pragma once

#include <set>

#include "campaign/folder.hpp"
#include "campaign/protocol.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

class Records {
 public:
  /// Resumes the folder's report. Fails if that is of another subject or contract. If the subject
  /// has changed since, the counts start again, from a replay of the recorded cases.
  Records(const CampaignFolder& folder, const Subject& subject, const Report& blank);

  /// Returns whether the tally held a new group of findings.
  bool add(const Tally& tally);

  /// Tries one case, and adds its tally.
  void add_case(const Rows& input);

  /// Shrinks each kind's simplest case once more, since it may be better than the first one found.
  void polish();

  Report report;

 private:
  [[nodiscard]] FindingGroup group(Kind kind, const Rows& input) const;
  [[nodiscard]] CorpusEntry entry(Kind kind, const Rows& input) const;
  Tally replay();
  void offer(Kind kind, const Witness& shrunk);

  const CampaignFolder& folder_;
  const Subject& subject_;
  std::set<FindingGroup> groups_;
  std::map<Kind, Witness> smallest_;
};

}  // namespace clipcheck
