"""Ray tests: their conventions, their gravest fault, and whether they can miss."""

from dataclasses import replace
from pathlib import Path

from .audits import Audit, case_line, run_audit
from .markdown import label, table
from .subjects import Subject, libraries_in

INTRODUCTION = """
## Rays and boxes

These audits also try flat boxes. "Can miss" says whether it misses any true contact from outside,
if only by rounding. These faults are not confirmed by direct calls.
"""


def ray_subjects() -> list[Subject]:
    slabs = [Subject(name, "ray-interval") for name in ("slab", "slab-inverse", "slab-padded")]
    return libraries_in(Path("survey/ray_adapters")) + slabs


def can_miss(audit: Audit, folder: Path) -> bool:
    flags = audit.report["fits"]["flags"] if audit.report["fits"] else []
    if "--inside" in flags:
        options = f"{audit.subject.options} --inside {flags[flags.index('--inside') + 1]}"
        audit = run_audit(replace(audit.subject, options=options), folder / "fitted", "ordinary")
    return "no-miss" in audit.report["would_break"] or any(
        finding["kind"] == "lost" and not finding["actual"] for finding in audit.report["findings"]
    )


def ray_row(subject: Subject, folder: Path) -> list[str]:
    (folder / "fitted").mkdir(exist_ok=True)
    audit = run_audit(subject, folder, "ordinary")
    fault = "".join(f"{c['kind']} on `{case_line(c)}`" for c in audit.faults()[:1])
    missing = "yes" if can_miss(audit, folder) else "no"
    call = f"`{subject.call}`" if subject.call else ""
    return [label(audit)[0], call, audit.verdict(), missing, fault]


def render_rays(rows: list[list[str]]) -> str:
    head = ["subject", "call", "grade", "can miss", "gravest fault"]
    return INTRODUCTION + table(head, rows)
