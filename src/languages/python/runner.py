"""Serves a function of a Python file. Arguments: FILE, and then TASK TYPE STEPS unless it is only
to say which tasks the file has. Cases come on descriptor 4, and replies leave on descriptor 3, so
the file may print what it likes."""

import importlib.util
import json
import os
import sys
import traceback
from collections.abc import Callable
from types import FrameType, ModuleType
from typing import Any

TASKS = ("clip", "hit", "entry", "interval", "polyline", "polygon")


def load(path: str) -> ModuleType:
    sys.dont_write_bytecode = True
    sys.path[0] = os.path.dirname(path)
    spec = importlib.util.spec_from_file_location("clipcheck_subject", path)
    assert spec and spec.loader
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except Exception as error:
        sys.exit(thrown(error).replace("\t", "\n"))
    return module


def thrown(error: Exception) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    theirs = [f for f in frames if f.filename != __file__ and not f.filename.startswith("<frozen")]
    lines = traceback.format_exception_only(type(error), error)
    lines += [f"at {os.path.basename(f.filename)}:{f.lineno}" for f in theirs[:-4:-1]]
    return "\t".join("\n".join(line.strip() for line in lines).splitlines())[:2000]


def numbers(value: Any) -> str:
    """Points may be nested, as in ((x1, y1), (x2, y2))."""
    try:
        return " ".join([repr(float(item)) for item in value])
    except TypeError:
        return " ".join([numbers(item) for item in value])


def reply_line(task: str, value: Any) -> str:
    if isinstance(value, str):
        return value if value == "skip" else repr(value)
    try:
        if task == "hit":
            return {True: "yes", False: "no", None: "no"}[value]
        if task in ("polyline", "polygon"):
            paths = [] if value is None else value
            return json.dumps([[[float(x), float(y)] for x, y in path] for path in paths])
        return "none" if value is None or value is False else numbers(value) or "none"
    except (TypeError, ValueError, KeyError, OverflowError):
        return "a " + " ".join(f"{type(value).__name__}, {value!r:.200}".split())


class Tracer:
    """Collects the steps between the lines of one file."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.steps: set[int] = set()
        self.previous = 0

    def __call__(self, frame: FrameType, event: str, _: Any) -> Any:
        if event == "line" and frame.f_lineno < 65536:
            self.steps.add(self.previous << 16 | frame.f_lineno)
            self.previous = frame.f_lineno
        return self if frame.f_code.co_filename == self.path else None

    def take(self) -> str:
        steps, self.steps, self.previous = self.steps, set(), 0
        return "@" + " ".join(map(str, steps))


def whole_number(word: str) -> int:
    return int(float(word))


def serve(function: Callable[..., Any], task: str, whole: bool, tracer: Tracer | None) -> None:
    number: Callable[[Any], float] = float
    if whole:
        number = whole_number
    with open(4, "rb") as cases, open(3, "wb") as replies:
        for line in cases:
            if line.startswith(b"{"):
                case = json.loads(line, parse_int=number, parse_float=number)
                shape = case["paths"][0] if task == "polyline" else case["paths"]
                window = case["window"]
            else:
                values = list(map(number, line.split()))
                shape, window = values[:4], values[4:]
            try:
                if tracer:
                    sys.settrace(tracer)
                reply = reply_line(task, function(shape, window))
            except Exception as error:
                reply = "error " + thrown(error)
            replies.write(f"{reply}{tracer.take() if tracer else ''}\n".encode(errors="replace"))
            replies.flush()


def main() -> None:
    path, *rest = sys.argv[1:]
    sys.argv = [path]
    module = load(path)
    tasks = [task for task in TASKS if callable(getattr(module, task, None))]
    own = [t for t in tasks if getattr(getattr(module, t), "__module__", "") == module.__name__]
    if rest and rest[0] not in tasks:
        sys.exit(f"{os.path.basename(path)} defines no function {rest[0]}")
    os.write(3, f"ready {' '.join(own or tasks)}\n".encode())
    if rest:
        task, kind, steps = rest
        serve(getattr(module, task), task, kind == "i32", None if steps == "none" else Tracer(path))


main()
