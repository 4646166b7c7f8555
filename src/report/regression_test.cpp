// Tests in C, Python and JavaScript stand alone: they call the subject on the witness, and check
// the one thing that was wrong. A C++ test has the judge itself.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "report/entries.hpp"
#include "task/literals.hpp"
#include "task/text.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {
namespace {

std::string identifier(std::string_view name) {
  std::string text(name);
  std::replace(text.begin(), text.end(), '-', '_');
  return text;
}

struct Test {
  const Report& report;
  const Entry& entry;
  const Task& task = *report.task;
  const Witness& witness = entry.witness;
  const std::string name = "witness_of_" + identifier(name_of(entry.kind));
  const std::string function = function_name(task);
  const std::string window = format_numbers(witness.input.window(), ", ");
  const Row shape = witness.input.before_window();
  /// A region has many right forms, so its test is of the point that was wrong.
  const bool is_region = task.shape.is_region;

  /// Enough for any rounding, and less than the error of a fault.
  [[nodiscard]] double slack() const {
    if (grade_left(entry.kind) != Grade::broken) return 0;
    const double magnitude = largest_magnitude(shape);
    const double tau = saturated(tolerance<Extended>(magnitude, report.contract));
    const double wide = toolkit_of(task).slack(witness.input, tau);
    return parse_number(fmt::format("{:.1e}", wide)).value_or(tau);
  }

  [[nodiscard]] std::string argument() const {
    if (task.shape.form != Form::paths) return "[" + format_numbers(shape, ", ") + "]";
    const std::string paths = shape_text(task.shape, witness.input);
    return is_region ? paths : paths.substr(1, paths.size() - 2);
  }

  [[nodiscard]] std::string expected() const {
    return format_numbers(witness.expected.all(), ", ");
  }
  /// The subject's own way to be imported, or else `usual`.
  [[nodiscard]] std::string import(const std::string& usual) const {
    std::string text = report.subject.import;
    for (std::size_t at; (at = text.find("%name%")) != std::string::npos;)
      text.replace(at, 6, function);
    return text.empty() ? usual : text;
  }

  [[nodiscard]] std::string file() const {
    return std::filesystem::path(report.subject.name).filename();
  }
};

std::string in_python(const Test& t) {
  std::string check = fmt::format(R"(    got = [v for item in answer or [] for v in flat(item)]
    assert got == pytest.approx([{}], rel=0, abs={})
)",
                                  t.expected(), t.slack());
  if (t.task.reply == Form::paths)
    check += fmt::format("    assert len(answer or []) == {}\n", t.witness.expected.size());
  std::string helper = R"(def flat(item):
    return [v for part in item for v in flat(part)] if hasattr(item, "__iter__") else [item]


)";
  if (t.task.reply == Form::flag) {
    check = t.witness.expected.empty() ? "    assert not answer\n" : "    assert answer\n";
  } else if (t.is_region && t.witness.harm.point.empty()) {
    check = "    assert all(math.isfinite(v) for ring in answer or [] for p in ring for v in p)\n";
  } else if (t.is_region) {
    check =
        fmt::format(R"(    x, y = {}
    edges = [(ring[i - 1], ring[i]) for ring in answer or [] for i in range(len(ring))]
    cuts = [(a, b) for a, b in edges if (a[1] > y) != (b[1] > y)]
    crossings = sum(x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]) for a, b in cuts)
    assert crossings % 2 == {}
)",
                    format_numbers(t.witness.harm.point, ", "), int{t.entry.kind == Kind::lost});
  }
  const bool is_plain = t.task.reply == Form::flag || t.is_region;
  return fmt::format(R"(import {}
{}


{}def test_{}():
    answer = {}({}, [{}])
{})",
                     is_plain ? "math" : "pytest",
                     t.import(fmt::format("import runpy\n\n{0} = runpy.run_path({1})[\"{0}\"]",
                                          t.function, json_text(t.file()))),
                     is_plain ? "" : helper, t.name, t.function, t.argument(), t.window, check);
}

std::string in_javascript(const Test& t) {
  std::string check = fmt::format(
      R"(  const got = (answer || []).flat(2).flatMap((v) => (typeof v === "number" ? v : [v.x, v.y]));
  const right = [{}];
  assert.equal(got.length, right.length);
  got.forEach((v, i) => assert.ok(Math.abs(v - right[i]) <= {}, `${{v}} for ${{right[i]}}`));
)",
      t.expected(), t.slack());
  if (t.task.reply == Form::paths)
    check += fmt::format("  assert.equal((answer || []).length, {});\n", t.witness.expected.size());
  if (t.task.reply == Form::flag) {
    check = fmt::format("  assert.equal(Boolean(answer), {});\n", !t.witness.expected.empty());
  } else if (t.is_region && t.witness.harm.point.empty()) {
    check = "  assert.ok((answer || []).flat(2).every((v) => Number.isFinite(v.x ?? v)));\n";
  } else if (t.is_region) {
    check =
        fmt::format(R"(  const [x, y] = [{}];
  const rings = (answer || []).map((ring) => ring.map((p) => [p.x ?? p[0], p.y ?? p[1]]));
  const edges = rings.flatMap((ring) => ring.map((b, i) => [ring.at(i - 1), b]));
  const crossings = edges.filter(
    ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax),
  );
  assert.equal(crossings.length % 2, {});
)",
                    format_numbers(t.witness.harm.point, ", "), int{t.entry.kind == Kind::lost});
  }
  return fmt::format(
      R"(import assert from "node:assert";
import test from "node:test";
{1}

test("{2}", () => {{
  const answer = {0}({3}, [{4}]);
{5}}});
)",
      t.function,
      t.import(fmt::format("import {{ {} }} from {};", t.function, json_text("./" + t.file()))),
      t.name, t.argument(), t.window, check);
}

