"""Each program of docs/fixing.md has the fault that its heading names, and its cure works."""

import json
import re
from pathlib import Path

import pytest
from support import CLIPCHECK, REPAIR, ROOT, audit, run

DIFFS = re.findall(r"```diff\n(.*?)```", (ROOT / "docs/fixing.md").read_text(), re.DOTALL)
PATTERNS = ["corner-hang", "zero-times-infinity", "overflow", "border-vertex", "short-ring"]
FEW = ["--count", 12000, "--oracle", "rational", "--timeout", 0.5]


def written(diff, without):
    """The arguments of its audit."""
    arguments = diff.splitlines()[0].split()[3:]
    Path(arguments[0]).write_text("\n".join(s[1:] for s in diff.splitlines() if s[0] != without))
    return arguments


@pytest.mark.parametrize("diff, pattern", zip(DIFFS, PATTERNS, strict=True), ids=PATTERNS)
def test_the_report_names_the_fault_and_the_cure_mends_it(diff, pattern):
    for other in DIFFS:
        written(other, "-")
    (cause, *others) = audit(*written(diff, "+"), *FEW, status=1)["causes"]
    assert cause["looks_like"] == pattern and cause["cure"].startswith("This looks like")
    assert {other.get("looks_like") for other in others} <= {pattern, None}
    run("audit", *written(diff, "-"), *FEW, "--no-lines")


OVERFLOWING = {
    "x.py": "def clip(s, w):\n    return [s[0] * 1e300 * 1e300] * 4",
    "x.mjs": "export const polyline = (path) => [path.map(([x, y]) => [x * 1e300 * 1e300, y])];",
    "x.c": DIFFS[2].replace("\n+typedef __int128 wide;", "").replace("\n-", "\n"),
}


@pytest.mark.parametrize(
    "file, flags, name",
    [
        ("x.py", ["--type", "f32"], "clipcheck.clip on arrays of float32, in clipcheck's Python"),
        ("x.mjs", [], "clipPolyline, in clipcheck's npm package"),
        ("x.c", ["--type", "i32", "--range", "full"], "clipcheck_exact_hit_i32, in <clipcheck/"),
    ],
)
def test_a_fault_of_arithmetic_names_the_exact_clipper_in_its_language(file, flags, name):
    Path(file).write_text(OVERFLOWING[file])
    done = run("audit", file, *flags, "--count", 2000, "--json", "r.json", status=1)
    assert f"  way out   An exact clipper has no such fault: {name}" in done.stdout
    assert any(
        name in c.get("way_out", "") for c in json.loads(Path("r.json").read_text())["causes"]
    )


def test_only_rounding_without_a_repair_has_that_way_out():
    def text(*arguments):
        return run("audit", *arguments, *FEW, status=1).stdout

    named = "An exact clipper has no such fault: clipcheck::clip, in <clipcheck/clip.hpp>."
    assert f"This looks like rounding. {named}" in text("skala")
    assert named in text("liang-barsky", "--require", "exact")
    command = f"{CLIPCHECK} clip --with skala"
    assert "clipcheck_exact_clip, in <clipcheck/exact.h>" in text("--exec", command)
    assert "way out" not in text("ray-printed")
    assert "way out" not in text("skala", "--rule", "half-open")
    assert "way out" not in text("slab", "--require", "exact")
    slip = (ROOT / "examples/clipper.py").read_text().replace("> leave:", "> leave + 1e-5:")
    Path("slip.py").write_text(slip)
    assert "way out" in text("slip.py")
    repaired = text("slip.py", *REPAIR)
    assert "  repair  " in repaired and "way out" not in repaired
