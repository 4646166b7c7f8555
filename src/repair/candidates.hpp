// The edits that might mend a cause, in the order in which they are tried and preferred.
//
// A spot is an expression that a copy can switch at run time among many edits, its choices. An edit
// outside any spot, such as that of a macro or a constant, needs a build of its own.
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

/// The edits on `lines`, which come most suspect first, and those of the macros and constants that
/// they use. Edits in a helper such as `min` come late, since the mistake is more likely in its
/// call.
///
/// Edits that need a build each are slow. So they are returned only if `alone` is set, and then no
/// others are. The exception is one that the parser has marked as suspect, which comes first among
/// the quick ones.
std::vector<Candidate> candidates_on(std::span<const SourceLine> lines, const Editable& editable,
                                     bool alone);

/// Removes from the front of `waiting` as many candidates as one copy can hold, and returns them in
/// the order of their spots.
std::vector<Candidate> take_batch(std::vector<Candidate>& waiting, std::size_t size);

/// Prefers the candidate that breaks fewer passing cases, then the one that mends more, then the
/// smaller change, and then the mistake that people make more often.
bool is_better(const Candidate& a, const Candidate& b);

/// Whether `other` is the same change of another token in the same file.
bool is_sibling(const Edit& edit, const Edit& other);

}  // namespace clipcheck
