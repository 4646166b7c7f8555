"""Takes a function to the audit's processes, even a lambda or a closure, which pickle refuses.

Its code does not travel. It is found again in its file, so that the audit can trace and edit it.
The values that it has captured are pickled."""

from __future__ import annotations

import importlib
import importlib.machinery
import importlib.util
import pickle
import sys
from functools import reduce
from types import CellType, CodeType, FunctionType, ModuleType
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


def _find(module: str, path: str, name: str) -> Any:
    return _named(module_named(module, path), name)


def codes_within(code: CodeType) -> Iterator[CodeType]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield inner
            yield from codes_within(inner)


def _codes_at(path: str, name: str, line: int) -> list[CodeType]:
    whole = importlib.machinery.SourceFileLoader("", path).get_code("")
    assert whole
    return [
        code for code in codes_within(whole) if (code.co_name, code.co_firstlineno) == (name, line)
    ]


def _rebuild(module: str, path: str, name: str, line: int) -> FunctionType:
    code = _codes_at(path, name, line)[0]
    cells = tuple(CellType() for _ in code.co_freevars)
    return FunctionType(code, vars(module_named(module, path)), name, None, cells)


def _restore(
    function: FunctionType, state: tuple[Any, Any, dict[str, Any], dict[str, Any]]
) -> None:
    function.__defaults__, function.__kwdefaults__, members, captured = state
    vars(function).update(members)
    for name, cell in zip(function.__code__.co_freevars, function.__closure__ or ()):
        cell.cell_contents = captured[name]


def _by_place(function: FunctionType) -> Any:
    code, scope = function.__code__, function.__globals__
    path = scope.get("__file__") or ""
    place = code.co_name, code.co_firstlineno
    found = len(_codes_at(path, *place)) if path.endswith(".py") else 0
    if found == 0:
        raise pickle.PicklingError(f"{function.__qualname__} is in no file")
    if found > 1:
        raise pickle.PicklingError(f"{path}:{place[1]} has {found} lambdas, and may have only one")
    cells = zip(code.co_freevars, function.__closure__ or ())
    captured = {name: cell.cell_contents for name, cell in cells}
    state = function.__defaults__, function.__kwdefaults__, vars(function), captured
    return _rebuild, (scope["__name__"], path, *place), state, None, None, _restore


class _Pickler(pickle.Pickler):
    def reducer_override(self, thing: Any) -> Any:
        if isinstance(thing, ModuleType):
            return module_named, (thing.__name__, getattr(thing, "__file__", ""))
        if not isinstance(thing, (FunctionType, type)) or thing.__module__ == __name__:
            return NotImplemented
        if source_file(thing) and has_own_name(thing):
            return _find, (thing.__module__, source_file(thing), thing.__qualname__)
        return _by_place(thing) if isinstance(thing, FunctionType) else NotImplemented


def store(function: Any, path: str) -> None:
    try:
        with open(path, "wb") as file:
            _Pickler(file).dump(function)
    except (pickle.PicklingError, TypeError, AttributeError, ValueError) as error:
        raise TypeError(
            f"the audit runs in other processes, and {function!r} cannot be taken there: {error}. "
            "Call it from a function at the top level of a file"
        ) from None


def load(path: str) -> Any:
    with open(path, "rb") as file:
        return pickle.load(file)
