"""Runs the audits, and reads what the survey needs from their reports."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .subjects import CLIPCHECK, Subject

SEVERITIES = ("large", "visible", "small", "hairline")
Cause = dict[str, Any]


@dataclass(frozen=True)
class Audit:
    subject: Subject
    report: dict[str, Any]
    page: Path

    def faults(self) -> list[Cause]:
        """The causes that no convention explains, gravest first."""
        if self.report["fits"]:
            return []
        causes = self.report["causes"]
        return [cause for cause in causes if not cause["convention"]] or list(causes)

    def verdict(self) -> str:
        fits = self.report["fits"]
        if fits:
            return f"{fits['grade']} with {' '.join(fits['flags'])}"
        return str(self.report["grade"])


def gravity(audit: Audit) -> tuple[int, float]:
    """Sorts by how large the gravest fault is, and then by the share of cases that have a fault."""
    faults = audit.faults()
    share = sum(cause["count"] for cause in faults) / audit.report["cases"]
    return SEVERITIES.index(faults[0].get("severity", "large")), -share


def flat(value: Any) -> list[float]:
    if isinstance(value, list):
        return [number for item in value for number in flat(item)]
    return [] if value is None else [float(value)]


def paths_of(cause: Cause) -> list[list[list[float]]]:
    return list(cause.get("paths") or [[cause["segment"][:2], cause["segment"][2:]]])


def convex_fields(cause: Cause) -> dict[str, Any]:
    """Empty unless the task is one on convex shapes."""
    for keys in (("points", "window"), ("points", "plane"), ("triangle", "box"), ("a", "b")):
        if cause.keys() >= set(keys):
            return {key: cause[key] for key in keys}
    return {}


def case_line(cause: Cause) -> str:
    if fields := convex_fields(cause):
        return json.dumps(fields)
    if "paths" in cause:
        return json.dumps({"paths": cause["paths"], "window": cause["window"]})
    return " ".join(map(str, cause.get("segment", cause.get("ray")) + cause["window"]))


def run_audit(subject: Subject, folder: Path, range_: str, promise: str = "") -> Audit:
    stem = folder / f"{subject.name.lower().replace(' ', '-')}-{subject.task}-{promise or range_}"
    report, page = Path(f"{stem}.json"), Path(f"{stem}.html")
    options = ["--range", range_, "--no-corpus", "--oracle", "rational", "--timeout", "0.5"]
    if promise:
        options += ["--promise", promise]
    if range_ == "full" or promise:
        options.append("--no-lines")  # Only its grade is shown.
    outputs = ["--json", str(report), "--html", str(page)]
    command = [CLIPCHECK, "audit", *subject.arguments(), *options, *outputs]
    done = subprocess.run(command, stdout=subprocess.DEVNULL)
    if done.returncode != 1:
        done.check_returncode()
    return Audit(subject, json.loads(report.read_text()), page)


def kept_promises(audit: Audit) -> dict[str, bool]:
    """An audit sees the first three unasked. Without `valid`, the last cannot hold."""
    broken = audit.report["would_break"]
    kept = {name: name not in broken for name in ("orientation", "no-spikes", "valid")}
    if not kept["valid"]:
        return {**kept, "strictly-valid": False}
    strict = run_audit(audit.subject, audit.page.parent, "ordinary", "strictly-valid")
    kinds = [finding["kind"] for finding in strict.report["findings"]]
    return {**kept, "strictly-valid": "invalid" not in kinds}
