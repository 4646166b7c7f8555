"""Checks each fault again by calling the library directly, without clipcheck or its adapter."""

import json
import shlex
import subprocess
from functools import cache
from pathlib import Path

from .audits import Audit, Cause, case_line, convex_fields, flat, paths_of
from .subjects import Subject, output

DIRECT = Path("survey/direct")
HANG_SECONDS = 3


def direct_source(subject: Subject) -> Path:
    adapter = Path(subject.adapter)
    # A segment is the shortest polyline, and lineclip has one function for both.
    task = "clip" if (subject.name, subject.task) == ("lineclip", "polyline") else subject.task
    return DIRECT / f"{adapter.stem}-{task}{adapter.suffix}"


@cache
def direct_program(subject: Subject, folder: Path) -> list[str]:
    source = direct_source(subject)
    if subject.in_javascript:
        return ["node", str(source)]
    program = str(folder.resolve() / source.stem)
    sources = [str(DIRECT / ("convex_main.cpp" if subject.is_convex else "main.cpp")), str(source)]
    flags = ["-std=c++20", "-ffp-contract=off", *shlex.split(subject.flags), "-O0"]
    flags.append("-DBOOST_ALLOW_DEPRECATED_HEADERS")
    output(["c++", "-o", program, *sources, *flags])
    return [program]


def wkt(cause: Cause) -> str:
    rings = [", ".join(f"{x} {y}" for x, y in [*ring, ring[0]]) for ring in paths_of(cause)]
    return f"POLYGON (({'), ('.join(rings)}))"


def arguments(subject: Subject, cause: Cause) -> list[str]:
    fields = list(convex_fields(cause).values())
    if subject.in_javascript:
        return [json.dumps(fields or [paths_of(cause), cause["window"]])]
    if fields:
        return [*map(str, flat(fields[0])), "/", *map(str, flat(fields[1]))]
    return [*map(str, cause["window"]), wkt(cause), *map(str, flat(paths_of(cause)))]


def members_of(subject: Subject, cause: Cause) -> str:
    """Those of an Input, in C++."""
    xy = flat(paths_of(cause))
    members = ", ".join(map(str, xy[:4] + flat(cause["window"])))
    if "paths" in cause:
        members += f',\n    "{wkt(cause)}"' if subject.task == "polygon" else ', ""'
    if subject.task == "polyline":
        members += f",\n    {{{', '.join(map(str, xy))}}}"
    return members


def reproducer(subject: Subject, cause: Cause) -> str:
    """The direct call as a whole program, with the case written in."""
    source = direct_source(subject).read_text()
    if subject.in_javascript:
        return source.replace("JSON.parse(process.argv[2])", arguments(subject, cause)[0])
    if subject.is_convex:
        name, result = "convex_call.hpp", "Numbers"
        lists = (", ".join(map(str, flat(field))) for field in convex_fields(cause).values())
        given = ", ".join(f"{{{numbers}}}" for numbers in lists)
    else:
        name, result, given = "call.hpp", "Output", f"{{{members_of(subject, cause)}}}"
    header = (DIRECT / name).read_text().split("#pragma once")[1].split(f"{result} call")[0]
    main = f'int main() {{\n  for (double v : call({given})) std::printf("%.17g ", v);\n}}\n'
    return source.replace(f'#include "{name}"', header.strip()) + "\n" + main


def call(command: list[str]) -> list[str]:
    """The library's answer, or `hang` or `crash`."""
    try:
        run = subprocess.run(command, capture_output=True, text=True, timeout=HANG_SECONDS)
    except subprocess.TimeoutExpired:
        return ["hang"]
    if run.returncode > 0:
        raise SystemExit(f"survey: {shlex.join(command)} cannot run:\n{run.stderr}")
    if run.returncode < 0 or run.stdout == "crash\n":
        return ["crash"]
    return spelled(list(map(float, run.stdout.split())))


def spelled(numbers: list[float]) -> list[str]:
    """One spelling for each number, NaN and both zeros included."""
    return [repr(number + 0.0) for number in numbers]


def confirm(audit: Audit, folder: Path) -> None:
    subject = audit.subject
    for cause in audit.faults():
        if not direct_source(subject).exists():
            raise SystemExit(f"survey: write {direct_source(subject)} to confirm a new fault")
        kind = cause["kind"]
        claimed = [kind] if kind in ("crash", "hang") else spelled(flat(cause["actual"]))
        direct = call([*direct_program(subject, folder), *arguments(subject, cause)])
        if subject.task == "clip" and len(direct) > 1:
            direct = direct[:2] + direct[-2:]
        if direct != claimed:
            raise SystemExit(
                f"survey: on {case_line(cause)}, the adapter of {subject.name} gives {claimed}, "
                f"but the library itself gives {direct}. Check the adapter."
            )
