"""What a report says of a fault: its cause, line and size, and whether a baseline knows it."""

import json
from pathlib import Path

import pytest
from planted import CONVENTIONS, PATH_FAULTS, SEGMENT_FAULTS, before, first, plant
from support import ROOT, audit, refusal, run, sabotaged

VERTICAL = first("if (s[0] == s[2] && s[1] != s[3]) return 0;")
HUGE = first("if (fabs(s[0]) > 1e6) return 0;")
RING = ("sutherland_hodgman.c", "  Vertex* buffers[2]")


def test_the_printed_routine_has_its_cause_and_line():
    cause = audit("ray-printed")["causes"][0]
    assert cause["when"].startswith("an end is cut at the top side")
    suspect = cause["lines"][0]
    line = (ROOT / "src/clipcheck" / suspect["file"]).read_text().splitlines()[suspect["line"] - 1]
    assert "Variant::printed ? yb : yt" in line
    text = run("audit", "ray-printed", status=1).stdout
    assert text.splitlines()[1].startswith("The gravest fault: when an end is cut at the top")
    assert line.strip() in text and "grazing-corner" not in text


@pytest.mark.parametrize(
    "changes, phrases",
    [
        (
            [VERTICAL, HUGE, first("if (s[2] > w[2] && s[0] < w[0]) return 0;")],
            ["vertical", "above 1e6", "right"],
        ),
        (
            [
                SEGMENT_FAULTS["short pieces dropped"],
                first("if (s[1] == s[3] && s[0] > s[2]) return 0;"),
                first("if (fabs(s[0]) + fabs(s[1]) + fabs(s[2]) + fabs(s[3]) < 1e-4) return 0;"),
            ],
            ["millionth", "horizontal", "within 1e-4"],
        ),
        (
            [
                before(*RING, "if (n > 64) return;"),
                before(*RING, "if (fabs(xy[0]) > 1e6) return;"),
                PATH_FAULTS["no vertex inside, so nothing"],
            ],
            ["64 vertices", "above 1e6", "no vertex is in the window"],
        ),
    ],
)
def test_three_faults_of_one_kind_are_three_causes(changes, phrases):
    causes = [c for c in audit(*plant(*changes)[0])["causes"] if c["kind"] == "lost"]
    assert len(causes) <= 6
    own = [[i for i, cause in enumerate(causes) if phrase in cause["when"]] for phrase in phrases]
    assert any(len({a, b, c}) == 3 for a in own[0] for b in own[1] for c in own[2]), causes


def test_a_touch_does_not_hide_a_real_loss():
    report = audit(*plant(CONVENTIONS["strict test drops a touch"], HUGE)[0])
    gravest = report["causes"][0]
    assert report["fits"] is None and not gravest["convention"]
    assert gravest["severity"] == "large" and gravest["expected"][:2] != gravest["expected"][2:]


def test_a_convention_is_named_directly_under_the_grade():
    text = run("audit", *plant(CONVENTIONS["strict test drops a touch"])[0], status=1).stdout
    assert "only by convention: with --allow touch it is approximate" in text.splitlines()[1]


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


def test_a_baseline_passes_known_causes_and_fails_on_new_or_grown_ones():
    def against_baseline(*changes, seed=1, status):
        options = ("--baseline", "known.json", "--seed", seed, "--no-lines")
        return run("audit", *plant(*changes)[0], *options, status=status).stdout

    run("audit", *plant(HUGE)[0], "--json", "known.json", status=1)
    assert "none has grown" in against_baseline(HUGE, status=0)
    against_baseline(HUGE, seed=2, status=0)
    against_baseline(first("if (fabs(s[0]) > 1e8) return 0;"), status=0)
    assert "New: lost" in against_baseline(HUGE, VERTICAL, status=1)
    wider = first("if (fabs(s[0]) > 1e6 || fabs(s[3]) > 1e6) return 0;")
    assert "Grown: lost when a coordinate is above 1e6" in against_baseline(wider, status=1)
    assert "--type f32" in refusal("audit", "ray", "--type", "f32", "--baseline", "known.json")
    assert json.loads(Path("known.json").read_text())["grade"] == "broken"
