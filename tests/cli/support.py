"""Runs the command that CLIPCHECK names, as a user would."""

import json
import os
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("CLIPCHECK_BUILD", ROOT / "build"))
CLIPCHECK = os.environ.get("CLIPCHECK", str(BUILD / "clipcheck"))
SUBJECTS = ROOT / "tests/subjects"
FAULTS = {"crash", "hang", "non-finite", "phantom", "lost", "reversed", "regrouped"}
# A budget of work, and so no limit of time: a slow machine cannot fail the test.
REPAIR = ("--repair", "--repair-edits", 50000)


def shell(*command, status=0, **options):
    """`status` may be None for any."""
    options = {"input": "", "timeout": 1800, **options}
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert status in (None, done.returncode), f"{command}\n{done.stdout}\n{done.stderr}"
    return done


def run(*arguments, **options):
    return shell(CLIPCHECK, *arguments, **options)


def start(*arguments, **options):
    return subprocess.Popen(
        [CLIPCHECK, *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        **options,
    )


def report_of(*arguments, **options):
    done = run(*arguments, "--json", "-", **{"status": None, **options})
    assert done.returncode in (0, 1), done.stderr
    return json.loads(done.stdout)


def audit(*arguments, **options):
    return report_of("audit", *arguments, **options)


def refusal(*arguments, **options):
    return run(*arguments, status=2, **options).stderr


def findings(report):
    return {finding["kind"]: finding for finding in report["findings"]}


def faults(report):
    return {kind: finding for kind, finding in findings(report).items() if kind in FAULTS}


def vertices(finding):
    return sum(map(len, finding["paths"]))


def is_small(finding):
    return all(v == int(v) and abs(v) < 100 for v in finding["segment"] + finding["window"])


def wait_until(condition, seconds=240):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)


def processes_with(marker):
    """Those that have `marker` in their environment."""
    found = []
    for path in Path("/proc").glob("[0-9]*/environ"):
        try:
            if str(marker).encode() in path.read_bytes():
                found.append(int(path.parent.name))
        except OSError:
            pass
    return found


def sabotaged(condition, action):
    """The arguments for an honest clipper that does `action` where `condition` holds."""
    path = Path("sabotaged.cpp")
    path.write_text(
        (SUBJECTS / "sabotaged.cpp.in")
        .read_text()
        .replace("@CONDITION@", condition)
        .replace("@ACTION@", action)
    )
    return [path, f"--flags=-I{ROOT}/examples"]
