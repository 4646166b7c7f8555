"""Plants faults of one token at random in real clippers, and measures what an audit says of them.
It knows nothing of how --repair finds tokens. docs/performance.md has the command."""

import argparse
import json
import random
import re
import shlex
import shutil
import subprocess
import tempfile
import time
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
TOKEN = re.compile(
    r"//.*|/\*.*|#.*|\d+e-?\d+|[A-Za-z_]\w*|\d+\.?\w*" r"|===|!==|->|\+\+|--|&&|\|\||[-+*/<>=!|&]=?"
)
GROUPS = ["< <= > >=", "== !=", "=== !==", "+ - * /", "&& ||", "and or", "& |", "+= -=", "++ --"]
WORDS = set(
    "if else elif for while return const let var int double unsigned def not in and or function"
    " true false True False break continue T float assert".split()
)


def replacements(token, names):
    if token[0].isdigit() and "e" not in token:
        value = int(token, 16) if token.startswith("0x") else float(token)
        kind = float if "." in token else int
        return [str(kind(other)) for other in (value + 1, value - 1) if other >= 0]
    for group in map(str.split, GROUPS):
        if token in group:
            return [other for other in group if other != token]
    if token not in names:
        return []
    # People take a name for one that looks like it.
    alike = [n for n in names if n != token and len(set(n) & set(token)) >= len(set(token)) - 1]
    return alike or [name for name in names if name != token]


def planted(text, functions, rng):
    """The text with one token changed, the line's number, and the line as changed."""
    lines = text.split("\n")
    places = []
    for first, last in functions:
        found = [
            (number, match)
            for number in range(first, last + 1)
            if not lines[number - 1].lstrip().startswith("*")
            for match in TOKEN.finditer(lines[number - 1])
        ]
        names = sorted({m[0] for _, m in found if m[0].isidentifier()} - WORDS)
        places += [(n, m, others) for n, m in found if (others := replacements(m[0], names))]
    number, match, others = rng.choice(places)
    line = lines[number - 1]
    lines[number - 1] = line[: match.start()] + rng.choice(others) + line[slice(match.end(), None)]
    return "\n".join(lines), number, lines[number - 1].strip()


def audit(subject, folder, *more):
    """The report, or None if the subject does not build or load. And the seconds."""
    command = [subject["command"], "audit", Path(subject["glue"]).name, "--json", "-", *more]
    command += [*shlex.split(subject["options"]), "--skip", "zero-length,flat-window"]
    command += ["--oracle", "rational", "--timeout", "0.5"]
    start = time.monotonic()
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    return json.loads(done.stdout) if done.returncode < 2 else None, time.monotonic() - start


def lay_out(subject, folder):
    source, target = ROOT / subject["copy"], folder / subject["to"]
    (shutil.copytree if source.is_dir() else shutil.copy)(source, target)
    for glue in (ROOT / subject["glue"], ROOT / "survey/adapters/load-leaflet.mjs"):
        shutil.copy(glue, folder)
    file = target / subject.get("file", "")
    file.write_text(file.read_text().replace(*subject.get("mend", ["", ""])))
    return file


def trials(subject, options):
    rng = random.Random(f"{subject['name']} {options.seed}")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        file = lay_out(subject, folder)
        text = file.read_text()
        if audit(subject, folder, "--no-lines")[0]["grade"] == "broken":
            raise SystemExit(f"{subject['name']} is broken before a fault is planted")
        for _ in range(options.each):
            report = None
            while not report or report["grade"] != "broken":
                changed, number, line = planted(text, subject["functions"], rng)
                file.write_text(changed)
                report, _ = audit(subject, folder)

            def is_true(place):
                return (Path(place["file"]).name, place["line"]) == (file.name, number)

            named = report["causes"][0]["lines"][:3]
            row = {"subject": subject["name"], "line": number, "text": line}
            row.update(causes=len(report["causes"]), named=[place["line"] for place in named])
            row["among"] = any(map(is_true, named))
            if not options.no_repair:
                report, row["seconds"] = audit(subject, folder, "--repair")
                repairs = [(cause["repairs"] or [None])[0] for cause in report["causes"]]
                row["repairs"] = [repair and repair["line"] for repair in repairs]
                row["mended"] = len(repairs) == 1 and bool(repairs[0]) and is_true(repairs[0])
            print(json.dumps(row), flush=True)
            yield row


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for folder in ("gnuplot", "libgd", "pygame"):
        parser.add_argument(f"--{folder}", type=lambda path: Path(path).resolve(), required=True)
    parser.add_argument("--seed", default="held-out", help="tune on any other")
    parser.add_argument("--each", type=int, default=7, help="faults that break each subject")
    parser.add_argument("--only", help="one subject")
    parser.add_argument("--no-repair", action="store_true")
    parser.add_argument("--command", default=str(ROOT / "build/clipcheck"))
    options = parser.parse_args()
    rows = []
    for subject in tomllib.loads(Path(__file__).with_name("subjects.toml").read_text())["subject"]:
        subject.update({key: subject[key].format(**vars(options)) for key in ("copy", "options")})
        if options.only in (None, subject["name"]):
            rows += trials({**subject, "command": options.command}, options)
    named = [row for row in rows if row["named"]]
    print(f"{len(rows)} faults, {sum(row['causes'] for row in rows) / len(rows):.2f} causes each")
    print(f"at most {max(row['causes'] for row in rows)} causes for a fault")
    print(f"lines named for {len(named)}, and the true one for {sum(r['among'] for r in named)}")
    if not options.no_repair:
        print(f"one cause with a repair on the true line: {sum(row['mended'] for row in rows)}")
        print(f"at most {max(len(row['repairs']) for row in rows)} causes with --repair")
        print(f"the slowest took {max(row['seconds'] for row in rows):.0f} s")


main()
