"""Which edits --repair offers, which it shows only as leads, and which it keeps to itself."""

from pathlib import Path

import pytest
from planted import first, plant
from support import REPAIR, ROOT, SUBJECTS, audit, run, shell

pytestmark = pytest.mark.matrix
SEARCH = [*REPAIR, "--count", 6000, "--oracle", "rational", "--patch", "fix.patch"]

HIT = {
    "a.py": """def smaller(a, b):
    return a if a < b else b
def larger(a, b):
    return a if a > b else b
def leftmost(xs):
    return smaller(xs[0], xs[1])
def hit(s, w):
    enter, leave = 0.0, 1.0
    for run, room in ((s[0] - s[2], s[0] - w[0]), (s[2] - s[0], w[2] - s[0]),
                      (s[1] - s[3], s[1] - w[1]), (s[3] - s[1], w[3] - s[1])):
        if run == 0 and room < 0:
            return False
        if run < 0:
            enter = smaller(enter, room / run)
        if run > 0:
            leave = min(leave, room / run)
    return enter <= leave
""",
    "a.mjs": """const smaller = (a, b) => (a < b ? a : b);
const larger = (a, b) => (a > b ? a : b);
export const leftmost = (xs) => smaller(xs[0], xs[1]);
export function hit(s, w) {
  let [enter, leave] = [0, 1];
  for (const [run, room] of [[s[0] - s[2], s[0] - w[0]], [s[2] - s[0], w[2] - s[0]],
                             [s[1] - s[3], s[1] - w[1]], [s[3] - s[1], w[3] - s[1]]]) {
    if (run === 0 && room < 0) return false;
    if (run < 0) enter = smaller(enter, room / run);
    if (run > 0) leave = Math.min(leave, room / run);
  }
  return enter <= leave;
}
""",
    "a.c": """#include <clipcheck/plugin.h>
static double smaller(double a, double b) { return a < b ? a : b; }
static double larger(double a, double b) { return a > b ? a : b; }
double leftmost(const double* xs) { return smaller(xs[0], xs[1]); }
int clipcheck_hit(const double s[4], const double w[4]) {
  double enter = 0, leave = 1;
  for (int k = 0; k < 4; ++k) {
    const double run = k < 2 ? s[k] - s[k + 2] : s[k] - s[k - 2];
    const double room = k < 2 ? s[k] - w[k] : w[k] - s[k - 2];
    if (run == 0 && room < 0) return 0;
    if (run < 0) enter = smaller(enter, room / run);
    if (run > 0 && room / run < leave) leave = room / run;
  }
  return enter <= leave;
}
""",
}


def causes_of(name, source, *options):
    Path(name).write_text(source)
    return audit(name, *SEARCH, *options, status=1)["causes"]


@pytest.mark.parametrize("name", HIT)
def test_the_call_is_mended_and_not_its_helper(name):
    (cause,) = causes_of(name, HIT[name])
    assert "enter = larger(enter," in cause["repairs"][0]["after"]


@pytest.mark.slow
def test_a_helper_that_other_code_uses_is_only_a_lead():
    source = HIT["a.mjs"].replace("const larger", "// ")
    (cause,) = causes_of("a.mjs", source)
    (lead,) = cause["lead"]
    assert lead["line"] == 1 and "smaller is also named at a.mjs:3" in lead["caveat"]
    assert not cause["repairs"] and Path("fix.patch").read_text() == ""


@pytest.mark.slow
def test_a_function_that_another_file_shares_with_code_that_did_not_run_is_only_a_lead():
    Path("box.mjs").write_text(
        """export const Box = {};
Box.holds = function (s, w) {
  return !(s[0] < w[0] || s[1] < w[0] || s[0] > w[2] || s[1] > w[3]);
};
Box.lacks = (s, w) => !Box.holds(s, w);"""
    )
    Path("line.mjs").write_text(
        'import { Box } from "./box.mjs";\n'
        "export function meets(s, w) {\n"
        '  if (String(s.slice(0, 2)) !== String(s.slice(2))) return "skip";\n'
        "  return Box.holds(s, w);\n}"
    )
    cause = causes_of("glue.mjs", 'export { meets as hit } from "./line.mjs";')[0]
    assert "holds is also named at box.mjs:5" in cause["lead"][0]["caveat"] and not cause["repairs"]


def test_a_header_that_is_compiled_twice_is_only_a_lead():
    Path("twice.h").write_text(
        "static int NAME(const double* s, const double* w) {\n"
        "  return !(s[0] < w[0] || s[1] < w[0] || s[0] > w[2] || s[1] > w[3]);\n}\n"
    )
    source = """#include <clipcheck/plugin.h>
        #define NAME for_pixels
        #include "twice.h"
        #undef NAME
        #define NAME for_points
        #include "twice.h"
        int clipcheck_hit(const double s[4], const double w[4]) {
          return s[0] != s[2] || s[1] != s[3] ? CLIPCHECK_SKIP : for_points(s, w);
        }"""
    cause = causes_of("a.c", source)[0]
    assert "both for_pixels and for_points" in cause["lead"][0]["caveat"] and not cause["repairs"]