std::string in_c(const Test& t) {
  const std::size_t count = t.witness.expected.values.size();
  std::string helpers;
  std::string body;
  if (t.task.reply == Form::paths) {
    helpers = R"(static double out[4096];
static int count, ends[4096], paths;
static void add(struct clipcheck_paths* sink, double x, double y) { out[count++] = x; out[count++] = y; }
static void end(struct clipcheck_paths* sink) { if (count > ends[paths]) ends[++paths] = count; }

)";
    body = fmt::format(
        "  struct clipcheck_paths sink = {{add, end}};\n  clipcheck_{}(input, {}, window, "
        "&sink);\n  end(&sink);\n",
        t.task.name,
        t.is_region ? fmt::format("(size_t[]){{{}}}, {}", c_ends(t.witness.input),
                                  t.witness.input.size() - 1)
                    : c_ends(t.witness.input));
    if (!t.is_region)
      body +=
          fmt::format("  assert(paths == {} && count == {});\n", t.witness.expected.size(), count);
  } else {
    const bool has_out = t.task.reply == Form::numbers;
    body = fmt::format("{}  assert(clipcheck_{}(input, window{}) == {});\n",
                       has_out ? "  double out[4];\n" : "", t.task.name, has_out ? ", out" : "",
                       t.witness.expected.size());
  }
  if (t.is_region && t.witness.harm.point.empty()) {
    body += "  for (int i = 0; i < count; ++i) assert(isfinite(out[i]));\n";
  } else if (t.is_region) {
    body += fmt::format(R"(  const double p[] = {{{}}};
  int crossings = 0;
  for (int r = 0; r < paths; ++r) {{
    for (double *b = out + ends[r], *a = out + ends[r + 1] - 2; b < out + ends[r + 1]; a = b, b += 2) {{
      if ((a[1] > p[1]) == (b[1] > p[1])) continue;
      crossings += p[0] < a[0] + (p[1] - a[1]) / (b[1] - a[1]) * (b[0] - a[0]);
    }}
  }}
  assert(crossings % 2 == {});
)",
                        c_numbers(t.witness.harm.point), int{t.entry.kind == Kind::lost});
  } else if (count > 0) {
    body += fmt::format(
        "  const double right[] = {{{}}};\n  for (int i = 0; i < {}; ++i) assert(fabs(out[i] - "
        "right[i]) <= {});\n",
        c_numbers(t.witness.expected.all()), count, t.slack());
  }
  return fmt::format(R"(#include <assert.h>
#include <clipcheck/plugin.h>
#include <math.h>

{}int main(void) {{
  const double input[] = {{{}}};
  const double window[] = {{{}}};
{}}}
)",
                     helpers, c_numbers(t.shape), c_numbers(t.witness.input.window()), body);
}

std::string in_cpp(const Test& t) {
  const Contract& contract = t.report.contract;
  const Conventions& conventions = contract.conventions;
  auto [type, initialiser, settings] = toolkit_of(t.task).shape.in_cpp(t.witness.input, contract);
  for (const Switch& allowance : allowances) {
    if (conventions.*allowance.member)
      settings += fmt::format("  contract.conventions.allow_{} = true;\n", allowance.name);
  }
  for (const std::string_view promise : names_of(contract.promises))
    settings += fmt::format("  contract.promises.{} = true;\n", identifier(promise));
  if (conventions.epsilon != 0)
    settings += fmt::format("  contract.conventions.epsilon = {};\n", conventions.epsilon);
  return fmt::format(R"(#include <gtest/gtest.h>
#include <clipcheck/plugin.h>
#include <clipcheck/testing.hpp>

TEST(Clip, {}) {{
  using namespace clipcheck;
  const {} c{{{}}};
  Contract contract{{Type::{}, Rule::{}, Range::{}{}}};
{}  const auto clipper = clipcheck::testing::Clipper{}(clipcheck_{});
  const auto result = clipcheck::testing::check_case(clipper, c, contract, Grade::{});
  EXPECT_TRUE(result.passed) << result;
}}
)",
                     t.name, type, initialiser, name_of(contract.type),
                     identifier(name_of(contract.rule)), name_of(contract.range),
                     contract.tolerance ? fmt::format(", {:a}", *contract.tolerance) : "", settings,
                     &t.task == &default_task() ? "" : "::" + t.function, t.function,
                     name_of(grade_denied(t.entry.kind)));
}

}  // namespace

std::string regression_test(const Report& report, const Presentation& presentation,
                            const Entry& entry) {
  const Test test{report, entry};
  if (test.shape.size() > 1000) return {};
  const bool is_command =
      !report.subject.arguments.empty() && report.subject.arguments[0] == "--exec";
  // Only the judge can tell a region's rounding or form.
  const bool needs_judge =
      (test.is_region && !is_breakdown(entry.kind) && !is_wrong_at_a_point(entry.kind)) ||
      toolkit_of(test.task).slack == nullptr;
  if (report.subject.language == Language::cpp ||
      (report.subject.language == Language::other && !is_command))
    return in_cpp(test);
  if (is_command || needs_judge || report.subject.language == Language::typescript)
    return replay_command(report, presentation, entry.witness.input, entry.kind) + '\n';
  if (report.subject.language == Language::c) return in_c(test);
  return report.subject.language == Language::python ? in_python(test) : in_javascript(test);
}

}  // namespace clipcheck
