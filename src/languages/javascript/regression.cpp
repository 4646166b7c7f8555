#include "languages/javascript/regression.hpp"

#include <fmt/format.h>

namespace clipcheck {

std::string javascript_regression_test(const Regression& t) {
  if (t.needs_judge()) return {};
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
    check = fmt::format(R"(  const [x, y] = [{}];
  const rings = (answer || []).map((ring) => ring.map((p) => [p.x ?? p[0], p.y ?? p[1]]));
  const edges = rings.flatMap((ring) => ring.map((b, i) => [ring.at(i - 1), b]));
  const crossings = edges.filter(
    ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax),
  );
  assert.equal(crossings.length % 2, {});
)",
                        format_numbers(t.witness.harm.point, ", "), int{t.kind == Kind::lost});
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
      t.import(fmt::format("import {{ {} }} from {};", t.function, json_text("./" + t.file))),
      t.name, t.argument(), t.window, check);
}

}  // namespace clipcheck
