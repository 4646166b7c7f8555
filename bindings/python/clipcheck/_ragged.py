"""Many polylines or polygons in one call, as shapely.to_ragged_array gives them. These need NumPy.

`coords` is an (n, 2) array, or has z and m too. Each array of `offsets` groups the items of the one
before it, and the first groups the points: item i runs from offset i up to offset i + 1."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Sequence, Union

from ._arguments import listed, point_form, rows_of_array, window_of
from ._library import ASSUME_VALID, NO_TOUCHES, Members, memory_at, with_pieces

if TYPE_CHECKING:
    from ._arguments import Array, Numbers

    Coords = Union[Array, Sequence[Numbers]]
    Offsets = Sequence[Union[Array, Sequence[int]]]


def _clip(
    coords: Any, offsets: Any, window: Numbers, depth: int, flags: int
) -> tuple[Array, tuple[Array, ...]]:
    """There are `depth` arrays of offsets, or one more for multi-geometries. This is one function
    since, on the tiles of a map, Python's own calls take as long as the clipping."""
    import numpy

    levels = listed("offsets", offsets, "arrays")
    if not depth <= len(levels) <= depth + 1:
        raise ValueError(f"offsets must hold {depth} or {depth + 1} arrays, not {len(levels)}")
    coords = numpy.asanyarray(coords)
    form = point_form(coords)
    scalar, vertices, pointer, _kept = rows_of_array("coords", coords, form)
    arguments = [pointer, vertices]
    groups = None
    for i, given in enumerate(levels):
        level = numpy.asarray(given)
        if level.ndim != 1 or level.size == 0:
            raise ValueError(f"offsets[{i}] must have the shape (n + 1,), not {level.shape}")
        if level.dtype.kind not in "iu":
            raise TypeError(f"offsets[{i}] must be of integers, not of {level.dtype}")
        if i < depth:  # The library checks the numbers in these.
            count = level.size - 1
            arguments += level.astype(numpy.uintp).tobytes(), count
        elif level[0] < 0 or level[-1] > count or (level[1:] < level[:-1]).any():
            raise ValueError(f"offsets[{i}] must not descend, nor leave 0 to {count}")
        else:
            groups = level
    arguments += window_of(window, scalar), len(form) - 2, flags

    def read(pieces: Members) -> tuple[Array, tuple[Array, ...]]:
        xy, points, path_offsets, paths, polygon_offsets, polygons, input_offsets = pieces
        view: Any = numpy.ndarray
        found = [view(paths + 1, numpy.intp, memory_at(path_offsets)).copy()]
        if depth == 2:
            found.append(view(polygons + 1, numpy.intp, memory_at(polygon_offsets)).copy())
        inputs = view(count + 1, numpy.intp, memory_at(input_offsets))
        found.append(inputs.copy() if groups is None else inputs[groups])
        numbers = view((points, len(form)), scalar.code, memory_at(xy) if xy else None)
        return numbers.copy(), tuple(found)

    def bad_vertex() -> str:
        first = levels[0][levels[1][0]]
        return f"coords[{first + numpy.isfinite(coords[first:, :2]).all(axis=1).argmin()}]"

    function = scalar.polygons if depth == 2 else scalar.polylines
    return with_pieces(function, arguments, read, bad_vertex)


def clip_polylines(
    coords: Coords, offsets: Offsets, window: Numbers
) -> tuple[Array, tuple[Array, ...]]:
    """`clip_polyline` of LineStrings or MultiLineStrings. It returns the `coords, offsets` of one
    MultiLineString for each, which may be empty. A lone touch is left out, as no valid line."""
    return _clip(coords, offsets, window, 1, NO_TOUCHES)


def clip_polygons(
    coords: Coords, offsets: Offsets, window: Numbers, *, assume_valid: bool = False
) -> tuple[Array, tuple[Array, ...]]:
    """`clip_polygon` of Polygons or MultiPolygons. It returns the `coords, offsets` of one
    MultiPolygon for each, which may be empty. Each part of a MultiPolygon is clipped alone."""
    return _clip(coords, offsets, window, 2, ASSUME_VALID if assume_valid else 0)
