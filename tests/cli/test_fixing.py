"""Each program of docs/fixing.md has the fault that its heading names, and its cure works."""

import re
from pathlib import Path

import pytest
from support import ROOT, audit, run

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
