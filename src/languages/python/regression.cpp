#include "languages/regression.hpp"

#include <fmt/format.h>

namespace clipcheck {
namespace {

// A test takes an answer in the forms that values.py does. An array has no truth value, and a
// generator can be read only once, so both first become lists.

constexpr auto python_flat = R"(def flat(value):
    if value is None or value is False:
        return []
    return [v for part in value for v in flat(part)] if hasattr(value, "__iter__") else [value]


)";

constexpr auto python_paths = R"(def lists(value):
    value = getattr(value, "__geo_interface__", value)
    if isinstance(value, dict):
        (key,) = value.keys() & {"coordinates", "geometry", "geometries", "features"}
        return lists([value[key]] if value["type"] == "Point" else value[key])
    return [lists(part) for part in value] if hasattr(value, "__iter__") else value


def paths(value):
    if value and value[0] and not isinstance(value[0][0], list):
        return [value]
    return [path for part in value or [] for path in paths(part)]


)";

std::string python_assertion(const Regression& t, const Assertion& a) {
  if (a.of == Assertion::Of::area)
    return fmt::format("    area = answer or 0\n    assert {}\n", t.in_range("area", "and"));
  const std::string start =
      "    got = paths(lists(answer))\n"
      "    assert all(math.isfinite(v) for piece in got for p in piece for v in p)\n";
  const std::string vector = format_numbers(a.vector, ", ");
  if (a.of == Assertion::Of::reach) {
    return start + fmt::format(R"(    direction = [{}]
    along = [sum(d * v for d, v in zip(direction, p)) for piece in got for p in piece]
    reach = max(along, default=-math.inf)
    assert {}
)",
                               vector, t.in_range("reach", "and"));
  }
  return start + fmt::format(R"(    x, y = {}
    covers = 0
    for ring in [[(p[{}], p[{}]) for p in piece] for piece in got]:
        cuts = [(a, b) for a, b in zip(ring, ring[1:] + ring[:1]) if (a[1] > y) != (b[1] > y)]
        covers += sum(x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]) for a, b in cuts) % 2
    assert {}
)",
                             vector, a.axes[0], a.axes[1], t.in_range("covers", "and"));
}

std::string python_check(const Regression& t) {
  if (t.assertion) return python_assertion(t, *t.assertion);
  if (t.task.reply == Form::flag)
    return t.witness.expected.empty() ? "    assert not answer\n" : "    assert answer\n";
  const std::string is_right =
      fmt::format("pytest.approx([{}], rel=0, abs={})", t.expected(), t.slack());
  if (t.task.reply == Form::numbers)
    return fmt::format("    assert flat(answer) == {}\n", is_right);
  const std::string got = "    got = paths(lists(answer))\n";
  if (!t.is_region) {
    return fmt::format(
        "{}    assert [v for path in got for p in path for v in p] == {}\n    assert len(got) == "
        "{}\n",
        got, is_right, t.witness.expected.size());
  }
  if (t.witness.harm.point.empty())
    return got + "    assert all(math.isfinite(v) for ring in got for p in ring for v in p)\n";
  return got + fmt::format(R"(    x, y = {}
    edges = [(ring[i - 1], ring[i]) for ring in got for i in range(len(ring))]
    cuts = [(a, b) for a, b in edges if (a[1] > y) != (b[1] > y)]
    crossings = sum(x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]) for a, b in cuts)
    assert crossings % 2 == {}
)",
                           format_numbers(t.witness.harm.point, ", "), int{t.kind == Kind::lost});
}

}  // namespace

std::string python_regression_test(const Regression& t) {
  if (t.needs_judge()) return {};
  const Form form = t.task.reply;
  return fmt::format(R"(import {}
{}


{}def test_{}():
    answer = {}({})
{})",
                     form == Form::flag || t.is_region || t.assertion ? "math" : "pytest",
                     t.import(fmt::format("import runpy\n\n{0} = runpy.run_path({1})[\"{0}\"]",
                                          t.function, json_text(t.file))),
                     form == Form::numbers && !t.assertion ? python_flat
                     : is_nested(form)                     ? python_paths
                                                           : "",
                     t.name, t.function, t.arguments(), python_check(t));
}

}  // namespace clipcheck
