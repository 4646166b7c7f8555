#include "languages/python/regression.hpp"

#include <fmt/format.h>

namespace clipcheck {

std::string python_regression_test(const Regression& t) {
  if (t.needs_judge()) return {};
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
    check = fmt::format(R"(    x, y = {}
    edges = [(ring[i - 1], ring[i]) for ring in answer or [] for i in range(len(ring))]
    cuts = [(a, b) for a, b in edges if (a[1] > y) != (b[1] > y)]
    crossings = sum(x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]) for a, b in cuts)
    assert crossings % 2 == {}
)",
                        format_numbers(t.witness.harm.point, ", "), int{t.kind == Kind::lost});
  }
  const bool is_plain = t.task.reply == Form::flag || t.is_region;
  return fmt::format(R"(import {}
{}


{}def test_{}():
    answer = {}({}, [{}])
{})",
                     is_plain ? "math" : "pytest",
                     t.import(fmt::format("import runpy\n\n{0} = runpy.run_path({1})[\"{0}\"]",
                                          t.function, json_text(t.file))),
                     is_plain ? "" : helper, t.name, t.function, t.argument(), t.window, check);
}

}  // namespace clipcheck
