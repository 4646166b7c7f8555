"""<clipcheck/exact.h> through ctypes, which releases the GIL for each call. So the package has no
code that is compiled for one version of Python, and one wheel serves them all."""

from __future__ import annotations

import ctypes
import os
import struct
import sys
from ctypes import c_int, c_size_t, c_void_p
from typing import Any, Callable, TypeVar

_FILE = os.path.join(os.path.dirname(__file__), "native", "lib", "libclipcheck.so.0")
_LIBRARY = ctypes.CDLL(_FILE)

_BAD_OFFSETS = -2

T = TypeVar("T")


def _function(name: str, parameters: str, result: Any = c_int) -> Any:
    """Each parameter is `*` for a pointer, or `n` for a count."""
    function = getattr(_LIBRARY, f"clipcheck_exact_{name}")
    function.argtypes = [c_void_p if letter == "*" else c_size_t for letter in parameters]
    function.restype = result
    return function


class Scalar:
    """A type of coordinate, and its C functions. `code` names it to struct and to NumPy."""

    def __init__(self, code: str, suffix: str) -> None:
        self.code = code
        self.four = struct.Struct("4" + code)
        self.interval_ends = struct.Struct("2f" if code == "f" else "2d")
        self.clip = _function(f"clip{suffix}", "***")
        self.hit = _function(f"hit{suffix}", "**")
        self.interval = _function(f"interval{suffix}", "***")
        self.batch = _function(f"batch{suffix}", "*n***", c_size_t)
        self.polyline_hit = _function(f"polyline_hit{suffix}", "*n*")
        self.polygon_hit = _function(f"polygon_hit{suffix}", "**n*")
        self.polylines = _function(f"polylines{suffix}", "*n*n**")
        self.polygons = _function(f"polygons{suffix}", "*n*n*n**")


F64, F32, I32 = Scalar("d", ""), Scalar("f", "_f32"), Scalar("i", "_i32")

_free = _function("free", "*", None)


# The members of a clipcheck_pieces but the last: the address and the count of its vertices, of its
# path offsets and of its polygon offsets, and the address of its input offsets.
Members = tuple[int, int, int, int, int, int, int]
_Pieces = c_size_t * 8
_members_of = struct.Struct("7N").unpack_from

# Those that no call is using. Growing their memory anew would take a quarter of the time on a map.
# At 16 bytes a vertex, the limit keeps a few megabytes for each thread that calls at once.
_idle: list[Any] = []
_MOST_KEPT = 100_000


def with_pieces(function: Any, arguments: list[Any], read: Callable[[Members], T]) -> T:
    """Calls a function that fills a clipcheck_pieces, and has `read` copy what it needs of that."""
    try:
        pieces = _idle.pop()
    except IndexError:
        pieces = _Pieces()
    try:
        code = function(*arguments, pieces)
        if code >= 0:
            return read(_members_of(pieces))  # type: ignore[arg-type]
    finally:
        if pieces[1] > _MOST_KEPT:
            _free(pieces)
        _idle.append(pieces)
    if code == _BAD_OFFSETS:
        raise ValueError("offsets must not be negative or descend, nor lead beyond what they count")
    raise MemoryError("there is no memory for the pieces")


# The bytes from an address on, of which the reader takes as many as it knows to be there. A ctypes
# array of just that length would be a new type each time.
memory_at: Callable[[int], Any] = (ctypes.c_char * (sys.maxsize // 2)).from_address
