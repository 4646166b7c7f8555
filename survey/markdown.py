"""The survey as docs/survey.md."""

from .audits import Audit, case_line, gravity, kept_promises

INTRODUCTION = """\
# Survey of clippers

Rays aside, {faulty} of {libraries} libraries have a fault at ordinary magnitudes
that no convention explains.
`./run survey` writes this page, and `build/survey/index.html`, which has each fault with its
picture, its lines, and a program that shows it without clipcheck.

## Faults that no convention explains

The gravest of each function, confirmed by calling it directly. The cases are hard on purpose, and
say nothing of how often real data fails.
"""

GRADES = """
## Grades

Each is a default audit without the corpus or degenerate cases, on x86-64 Debian 12. The
`adapters.toml` files in [`survey/`](../survey) have each call, and the flags for its own terms.
Where a [convention](findings.md#conventions) explains every fault, its flags follow the grade.
"""

PROMISED = ["orientation", "no-spikes", "valid", "strictly-valid"]
PROMISES = """
## Promises about polygons

The [promises](findings.md#promises) that each kept wherever it had the area right, on polygons that
run counter-clockwise:

"""


def table(head: list[str], rows: list[list[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def faulty_libraries(audits: list[Audit]) -> list[Audit]:
    real = [a for a in audits if a.subject.adapter and a.report["range"] == "ordinary"]
    return sorted((audit for audit in real if audit.faults()), key=gravity)


def label(audit: Audit) -> list[str]:
    return [f"{audit.subject.name} {audit.subject.version()}", audit.subject.task]


def fault_rows(faulty: list[Audit]) -> list[list[str]]:
    rows: dict[tuple[str, str], list[str]] = {}
    for audit in faulty:
        cause = audit.faults()[0]
        witness = case_line(cause).replace(", ", ",")
        row = [*label(audit), cause["kind"], f"`{witness}`"]
        rows.setdefault((audit.subject.name, audit.subject.call), row)
    return list(rows.values())


def promise_lines(audits: list[Audit]) -> str:
    by_kept: dict[str, list[str]] = {}
    for audit in audits:
        kept = kept_promises(audit)
        names = ", ".join(f"`{name}`" for name in PROMISED if kept[name]) or "none"
        by_kept.setdefault(names, []).append(audit.subject.name)
    return "".join(f"- {names}: {', '.join(subjects)}\n" for names, subjects in by_kept.items())


def grade_rows(audits: list[Audit]) -> list[list[str]]:
    """One for each library, with its tasks by their grade."""
    ordinary: dict[str, dict[str, list[str]]] = {}
    full = {label(a)[0]: a.verdict() for a in audits if a.report["range"] == "full"}
    for audit in audits:
        if audit.report["range"] == "ordinary":
            name, task = label(audit)
            ordinary.setdefault(name, {}).setdefault(audit.verdict(), []).append(f"`{task}`")
    return [
        [
            name,
            "; ".join(f"{', '.join(tasks)} {grade}" for grade, tasks in own.items()),
            full.get(name, ""),
        ]
        for name, own in ordinary.items()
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
        + table(["library", "task", "fault", "witness"], fault_rows(faulty))
        + GRADES
        + table(["subject", "ordinary range", "`clip` in the full range"], grade_rows(audits))
        + PROMISES
        + promise_lines([audit for audit in ordinary if audit.subject.task == "polygon"])
    )
