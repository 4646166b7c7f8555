#include "languages/regression.hpp"

#include <fmt/format.h>

#include "task/literals.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

std::string c_regression_test(const Regression& t) {
  if (t.needs_judge()) return {};
  const std::size_t count = t.witness.expected.values.size();
  const Fields fields = t.task.shape.fields;
  std::string constants;
  std::string input;
  for (const Field& field : fields) {
    const std::string numbers = c_numbers(numbers_in(fields, field, t.witness.input));
    if (field.form() != Form::whole)
      constants += fmt::format("  const double {}[] = {{{}}};\n", field.parameter, numbers);
    input.append(input.empty() ? "" : ", ")
        .append(field.form() == Form::whole ? numbers : field.parameter);
    const std::vector<std::size_t> ends = vertex_ends(fields, t.witness.input);
    if (field.form() == Form::paths) input += fmt::format(", {}", ends[0]);
    if (field.form() == Form::rings)
      input += fmt::format(", (size_t[]){{{}}}, {}", fmt::join(ends, ", "), ends.size());
  }
  std::string helpers;
  std::string body;
  if (is_nested(t.task.reply)) {
    helpers = R"(static double out[4096];
static int count, ends[4096], paths;
static void add(struct clipcheck_paths* sink, double x, double y) { out[count++] = x; out[count++] = y; }
static void end(struct clipcheck_paths* sink) { if (count > ends[paths]) ends[++paths] = count; }

)";
    body = fmt::format(
        "  struct clipcheck_paths sink = {{add, end}};\n  clipcheck_{}({}, &sink);\n  "
        "end(&sink);\n",
        t.function, input);
    if (!t.is_region)
      body +=
          fmt::format("  assert(paths == {} && count == {});\n", t.witness.expected.size(), count);
  } else {
    const bool has_out = t.task.reply == Form::numbers;
    body =
        fmt::format("{}  assert(clipcheck_{}({}{}) == {});\n", has_out ? "  double out[4];\n" : "",
                    t.function, input, has_out ? ", out" : "", t.witness.expected.size());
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
                        c_numbers(t.witness.harm.point), int{t.kind == Kind::lost});
  } else if (count > 0) {
    body += fmt::format(
        "  const double right[] = {{{}}};\n  for (int i = 0; i < {}; ++i) assert(fabs(out[i] - "
        "right[i]) <= {});\n",
        c_numbers(t.witness.expected.all()), count, t.slack());
  }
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
