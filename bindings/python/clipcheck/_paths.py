"""The exact clippers of one polyline or polygon."""

from __future__ import annotations

import struct
from itertools import accumulate
from math import isfinite
from typing import TYPE_CHECKING, Any, Mapping, Protocol, Sequence, cast, overload

from ._arguments import POINT, is_array, listed, point_form, rows_of, segment_of, window_of
from ._geometries import is_typed, meets
from ._library import ASSUME_VALID, F64, Members, error_of, memory_at, with_pieces

if TYPE_CHECKING:
    from ._arguments import Array, Numbers, Rows

    Points = list[tuple[float, ...]]

    class Typed(Protocol):
        @property
        def __geo_interface__(self) -> Any:
            ...


def _packed(offsets: list[int]) -> bytes:
    return struct.pack(f"{len(offsets)}N", *offsets)


def _parted(items: Any, offsets_at: int, count: int) -> list[Any]:
    if count < 2:
        return [items] * count
    offsets = struct.unpack_from(f"{count + 1}N", memory_at(offsets_at))
    return [items[start:end] for start, end in zip(offsets, offsets[1:])]


def _paths_of(pieces: Members, like: Array | None, width: int) -> list[Any]:
    xy, vertices, path_offsets, paths = pieces[:4]
    if paths == 0:
        return []
    if like is None:
        points: Any = list(struct.iter_unpack(f"{width}d", memory_at(xy)[: 8 * width * vertices]))
    else:
        import numpy

        points = numpy.ndarray((vertices, width), like.dtype, memory_at(xy)).copy()
    return _parted(points, path_offsets, paths)


def _sequence(name: str, points: Any) -> Any:
    return points if is_array(points) else listed(name, points, "(x, y)")


def _listed_rings(rings: Any) -> list[Any]:
    return [_sequence(f"rings[{i}]", r) for i, r in enumerate(listed("rings", rings, "rings"))]


def _first_not_finite(rings: list[Any]) -> str:
    return next(
        f"rings[{r}][{i}]"
        for r, ring in enumerate(rings)
        for i, point in enumerate(ring)
        if not (isfinite(point[0]) and isfinite(point[1]))
    )


def _rings_of(rings: list[Any], form: tuple[str, ...]) -> tuple[Rows, list[int]]:
    """All their points, and the end of each."""
    if len(rings) < 2:
        rows = rows_of("rings[0]", rings[0] if rings else (), form)
        return rows, [rows[1]]
    each = [rows_of(f"rings[{i}]", ring, form) for i, ring in enumerate(rings)]
    scalars, counts, pointers, arrays = cast("list[Any]", zip(*each))
    ends = list(accumulate(counts))
    if len(set(scalars)) > 1 or len({array is None for array in arrays}) > 1:
        raise TypeError("rings must all be sequences, or all be arrays of one type")
    if arrays[0] is None:
        return (F64, ends[-1], b"".join(pointers), None), ends
    import numpy

    joined = numpy.concatenate([array.reshape(-1, len(form)) for array in arrays])
    return rows_of("rings", joined, form), ends


@overload
def clip_polyline(points: Sequence[Numbers], window: Numbers) -> list[Points]:
    ...


@overload
def clip_polyline(points: Array, window: Numbers) -> list[Array]:
    ...


def clip_polyline(points: Any, window: Numbers) -> list[Any]:
    """The visible pieces, in order. A lone touch is a piece of one point. A point with NaN or
    infinity is a gap. Points may have z, or z and m."""
    points = _sequence("points", points)
    form = point_form(points)
    scalar, count, pointer, array = rows_of("points", points, form)
    return with_pieces(
        scalar.polylines,
        [pointer, count, _packed([0, count]), 1, window_of(window, scalar), len(form) - 2, 0],
        lambda pieces: _paths_of(pieces, array, len(form)),
    )


@overload
def clip_polygon(
    rings: Sequence[Sequence[Numbers]], window: Numbers, *, assume_valid: bool = False
) -> list[list[Points]]:
    ...


@overload
def clip_polygon(
    rings: Sequence[Array] | Array, window: Numbers, *, assume_valid: bool = False
) -> list[list[Array]]:
    ...


def clip_polygon(rings: Any, window: Numbers, *, assume_valid: bool = False) -> list[list[Any]]:
    """The visible part of any rings, by the even-odd rule, as the coordinates of a valid GeoJSON
    MultiPolygon: each piece is a shell and its holes, and each ring repeats its first point. The
    input's rings need not. Points may have z, or z and m. `assume_valid` saves time on a shell and
    holes that are valid by OGC's rules, and may give a wrong answer for others."""
    given = _listed_rings(rings)
    form = point_form(given[0]) if given else POINT
    (scalar, count, pointer, array), ends = _rings_of(given, form)
    layout = _packed([0, *ends]), len(ends), _packed([0, len(ends)]), 1
    flags = ASSUME_VALID if assume_valid else 0
    return with_pieces(
        scalar.polygons,
        [pointer, count, *layout, window_of(window, scalar), len(form) - 2, flags],
        lambda pieces: _parted(_paths_of(pieces, array, len(form)), *pieces[4:6]),
        lambda: _first_not_finite(given),
    )


def _depth(shape: Any) -> int:
    """1 for numbers, 2 for points, and 3 for rings."""
    if is_array(shape):
        return int(shape.ndim)
    if not isinstance(shape, Sequence) or isinstance(shape, str):
        return 0
    return 1 + (_depth(shape[0]) if shape else 1)


def intersects(
    shape: Numbers | Sequence[Numbers] | Sequence[Sequence[Numbers]] | Mapping[str, Any] | Typed,
    window: Numbers,
) -> bool:
    """Whether the shape shares a point with the window. A shapely geometry or GeoJSON is what its
    type says. Otherwise four numbers are a segment, a sequence of points is a polyline, and a
    sequence of rings is a polygon's shell and holes."""
    if not isinstance(shape, (list, tuple)) and is_typed(shape):
        return meets(shape, window)
    given = shape if is_array(shape) else listed("shape", shape, "numbers, points or rings")
    depth = _depth(given)
    if depth < 2:
        scalar, packed = segment_of(given)
        return bool(scalar.hit(packed, window_of(window, scalar)))
    if depth == 2:
        scalar, count, pointer, _kept = rows_of("shape", given, POINT)
        return bool(scalar.polyline_hit(pointer, count, window_of(window, scalar)))
    rings = _listed_rings(given)
    (scalar, _, pointer, _kept), ends = _rings_of(rings, POINT)
    code = scalar.polygon_hit(pointer, _packed(ends), len(ends), window_of(window, scalar))
    if code < 0:
        raise error_of(code, _first_not_finite(rings))
    return bool(code)
