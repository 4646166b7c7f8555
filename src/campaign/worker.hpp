// The campaign's handle on one fuzz worker, which it restarts whenever the subject ends it.
#pragma once

#include <optional>

#include "campaign/campaign.hpp"
#include "campaign/protocol.hpp"
#include "hosts/process.hpp"

namespace clipcheck {

/// Adds a trial that a campaign made to its tally.
void count_fuzzed(Tally& tally, const Trial& trial);

class Worker {
 public:
  Worker(const Subject& subject, const Report& blank, const std::filesystem::path& inputs,
         std::uint64_t seed, std::uint64_t count);

  /// Waits a moment, and returns what was judged meanwhile.
  std::vector<Tally> collect();

  /// After this, the worker is not restarted.
  void ask_to_end();
  [[nodiscard]] bool ended() const { return is_ending() && !process_; }

 private:
  [[nodiscard]] bool is_ending() const { return memory_.as<WorkerState>().cases_left <= 0; }
  void start();
  std::optional<Reply> failure();

  const Task& task_;
  Contract contract_;
  Limits limits_;
  ScratchFolder scratch_;
  std::vector<std::string> arguments_;
  std::uint64_t seed_;
  SharedMemory memory_{sizeof(WorkerState)};
  Descriptor tallies_;
  std::string unread_;
  std::uint64_t calls_seen_ = 0;
  bool known_to_hang_ = false;
  bool is_dismissed_ = false;  ///< By `ask_to_end`, which may cut a batch short.
  std::optional<Process> process_;
};

}  // namespace clipcheck
