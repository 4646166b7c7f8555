"""`clipcheck audit`, for a test to call."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import tempfile
from typing import Any, Callable, Literal

from . import _modules, _patches
from ._command import COMMAND, environment


class AuditError(RuntimeError):
    """The audit could not be made, so it says nothing of the subject."""


class Report(str):
    """The report as the command prints it. It is a str so that pytest shows all of it for
    `assert report.passed, report`, and it is true only if it has passed."""

    passed: bool
    """Whether the grade is as required, or with a baseline, whether no case newly fails."""
    grade: Literal["broken", "approximate", "contained", "exact"]
    causes: list[dict[str, Any]]
    """Each is failing cases that one fix would mend. The page on formats lists the members."""
    data: dict[str, Any]
    """All of the JSON report."""

    def __bool__(self) -> bool:
        return self.passed


def _word(name: str, value: Any) -> str:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, (list, tuple, set, frozenset)):
        return ",".join(_word(name, item) for item in value)
    if isinstance(value, (str, os.PathLike)):
        return os.fsdecode(value)
    if hasattr(value, "__float__"):
        return str(value)
    raise TypeError(f"{name} must be text, a number, a path or a list of them, not {value!r}")


def _flag(name: str, value: object) -> list[str]:
    if value is None or value is False:
        return []
    flag = f"-{name}" if len(name) == 1 else f"--{name.replace('_', '-')}"
    word = "true" if value is True else _word(name, value)
    if word == "-":
        raise ValueError(f"{name} must name a file: audit has no standard input or output")
    # With the equals sign, no flag can take the next for its value, or leave its own.
    return [flag, word] if word == "" or len(name) == 1 else [f"{flag}={word}"]


def _naming(function: Callable[..., object], glue: str) -> list[str]:
    """The words that name it to the command. One without a name of its own gets the file `glue`."""
    name, path = getattr(function, "__qualname__", ""), _modules.source_file(function)
    if path and name.isidentifier() and _modules.has_own_name(function):
        inside = os.path.relpath(path)
        return [path if inside.startswith(("..", "-")) else inside, "--function", name]
    from . import _pickling  # Only this needs cloudpickle.

    _pickling.store(function, f"{glue}.pickle")
    # A function that is named for a task has that task.
    name = getattr(function, "__name__", "")
    name = name if name.isidentifier() else "function"
    with open(glue, "w", encoding="utf-8") as file:
        file.write(f"import pickle\n\n{name} = pickle.load(open(__file__ + '.pickle', 'rb'))\n")
    return [glue, "--function", name]


def _run(words: list[str], settings: dict[str, str]) -> tuple[bool, str]:
    with subprocess.Popen(
        [COMMAND, "audit", *words],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=settings,
        encoding="utf-8",
        errors="replace",
    ) as command:
        try:
            text, errors = command.communicate()
        finally:
            command.terminate()  # After an interruption, this lets it stop its subject.
    if command.returncode not in (0, 1):
        raise AuditError(errors.strip() or f"clipcheck ended with {command.returncode}")
    sys.stderr.write(errors)
    return command.returncode == 0, text


def audit(
    subject: Callable[..., object] | str | os.PathLike[str] | None = None, **options: object
) -> Report:
    """Judges a clipper against the exact oracles. It raises AuditError if that cannot be done, and
    never because the clipper is wrong.

    `subject` is a function, a file or the name of a built-in; or else `exec` gives a command. A
    function runs in other processes, which import its module afresh. So it is an error if a
    test has changed code or a constant that the function reaches, as with monkeypatch.

    The options are the command's flags: `max_magnitude=1e6` is `--max-magnitude 1e6`,
    `allow=["touch", "border"]` is `--allow touch,border`, and `repair=True` is `--repair`.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line, and not these.
    if os.environ.get("CLIPCHECK_AUDITING"):
        raise AuditError(
            "audit is called as its subject's file is imported, which would never end. "
            "Call it in a test function, or under `if __name__ == '__main__':`"
        )
    settings = {**environment(), "CLIPCHECK_AUDITING": "1"}
    with tempfile.TemporaryDirectory(prefix="clipcheck-") as scratch:
        glue = os.path.join(scratch, "clipcheck_glue.py")
        if callable(subject):
            words = _naming(subject, glue)
            settings["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, sys.path))
            if os.environ.get("PYTHON"):
                settings["PYTHON"] = sys.executable
            if patched := _patches.patched_names(subject, settings, scratch):
                raise AuditError(
                    f"this process has changed {', '.join(patched)} since the import, as "
                    "monkeypatch does. The audit imports the code afresh, and would judge it "
                    "without that. Pass the value to the function, or make the change in its module"
                )
        elif isinstance(subject, (str, os.PathLike)):
            words = [re.sub("^-", "./-", os.fspath(subject))]
        elif subject is None:
            words = []
        else:
            raise TypeError(f"subject must be a function, a file or a built-in, not {subject!r}")
        written = _word("json", options.get("json") or os.path.join(scratch, "report.json"))
        options["json"] = written
        for name, value in options.items():
            words += _flag(name, value)
        passed, text = _run(words, settings)
        with open(written, encoding="utf-8") as file:
            data = json.load(file)
    # The glue is gone, and so the commands that would replay a case through it cannot run.
    lines = [line for line in text.splitlines() if not (glue in line and "--cases -" in line)]
    report = Report("\n".join(lines).replace(glue, getattr(subject, "__qualname__", repr(subject))))
    report.passed, report.grade, report.causes = passed, data["grade"], data["causes"]
    report.data = data
    return report
