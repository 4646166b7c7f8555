#include "causes/terms.hpp"

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "task/domain.hpp"

namespace clipcheck {
namespace {

constexpr std::uint64_t cases_of_a_family = 200;

struct Score {
  int judged = 0, wrong = 0;
  int gross = 0;    ///< Those that no rounding of a float explains.
  int one_in = 10;  ///< Other terms are looked for if so many fail.
};

/// A yes or no is right on everyday cases even in floats. So all families are asked, and only
/// errors count that are too large for a fixed epsilon.
Score score_under(const Task& task, const Contract& contract, const Sampler& sample) {
  const Shape& shape = task.under(contract).shape;
  const bool is_flag = task.reply == Form::flag;
  std::vector<Rows> cases;
  for (const std::string_view family :
       is_flag ? shape.families(contract) : std::vector{shape.everyday_family}) {
    for (std::uint64_t i = 0; i < cases_of_a_family; ++i)
      cases.push_back(generate(shape, family, 0, i, contract));
  }
  Score score{.one_in = is_flag ? 1000 : 10};
  for (const Verdict& verdict : sample(contract, cases)) {
    ++score.judged;
    if (grade_left(verdict.kind) != Grade::broken || (is_flag && verdict.harm.size < 1e-3))
      continue;
    ++score.wrong;
    score.gross += verdict.harm.severity >= Severity::visible ? 1 : 0;
  }
  return score;
}

/// Whether it fails often in the one, and under a quarter as often in the other.
bool is_far_better(const Score& now, const Score& other, int Score::*failures) {
  return now.*failures >= 5 && now.one_in * (now.*failures) >= now.judged &&
         4 * (other.*failures) * now.judged < now.*failures * other.judged;
}

}  // namespace

std::optional<FollowedTerms> followed_terms(const Task& task, const Contract& given,
                                            const Sampler& sample) {
  if (task.shape.other_terms == nullptr) return std::nullopt;
  const Score first = score_under(task, given, sample);
  const auto may_gain = [](const Score& now, int Score::*failures) {
    return is_far_better(now, {1}, failures);
  };
  Contract best = given;
  Score score = first;
  for (const Contract& other : task.shape.other_terms(task.name, given)) {
    if (!may_gain(first, &Score::gross)) break;
    const Score next = score_under(task, other, sample);
    if (is_far_better(first, next, &Score::gross) &&
        next.gross * score.judged < score.gross * next.judged) {
      best = other;
      score = next;
    }
  }
  if (best.type == Type::f64 && may_gain(score, &Score::wrong)) {
    Contract in_floats = best;
    in_floats.type = Type::f32;
    if (const Score next = score_under(task, in_floats, sample);
        is_far_better(score, next, &Score::wrong)) {
      best = in_floats;
      score = next;
    }
  }
  if (best == given) return std::nullopt;
  std::vector<std::string> flags = flags_of(best.convex, given.convex);
  if (best.ray.unit != given.ray.unit) flags.emplace_back("--unit");
  if (best.type != given.type) flags.insert(flags.end(), {"--type", "f32"});
  return FollowedTerms{
      best, flags,
      fmt::format("it fails {} of {} sample cases without them, and {} of {} with them",
                  first.wrong, first.judged, score.wrong, score.judged)};
}

std::optional<double> epsilon_that_excuses(const Evidence& evidence, const Task& task,
                                           const Contract& contract) {
  if (task.shape.other_terms == nullptr) return std::nullopt;
  Contract other = contract;
  int exponent = -16;
  for (const auto& [group, cells] : evidence.failing) {
    if (is_breakdown(group.first)) return std::nullopt;
    for (const auto& [hash, cell] : cells.by_hash) {
      const Witness& example = cell.example;
      const Reply reply{.answer = example.actual};
      const auto is_excused = [&] {
        const Verdict verdict = judge_reply(task, example.input, reply, other);
        return verdict.grades.at_most[0] != Grades::everywhere;
      };
      while (!is_excused()) {
        if (++exponent > -1) return std::nullopt;
        other.conventions.epsilon = parse_number(fmt::format("1e{}", exponent)).value_or(0);
      }
    }
  }
  const double epsilon = other.conventions.epsilon;
  if (epsilon <= contract.conventions.epsilon) return std::nullopt;
  return epsilon;
}

}  // namespace clipcheck
