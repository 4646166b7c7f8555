"""Promises about the form of a polygon's pieces, through the command."""

from pathlib import Path

import pytest
from support import BUILD, ROOT, SUBJECTS, audit, run, shell

FORM = ["--promise", "orientation,no-spikes,valid,strictly-valid"]


def test_sutherland_hodgman_keeps_orientation_and_breaks_valid():
    subject = [SUBJECTS / "sutherland_hodgman.c", "--count", 10000, "--oracle", "rational"]
    run("audit", *subject, "--promise", "orientation")
    cause = audit(*subject, "--promise", "valid", "--html", "r.html", status=1)["causes"][0]
    assert cause["kind"] == "invalid" and "<svg" in Path("r.html").read_text()
    shell("bash", "-c", cause["replay"], status=1)


@pytest.mark.slow
@pytest.mark.parametrize("type_", ["f64", "f32", "i32"])
def test_exact_keeps_them(type_):
    run("audit", "exact", "--task", "polygon", *FORM, "--type", type_, "--require", "exact")


@pytest.mark.parametrize(
    "ring, window, type_",
    [
        ("3 -2, 5 -2, 3 6, 4 1, 3 -2", "0,0,5,5", "i32"),
        ("-2 4, 1 3, 0 0, 5 2, -2 4", "0,0,5,5", "i32"),
        ("-.3 .5, .5 -.2, .7 .6, .6 .2, -.1 .5, -.3 .5", ".1,.1,.7,.7", "f64"),
    ],
)
def test_where_rounding_would_turn_or_cross_a_ring(ring, window, type_):
    options = ["--task", "polygon", "--type", type_, "--window", window, "--cases", "-"]
    assert audit("exact", *options, *FORM, input=f"POLYGON(({ring}))", status=0)["cases"] == 1


def test_the_report_says_what_the_promises_left_unjudged():
    subject = ("audit", "exact", "--task", "polygon", "--count", 2000)
    assert "--promise any-input also tries" in run(*subject).stdout
    assert "valid inputs only" in run(*subject, "--promise", "any-input,valid").stdout


@pytest.mark.slow
@pytest.mark.parametrize("type", ["f64", "f32", "i32"])
def test_exact_is_strictly_valid_on_any_input(type):
    options = ["--promise", "any-input,strictly-valid", "--type", type, "--count", 6000]
    run("audit", "exact", "--task", "polygon", *options, "--require", "exact")


@pytest.mark.slow
def test_geos_finds_the_pieces_of_tangles_valid_and_of_the_right_area():
    done = shell(BUILD / "tests/tangles", 100_000, 1)
    visible, wrong = map(int, done.stdout.split())
    assert visible > 70_000 and wrong == 0, done.stderr[:3000]


@pytest.mark.slow
def test_geos_finds_the_pieces_valid():
    done = shell(BUILD / "tests/valid_pieces", 100_000)
    checked, invalid = map(int, done.stdout.split())
    assert checked >= 400_000 and invalid == 0, done.stderr[:3000]


def test_any_input_finds_a_throw_on_untidy_rings():
    source = (ROOT / "examples/polygon.py").read_text().replace("def polygon", "def tidy")
    check = "sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(r, r[1:] + r[:1])) != 0"
    Path("strict.py").write_text(
        f"{source}\n\ndef polygon(rings, w):\n    r = rings[0]\n    assert {check}\n"
        "    return tidy(rings, w)"
    )
    subject = ["strict.py", "--count", 2000, "--type", "i32", "--no-lines"]
    run("audit", *subject)
    assert audit(*subject, "--promise", "any-input", status=1)["causes"][0]["kind"] == "crash"


@pytest.mark.slow
def test_exact_passes_a_default_audit_of_tiles():
    run("audit", "exact", "--task", "tile", "--promise", "orientation", "--require", "exact")


def test_a_promise_of_another_task_is_refused():
    assert "not for the task clip" in run("audit", "exact", "--promise", "valid", status=2).stderr


def test_a_piece_in_the_notch_of_another_is_not_taken_for_its_hole():
    """All its vertices are on the other piece, and its edges are within an ulp of that one's."""
    rings = [[[0, 1], [1, 0], [0, -1]], [[1e-17, 0], [1, 1], [1e-18, 0], [1, 2]]]
    case = f'{{"paths": {rings}, "window": [0, -1, 1, 1]}}'
    promises = ["--promise", "strictly-valid,any-input"]
    run("audit", "exact", "--task", "polygon", *promises, "--cases", "-", input=case)
