#include "languages/regression.hpp"

#include <fmt/format.h>

namespace clipcheck {
namespace {

// A test takes an answer in the forms that values.mjs does: typed arrays, generators, points with x
// and y, and GeoJSON.

constexpr auto javascript_lists = R"(function lists(v) {{
  if (typeof v !== "object" || v === null) return v;
  if (v[Symbol.iterator]) return Array.from(v, lists);
  if ("x" in v) return [v.x, v.y, v.z, v.w].slice(0, {});
  return lists(v.coordinates ?? v.geometry ?? v.geometries ?? v.features);
}}

)";

constexpr auto javascript_paths = R"(function paths(v) {
  if (!v?.length) return [];
  if (typeof v[0] === "number") return [v.flatMap((x, i) => (i % 2 ? [] : [[x, v[i + 1]]]))];
  return typeof v[0]?.[0] === "number" && v.every((p) => p.length === 2) ? [v] : v.flatMap(paths);
}

)";

constexpr auto javascript_pieces = R"(function pieces(v) {{
  if (!v?.length) return [];
  if (typeof v[0] === "number") return [v.flatMap((_, i) => (i % {0} ? [] : [v.slice(i, i + {0})]))];
  return typeof v[0]?.[0] === "number" && v.every((p) => p.length === {0}) ? [v] : v.flatMap(pieces);
}}

)";

std::string javascript_assertion(const Regression& t, const Assertion& a) {
  if (a.of == Assertion::Of::area)
    return fmt::format("  const area = Number(answer ?? 0);\n  assert.ok({}, `${{area}}`);\n",
                       t.in_range("area"));
  const std::string start =
      "  const got = pieces(lists(answer));\n  assert.ok(got.flat(2).every(Number.isFinite));\n";
  const std::string vector = format_numbers(a.vector, ", ");
  if (a.of == Assertion::Of::reach) {
    return start + fmt::format(R"(  const direction = [{}];
  const reach = Math.max(...got.flat().map((p) => direction.reduce((sum, d, k) => sum + d * p[k], 0)));
  assert.ok({}, `${{reach}}`);
)",
                               vector, t.in_range("reach"));
  }
  return start + fmt::format(R"(  const [x, y] = [{}];
  const crosses = ([ax, ay], [bx, by]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  const rings = got.map((piece) => piece.map((p) => [p[{}], p[{}]]));
  const covers = rings.filter((ring) => ring.filter((b, i) => crosses(ring.at(i - 1), b)).length % 2).length;
  assert.ok({}, `${{covers}}`);
)",
                             vector, a.axes[0], a.axes[1], t.in_range("covers"));
}

std::string javascript_helpers(const Task& task) {
  if (task.reply == Form::flag || task.answers_an_area) return {};
  const std::string lists = fmt::format(javascript_lists, task.shape.fields[0].axes);
  if (task.reply == Form::pieces) return lists + fmt::format(javascript_pieces, task.reply_numbers);
  return lists + (is_nested(task.reply) ? javascript_paths : "");
}

std::string javascript_check(const Regression& t) {
  if (t.assertion) return javascript_assertion(t, *t.assertion);
  if (t.task.reply == Form::flag)
    return fmt::format("  assert.equal(Boolean(answer), {});\n", !t.witness.expected.empty());
  const std::string is_right = fmt::format(R"(  const right = [{}];
  assert.equal(numbers.length, right.length);
  numbers.forEach((v, i) => assert.ok(Math.abs(v - right[i]) <= {}, `${{v}} for ${{right[i]}}`));
)",
                                           t.expected(), t.slack());
  if (t.task.reply == Form::numbers)
    return "  const numbers = (lists(answer) || []).flat(2);\n" + is_right;
  const std::string got = "  const got = paths(lists(answer));\n";
  if (!t.is_region) {
    return fmt::format("{}  const numbers = got.flat(2);\n{}  assert.equal(got.length, {});\n", got,
                       is_right, t.witness.expected.size());
  }
  if (t.witness.harm.point.empty())
    return got + "  assert.ok(got.flat(2).every(Number.isFinite));\n";
  return got + fmt::format(R"(  const [x, y] = [{}];
  const edges = got.flatMap((ring) => ring.map((b, i) => [ring.at(i - 1), b]));
  const crossings = edges.filter(
    ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax),
  );
  assert.equal(crossings.length % 2, {});
)",
                           format_numbers(t.witness.harm.point, ", "), int{t.kind == Kind::lost});
}

}  // namespace

std::string javascript_regression_test(const Regression& t) {
  if (t.needs_judge()) return {};
  return fmt::format(
      R"(import assert from "node:assert";
import test from "node:test";
{}

{}test("{}", async () => {{
  const answer = await {}({});
{}}});
)",
      t.import(fmt::format("import {{ {} }} from {};", t.function, json_text("./" + t.file))),
      javascript_helpers(t.task), t.name, t.function, t.arguments(), javascript_check(t));
}

}  // namespace clipcheck
