"""The values that a subject computed on its witness, in each language."""

import os
from pathlib import Path

import pytest
from browser import open_page, text
from support import audit, report_of, run

pytestmark = pytest.mark.matrix
# Each body is on lines 3 and 4, between a line that unpacks the case and one that answers yes.
FRAMES = {
    "a.c": "#include <clipcheck/plugin.h>\n"
    "int clipcheck_hit(const double s[4], const double w[4]) {{ double x = s[0], t = 0;\n"
    "{}\n{}\nreturn 1; }}",
    "a.py": "def hit(s, w):\n x, t = s[0], 0\n {}\n {}\n return True",
    "a.mjs": "export function hit(s, w) {{\nlet x = s[0], t = 0;\n{}\n{}\nreturn true; }}",
}
FRAMES["a.cpp"] = FRAMES["a.c"]
FRAMES["a.ts"] = FRAMES["a.mjs"].replace("(s, w)", "(s: number[], w: number[])")
COMPILED = ("a.c", "a.cpp")
CLANG = {"env": {**os.environ, "CC": "clang"}}
SUBJECTS = [*((name, {}) for name in FRAMES), ("a.c", CLANG)]
each_subject = pytest.mark.parametrize("name, how", SUBJECTS, ids=[*FRAMES, "clang"])


def cause_of(name, how, lines, python, case="1 0 1 1 0 0 1 1", *options):
    Path(name).write_text(FRAMES[name].format(*(python if name == "a.py" else lines)))
    options = ["--cases", "-", "--timeout", 0.5, *options]
    (cause,) = audit(name, *options, input=case, status=1, **how)["causes"]
    return cause


def steps(cause, why):
    return [step for step in cause["steps"] if step["why"] == why]


TIE = ["if (x < w[0]) return 0;", "if (x >= w[2]) return 0;"]
PYTHON_TIE = ["if x < w[0]: return False", "if x >= w[2]: return False"]


@each_subject
def test_the_comparison_at_which_the_near_pass_parts(name, how):
    lines = TIE if name in COMPILED else [line.replace("0;", "false;") for line in TIE]
    cause = cause_of(name, how, lines, PYTHON_TIE)
    (step,) = steps(cause, "parts")
    bound = cause["window"][2]
    assert (step["file"], step["line"], step["values"]) == (name, 4, [bound, bound])
    assert step["near_values"][0] < step["near_values"][1]
    expected = (TIE[1], None) if name in COMPILED else ("x >= w[2]", True)
    assert (step["text"], step["result"]) == expected
    assert "changed from" in cause["near_pass"]["how"]


@each_subject
def test_where_infinity_and_then_nan_arise(name, how):
    no = "0" if name in COMPILED else "false"
    lines = ["t = 1 / (s[2] - x);", f"if (!((w[2] - x) * t >= 0)) return {no};"]
    python = ["t = 1e300 * (1e300 if s[2] == x else 0)", "if not (w[2] - x) * t >= 0: return False"]
    infinity, nan = steps(cause_of(name, how, lines, python), "non-finite")
    assert (infinity["line"], infinity["event"]) == (3, "infinity")
    assert (nan["line"], nan["event"], nan["operator"]) == (4, "nan", "*")
    assert name in COMPILED or nan["values"] == [0, "inf"]


@pytest.mark.slow
@each_subject
def test_the_cycle_of_a_hang(name, how):
    lines = ["for (;;) { if (t < 0.25) t = 0.5;", "else if (t > 0.25) t = 0.125; }"]
    python = ["while True:", " t = 0.5 if t < 0.25 else 0.125 if t > 0.25 else t"]
    cause = cause_of(name, how, lines, python, "0 0 1 1 0 0 1 1", "--trace")
    assert [step["values"] for step in steps(cause, "cycle")] == [[0.125, 0.25]]
    assert 4 <= len(cause["trace"]) < 12


@each_subject
def test_the_last_comparisons_are_not_those_of_a_loops_counter(name, how):
    counter = "int" if name in COMPILED else "let"
    lines = ["if (x + 7.5 > x) t = 1;", f"for ({counter} i = 0; i < 3; ++i) t += i; return 0;"]
    python = ["if x + 7.5 > x: t = 1", "return not sum(t + i for i in range(3))"]
    cause = cause_of(name, how, lines, python, "0 0 1 1 0 0 1 1")
    (step,) = steps(cause, "last")
    assert step["line"] == 3 and sorted(step["values"]) == [0, 7.5]


@pytest.mark.parametrize("how", [{}, CLANG], ids=["cc", "clang"])
def test_the_first_overflow_of_an_integer(how):
    lines = ["volatile int big = 2000000000, sum = big + 1; t = sum;", "sum = big * -2; return 0;"]
    (step,) = steps(cause_of("a.c", how, lines, None), "overflow")
    assert (step["line"], step["values"], step["operator"]) == (4, [2000000000, -2], "*")


def test_the_steps_outlive_a_crash():
    cause = cause_of("a.c", {}, ["if (x + 7.5 > x)", "*(volatile int*)0 = 1;"], None)
    assert cause["kind"] == "crash" and steps(cause, "last")[0]["line"] == 3


