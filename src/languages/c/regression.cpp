#include "languages/regression.hpp"

#include <fmt/format.h>

#include "task/literals.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

namespace {

/// Lines that call the glue, and gather its pieces or paths in `out` and `ends`.
std::pair<std::string, std::string> c_gathering(const Regression& t, const std::string& input) {
  const bool is_plane = t.task.reply_numbers == 2;
  const char* sink = is_plane ? "clipcheck_paths" : "clipcheck_sink";
  const std::string add =
      is_plane
          ? "double x, double y) { out[count++] = x; out[count++] = y; }"
          : fmt::format("const double* p) {{ for (int k = 0; k < {}; ++k) out[count++] = p[k]; }}",
                        t.task.reply_numbers);
  return {
      fmt::format(R"(static double out[4096];
static int count, ends[4096], paths;
static void add(struct {0}* sink, {1}
static void end(struct {0}* sink) {{ if (count > ends[paths]) ends[++paths] = count; }}

)",
                  sink, add),
      fmt::format("  struct {} sink = {{add, end}};\n  clipcheck_{}({}, &sink);\n  end(&sink);\n",
                  sink, t.function, input)};
}

/// Counts in `covers` the paths that hold the point, on those two axes.
std::string c_covers(const Regression& t, Row point, std::array<std::size_t, 2> axes) {
  return fmt::format(R"(  const double p[] = {{{0}}};
  int covers = 0;
  for (int r = 0; r < paths; ++r) {{
    int crossings = 0;
    for (double *b = out + ends[r], *a = out + ends[r + 1] - {1}; b < out + ends[r + 1]; a = b, b += {1}) {{
      if ((a[{3}] > p[1]) == (b[{3}] > p[1])) continue;
      crossings += p[0] < a[{2}] + (p[1] - a[{3}]) / (b[{3}] - a[{3}]) * (b[{2}] - a[{2}]);
    }}
    covers += crossings % 2;
  }}
)",
                     c_numbers(point), t.task.reply_numbers, axes[0], axes[1]);
}

constexpr auto c_all_finite = "  for (int i = 0; i < count; ++i) assert(isfinite(out[i]));\n";

std::string c_assertion(const Regression& t, const Assertion& a) {
  if (a.of == Assertion::Of::area) return fmt::format("  assert({});\n", t.in_range("out[0]"));
  if (a.of == Assertion::Of::cover)
    return c_all_finite + c_covers(t, a.vector, a.axes) +
           fmt::format("  assert({});\n", t.in_range("covers"));
  return c_all_finite + fmt::format(R"(  const double direction[{0}] = {{{1}}};
  double reach = -INFINITY;
  for (int i = 0; i < count; i += {0}) {{
    double along = 0;
    for (int k = 0; k < {0}; ++k) along += direction[k] * out[i + k];
    if (along > reach) reach = along;
  }}
  assert({2});
)",
                                    t.task.reply_numbers, c_numbers(a.vector), t.in_range("reach"));
}

std::string c_check(const Regression& t) {
  if (t.assertion) return c_assertion(t, *t.assertion);
  if (t.is_region && t.witness.harm.point.empty()) return c_all_finite;
  if (t.is_region)
    return c_covers(t, t.witness.harm.point, {0, 1}) +
           fmt::format("  assert(covers % 2 == {});\n", int{t.kind == Kind::lost});
  const Row right = t.witness.expected.all();
  std::string text = is_nested(t.task.reply)
                         ? fmt::format("  assert(paths == {} && count == {});\n",
                                       t.witness.expected.size(), right.size())
                         : "";
  if (right.empty()) return text;
  return text + fmt::format(
                    "  const double right[] = {{{}}};\n  for (int i = 0; i < {}; ++i) "
                    "assert(fabs(out[i] - "
                    "right[i]) <= {});\n",
                    c_numbers(right), right.size(), t.slack());
}

}  // namespace

std::string c_regression_test(const Regression& t) {
  if (t.needs_judge()) return {};
  const Fields fields = t.task.shape.fields;
  std::string constants;
  std::string input;
  for (const Field& field : fields) {
    const Row own = numbers_in(fields, field, t.witness.input);
    const std::string numbers = c_numbers(own);
    if (field.form() != Form::whole)
      constants += fmt::format("  const double {}[] = {{{}}};\n", field.parameter, numbers);
    input.append(input.empty() ? "" : ", ")
        .append(field.form() == Form::whole ? numbers : field.parameter);
    if (field.form() == Form::rings) {
      const std::vector<std::size_t> ends = vertex_ends(fields, t.witness.input);
      input += fmt::format(", (size_t[]){{{}}}, {}", fmt::join(ends, ", "), ends.size());
    } else if (is_nested(field.form())) {
      input += fmt::format(", {}", own.size() / field.axes);
    }
  }
  std::string helpers;
  std::string body;
  if (is_nested(t.task.reply)) {
    std::tie(helpers, body) = c_gathering(t, input);
  } else if (t.task.answers_an_area) {
    body = fmt::format("  double out[1] = {{0}};\n  clipcheck_{}({}, out);\n", t.function, input);
  } else {
    const bool has_out = t.task.reply == Form::numbers;
    body =
        fmt::format("{}  assert(clipcheck_{}({}{}) == {});\n", has_out ? "  double out[4];\n" : "",
                    t.function, input, has_out ? ", out" : "", t.witness.expected.size());
  }
  body += c_check(t);
  return fmt::format(
      R"(/* It calls the glue, so build it with {} and all that this needs. Both include
 * <clipcheck/plugin.h>, which stands alone and can be copied. */
#include <assert.h>
#include <clipcheck/plugin.h>
#include <math.h>

{}int main(void) {{
{}{}}}
)",
      printable(t.file), helpers, constants, body);
}

std::string cpp_regression_test(const Regression& t) {
  const Contract& contract = t.contract;
  const Conventions& conventions = contract.conventions;
  const auto in_cpp = toolkit_of(t.task).shape.in_cpp;
  if (in_cpp == nullptr) return {};
  auto [type, initialiser, settings] = in_cpp(t.witness.input, contract);
  for (const Switch& allowance : allowances) {
    if (conventions.*allowance.member)
      settings += fmt::format("  contract.conventions.allow_{} = true;\n", allowance.name);
  }
  for (const std::string_view promise : names_of(contract.promises))
    settings += fmt::format("  contract.promises.{} = true;\n", identifier(promise));
  if (conventions.epsilon != 0)
    settings += fmt::format("  contract.conventions.epsilon = {};\n", conventions.epsilon);
  return fmt::format(R"(// Link it with the glue, GoogleTest and clipcheck::testing.
#include <gtest/gtest.h>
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
                     name_of(grade_denied(t.kind)));
}

}  // namespace clipcheck
