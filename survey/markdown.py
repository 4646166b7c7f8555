"""The survey as docs/survey.md."""

import json
import shlex
from pathlib import Path

from .audits import Audit, Cause, case_line, gravity, kept_promises
from .subjects import Subject

INTRODUCTION = """\
# Survey of clippers

Of {libraries} libraries, {faulty} have a fault in the ordinary range that no convention explains.
`./run survey` writes this page, and `build/survey/index.html`, which shows each fault with a
picture and a program that reproduces it without clipcheck.

## Faults that no convention explains

The gravest of each subject: large errors first, and among those the more frequent. Each was
confirmed by a program that calls the library directly. The cases are hard on purpose, so a share
of them says nothing of how often real data fails. A library that is linked as a binary has no
lines.
"""

GRADES = """
## Grades

Each is a default audit (seed 1) with `--no-corpus --oracle rational`, on x86-64 Debian 12. All are
asked alike: no zero-length edges, no flat windows, and no border rule of our choosing. Where a
[convention](findings.md#conventions) explains every fault, the grade is given with its flags. The
full range has inputs whose products overflow or underflow, and is tried only for `clip`.
"""

PROMISED = ["orientation", "no-spikes", "valid", "strictly-valid"]
PROMISES = """
## Promises about polygons

Whether each kept the [promise](findings.md#promises) on every case of that audit whose area it had
right. All of those polygons run counter-clockwise. `exact` is `clip_polygon` here.
"""

COMMANDS = """
## What is called
"""


def table(head: list[str], rows: list[list[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def witness(cause: Cause) -> str:
    text = f"`{case_line(cause)}`"
    if cause["kind"] in ("crash", "hang"):
        return text
    return f"{text} gives `{json.dumps(cause['actual'])}`"


def faulty_libraries(audits: list[Audit]) -> list[Audit]:
    real = [a for a in audits if a.subject.adapter and a.report["range"] == "ordinary"]
    return sorted((audit for audit in real if audit.faults()), key=gravity)


def label(audit: Audit) -> list[str]:
    return [f"{audit.subject.name} {audit.subject.version()}", audit.subject.task]


def line_in_library(audit: Audit, cause: Cause) -> str:
    """The first suspect, or else where the runs part, or else a step. An adapter's line says
    nothing."""
    parting = (cause["near_pass"] or {}).get("parts_at")
    places = [(line, "") for line in cause["lines"]] + [(parting, "runs part at ")] * bool(parting)
    places += [(step, "a step at ") for step in cause["steps"]]
    for place, remark in places:
        if not place["file"].startswith("survey/"):
            return f"{remark}`{Path(place['file']).name}:{place['line']}`"
    return ""


def fault_cells(audit: Audit) -> list[str]:
    cause = audit.faults()[0]
    return [cause["sentence"], line_in_library(audit, cause), witness(cause)]


def fault_row(audit: Audit) -> list[str]:
    cause = audit.faults()[0]
    size = f", {cause['severity']}" if "severity" in cause else ""
    return [*label(audit), cause["kind"] + size, *fault_cells(audit)]


def promise_row(audit: Audit) -> list[str]:
    kept = kept_promises(audit)
    return [label(audit)[0], *("yes" if kept[name] else "no" for name in PROMISED)]


def grade_row(audit: Audit, audits: list[Audit]) -> list[str]:
    verdicts = [a.verdict() for a in audits if a.subject == audit.subject]
    return [*label(audit), *verdicts, ""][:4]


def command(subject: Subject) -> str:
    return f"`./run audit {shlex.join(subject.arguments())}`"


def command_row(audit: Audit) -> list[str]:
    subject = audit.subject
    return [subject.name, f"`{subject.call}`", subject.domain, command(subject)]


def render(audits: list[Audit]) -> str:
    ordinary = [audit for audit in audits if audit.report["range"] == "ordinary"]
    libraries = [audit for audit in ordinary if audit.subject.adapter]
    faulty = faulty_libraries(audits)
    return (
        INTRODUCTION.format(
            libraries=len({audit.subject.name for audit in libraries}),
            faulty=len({audit.subject.name for audit in faulty}),
        )
        + table(["library", "task", "fault", "what", "line", "witness"], [*map(fault_row, faulty)])
        + GRADES
        + table(["subject", "task", "ordinary", "full"], [grade_row(a, audits) for a in ordinary])
        + PROMISES
        + table(
            ["library", *PROMISED],
            [promise_row(a) for a in ordinary if a.subject.task == "polygon"],
        )
        + COMMANDS
        + table(["library", "call", "its own terms", "command"], list(map(command_row, libraries)))
    )
