"""Each program of docs/fixing.md has the fault that its heading names, and its cure works."""

import json
import re
from pathlib import Path

import pytest
from support import ROOT, SUBJECTS, audit, run

DIFFS = re.findall(r"```diff\n(.*?)```", (ROOT / "docs/fixing.md").read_text(), re.DOTALL)
KINDS = ["hang", "lost", "lost", "lost", "crash"]
FEW = ["--count", 12000, "--oracle", "rational", "--timeout", 0.5]


def written(diff, without):
    """The arguments of its audit."""
    arguments = diff.splitlines()[0].split()[3:]
    Path(arguments[0]).write_text("\n".join(s[1:] for s in diff.splitlines() if s[0] != without))
    return arguments


@pytest.mark.parametrize("diff, kind", zip(DIFFS, KINDS, strict=True))
def test_the_program_has_its_fault_and_the_change_mends_it(diff, kind):
    for other in DIFFS:
        written(other, "-")
    assert kind in audit(*written(diff, "+"), *FEW, status=1)["causes"][0]["kinds"]
    run("audit", *written(diff, "-"), *FEW, "--no-lines")


def test_a_report_links_to_that_page_and_guesses_at_no_cure():
    done = run("audit", SUBJECTS / "fixed_epsilon.py", *FEW, "--json", "r.json", status=1)
    assert "docs/fixing.md" in done.stdout
    assert not re.search("looks like|way out|cure|--repair", done.stdout)
    causes = json.loads(Path("r.json").read_text())["causes"]
    assert causes and not any({"looks_like", "cure", "way_out"} & set(one) for one in causes)
