"""Finds a function's module and its code again, in the audit's processes."""

from __future__ import annotations

import importlib
import importlib.machinery
import importlib.util
import sys
from functools import reduce
from types import CodeType, ModuleType
from typing import Any, Iterator


def source_file(thing: Any) -> str | None:
    """That of the module that defines a function or a class."""
    path = getattr(sys.modules.get(getattr(thing, "__module__", None) or ""), "__file__", None)
    return path if isinstance(path, str) and path.endswith(".py") else None


def has_own_name(thing: Any) -> bool:
    """Whether its qualified name leads to it from its module."""
    try:
        return _named(sys.modules[thing.__module__], thing.__qualname__) is thing
    except (AttributeError, KeyError):
        return False


def _named(module: ModuleType, name: str) -> Any:
    return reduce(getattr, name.split("."), module)


def module_named(name: str, path: str) -> ModuleType:
    """A script, or a test file that pytest has loaded by its path, cannot be imported by name."""
    if name == "__main__":
        name = "clipcheck_main"
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if not f"{name}.".startswith(f"{error.name}."):
            raise
    spec = importlib.util.spec_from_file_location(name, path)
    assert spec and spec.loader
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def find(module: str, path: str, name: str) -> Any:
    return _named(module_named(module, path), name)


def codes_within(code: CodeType) -> Iterator[CodeType]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield inner
            yield from codes_within(inner)


def codes_at(path: str, name: str, line: int) -> list[CodeType]:
    """As an import would compile them, and so with the audit's probes or edits."""
    whole = importlib.machinery.SourceFileLoader("", path).get_code("")
    assert whole
    return [c for c in codes_within(whole) if (c.co_name, c.co_firstlineno) == (name, line)]


def code_at(path: str, name: str, line: int) -> CodeType:
    return codes_at(path, name, line)[0]
