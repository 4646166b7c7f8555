"""Limits of size and other faults that only a few cases show. No convention may excuse them."""

import json
import os
import re
from pathlib import Path

import pytest
from support import BUILD, SUBJECTS, audit, run, shell, vertices

pytestmark = pytest.mark.matrix
QUICK = ("--oracle", "rational")
# Each with the most vertices that its witness needs.
LIMITS = {
    "polygon drops a hole under 1% of the window": 8,
    "polygon ignores the fourth hole": 20,
    "polygon reads 16 vertices of a hole": 24,
    "polygon reads 1,024 vertices of a ring": 1030,
    "polyline-hit loses the edge between batches of 256": 260,
}
MORE = {
    "polygon reads 255 holes": 1100,
    "polygon drops a hole that touches the shell": 8,
    "polyline reads 10,000 vertices": 10_400,
    "polyline-hit tests only vertices": 2,
    "polygon-hit tries no edge of a hole": 9,
}
# Shrinking may stop short on cases this large, so only the verdict is tested.
LARGE = [
    "polygon drops a hole within the bounds of the last",
    "polygon handles 64 crossings of a scan line",
    "polygon has room for 1.5 n + 8 vertices",
    "polygon drops a ring that is both tiny and detailed",
    *(
        f"{task} {limit}"
        for task in ("polygon", "polygon-hit")
        for limit in (
            "reads 1,024 vertices of a hole",
            "reads 10,000 vertices of a hole",
            "has 16 bits for a ring's length",
            "has 16 bits for a hole's offset",
        )
    ),
    "polyline writes 4,096 pieces",
    "polyline has 16 bits for a piece's length",
    "polyline gives up after 20,000 vertices outside",
    "ray-hit rejects by a sphere of 1.7 half sizes",
    "ray-hit ends at 1e12",
]


HELD_OUT = re.findall(r'ON\("(.*?)"\)', (SUBJECTS / "held_out.c").read_text())


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return compiled("limited.c", tmp_path_factory.mktemp("limited"))


def compiled(name, folder):
    flags = ["-O2", "-ffp-contract=off", "-shared", "-fPIC", f"-I{BUILD}/include"]
    shell("cc", *flags, SUBJECTS / name, "-o", folder / "limited.so", "-lm")
    return folder / "limited.so"


def planted(library, name, *options, status=1):
    environment = {**os.environ, "PLANTED": name}
    task = name.split()[0]
    return audit(library, "--task", task, *QUICK, *options, env=environment, status=status)


@pytest.mark.parametrize("name", {**LIMITS, **MORE})
def test_a_limit_is_a_fault_with_a_witness_near_the_limit(library, name):
    report = planted(library, name)
    cause = report["causes"][0]
    assert report["fits"] is None and not cause["convention"]
    assert vertices(cause) <= {**LIMITS, **MORE}[name]


@pytest.mark.slow
@pytest.mark.parametrize("name", LARGE)
def test_a_default_audit_passes_each_limit_of_size_or_scale(library, name):
    report = planted(library, name)
    assert report["grade"] == "broken" and report["fits"] is None


@pytest.mark.slow
def test_limits_that_no_family_was_made_for_are_found(tmp_path):
    library = compiled("held_out.c", tmp_path)
    assert len(HELD_OUT) == 20
    for task in {name.split()[0] for name in HELD_OUT}:
        planted(library, task, status=0)
    for name in HELD_OUT:
        assert planted(library, name)["grade"] == "broken"


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2, 5))
def test_the_limits_are_found_on_each_seed(library, seed):
    for name in LIMITS:
        assert planted(library, name, "--seed", seed)["fits"] is None


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(1, 5))
def test_honest_tests_of_paths_pass(library, seed):
    for task in ("polyline-hit", "polygon-hit"):
        planted(library, task, "--seed", seed, status=0)


def test_skip_is_offered_to_a_subject_that_fails_most_of_what_it_would_skip(library):
    report = planted(library, "polygon ignores every hole", "--count", 10_000)
    assert report["fits"]["flags"] == ["--skip", "holes"]


def test_a_case_that_a_convention_would_excuse_has_its_witness_in_the_default_report():
    rings = [[[0, 1], [0, -6], [2, 1]], [[1, 0], [1, -2], [0, 0]]]
    Path("hole.py").write_text("def polygon(rings, window):\n    return rings[1:]")
    case = json.dumps({"paths": rings, "window": [0, -2, 1, 1]})
    text = run("audit", "hole.py", "--cases", "-", input=case, status=1).stdout
    assert all(f"\n  {label} " in text for label in ("paths", "expected", "actual", "replay"))
