"""Audits releases that have a real fault, and holds what the report says against the release that
fixed it. docs/performance.md has the command."""

import argparse
import json
import shutil
import subprocess
import tempfile
import tomllib
from pathlib import Path

HERE = Path(__file__).resolve().parent
BESIDE = 2  # lines


def output_of(folder, *command):
    return subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout


def install(fault, version, folder):
    folder.mkdir()
    shutil.copy(HERE / fault["glue"], folder)
    release = f"{fault['package']}@{version}"
    if not fault.get("alone"):
        return output_of(folder, "npm", "install", "--prefix=.", "--ignore-scripts", release)
    archive = output_of(folder, "npm", "pack", "--silent", release).strip()
    target = folder / "node_modules" / fault["package"]
    target.mkdir(parents=True)
    output_of(folder, "tar", "xzf", archive, "-C", target, "--strip-components=1")


def audit(command, fault, folder, *more):
    """Its text, and its JSON."""
    words = [
        command,
        "audit",
        fault["glue"],
        *fault.get("options", []),
        "--json=report.json",
        *more,
    ]
    done = subprocess.run(words, cwd=folder, capture_output=True, text=True)
    if done.returncode > 1:
        raise SystemExit(f"{fault['package']}: {done.stderr}")
    return done.stdout, json.loads((folder / "report.json").read_text())


def is_at_fix(place, fault, reach=0):
    near = any(first - reach <= place["line"] <= last + reach for first, last in fault["lines"])
    return near and place["file"].endswith(fault["file"])


def replay(fault, options):
    with tempfile.TemporaryDirectory() as scratch:
        faulty, fixed = Path(scratch, "faulty"), Path(scratch, "fixed")
        for version, folder in zip(fault["releases"], (faulty, fixed)):
            install(fault, version, folder)
        text, before = audit(options.command, fault, faulty, "--repair")
        baseline = f"--baseline={faulty}/report.json"
        _, after = audit(options.command, fault, fixed, baseline, "--no-lines")
    if options.show:
        print(text)

    def case_of(entry):
        return [entry.get(key) for key in ("segment", "paths", "ray", "window")]

    # A cause is this fault's if the fixed release passes its witness.
    gone = list(map(case_of, after.get("gone_since_baseline", [])))
    own = [cause for cause in before["causes"] if case_of(cause) in gone]
    changes = [change for cause in before["causes"] for change in cause["repairs"]]
    return {
        "witness": bool(own),
        "step": any(is_at_fix(step, fault, BESIDE) for cause in own for step in cause["steps"]),
        "suspect": any(is_at_fix(line, fault) for cause in own for line in cause["lines"]),
        "repair": bool(changes),
        "bad repair": not all(is_at_fix(change, fault) for change in changes),
        "mended": after["comparison"]["mended"],
        "newly failing": after["comparison"]["newly_failing"],
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", help="one package")
    parser.add_argument("--tuning", action="store_true", help="leave out those that are held out")
    parser.add_argument("--show", action="store_true", help="print each report")
    parser.add_argument("--command", default=str(HERE.parents[2] / "build/clipcheck"))
    options = parser.parse_args()
    rows = []
    for fault in tomllib.loads((HERE / "faults.toml").read_text())["fault"]:
        if options.only in (None, fault["package"]) and not (
            options.tuning and "held_out" in fault
        ):
            rows.append(replay(fault, options))
            print(fault["package"], fault["releases"][0], json.dumps(rows[-1]), flush=True)
    for column in rows[0]:
        print(f"{column}: {sum(bool(row[column]) for row in rows)} of {len(rows)}")


main()
