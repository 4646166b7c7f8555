"""The survey as docs/survey.md."""

import json
import shlex

from .audits import Audit, Cause, case_line, gravity

INTRODUCTION = """\
# Survey of clippers

Of {libraries} libraries, {faulty} have a fault in the ordinary range that no convention explains.
`./run survey` writes this page, and `build/survey/index.html`, which shows each fault with a
picture and a program that reproduces it without clipcheck.

## Faults that no convention explains

The gravest of each subject: large errors first, and among those the more frequent. Each was
confirmed by a program that calls the library directly. The cases are hard on purpose, so a share
of them says nothing of how often real data fails.
"""

GRADES = """
## Grades

Each is a default audit (seed 1) with `--no-corpus --oracle rational`, on x86-64 Debian 12. All are
asked alike: no zero-length edges, no flat windows, and no border rule of our choosing. Where a
[convention](findings.md#conventions) explains every fault, the grade is given with its flags. The
full range has inputs whose products overflow or underflow, and is tried only for `clip`.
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


def fault_row(audit: Audit) -> list[str]:
    cause = audit.faults()[0]
    size = f", {cause['severity']}" if "severity" in cause else ""
    return [*label(audit), cause["kind"] + size, cause["when"], witness(cause)]


def grade_row(audit: Audit, audits: list[Audit]) -> list[str]:
    verdicts = [a.verdict() for a in audits if a.subject == audit.subject]
    return [*label(audit), *verdicts, ""][:4]


def command_row(audit: Audit) -> list[str]:
    subject = audit.subject
    command = f"`./run audit {shlex.join(subject.arguments())}`"
    return [subject.name, f"`{subject.call}`", subject.domain, command]


def render(audits: list[Audit]) -> str:
    ordinary = [audit for audit in audits if audit.report["range"] == "ordinary"]
    libraries = [audit for audit in ordinary if audit.subject.adapter]
    faulty = faulty_libraries(audits)
    return (
        INTRODUCTION.format(
            libraries=len({audit.subject.name for audit in libraries}),
            faulty=len({audit.subject.name for audit in faulty}),
        )
        + table(["library", "task", "fault", "when", "witness"], list(map(fault_row, faulty)))
        + GRADES
        + table(["subject", "task", "ordinary", "full"], [grade_row(a, audits) for a in ordinary])
        + COMMANDS
        + table(["library", "call", "its own terms", "command"], list(map(command_row, libraries)))
    )
