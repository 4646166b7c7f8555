#include "proofs/z3/subjects.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "classic/algorithms.hpp"
#include "clipcheck/detail/grid.hpp"
#include "clipcheck/triage.hpp"
#include "hosts/function.hpp"
#include "languages/c/builder.hpp"
#include "reference/half_planes.hpp"

namespace clipcheck {

// What triage.hpp calls, for real numbers. Over the reals, every stage of the exact clipper
// computes what the plain formulas do. The short cut may always decline.
static bool all_finite(const Segment<Symbol>& /*s*/, const Window<Symbol>& /*w*/) { return true; }

static bool clip_at_one_side(const Segment<Symbol>& /*s*/, const Window<Symbol>& /*w*/,
                             bool /*second_is_outer*/, Segment<Symbol>& /*piece*/) {
  return false;
}

static bool clip_in_full(const Segment<Symbol>& s, const Window<Symbol>& w,
                         Segment<Symbol>& piece) {
  const auto found = detail::assemble(s, w, detail::PlainSide{}, detail::PlainCross{});
  if (found) piece = *found;
  return found.has_value();
}

static bool intersects_in_full(const Segment<Symbol>& s, const Window<Symbol>& w) {
  return detail::assemble(s, w, detail::PlainSide{}, [](const auto& c) { return c.p; }).has_value();
}

namespace {

using Piece = std::optional<Segment<Symbol>>;

template <paper::Variant variant>
Piece clip_alone(const Segment<Symbol>& s, const Window<Symbol>& w) {
  Segment<Symbol> moved = s;
  if (!paper::clip_end<variant>(moved.a.x, moved.a.y, s.b.x, s.b.y, w)) return std::nullopt;
  return moved;
}

SymbolicFunction as_function(SymbolicClipper clipper) {
  return [clipper](const Symbol* s, const Symbol* w, Symbol* out) {
    return detail::call_template(clipper, s, w, out);
  };
}

/// The concept that the prover's T does not satisfy, in GCC's words or clang's. Empty if none.
std::string_view unmet_concept(std::string_view log) {
  for (const std::string_view start : {"required for the satisfaction of ", "does not satisfy "}) {
    const std::size_t at = log.find(start);
    if (at != std::string_view::npos)
      return split_words(log.substr(at + start.size()), "'‘’<\n")[0];
  }
  return {};
}

/// The compiler's first error, at the last place in the user's file that it names before that.
[[noreturn]] void refuse_template(const std::string& source, std::string_view log) {
  if (const std::string_view name = unmet_concept(log); !name.empty()) {
    fail(
        "{}: the prover's T is a real number, which does not satisfy the concept {}. Declare the "
        "template with `class T` to prove it",
        source, name);
  }
  std::string_view place = source;
  for (const std::string_view line : split_words(log, "\n")) {
    if (const auto end = line.find(':', source.size() + 1); line.starts_with(source + ':') &&
                                                            end != std::string_view::npos &&
                                                            line[source.size() + 1] != ' ') {
      place = line.substr(0, end);
    }
    if (const auto at = line.find("error: "); at != std::string_view::npos) {
      fail(
          "{}: the prover cannot follow this, since its T is a real number that never becomes a "
          "double or an int, and has only the functions that clipcheck/prove.hpp lists ({})",
          place, line.substr(at + 7, 160));
    }
  }
  throw RunError(std::string(log));
}

void add_errata_goals(std::vector<Goal>& goals) {
  for (const Theorem& theorem : economy_theorems()) goals[0].theorems.push_back(theorem);
  goals.push_back(
      {"ray.Clip", as_function(clip_alone<paper::Variant::fixed>), single_end_theorems()});
  goals.push_back({"yT-fix-only",
                   as_function(paper::clip_segment<paper::Variant::top_fixed, Symbol>),
                   clipper_theorems()});
  goals.push_back({"yT-fix-only.Clip", as_function(clip_alone<paper::Variant::top_fixed>),
                   single_end_theorems(), false, true});
}

}  // namespace

std::vector<Goal> built_in_goals(const std::string& subject) {
  SymbolicClipper clipper = nullptr;
  if (subject == "exact") clipper = detail::triaged_clip<Symbol>;
  if (subject == "rational") clipper = half_planes::clip<Symbol>;
  for (const auto& algorithm : algorithms<Symbol>) {
    if (subject == algorithm.name) clipper = algorithm.clip;
  }
  if (clipper == nullptr) {
    fail(
        "cannot prove {}: a subject is a built-in other than cgal, or a .cpp file with a template "
        "(see clipcheck/prove.hpp)",
        excerpt(subject));
  }
  std::vector<Goal> goals{{subject, as_function(clipper), clipper_theorems(), true}};
  if (subject == "exact") {
    const auto hit = [](const Symbol* s, const Symbol* w, Symbol* out) {
      return detail::call_template(detail::triaged_intersects<Symbol>, s, w, out);
    };
    goals.push_back({"exact.intersects", hit, clipper_theorems(hit_task())});
  }
  if (subject == "ray") add_errata_goals(goals);
  return goals;
}

std::string proving_flags(const std::string& flags) {
  // First, so that a template in a header of its own finds std::abs for symbols.
  return "-DCLIPCHECK_PROVING -include clipcheck/symbol.hpp " + flags;
}

Goal template_goal(const std::string& source, const std::string& flags, const Task& task,
                   const std::string& library) {
  try {
    Builder builder(
        {source, proving_flags(flags) + " -O0 -w -fmax-errors=1 -ftrivial-auto-var-init=pattern"});
    std::filesystem::copy_file(builder.build_unchecked(), library);
  } catch (const RunError& error) {
    refuse_template(source, error.what());
  }
  void* entry = find_symbol(library, fmt::format("clipcheck_symbolic_{}", task.name));
  if (entry == nullptr) {
    fail(
        "{} names no template to prove: include <clipcheck/prove.hpp> and end it with "
        "CLIPCHECK_TEMPLATE(your_clipper)",
        source);
  }
  return {source,
          reinterpret_cast<int (*)(const Symbol*, const Symbol*, Symbol*)>(entry),
          clipper_theorems(task),
          true,
          false,
          library};
}

std::vector<std::string> provable_subjects() {
  return {"ray",
          "rational",
          "exact",
          "cohen-sutherland",
          "liang-barsky",
          "nicholl-lee-nicholl",
          "matthes-drakopoulos"};
}

}  // namespace clipcheck
