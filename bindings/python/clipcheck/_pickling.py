"""Takes a lambda, a closure or another callable without a name to the audit's processes."""

from __future__ import annotations

import pickle
import sys
from types import CodeType
from typing import Any

import cloudpickle

from ._modules import code_at, codes_at, find, source_file


class _Pickler(cloudpickle.CloudPickler):  # type: ignore[misc]
    """Code and globals are found again in their file, where the audit can trace and edit them."""

    globals: dict[int, tuple[str, str, str]]

    def reducer_override(self, thing: Any) -> Any:
        if id(thing) in self.globals:
            return find, self.globals[id(thing)]
        if isinstance(thing, CodeType) and thing.co_filename.endswith(".py"):
            place = thing.co_filename, thing.co_name, thing.co_firstlineno
            if len(codes_at(*place)) == 1:
                return code_at, place
        return super().reducer_override(thing)


def store(function: Any, path: str) -> None:
    with open(path, "wb") as file:
        pickler = _Pickler(file)
        home = getattr(function, "func", function)
        source = source_file(home)
        scope = vars(sys.modules[home.__module__]) if source else {}
        names = filter(str.isidentifier, scope)  # Not those that pytest adds for its assertions.
        pickler.globals = {id(scope[n]): (home.__module__, source or "", n) for n in names}
        try:
            pickler.dump(function)
        except (pickle.PicklingError, TypeError, AttributeError, ValueError) as error:
            raise TypeError(
                f"the audit runs in other processes, and {function!r} cannot be taken there: "
                f"{error}. Call it from a function at the top level of a file"
            ) from None
