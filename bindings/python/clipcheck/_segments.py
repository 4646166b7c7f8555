"""The exact clippers of segments, each of which is (x1, y1, x2, y2)."""

from __future__ import annotations

import ctypes
from typing import TYPE_CHECKING, Any, Sequence, cast, overload

from ._arguments import SEGMENT, address_of, is_array, rows_of, segment_of, window_of

if TYPE_CHECKING:
    from ._arguments import Array, Numbers

    Piece = tuple[float, float, float, float]

_RoomForFour = ctypes.c_double * 4


def clip(segment: Numbers, window: Numbers) -> Piece | None:
    """The part of the segment in the window, in its direction, or None."""
    scalar, packed = segment_of(segment)
    out = _RoomForFour()
    if not scalar.clip(packed, window_of(window, scalar), out):
        return None
    return cast("Piece", scalar.four.unpack_from(out))


def clip_interval(segment: Numbers, window: Numbers) -> tuple[float, float] | None:
    """Where the ends of `clip`'s piece lie on the segment, from 0 at its start to 1 at its end."""
    scalar, packed = segment_of(segment)
    out = _RoomForFour()
    if not scalar.interval(packed, window_of(window, scalar), out):
        return None
    enter, leave = scalar.interval_ends.unpack_from(out)
    return enter, leave


@overload
def clip_batch(segments: Sequence[Numbers], window: Numbers) -> tuple[list[Piece], list[bool]]:
    ...


@overload
def clip_batch(
    segments: Array, window: Numbers, *, out: Array | None = None
) -> tuple[Array, Array]:
    ...


def clip_batch(segments: Any, window: Numbers, *, out: Array | None = None) -> tuple[Any, Any]:
    """`clip` of each row of an (n, 4) array, as `pieces, visible`. Where `visible` is false, a row
    of `pieces` is NaN, or for integers 0. They go into `out` if that is given, which may be
    `segments` itself."""
    scalar, count, pointer, array = rows_of("segments", segments, SEGMENT)
    bounds = window_of(window, scalar)
    if array is None:
        if out is not None:
            raise TypeError("out is only for segments that are a NumPy array")
        pieces, flags = (ctypes.c_double * (4 * count))(), (ctypes.c_bool * count)()
        scalar.batch(pointer, count, bounds, pieces, flags)
        return list(scalar.four.iter_unpack(pieces)), list(flags)
    import numpy

    if out is None:
        out = numpy.empty((count, 4), array.dtype)
    elif not is_array(out) or out.dtype != array.dtype:
        raise TypeError(f"out must be a NumPy array of {array.dtype}")
    elif out.shape != (count, 4) or not out.flags.carray:
        raise ValueError(f"out must be writable, C-contiguous and of the shape ({count}, 4)")
    elif address_of(out) != pointer and numpy.may_share_memory(out, array):
        raise ValueError("out may be segments itself, but must not overlap it otherwise")
    visible = numpy.empty(count, bool)
    scalar.batch(pointer, count, bounds, address_of(out), address_of(visible))
    return out, visible
