"""What a report says of a fault: its cause, line and size."""

import os
import re
import shutil
from pathlib import Path

import pytest
from planted import CONVENTIONS, PATH_FAULTS, SEGMENT_FAULTS, before, first, plant
from support import REPAIR, ROOT, audit, run, sabotaged

VERTICAL = first("if (s[0] == s[2] && s[1] != s[3]) return 0;")
HUGE = first("if (fabs(s[0]) > 1e6) return 0;")
RING = ("sutherland_hodgman.c", "  Vertex* buffers[2]")


@pytest.mark.slow
def test_the_printed_routine_has_one_cause_with_its_line_and_repair():
    (cause,) = audit("ray-printed")["causes"]
    assert cause["when"] == "an end lies above the window" and cause["kinds"] == ["phantom", "lost"]
    suspect = cause["lines"][0]
    line = (ROOT / "src/clipcheck" / suspect["file"]).read_text().splitlines()[suspect["line"] - 1]
    assert "(yb - y1)" in line and suspect["line"] > 60, "the cut at the top"
    near = " ".join(map(str, cause["near_pass"]["segment"] + cause["near_pass"]["window"]))
    run("audit", "ray-printed", "--cases", "-", input=near)
    (mended,) = audit("ray-printed", *REPAIR, "--seed", 2)["causes"]
    assert (mended["repairs"][0]["line"], mended["when"]) == (suspect["line"], cause["when"])
    assert mended["repairs"][0]["after"] == line.replace("yb", "yt")


def test_an_edit_that_skips_the_cases_is_no_repair():
    subject, _ = plant(first("if (fabs(s[0]) > 1e6) return -0;"))
    for cause in audit(*subject, *REPAIR, "--count", 20000, status=1)["causes"]:
        assert not cause["repairs"] and "lead" not in cause


def test_designated_initialisers_can_be_repaired():
    box = "struct { double v[2], y; } box = {.v = {[0] = w[0], [1] = w[0]}, .y = w[1]};"
    subject, lines = plant(first(box + " if (s[0] > box.v[1] && s[2] > w[2]) return 0;"))
    (cause,) = audit(*subject, *REPAIR, "--count", 20000)["causes"]
    assert [cause["repairs"][0]["line"]] == lines


def test_a_pointer_in_place_of_a_number_is_repaired():
    test = "long beyond = s[2] > w[2]; if (s[0] > w[2] && s != 0) return 0;"
    subject, lines = plant(first(test))
    (cause,) = audit(*subject, *REPAIR, "--count", 20000)["causes"]
    assert [cause["repairs"][0]["line"]] == lines


def test_a_line_that_the_compiler_folds_away_is_repaired():
    right = "if (speed < 0 && t > *enter) *enter = t;"
    folded = "const real zero = 0;\n if (speed < speed)\n *enter = fmax(t, *enter);"
    subject, _ = plant(("parametric.c", right, folded))
    (cause,) = audit(*subject, *REPAIR, "--count", 20000)["causes"]
    assert cause["repairs"][0]["after"].strip() == "if (speed < zero)"


@pytest.mark.parametrize("compiler, least", [("g++", 2), ("clang++", 3)])
def test_edits_that_a_template_refuses_take_few_builds(compiler, least):
    Path("generic.cpp").write_text(
        """#include <clipcheck/plugin.h>
        template <class T> bool beside(const T x1, const T x2, const T low, const T high) {
          T a, b, c, d;
          return a = x1, b = x2, c = low, d = high, a < c || b > d;
        }
        int clipcheck_hit(const double s[4], const double w[4]) {
          return !beside(s[0], s[2], w[0], w[2]);
        }"""
    )
    Path("bin").mkdir()
    counter = Path("bin/c++").resolve()
    counter.write_text(f'#!/bin/sh\necho "$@" >>builds\nexec {shutil.which(compiler)} "$@"\n')
    counter.chmod(0o755)
    path = {**os.environ, "PATH": f"{counter.parent}:{os.environ['PATH']}"}
    audit("generic.cpp", *REPAIR, "--count", 2000, env=path)
    assert least <= Path("builds").read_text().count("-Wno-fatal-errors") <= 8