def test_the_same_slip_at_four_sides_is_one_repair():
    right = "\n".join(
        f"if (s[{k % 2}] {beyond} w[{k}] && s[{k % 2 + 2}] {beyond} w[{k}]) return 0;"
        for k, beyond in enumerate("<<>>")
    )
    subject, lines = plant(first(right.replace("&&", "||")))
    (cause,) = audit(*subject[:2], *SEARCH)["causes"]
    assert [change["line"] for change in cause["repairs"]] == lines
    shell("git", "apply", "fix.patch")
    assert right in Path("planted.c").read_text()


def test_a_typo_is_mended_beside_a_convention_which_stays_apart():
    typo = ("parametric.c", "out[2] = s[0] + leave * dx", "out[2] = s[0] + leave * dy")
    subject, lines = plant(typo, ("parametric.c", "room >= 0", "room > 0"))
    fault, convention = audit(*subject[:2], *SEARCH)["causes"]
    assert fault["repairs"][0]["line"] == lines[1] and "leave * dx" in fault["repairs"][0]["after"]
    assert convention["convention"] and convention["excused_by"] and not convention["repairs"]


def test_an_edit_that_uncovers_another_fault_is_a_lead_with_its_counts():
    source = (SUBJECTS / "parametric.c").read_text()
    typo = "if (s[0] > w[2] && s[2] > w[0]) return 0;\n"
    # Only the typo keeps these misses from an answer that is wrong.
    later = "if (s[0] > w[2] && s[2] > w[0] && s[2] <= w[2] && s[1] > w[3] && s[3] > w[3])\n"
    later += "return out[0] = out[1] = out[2] = out[3] = NAN, 1;\n"
    source = source.replace("  const real dx =", typo + later + "  const real dx =")
    (cause,) = causes_of("a.c", source)
    (lead,) = cause["lead"]
    assert lead["before"] == typo.strip() and Path("fix.patch").read_text() == ""
    assert lead["effect"]["mended"] > lead["effect"]["newly_failing"] > 0


CHECKS = {
    "a.py": ("    enter,", "    if s[0] > 1000:\n        raise ValueError()\n    enter,"),
    "a.mjs": ("  let [", "  if (s[0] > 1000) throw Error();\n  let ["),
    "a.c": ("  double enter", "  void abort(void);\n  if (s[0] > 1000) abort();\n  double enter"),
}


@pytest.mark.parametrize("name", CHECKS)
def test_a_check_that_throws_is_not_weakened(name):
    old, new = CHECKS[name]
    source = HIT[name].replace("= smaller(enter", "= larger(enter").replace(old, new)
    # As `s[0] > 1000 / 0`, or `* 2e6`, it would pass.
    source = source.replace("> 1000", "> 2e9 / 2e6")
    (cause,) = causes_of(name, source)
    assert cause["kind"] == "crash" and not cause["repairs"] and "lead" not in cause


@pytest.mark.slow
@pytest.mark.parametrize("name", HIT)
def test_no_edit_makes_code_dead(name):
    """As `s[0] > s[0]` this test would do no harm."""
    old, new = {
        "a.py": ("    enter,", "    if s[0] > s[2]:\n        return False\n    enter,"),
        "a.mjs": ("  let [", "  if (s[0] > s[2]) return false;\n  let ["),
        "a.c": ("  double enter", "  if (s[0] > s[2]) return 0;\n  double enter"),
    }[name]
    source = HIT[name].replace("= smaller(enter", "= larger(enter").replace(old, new)
    assert not any(cause["repairs"] or "lead" in cause for cause in causes_of(name, source))


@pytest.mark.slow
def test_a_hang_is_not_traded_for_answers_outside_the_window():
    options = ["--count", 40000, "--oracle", "rational", "--timeout", 0.5, *REPAIR]
    (cause,) = audit(SUBJECTS / "outcodes.c", *options)["causes"]
    assert cause["kind"] == "hang" and not cause["repairs"]


@pytest.mark.slow
def test_no_case_falls_below_the_grade_that_is_required():
    subject = [ROOT / "tests/stored/d016978/typo.py", *REPAIR, "--count", 3000]
    text = run("audit", *subject, status=1).stdout
    assert "  repair " in text and "Rounded worse: 0" not in text
    assert "  repair " not in run("audit", *subject, "--require", "exact", status=1).stdout
