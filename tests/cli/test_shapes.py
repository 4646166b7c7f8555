"""--shapes, for clippers that take only segments, triangles, rectangles or convex polygons."""

import json
import shutil
from fractions import Fraction
from pathlib import Path

import pytest
from support import SUBJECTS, audit, faults, refusal, report_of, run, vertices

# Sutherland and Hodgman's method, which gives up on any shape that it is not meant for.
GLUE = """
from fractions import Fraction
from crack import clipped

def is_meant(rings):
    ring = [tuple(map(Fraction, p)) for p in rings[0]]
    edges = [(q[0] - p[0], q[1] - p[1]) for p, q in zip(ring, ring[1:] + ring[:1])]
    corners = list(zip(edges, edges[1:] + edges[:1]))
    is_convex = len(rings) == 1 and all(a[0] * b[1] >= a[1] * b[0] for a, b in corners)
    return is_convex and {test}

def polygon(rings, window):
    if not is_meant(rings):
        {otherwise}
    piece = clipped(list(rings[0]), window)
    return [piece] if piece and not ({fault}) else []
"""
TESTS = {
    "triangle": "len(ring) == 3",
    "rectangle": "len(ring) == 4",
    "convex": "True",
}
QUICK = ("--count", 3000, "--oracle", "rational", "--no-lines")


def glue(shapes, otherwise="raise ValueError('not meant for it')", fault="False"):
    shutil.copy(SUBJECTS / "crack.py", ".")
    Path("glue.py").write_text(GLUE.format(test=TESTS[shapes], otherwise=otherwise, fault=fault))
    return "glue.py"


@pytest.mark.parametrize("shapes", TESTS)
def test_a_clipper_gets_only_the_shapes_that_it_takes(shapes):
    report = audit(glue(shapes), "--shapes", shapes, *QUICK, status=0)
    assert report["shapes"] == shapes and report["cases"] > 2700


@pytest.mark.parametrize("shapes", ["triangle", "rectangle"])
def test_glue_that_skips_other_shapes_is_undecided_and_is_told_of_the_flag(shapes):
    assert f"With --shapes {shapes}," in refusal("audit", glue(shapes, "return 'skip'"), *QUICK)


@pytest.mark.parametrize("command", ["audit", "fuzz"])
@pytest.mark.parametrize("shapes", TESTS)
def test_the_shrinker_and_the_fuzzer_stay_within_the_shapes(command, shapes):
    subject = glue(shapes, fault="len(piece) > 4")
    found = faults(report_of(command, subject, "--shapes", shapes, *QUICK, status=1))
    assert list(found) == ["lost"] and vertices(found["lost"]) <= 4


def test_rectangles_have_right_angles_and_may_be_turned():
    record = "open('seen', 'a').write(repr([list(p) for p in rings[0]]) + '\\n') < 0"
    run("audit", glue("rectangle", fault=record), "--shapes", "rectangle", *QUICK, "--jobs", 1)
    rings = [json.loads(line) for line in Path("seen").read_text().splitlines()]
    assert sum(a[0] != b[0] and a[1] != b[1] for a, b, _, _ in rings) > len(rings) / 5
    for ring in rings:
        a, b, c, d = ([Fraction(v) for v in p] for p in ring)
        size = max(abs(v) for p in (a, b, c, d) for v in p)
        diagonals = [sum((u - v) ** 2 for u, v in zip(p, q)) for p, q in ((a, c), (b, d))]
        assert all(abs(a[k] + c[k] - b[k] - d[k]) <= size * 1e-14 for k in (0, 1)), ring
        assert abs(diagonals[0] - diagonals[1]) <= size**2 * 1e-13, ring


def test_a_polyline_may_be_kept_to_one_segment():
    Path("two.py").write_text("def polyline(points, window):\n    a, b = points\n    return []")
    assert list(faults(audit("two.py", "--shapes", "segment", *QUICK))) == ["lost"]


def test_shapes_of_another_task_or_of_another_baseline_are_refused():
    assert "--shapes" in refusal("audit", "ray", "--shapes", "triangle")
    subject = ["exact", "--task", "polygon", *QUICK]
    run("audit", *subject, "--shapes", "triangle", "--json", "known.json")
    assert "--shapes triangle" in refusal("audit", *subject, "--baseline", "known.json")
