// A fuzz campaign: libFuzzer workers search, and this process shrinks and records what they find.
#pragma once

#include <filesystem>
#include <functional>

#include "report/report.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

struct CampaignOptions {
  std::filesystem::path folder;
  double seconds;       ///< May be infinite.
  std::uint64_t count;  ///< The most new cases, for all workers together.
  unsigned jobs;
  bool seeds;  ///< Start from the built-in corpus.
  Presentation presentation;
  std::function<void(const Report&, double elapsed)> progress;
  const Report* baseline = nullptr;  ///< One with the grades of generated cases, to try again.
};

/// Continues the campaign in the folder, or starts one. `blank` describes the run. Ctrl-C ends it
/// early but in order. It then grades an audit's cases, for baselines, since no two campaigns try
/// the same. Returns the report of all the folder's runs.
Report run_campaign(const Subject& subject, const Report& blank, const CampaignOptions& options);

/// One folder for each subject and contract.
std::string default_campaign_folder(const Report& blank);

}  // namespace clipcheck
