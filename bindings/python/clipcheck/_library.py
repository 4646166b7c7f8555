"""<clipcheck/exact.h> through ctypes, which releases the GIL for each call. So the package has no
code that is compiled for one version of Python, and one wheel serves them all."""

from __future__ import annotations

import ctypes
import os
import struct
import sys
from ctypes import c_int, c_size_t, c_uint, c_void_p
from typing import Any, Callable, TypeVar

_FILE = os.path.join(os.path.dirname(__file__), "native", "lib", "libclipcheck.so.0")
_LIBRARY = ctypes.CDLL(_FILE)

NOT_FINITE = -4
_ERRORS = {
    -2: "offsets must not be negative or descend, nor lead beyond what they count",
    NOT_FINITE: "{} has NaN or infinity, which no vertex of a polygon may have",
    -5: "{} crosses itself in the window more often than the limit: 500,000 times, and 4 a vertex",
    -7: "{} is not a point, line or polygon, or a collection of those",
}
ASSUME_VALID, NO_TOUCHES = 1, 4

T = TypeVar("T")


def function_named(name: str, parameters: str, result: Any = c_int) -> Any:
    """Each parameter is `*` for a pointer, `n` for a count, or `u` for an unsigned int."""
    function = getattr(_LIBRARY, f"clipcheck_exact_{name}")
    function.argtypes = [{"*": c_void_p, "n": c_size_t, "u": c_uint}[c] for c in parameters]
    function.restype = result
    return function


def error_of(code: int, name: str) -> Exception:
    """For a negative code. `name` is that of the polygon, or for NOT_FINITE of its vertex."""
    if code in _ERRORS:
        return ValueError(_ERRORS[code].format(name))
    return MemoryError("there is no memory for the pieces")


class Scalar:
    """A type of coordinate, and its C functions. `code` names it to struct and to NumPy."""

    def __init__(self, code: str, suffix: str) -> None:
        self.code = code
        self.four = struct.Struct("4" + code)
        self.interval_ends = struct.Struct("2f" if code == "f" else "2d")
        self.clip = function_named(f"clip{suffix}", "***")
        self.hit = function_named(f"hit{suffix}", "**")
        self.interval = function_named(f"interval{suffix}", "***")
        self.batch = function_named(f"batch{suffix}", "*n***", c_size_t)
        self.polyline_hit = function_named(f"polyline_hit{suffix}", "*n*")
        self.polygon_hit = function_named(f"polygon_hit{suffix}", "**n*")
        self.polylines = function_named(f"polylines_with{suffix}", "*n*n*uu*")
        self.polygons = function_named(f"polygons_with{suffix}", "*n*n*n*uu*")


F64, F32, I32 = Scalar("d", ""), Scalar("f", "_f32"), Scalar("i", "_i32")

_free = function_named("free", "*", None)


# The members of a clipcheck_pieces but the last: the address and the count of its vertices, of its
# path offsets and of its polygon offsets, and the address of its input offsets.
Members = tuple[int, int, int, int, int, int, int]
_Pieces = c_size_t * 8
_members_of = struct.Struct("7N").unpack_from

# Those that no call is using. Growing their memory anew would take a quarter of the time on a map.
# At 16 bytes a vertex, the limit keeps a few megabytes for each thread that calls at once.
_idle: list[Any] = []
_MOST_KEPT = 100_000


def with_pieces(
    function: Any,
    arguments: list[Any],
    read: Callable[[Members], T],
    bad_vertex: Callable[[], str] = str,
) -> T:
    """Calls a function that fills a clipcheck_pieces, and has `read` copy what it needs of that.
    `bad_vertex` names the first that is not finite."""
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
    raise error_of(code, bad_vertex() if code == NOT_FINITE else "a polygon")


# The bytes from an address on, of which the reader takes as many as it knows to be there. A ctypes
# array of just that length would be a new type each time.
memory_at: Callable[[int], Any] = (ctypes.c_char * (sys.maxsize // 2)).from_address
