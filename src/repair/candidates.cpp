#include "repair/candidates.hpp"

#include <algorithm>

#include "repair/review.hpp"

namespace clipcheck {
namespace {

/// Each further choice at a spot nests one level deeper, and parsers refuse much deeper nesting.
constexpr std::size_t most_choices_in_a_spot = 400;

}  // namespace

std::vector<Candidate> candidates_on(std::span<const SourceLine> lines, const Editable& editable,
                                     bool alone) {
  std::map<SourceLine, std::size_t> ranks;
  for (const SourceLine& line : lines) ranks.emplace(line, ranks.size());
  std::vector<Candidate> all;
  for (const Edit& edit : editable.edits) {
    const auto rank = ranks.find(edit.line);
    if ((rank == ranks.end() && edit.spot) || alone != (!edit.spot && !edit.is_suspect)) continue;
    all.push_back({{edit},
                   rank == ranks.end() ? lines.size() : rank->second,
                   edit.routine && is_general(editable.routines[*edit.routine])});
  }
  const auto turn = [](const Candidate& c) {
    const Edit& edit = c.edits[0];
    return std::tuple(!edit.is_suspect, edit.is_unlikely, c.is_in_helper, c.rank);
  };
  std::stable_sort(all.begin(), all.end(),
                   [&](const Candidate& a, const Candidate& b) { return turn(a) < turn(b); });
  return all;
}

std::vector<Candidate> take_batch(std::vector<Candidate>& waiting, std::size_t size) {
  const auto spot_of = [](const Candidate& one) { return one.edits[0].spot; };
  std::vector<Candidate> batch;
  std::vector<Candidate> rest;
  std::map<std::size_t, std::size_t> in_spot;
  for (Candidate& one : waiting) {
    const bool fits = batch.empty() || (spot_of(one) && spot_of(batch[0]) && batch.size() < size &&
                                        ++in_spot[*spot_of(one)] < most_choices_in_a_spot);
    (fits ? batch : rest).push_back(std::move(one));
  }
  waiting = std::move(rest);
  // A copy finds the chosen spot by a range of numbers, so the choices of one spot must be
  // neighbours.
  std::stable_sort(batch.begin(), batch.end(),
                   [&](const Candidate& a, const Candidate& b) { return spot_of(a) < spot_of(b); });
  return batch;
}

bool is_better(const Candidate& a, const Candidate& b) {
  const auto cost = [](const Candidate& c) {
    const Edit& edit = c.edits[0];
    return std::tuple(c.screened.spoiled, ~c.screened.all_mended(), c.edits.size(), c.is_in_helper,
                      edit.is_unlikely, edit.improbability, c.screened.inexact, c.rank);
  };
  return cost(a) < cost(b);
}

bool is_sibling(const Edit& edit, const Edit& other) {
  return other.spot && other.token != edit.token && other.token.path == edit.token.path &&
         other.original == edit.original && other.text == edit.text;
}

}  // namespace clipcheck
