"""Finds what a test has patched in the code that a function reaches.

An audit imports that code afresh, and so would judge it unpatched. So each global, attribute and
dictionary entry that the function can reach is described here and in a new interpreter. Those that
the code assigns itself, such as counters and caches, are passed over."""

from __future__ import annotations

import contextlib
import dis
import functools
import inspect
import json
import os
import subprocess
import sys
from types import FunctionType, MethodType, ModuleType
from typing import Any

from . import _modules

# A module's name, its file, and then the attributes or keys that lead to a value.
Place = tuple[str, ...]
DEEPEST = 6
STANDARD = os.path.dirname(os.__file__) + os.sep


def _describe(value: Any) -> str:
    if isinstance(value, (staticmethod, classmethod, MethodType)):
        value = value.__func__
    if isinstance(value, FunctionType):
        return f"{os.path.realpath(value.__code__.co_filename)}:{value.__code__.co_firstlineno}"
    if value is None or type(value) in (bool, int, float, str, bytes):
        return repr(value)
    if type(value) is tuple:
        return ",".join(map(_describe, value))
    name = getattr(value, "__name__", "") if callable(value) else ""
    return f"{type(value).__qualname__} {name if isinstance(name, str) else ''}"


def _place_of(scope: dict[str, Any]) -> Place:
    return scope.get("__name__", ""), scope.get("__file__") or ""


def _is_followed(path: str | None) -> bool:
    """Python's own code and ours are not. Nor is pytest's, which a rewritten `assert` calls."""
    if not path or path.startswith("<") or os.path.dirname(path) == os.path.dirname(__file__):
        return False
    if "_pytest" in path.split(os.sep):
        return False
    return not path.startswith(STANDARD) or "-packages" in path


class _Walk:
    def __init__(self) -> None:
        self.found: dict[Place, str] = {}
        self.assigned: set[str] = set()
        self.seen: dict[int, Any] = {}

    def members(self, members: Any, place: Place, names: set[str]) -> None:
        for name, value in list(members.items()):
            if isinstance(name, str) and (callable(value) or not name.startswith("__")):
                self.visit(value, (*place, name) if place else (), names)

    def named_members(self, scope: dict[str, Any], names: set[str]) -> None:
        self.members({name: scope[name] for name in names & scope.keys()}, _place_of(scope), names)

    def visit(self, value: Any, place: Place, names: set[str]) -> None:
        """`place` is empty for a value that travels with the function. `names` are those that the
        function which holds the value mentions."""
        if isinstance(value, ModuleType):
            if self.is_new(value, frozenset(names)):
                self.named_members(vars(value), names)
            return
        if place:
            self.found[place] = _describe(value)
        if len(place) > DEEPEST or not self.is_new(value):
            return
        if isinstance(value, FunctionType):
            self.function(value)
        elif isinstance(value, type):
            self.kind(value)
        elif isinstance(value, dict):
            self.members(value, place, names)
        elif isinstance(value, functools.partial):
            for part in (value.func, *value.args, *value.keywords.values()):
                self.visit(part, (), names)
        elif _is_followed(_modules.source_file(type(value))):
            self.members(getattr(value, "__dict__", {}), place, names)
            self.visit(type(value), (), names)
        for link in ("__wrapped__", "__func__", "__self__", "fget"):
            if inspect.getattr_static(value, link, None) is not None:
                self.visit(getattr(value, link, None), (), names)

    def is_new(self, value: Any, *more: Any) -> bool:
        key = hash((id(value), *more))
        is_new = key not in self.seen
        self.seen[key] = value  # So that its id is not used again.
        return is_new

    def kind(self, kind: type) -> None:
        for base in kind.__mro__:
            if _is_followed(_modules.source_file(base)) and _modules.has_own_name(base):
                place = *_place_of(vars(sys.modules[base.__module__])), *base.__qualname__.split(
                    "."
                )
                self.members(vars(base), place, set())

    def function(self, function: FunctionType) -> None:
        names: set[str] = set()
        if _is_followed(function.__code__.co_filename):
            for code in (function.__code__, *_modules.codes_within(function.__code__)):
                names.update(code.co_names)
                for step in dis.get_instructions(code):
                    if step.opname == "STORE_SUBSCR":
                        self.assigned.update(c for c in code.co_consts if isinstance(c, str))
                    elif (
                        step.opname in ("STORE_GLOBAL", "STORE_ATTR") and code.co_name != "__init__"
                    ):
                        self.assigned.add(step.argval)
        self.named_members(function.__globals__, names)
        imported = [sys.modules[name] for name in names & sys.modules.keys()]
        for value in (*imported, *(function.__defaults__ or ())):
            self.visit(value, (), names)
        for cell in function.__closure__ or ():
            with contextlib.suppress(ValueError):  # The cell is empty.
                self.visit(cell.cell_contents, (), names)


def _fresh(place: list[str]) -> str | None:
    """None for a member that a fresh import lacks. A global that it lacks is a difference."""
    try:
        value: Any = _modules.module_named(*place[:2])
    except (Exception, SystemExit):
        return None  # The audit says why it cannot be imported.
    for name in place[2:]:
        try:
            is_class = isinstance(value, type)
            value = (
                value[name]
                if isinstance(value, dict)
                else vars(value)[name]
                if is_class
                else getattr(value, name)
            )
        except (AttributeError, KeyError):
            return None if len(place) > 3 else "absent"
    return _describe(value)


def patched_names(function: Any, settings: dict[str, str], scratch: str) -> list[str]:
    """Those that a new interpreter, under those settings, finds otherwise than they are here."""
    walk = _Walk()
    walk.visit(function, (), set())
    here = {
        place: text for place, text in walk.found.items() if walk.assigned.isdisjoint(place[2:])
    }
    if not here:
        return []
    path = os.path.join(scratch, "places.json")
    with open(path, "w", encoding="utf-8") as file:
        json.dump(list(here), file)
    command = [sys.executable, "-B", "-c", f"import {__name__} as p; p.describe_afresh({path!r})"]
    if subprocess.run(command, env=settings, input=b"", capture_output=True).returncode != 0:
        return []  # The import has ended the interpreter, and the audit will say so.
    with open(path, encoding="utf-8") as file:
        fresh = json.load(file)
    changed = [place for place, text in zip(here, fresh) if text not in (None, here[place])]
    return sorted(".".join((place[0], *place[2:])) for place in changed)


def describe_afresh(path: str) -> None:
    """Replaces the file's list of places by their descriptions."""
    with open(path, encoding="utf-8") as file:
        texts = [_fresh(place) for place in json.load(file)]
    with open(path, "w", encoding="utf-8") as file:
        json.dump(texts, file)
    os._exit(0)  # An import may have left threads running.
