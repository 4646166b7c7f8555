"""Checks arguments, and gives them as memory for the C functions."""

from __future__ import annotations

import ctypes
import reprlib
import struct
import sys
from itertools import starmap
from math import inf
from typing import TYPE_CHECKING, Any, NoReturn, Sequence, Union

from ._library import F32, F64, I32, Scalar

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]
    Numbers = Union[Sequence[float], Array]
    # Points or segments, one after another: their type, their count, a pointer to them, and the
    # array that keeps that memory, which is None if they came as a sequence.
    Rows = tuple[Scalar, int, Union[int, bytes], Union[Array, None]]

POINT, SEGMENT, WINDOW = ("x", "y"), ("x1", "y1", "x2", "y2"), ("xmin", "ymin", "xmax", "ymax")
_POINTS = {2: POINT, 3: (*POINT, "z"), 4: (*POINT, "z", "m")}
_PACKERS = {width: struct.Struct(f"{width}d").pack for width in _POINTS}
_NARROW = {F32.code: F32, I32.code: I32}
_NOT_NUMBERS = (struct.error, TypeError, OverflowError)


def is_array(value: object) -> bool:
    """NumPy need not be installed, and no array exists before it is imported."""
    numpy = sys.modules.get("numpy")
    return numpy is not None and isinstance(value, numpy.ndarray)


def _refuse(name: str, form: tuple[str, ...], value: Any) -> NoReturn:
    text = f"{name} must be the numbers ({', '.join(form)}), not {reprlib.repr(value)}"
    is_list = isinstance(value, (list, tuple)) or (is_array(value) and value.ndim > 0)
    raise (ValueError if is_list and len(value) != len(form) else TypeError)(text) from None


def _scalar_of(name: str, array: Array) -> Scalar:
    dtype = array.dtype
    if dtype.kind not in "fiu":
        raise TypeError(f"{name} must be an array of real numbers, not of {dtype}")
    if hasattr(array, "mask"):
        raise TypeError(f"{name} has a mask, which would be lost. Give {name}.filled(numpy.nan)")
    return _NARROW.get(dtype.char, F64)


def segment_of(segment: Any) -> tuple[Scalar, bytes]:
    scalar = F64
    if is_array(segment):
        scalar, segment = _scalar_of("segment", segment), segment.tolist()
    try:
        return scalar, scalar.four.pack(*segment)
    except _NOT_NUMBERS:
        _refuse("segment", SEGMENT, segment)


def window_of(window: Any, scalar: Scalar, name: str = "window") -> bytes:
    try:
        packed = F64.four.pack(*window)
    except _NOT_NUMBERS:
        _refuse(name, WINDOW, window)
    bounds = xmin, ymin, xmax, ymax = F64.four.unpack(packed)
    if not (-inf < xmin <= xmax < inf and -inf < ymin <= ymax < inf):
        raise ValueError(f"{name} must be finite, with xmin <= xmax and ymin <= ymax, not {bounds}")
    if scalar is F64:
        return packed
    if scalar is I32:
        if not all(v.is_integer() and -(2**31) <= v < 2**31 for v in bounds):
            raise ValueError(f"the window of an int32 array must fit that type, not be {bounds}")
        return I32.four.pack(*map(int, bounds))
    try:
        return struct.pack("=4f", *bounds)  # Only with the sign does it report overflow.
    except OverflowError:
        raise ValueError(
            f"the window of a float32 array must fit that type, not be {bounds}"
        ) from None


def point_form(points: Any) -> tuple[str, ...]:
    """Whether they have z and m, as the first has. They are an array, a list or a tuple."""
    try:
        return _POINTS[points.shape[1] if is_array(points) else len(points[0])]
    except (LookupError, TypeError):
        return POINT


def rows_of(name: str, rows: Any, form: tuple[str, ...]) -> Rows:
    if is_array(rows):
        return rows_of_array(name, rows, form)
    pack = _PACKERS[len(form)]
    rows = listed(name, rows, f"({', '.join(form)})")
    try:
        return F64, len(rows), b"".join(starmap(pack, rows)), None
    except _NOT_NUMBERS:
        for i, row in enumerate(rows):
            try:
                pack(*row)
            except _NOT_NUMBERS:
                _refuse(f"{name}[{i}]", form, row)
        raise


def rows_of_array(name: str, array: Array, form: tuple[str, ...]) -> Rows:
    scalar = _scalar_of(name, array)
    if array.shape[1:] != (len(form),) and array.shape != (0,):
        raise ValueError(f"{name} must have the shape (n, {len(form)}), not {array.shape}")
    dtype, flags = array.dtype, array.flags
    if not (dtype.char == scalar.code and dtype.isnative and flags.c_contiguous and flags.aligned):
        array = array.astype(scalar.code, order="C")
    return scalar, len(array), address_of(array), array


def address_of(array: Array) -> int:
    try:  # This way is several times as quick, but refuses an empty or read-only array.
        return ctypes.addressof(ctypes.c_char.from_buffer(array))  # type: ignore[arg-type]
    except (TypeError, ValueError):
        return array.ctypes.data


def listed(name: str, items: Any, each: str) -> Sequence[Any]:
    if isinstance(items, (list, tuple)):
        return items
    if isinstance(items, (str, bytes, dict)) or not hasattr(items, "__iter__"):
        raise TypeError(f"{name} must be a sequence of {each}, not {reprlib.repr(items)}")
    return list(items)