def test_a_convention_on_one_side_alone_is_a_likely_slip():
    subject, _ = plant(first("if (fmax(s[0], s[2]) <= w[0]) return 0;"))
    report = audit(*subject, status=1)
    assert report["causes"][0]["lopsided"] and report["fits"]["flags"]
    assert "likely slip" in run("audit", *subject, status=1).stdout.splitlines()[1]
    assert not audit(*plant(CONVENTIONS["strict test drops a touch"])[0])["causes"][0]["lopsided"]


REJECTIONS = [
    first("if (s[0] > w[2] && s[2] > w[0]) return 0;"),
    first("if (s[1] < w[1] && s[3] < w[3]) return 0;"),
    first("if (s[0] < w[0] && s[2] < w[0] + (w[2] - w[0]) / 4) return 0;"),
]


@pytest.mark.parametrize("count", [2, 3])
def test_faults_of_one_kind_are_a_cause_each_on_its_line(count):
    subject, lines = plant(*REJECTIONS[:count])
    causes = audit(*subject)["causes"]
    assert sorted(cause["lines"][0]["line"] for cause in causes) == lines


@pytest.mark.slow
def test_two_faults_are_two_causes_with_a_repair_each():
    subject, lines = plant(*REJECTIONS[:2])
    causes = audit(*subject, *REPAIR, "--count", 40000)["causes"]
    assert sorted(cause["repairs"][0]["line"] for cause in causes) == lines


@pytest.mark.parametrize(
    "changes, phrases",
    [
        (
            [VERTICAL, HUGE, first("if (s[2] > w[2] && s[0] < w[0]) return 0;")],
            ["vertical", "above 1e6", "both ends are outside"],
        ),
        (
            [
                SEGMENT_FAULTS["short pieces dropped"],
                first("if (s[1] == s[3] && s[0] > s[2]) return 0;"),
                first("if (fabs(s[0]) + fabs(s[1]) + fabs(s[2]) + fabs(s[3]) < 1e-4) return 0;"),
            ],
            ["millionth", "horizontal", "within 1e-4"],
        ),
    ],
)
def test_three_faults_of_one_kind_are_three_causes(changes, phrases):
    subject, lines = plant(*changes)
    causes = audit(*subject)["causes"]
    firsts = {cause["lines"][0]["line"] for cause in causes}
    assert len(causes) == len(firsts) == 3 and firsts <= set(lines)
    assert all(any(phrase in cause["when"] for cause in causes) for phrase in phrases)


@pytest.mark.slow
def test_three_faults_in_a_polygon_clipper_are_three_causes():
    subject, lines = plant(
        before(*RING, "if (n > 64) return;"),
        before(*RING, "if (fabs(xy[0]) > 1e6) return;"),
        PATH_FAULTS["no vertex inside, so nothing"],
    )
    causes = audit(*subject)["causes"]
    assert len(causes) == 3
    named = [cause["lines"][0]["line"] for cause in causes if cause["lines"]]
    assert named and set(named) <= set(lines)


def test_a_crash_on_holes_is_no_convention():
    source = (ROOT / "examples/polygon.py").read_text().replace("def polygon", "def plain")
    Path("holes.py").write_text(
        f"{source}\n\ndef polygon(rings, w):\n    (shell,) = rings\n    return plain([shell], w)"
    )
    (cause,) = audit("holes.py", "--count", 2000)["causes"]
    assert cause["kind"] == "crash" and not cause["convention"]


def test_a_touch_does_not_hide_a_real_loss():
    report = audit(*plant(CONVENTIONS["strict test drops a touch"], HUGE)[0])
    gravest = report["causes"][0]
    assert report["fits"] is None and not gravest["convention"]
    assert gravest["severity"] == "large" and gravest["expected"][:2] != gravest["expected"][2:]


