// Edited copies of a subject. Each is confined, and most hold many edits and choose among them at
// run time (mutant schemata).
#pragma once

#include "repair/review.hpp"
#include "repair/screen.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

class Copies {
 public:
  /// Finds the edits of those lines. Fails if a copy could not be confined.
  Copies(const Subject& subject, const Contract& contract, const std::set<SourceLine>& lines,
         unsigned jobs);

  [[nodiscard]] const Editable& editable() const { return editable_; }

  /// Fails if a copy with no edit passes none of the cases, as when the subject must write a file.
  void try_unedited(std::span<const Rows> passing);

  /// Fails if it cannot be built.
  [[nodiscard]] HostStarter with(std::span<const Edit> edits) const;

  /// Fails if it cannot be built.
  [[nodiscard]] Coverage coverage_with(std::span<const Edit> edits,
                                       std::span<const Rows> cases) const;

  /// Called for each edit, from any thread, with the edit's index and a function that screens it.
  /// Returns whether to go on with the others.
  using Turn = std::function<bool(std::size_t, const std::function<Screened()>&)>;

  /// Calls `turn` for each of `edits`, in a copy that also has all of `fixed`. `edits` must be
  /// sorted by spot, or be a single edit that has no spot. A spot that keeps the copy from running
  /// is left out from then on.
  void try_each(std::span<const Edit> fixed, std::span<const Edit> edits, const Screen& screen,
                const Turn& turn);

  /// Sentences on what may have hidden a repair, each after a space.
  [[nodiscard]] std::string obstacles() const;

 private:
  /// Builds one copy with the edits at those indices, and gives each its turn. Fails if the copy
  /// does not run.
  bool try_together(std::span<const Edit> fixed, std::span<const Edit> edits,
                    std::span<const std::size_t> places, const Screen& screen,
                    const Turn& turn) const;

  /// An edit that crashes or hangs is asked no more.
  [[nodiscard]] Experimenter lab_for(Host& host) const;

  Confinement confinement_;
  Program& program_;
  HostSettings settings_;
  Contract contract_;
  unsigned jobs_;
  Editable editable_;
  std::map<std::size_t, SourceLine> refused_;  ///< By spot.
  std::string unedited_crash_;
};

}  // namespace clipcheck
