// The edits that might mend a cause, in the order in which they are tried and preferred.
#pragma once

#include "languages/edits.hpp"
#include "repair/screen.hpp"

namespace clipcheck {

/// One edit, or the same change at sibling sites.
struct Candidate {
  std::vector<Edit> edits;
  std::size_t rank;  ///< Of the first edit's line.
  bool is_in_helper;
  Screened screened = {};
};

/// Those on `lines`, of which the most suspect is first, and those of definitions. Edits of a
/// general helper come late, since the slip is likelier in the call. `alone` gives the ones that
/// take a build each, and do not look wrong by themselves.
std::vector<Candidate> candidates_on(std::span<const SourceLine> lines, const Editable& editable,
                                     bool alone);

/// Takes from the front as many as one copy can hold, in the order of their spots.
std::vector<Candidate> take_batch(std::vector<Candidate>& waiting, std::size_t size);

/// What spoils least and mends most; and then the slip that people make more often.
bool is_better(const Candidate& a, const Candidate& b);

/// Whether `other` is the same change of another token in the same file.
bool is_sibling(const Edit& edit, const Edit& other);

}  // namespace clipcheck