def test_a_convention_is_named_directly_under_the_grade():
    text = run("audit", *plant(CONVENTIONS["strict test drops a touch"])[0], status=1).stdout
    assert "only by convention: with --allow touch it is approximate" in text.splitlines()[1]


@pytest.mark.slow
@pytest.mark.parametrize(
    "condition, options",
    [("w[3] - w[1] < 4", ["--type", "i32"]), ("w[0] < w[2] && w[2] - w[0] < 1e-15 * w[2]", [])],
)
def test_dropping_what_crosses_a_thin_window_is_broken(condition, options):
    report = audit(*sabotaged(condition, "return 0"), *options, "--skip", "flat-window", status=1)
    assert report["fits"] is None or "border" in report["fits"]["flags"]


def test_a_pass_says_what_was_not_tried_and_not_reached():
    subject, (_, line) = plant(first("if (s[0] == 0.123456) {\nreturn 0; }"))
    text = run("audit", *subject).stdout
    assert "--range full" in text and f"No case reached planted.c:{line}," in text


def test_the_users_row_stands_beside_the_shrunk_one():
    text = run("audit", "ray-printed", "--cases", "-", input="20 20 40 60 0 0 40 40", status=1)
    assert "your row  standard input:1: 20 20 40 60 0 0 40 40" in text.stdout


@pytest.mark.slow
def test_the_domain_flags_keep_cases_from_the_subject():
    inexact = "w[0] + (w[2] - w[0]) != w[2]"
    for condition, flags in (
        ("s[0] > 1000", ["--max-magnitude", 1000]),
        (inexact, ["--window", "sized"]),
        ("w[0] == w[2] || (s[0] == s[2] && s[1] == s[3])", ["--skip", "flat-window,zero-length"]),
    ):
        subject = [*sabotaged(condition, "return 0"), "--count", 20000, "--no-lines"]
        run("audit", *subject, status=1)
        assert audit(*subject, *flags, status=0)["cases"] > 14000


@pytest.mark.slow
def test_a_crash_a_hang_a_nan_and_a_wrong_answer_each_have_a_witness():
    changes = [
        first("if (s[0] > 1e6) __builtin_trap();"),
        first("while (s[0] < -1e6) {}"),
        first("if (s[1] > 1e6) return out[0] = NAN, 1;"),
        first("if (s[1] < -1e6) return 0;"),
    ]
    for lines in ([], ["--no-lines"]):
        causes = audit(*plant(*changes)[0], "--count", 8000, "--timeout", 0.3, *lines)["causes"]
        kinds = sorted(cause["kinds"] for cause in causes)
        assert kinds == [["crash"], ["hang"], ["lost"], ["non-finite"]]


def test_a_large_error_comes_before_a_slip_and_a_slip_before_a_convention():
    slip = first("if (fmax(s[0], s[2]) <= w[0]) return 0;")
    diagonals = first("if (s[0] > w[2] && s[1] > w[3] && s[2] < w[0] && s[3] < w[1]) return 0;")
    subject, _ = plant(slip, diagonals, CONVENTIONS["ends sorted"])
    causes = audit(*subject)["causes"]
    order = [(cause["convention"], cause["lopsided"]) for cause in causes]
    assert order == [(False, False), (True, True), (True, False)]
    assert causes[2]["excused_by"] == ["--allow", "reversal"]


def test_the_text_says_each_thing_once_and_the_fault_first():
    subject, _ = plant(
        first("if (s[0] == 0.123456) {\nreturn 0; }"), SEGMENT_FAULTS["parallel always accepted"]
    )
    text = run("audit", *subject, "--task", "clip", status=1).stdout
    assert text.index("  replay") < text.index("No case reached")
    assert re.search(r"passes with the (first end's|second end's|window's) \w+ changed from", text)
    assert re.search(r"\n +segment [-\d. e]+, window [-\d. e]+\n", text)
    Path("yes.py").write_text("def hit(s, w):\n    return True")
    text = run("audit", "yes.py", "--count", 3000, status=1).stdout
    assert "The gravest fault: it accepts a segment that misses the window." in text
