"""The survey as docs/survey.md."""

import json
from pathlib import Path

from .audits import Audit, Cause, case_line, gravity, kept_promises

INTRODUCTION = """\
# Survey of clippers

Of {libraries} libraries, {faulty} have a fault at ordinary magnitudes that no convention explains.
`./run survey` writes this page, and `build/survey/index.html`, which has each whole report, with
pictures, commands, and a program that shows the fault without clipcheck.

## Faults that no convention explains

The gravest of each subject, confirmed by calling the library directly. The cases are hard on
purpose, and say nothing of how often real data fails.
"""

GRADES = """
## Grades

Each is a default audit with `--no-corpus --oracle rational --skip zero-length,flat-window`, on
x86-64 Debian 12. [`adapters.toml`](../survey/adapters/adapters.toml) has the function that is
called, and the flags for its own terms. Where a [convention](findings.md#conventions)
explains every fault, the grade is given with its flags.
"""

PROMISED = ["orientation", "no-spikes", "valid", "strictly-valid"]
PROMISES = """
## Promises about polygons

The [promises](findings.md#promises) that each kept on every case whose area it had right. All of
those polygons run counter-clockwise.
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
    return [label(audit)[0], ", ".join(name for name in PROMISED if kept[name]) or "none"]


def grade_rows(audits: list[Audit]) -> list[list[str]]:
    """One for each library."""
    ordinary: dict[str, list[str]] = {}
    full = {label(a)[0]: a.verdict() for a in audits if a.report["range"] == "full"}
    for audit in audits:
        if audit.report["range"] == "ordinary":
            name, task = label(audit)
            ordinary.setdefault(name, []).append(f"`{task}` {audit.verdict()}")
    terms = {label(audit)[0]: audit.subject.domain for audit in audits}
    return [
        [name, "; ".join(own), full.get(name, ""), terms[name]] for name, own in ordinary.items()
    ]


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
        + table(
            ["subject", "ordinary range", "`clip` in the full range", "its own terms"],
            grade_rows(audits),
        )
        + PROMISES
        + table(
            ["library", "kept"], [promise_row(a) for a in ordinary if a.subject.task == "polygon"]
        )
    )
