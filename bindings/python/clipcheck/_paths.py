"""The exact clippers of one polyline or polygon."""

from __future__ import annotations

import struct
from itertools import accumulate
from typing import TYPE_CHECKING, Any, Sequence, cast, overload

from ._arguments import POINT, is_array, listed, rows_of, segment_of, window_of
from ._library import F64, Members, memory_at, with_pieces

if TYPE_CHECKING:
    from ._arguments import Array, Numbers, Rows

    Points = list[tuple[float, float]]


def _packed(offsets: list[int]) -> bytes:
    return struct.pack(f"{len(offsets)}N", *offsets)


def _parted(items: Any, offsets_at: int, count: int) -> list[Any]:
    if count < 2:
        return [items] * count
    offsets = struct.unpack_from(f"{count + 1}N", memory_at(offsets_at))
    return [items[start:end] for start, end in zip(offsets, offsets[1:])]


def _paths_of(pieces: Members, like: Array | None) -> list[Any]:
    xy, vertices, path_offsets, paths = pieces[:4]
    if paths == 0:
        return []
    if like is None:
        points: Any = list(struct.iter_unpack("2d", memory_at(xy)[: 16 * vertices]))
    else:
        import numpy

        points = numpy.ndarray((vertices, 2), like.dtype, memory_at(xy)).copy()
    return _parted(points, path_offsets, paths)


def _rings_of(rings: Any) -> tuple[Rows, list[int]]:
    """All their points, and the end of each."""
    rings = listed("rings", rings, "rings")
    if len(rings) < 2:
        rows = rows_of("rings[0]", rings[0] if rings else (), POINT)
        return rows, [rows[1]]
    each = [rows_of(f"rings[{i}]", ring, POINT) for i, ring in enumerate(rings)]
    scalars, counts, pointers, arrays = cast("list[Any]", zip(*each))
    ends = list(accumulate(counts))
    if len(set(scalars)) > 1 or len({array is None for array in arrays}) > 1:
        raise TypeError("rings must all be sequences, or all be arrays of one type")
    if arrays[0] is None:
        return (F64, ends[-1], b"".join(pointers), None), ends
    import numpy

    return rows_of("rings", numpy.concatenate([a.reshape(-1, 2) for a in arrays]), POINT), ends


@overload
def clip_polyline(points: Sequence[Numbers], window: Numbers) -> list[Points]:
    ...


@overload
def clip_polyline(points: Array, window: Numbers) -> list[Array]:
    ...


def clip_polyline(points: Any, window: Numbers) -> list[Any]:
    """The visible pieces, in order. A lone touch is a piece of one point. A point with NaN or
    infinity is a gap."""
    scalar, count, pointer, array = rows_of("points", points, POINT)
    arguments = [pointer, count, _packed([0, count]), 1, window_of(window, scalar)]
    return with_pieces(scalar.polylines, arguments, lambda pieces: _paths_of(pieces, array))


@overload
def clip_polygon(rings: Sequence[Sequence[Numbers]], window: Numbers) -> list[list[Points]]:
    ...


@overload
def clip_polygon(rings: Sequence[Array] | Array, window: Numbers) -> list[list[Array]]:
    ...


def clip_polygon(rings: Any, window: Numbers) -> list[list[Any]]:
    """The visible part of a shell and its holes, as the coordinates of a GeoJSON MultiPolygon: each
    piece is a shell and its holes, and each ring repeats its first point. The input's rings need
    not. If the input is valid by OGC's rules, so is the result, after rounding."""
    (scalar, count, pointer, array), ends = _rings_of(rings)
    layout = _packed([0, *ends]), len(ends), _packed([0, len(ends)]), 1
    return with_pieces(
        scalar.polygons,
        [pointer, count, *layout, window_of(window, scalar)],
        lambda pieces: _parted(_paths_of(pieces, array), *pieces[4:6]),
    )


def _depth(shape: Any) -> int:
    """1 for numbers, 2 for points, and 3 for rings."""
    if is_array(shape):
        return int(shape.ndim)
    if not isinstance(shape, Sequence) or isinstance(shape, str):
        return 0
    return 1 + (_depth(shape[0]) if shape else 1)


def intersects(
    shape: Numbers | Sequence[Numbers] | Sequence[Sequence[Numbers]], window: Numbers
) -> bool:
    """Whether the shape shares a point with the window. Four numbers are a segment, a sequence of
    points is a polyline, and a sequence of rings is a polygon's shell and holes."""
    given = shape if is_array(shape) else listed("shape", shape, "numbers, points or rings")
    depth = _depth(given)
    if depth < 2:
        scalar, packed = segment_of(given)
        return bool(scalar.hit(packed, window_of(window, scalar)))
    if depth == 2:
        scalar, count, pointer, _kept = rows_of("shape", given, POINT)
        return bool(scalar.polyline_hit(pointer, count, window_of(window, scalar)))
    (scalar, _, pointer, _kept), ends = _rings_of(given)
    return bool(scalar.polygon_hit(pointer, _packed(ends), len(ends), window_of(window, scalar)))
