"""A report says only what is so: no alarm within the tolerance, and no guess at a cure."""

import json
import re
from pathlib import Path

import pytest
from planted import first, last, plant
from support import SUBJECTS, audit, run

CRACK = [SUBJECTS / "crack.py", "--oracle", "rational", "--no-lines"]
LEFTWARD = first("if (s[2] < s[0])\n return 0;")


@pytest.mark.slow
def test_a_crack_thinner_than_the_tolerance_passes():
    run("audit", *CRACK, "--tolerance", 0.01, "--max-magnitude", 1000)


@pytest.mark.parametrize("lost_tooth, status", [(None, 0), (617, 1)])
def test_an_answer_that_splits_thousands_of_edges_is_still_judged_closely(lost_tooth, status):
    """The teeth lie on their sides, so the crack cuts them all. One may be a tenth too short."""
    tips = [[0.8 + k % 7 / 50, k + 0.5] for k in range(1000)]
    ring = [
        [-1, 0],
        *(p for k, tip in enumerate(tips) for p in ([0, k], tip)),
        [0, 1000],
        [-1, 1000],
    ]
    source = (SUBJECTS / "crack.py").read_text()
    if lost_tooth:
        tip = tips[lost_tooth]
        source = source.replace(
            "list(ring)", f"[[0.7, p[1]] if list(p) == {tip} else p for p in ring]"
        )
    Path("split.py").write_text(source)
    case = json.dumps({"paths": [ring], "window": [-0.5, -1, 1.5, 1001]})
    run("audit", "split.py", "--cases", "-", "--tolerance", 1e-6, input=case, status=status)


def test_a_crack_wider_than_the_tolerance_is_given_its_own_width():
    case = json.dumps({"paths": [[[0, 0], [1, 0], [1, 1], [0, 1]]], "window": [0, 0, 1, 1]})
    (cause,) = audit(*CRACK[:1], "--cases", "-", input=case, status=1)["causes"]
    width = cause["window"][2] - cause["window"][0]
    assert cause["kind"] == "lost" and 0.4e-12 < cause["error"] / width < 1.1e-12


def test_no_cure_is_guessed_and_no_repair_is_advised():
    options = ["--count", 20000, "--json", "r.json", "--html", "r.html"]
    text = run("audit", SUBJECTS / "fixed_epsilon.py", *options, status=1).stdout
    assert "docs/fixing.md" in text
    for report in (text, Path("r.json").read_text(), Path("r.html").read_text()):
        assert not re.search(r"looks.like|\bcure\b|way.out|--repair", report)


def test_a_suspect_line_comes_with_its_counts():
    subject, _ = plant(LEFTWARD)
    text = run("audit", *subject, "--count", 20000, status=1).stdout
    assert re.search(
        r"by all [\d,]+ traced failing cases and by [\d,]+ of [\d,]+ passing ones", text
    )


def test_a_gross_error_has_its_own_witness_beside_a_common_small_one():
    small = last("out[1] += 1e-9;")
    gross = last("out[0] += (out[2] - out[0]) * (enter > 0.5 && leave < 0.75) * -0.5;")
    subject = [*plant(small, gross)[0], "--count", 30000]
    for options in ([], ["--no-lines"]):
        causes = audit(*subject, *options, status=1)["causes"]
        assert causes[0]["error"] > 0.01 and any(cause["error"] < 1e-8 for cause in causes)


def test_a_near_pass_is_said_to_pass_and_not_to_be_right():
    text = run("audit", "ray-printed", "--count", 5000, "--no-lines", status=1).stdout
    assert "near pass it passes " in text and "it is right" not in text


def test_each_kind_of_a_cause_has_a_case():
    text = run("audit", "ray-printed", "--count", 5000, "--no-lines", status=1).stdout
    (case,) = re.findall(r"  also      lost on (.*)", text)
    assert audit("ray-printed", "--cases", "-", input=case)["findings"][0]["kind"] == "lost"
