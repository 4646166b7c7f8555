"""Tells which lines a case runs, in order. A site is a line of a function, or its start."""

from __future__ import annotations

import os
import sys
from types import CodeType, FrameType
from typing import Any, Callable, Iterator

from loading import code_of, is_users

MOST_STEPS = 50_000


def files_run_by(work: Callable[[], Any]) -> list[str]:
    files = set()
    sys.settrace(lambda frame, *_: files.add(frame.f_code.co_filename))
    work()
    sys.settrace(None)
    # numpy's own Python only looks over its arguments, and would be quoted in place of the clipper.
    files = {path for path in files if "-packages/numpy/" not in path}
    return sorted(path for path in files if is_users(path) and os.path.isfile(path))


def codes_in(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from codes_in(constant)


class Tracer:
    def __init__(self, paths: list[str], copies: dict[str, str]) -> None:
        import dis

        self.sites: list[dict[str, Any]] = []
        # By a function's file, first line and name: the site of each line, and of 0 for its start.
        self.numbers: dict[tuple[str, int, str], dict[int, int]] = {}
        self.steps: list[int] = []
        for path in paths:
            for code in codes_in(code_of(path, copies)):
                numbers = self.numbers.setdefault((path, code.co_firstlineno, code.co_name), {})
                for line in [0, *(line for _, line in dis.findlinestarts(code) if line)]:
                    if numbers.setdefault(line, len(self.sites)) == len(self.sites):
                        self.sites.append({"path": path, "lines": [line], "entry": numbers[0]})

    def enter(self, frame: FrameType, *_: Any) -> Any:
        code = frame.f_code
        numbers = self.numbers.get((code.co_filename, code.co_firstlineno, code.co_name), {})
        if not numbers:
            return None
        steps = self.steps

        def step(frame: FrameType, event: str, _: Any) -> Any:
            if event == "line" and frame.f_lineno in numbers:
                steps.append(numbers[frame.f_lineno])
                if len(steps) > MOST_STEPS:
                    raise TimeoutError("the run is too long to trace")
            return step

        steps.append(numbers[0])
        return step

    def take(self) -> str:
        steps, self.steps = self.steps, []
        return "@" + " ".join(map(str, steps))
