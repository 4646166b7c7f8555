import re
from pathlib import Path

import pytest
from support import ROOT, refusal, run, shell

pytestmark = pytest.mark.matrix
PAPER = (ROOT / "src/clipcheck/paper.hpp").read_text()

# Each changes one token of Clip.
MUTATIONS = [
    ("if (x1 < xl)", "if (x1 <= xl)"),
    ("if (x2 < xl)", "if (x2 <= xl)"),
    ("if (x2 > xr)", "if (x2 > xl)"),
    ("if (y2 < yb)", "if (y2 > yb)"),
    ("(y1 - yt) < (x1 - xl) * (yt - y2)", "(y1 - yt) > (x1 - xl) * (yt - y2)"),
    ("(y1 - yb) > (x1 - xl) * (yb - y2)", "(y1 - yb) >= (x1 - xl) * (yb - y2)"),
    ("y1 = y1 + (y2 - y1) * (xl - x1)", "y1 = y1 - (y2 - y1) * (xl - x1)"),
    ("(xr - x1) / (x2 - x1)", "(xr - x1) / (x2 - xr)"),
    ("x1 = xr;", "x1 = xl;"),
    ("(yb - y1) / (y2 - y1);\n      y1", "(yt - y1) / (y2 - y1);\n      y1"),
    ("(xr - x2) * (y1 - yt) < (x1 - xr)", "(xr - x2) * (y1 - yt) < (x2 - xr)"),
    ("y1 = yt;", "y1 = y2;"),
]


def verdicts(text):
    return {
        line.split()[2]: line.split()[0]
        for line in text.splitlines()
        if re.match("(proved|refuted|unknown) ", line)
    }


def paper_as_template(source):
    Path("mine.cpp").write_text(
        source.replace("#pragma once", "#include <clipcheck/prove.hpp>")
        + "CLIPCHECK_TEMPLATE(clipcheck::paper::clip_segment)\n"
    )
    return "mine.cpp"


def test_ray_is_proved_with_the_papers_claims():
    proved = verdicts(run("prove", "ray").stdout)
    assert set(proved.values()) == {"proved"}
    assert set(proved) >= {
        "terminates",
        "no-division-by-zero",
        "rejects-only-empty",
        "whole",
        "ends-visible",
        "direction",
        "two-divisions",
        "no-false-intersection",
        "not-accepts-only-visible",
        *(f"table-I-row-{i}" for i in range(1, 9)),
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    "subject",
    [
        "rational",
        "cohen-sutherland",
        "liang-barsky",
        "nicholl-lee-nicholl",
        "matthes-drakopoulos",
        ROOT / "examples/template.cpp",
    ],
    ids=lambda s: Path(s).name,
)
def test_the_other_right_clippers_are_proved(subject):
    assert "6 proved, 0 refuted, 0 unknown" in run("prove", subject).stdout


@pytest.mark.slow
def test_cohen_sutherland_is_proved_when_it_cuts_the_end_with_the_greater_outcode():
    source = (ROOT / "src/classic/cohen_sutherland.hpp").read_text()
    assert source.count("code_a != 0") == 2
    source = source.replace("code_a != 0", "code_a >= code_b").replace("#pragma once", "")
    source += "#include <clipcheck/prove.hpp>\n"
    Path("mine.cpp").write_text(source + "CLIPCHECK_TEMPLATE(clipcheck::classic::cohen_sutherland)")
    text = run("prove", "mine.cpp", f"--flags=-I{ROOT}/src/classic").stdout
    assert "6 proved, 0 refuted, 0 unknown" in text


@pytest.mark.slow
def test_the_exact_clipper_is_proved_with_its_triage():
    text = run("prove", "exact").stdout
    assert len(re.findall("^proved +exact ", text, re.MULTILINE)) == 6
    assert len(re.findall("^proved +exact.intersects ", text, re.MULTILINE)) == 4


@pytest.mark.parametrize("subject", ["ray-printed", "skala"])
def test_a_refutation_replays_on_the_compiled_routine(subject):
    commands = re.findall(r"  replay +(.*)", run("prove", subject, status=1).stdout)
    assert commands
    for command in commands:
        assert shell("sh", "-c", command, status=1).stdout.startswith(f"broken: {subject}")


def test_the_unchanged_template_is_proved():
    run("prove", paper_as_template(PAPER))


@pytest.mark.parametrize("old, new", MUTATIONS)
def test_a_one_token_change_is_refuted(old, new):
    assert PAPER.count(old) == 1
    assert (
        "counterexample"
        in run("prove", paper_as_template(PAPER.replace(old, new)), status=1).stdout
    )


def test_a_division_by_zero_is_an_obligation_of_its_own():
    source = PAPER.replace(
        "  bool intersect = false;", "  bool intersect = false; (void)(y1 / (x2 - x1));"
    )
    found = verdicts(run("prove", paper_as_template(source), status=1).stdout)
    assert found["no-division-by-zero"] == "refuted" and found["ends-visible"] == "proved"


@pytest.mark.slow
def test_an_unbounded_loop_is_not_proved():
    source = PAPER.replace(
        "  bool intersect = false;", "  bool intersect = false; for (T v = x1; v > 0;) v -= 1;"
    )
    text = run("prove", paper_as_template(source), status=2).stdout
    assert set(verdicts(text).values()) == {"unknown"}
    assert "a path goes on beyond 500 comparisons" in text and "--time" not in text
    # It goes straight down the loop: at most one path a turn.
    assert int(re.search(r"terminates +(\d+) paths", text)[1]) <= 500


def test_running_out_of_time_is_unknown():
    assert "unknown" in run("prove", "cohen-sutherland", "--time", 0.01, status=2).stdout


def test_exported_obligations_check_in_another_process():
    run("prove", "ray", "--smtlib", "right")
    run("prove", "ray-printed", "--smtlib", "wrong", status=1)
    assert set(shell("z3", "right/ray.ends-visible.smt2").stdout.split()) == {"unsat"}
    assert "sat" in shell("z3", "wrong/ray-printed.ends-visible.smt2").stdout.split()


def test_what_cannot_be_proved_is_refused():
    assert "cannot prove" in refusal("prove", "cgal")
    assert "CLIPCHECK_TEMPLATE" in refusal("prove", ROOT / "examples/clipper.cpp")
