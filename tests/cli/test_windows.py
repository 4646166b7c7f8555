"""Subjects that take their window as sizes, or as a centre and half sizes."""

from pathlib import Path

import pytest
from support import audit, report_of, run

FEW = ("--count", 40_000, "--oracle", "rational", "--no-lines")
AXES = """
def hit(s, w):
    c, h = [(w[k] + w[k + 2]) / 2 for k in (0, 1)], [(w[k + 2] - w[k]) / 2 for k in (0, 1)]
    m, d = [(s[k] + s[k + 2]) / 2 - c[k] for k in (0, 1)], [(s[k + 2] - s[k]) / 2 for k in (0, 1)]
    if any(abs(m[k]) > h[k] + abs(d[k]) for k in (0, 1)) or FAULT:
        return False
    return abs(m[0] * d[1] - m[1] * d[0]) <= h[0] * abs(d[1]) + h[1] * abs(d[0])
"""
SIZES = """
from fractions import Fraction

def hit(s, w):
    w = [*w[:2], *(w[k] + (w[k + 2] - w[k]) for k in (0, 1))]
    s, w = list(map(Fraction, s)), list(map(Fraction, w))
    enter, leave = 0, 1
    for k in (0, 1):
        run = s[k + 2] - s[k]
        if not run and not w[k] <= s[k] <= w[k + 2]:
            return False
        if run:
            low, high = sorted((w[i] - s[k]) / run for i in (k, k + 2))
            enter, leave = max(enter, low), min(leave, high)
    return enter <= leave
"""


def subject(source):
    Path("mine.py").write_text(source)
    return "mine.py"


def test_separating_axes_fit_a_centred_window():
    options = [subject(AXES.replace("FAULT", "False")), *FEW, "--allow", "border"]
    run("audit", *options, "--json", "r.json", status=1)
    report = report_of("merge", "r.json")
    assert report["fits"]["flags"] == ["--window", "centred"]
    assert all(cause["convention"] for cause in report["causes"])
    assert audit(*options, "--window", "centred", status=0)["skipped"] < 1000


def test_a_real_fault_beside_that_rounding_fits_no_window():
    source = AXES.replace("FAULT", "w[0] + (w[2] - w[0]) != w[2]")
    assert audit(subject(source), *FEW, "--allow", "border", status=1)["fits"] is None


def test_a_corner_and_sizes_fit_a_sized_window():
    report = audit(subject(SIZES), *FEW[2:], "--count", 10_000, status=1)
    assert report["fits"] == {"flags": ["--window", "sized"], "grade": "exact"}


@pytest.mark.parametrize("type_", ["f32", "i32"])
@pytest.mark.parametrize("task", ["clip", "polygon", "polyline-hit"])
def test_each_shape_takes_a_centred_window(task, type_):
    options = ["--task", task, "--type", type_, "--window", "centred", "--count", 3000]
    assert audit("exact", *options, "--require", "exact", status=0)["cases"] > 2500