def test_a_comparison_in_the_standard_library_is_given_its_callers_line():
    Path("b.cpp").write_text(
        "#include <clipcheck/plugin.h>\n#include <algorithm>\n"
        "int clipcheck_hit(const double s[4], const double*) {\n"
        "  return !std::max(s[0], 7.5); }"
    )
    (cause,) = audit("b.cpp", "--cases", "-", input="0 0 1 1 0 0 1 1")["causes"]
    assert [0, 7.5] in [step["values"] for step in cause["steps"] if step["line"] == 4]


def test_a_division_that_throws_in_python():
    cause = cause_of("a.py", {}, None, ["t = 1 / (s[2] - x)", "pass"])
    (step,) = steps(cause, "non-finite")
    assert (step["text"], step["values"]) == ("1 / (s[2] - x)", [1, 0])


@pytest.mark.parametrize(
    "name, line",
    [
        ("a.mjs", "const o = { n: 1 }, f = () => (t++, o); f().n += 1; o.n *= 2; t += 'a' < 'b';"),
        ("a.mjs", "t = (function () { return-1<x })() + 1;"),
        ("a.ts", "enum E { A = 1 + 1 } t = Array<number>(E.A).length >> 0 < 0 ? E.A : 0 + E.A;"),
        (
            "a.py",
            "t = [1 + 1 for _ in 'a' if 0 < 1 < 2 and 'a' < 'b'][0]; assert not 1 < 0 < 1 / 0",
        ),
    ],
)
def test_probes_do_not_change_what_the_code_does(name, line):
    last = "return not t == 2" if name == "a.py" else "return !(t === 2);"
    assert steps(cause_of(name, {}, [line, last], [line, last]), "last")[-1]["values"] == [2, 2]


def test_a_built_in_has_steps_in_the_text_the_page_and_a_merged_report():
    options = ["ray-printed", "--count", 5000]
    done = run("audit", *options, "--trace", "--json", "r.json", "--html", "r.html", status=1)
    assert (
        "  steps     paper.hpp:" in done.stdout
        and "the near pass goes the other way" in done.stdout
    )
    assert done.stdout.count("  ->  it compares") > 5
    assert "  trace " not in run("audit", *options, status=1).stdout
    folded = open_page("r.html").findall(".//section[@id='phantom']/details")[1]
    assert folded.get("open") is None and "if (y1 > yt)" in text(folded)
    merged = report_of("merge", "r.json", "--trace")["causes"]
    assert merged == audit(*options, "--trace")["causes"] and len(merged[0]["steps"]) <= 5


@pytest.mark.parametrize("how", [{}, CLANG], ids=["cc", "clang"])
@pytest.mark.parametrize(
    "type, a, b",
    [
        ("unsigned", 4000000000, 7),
        ("unsigned long long", 2**64 - 3, 2**63 + 1),
        ("long long", 2**53 + 1, -(2**62) - 1),
        ("int", -5, -9),
    ],
)
def test_integers_are_quoted_as_they_are(how, type, a, b):
    lines = [f"volatile {type} a = {a}ULL, b = {b}ULL;", "if (a > b) return 0;"]
    assert set(steps(cause_of("a.c", how, lines, None), "last")[-1]["values"]) == {a, b}


@pytest.mark.parametrize("how", [{}, CLANG], ids=["cc", "clang"])
def test_a_comparison_of_an_integer_with_zero_is_a_step(how):
    lines = ["long side = x + 7.5 > x ? -12 : 3;", "if (side < 0) return 0;"]
    step = steps(cause_of("a.c", how, lines, None), "last")[-1]
    assert (step["line"], step["values"]) == (4, [-12, 0])


@pytest.mark.parametrize("name", ["a.mjs", "a.py"])
def test_big_integers_keep_all_their_digits(name):
    lines = ["t = 2n ** 64n + 1n;", "return t < 2n ** 53n + 1n;"]
    cause = cause_of(name, {}, lines, ["t = 2**64 + 1", "return t < 2**53 + 1"])
    assert steps(cause, "last")[-1]["values"] == [str(2**64 + 1), 2**53 + 1]


@pytest.mark.parametrize(
    "name, source",
    [
        ("a.py", "import numpy as np\ndef hit(s, w): return bool(np.all(np.array(s) > 5))"),
        ("a.py", "import numpy as np\ndef hit(s, w): return bool(np.any(np.clip(s, 0, 0)))"),
        (
            "a.mjs",
            "import vm from 'node:vm';\nexport const hit = vm.runInThisContext('s => s[0] > 5');",
        ),
    ],
    ids=["all", "clip", "vm"],
)
def test_where_there_are_no_steps_one_line_says_why(name, source):
    Path(name).write_text(source)
    text = run("audit", name, "--cases", "-", input="0 0 1 1 0 0 1 1", status=1).stdout
    assert "  steps     none, since no comparison of two numbers was seen" in text


def test_code_in_a_folder_named_bits_has_steps():
    Path("bits").mkdir()
    Path("bits/side.h").write_text("static int is_right(double x) {\n  return x > 7.5; }")
    Path("b.c").write_text(
        '#include <clipcheck/plugin.h>\n#include "bits/side.h"\n'
        "int clipcheck_hit(const double s[4], const double w[4]) { return is_right(s[0]); }"
    )
    (cause,) = audit("b.c", "--cases", "-", input="0 0 1 1 0 0 1 1")["causes"]
    assert [(step["file"], step["line"]) for step in cause["steps"]] == [("bits/side.h", 2)]
