"""Many polylines or polygons in one call, as shapely.to_ragged_array gives them. These need NumPy.

`coords` is an (n, 2) array. Each array of `offsets` groups the items of the one before it, and the
first groups the points: item i runs from offset i up to offset i + 1."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Sequence, Union

from ._arguments import POINT, listed, rows_of_array, window_of
from ._library import Members, memory_at, with_pieces

if TYPE_CHECKING:
    from ._arguments import Array, Numbers

    Coords = Union[Array, Sequence[Numbers]]
    Offsets = Sequence[Union[Array, Sequence[int]]]


def _clip(
    coords: Any, offsets: Any, window: Numbers, depth: int
) -> tuple[Array, tuple[Array, ...]]:
    """There are `depth` arrays of offsets, or one more for multi-geometries. This is one function
    since, on the tiles of a map, Python's own calls take as long as the clipping."""
    import numpy

    levels = listed("offsets", offsets, "arrays")
    if not depth <= len(levels) <= depth + 1:
        raise ValueError(f"offsets must hold {depth} or {depth + 1} arrays, not {len(levels)}")
    scalar, vertices, pointer, _kept = rows_of_array("coords", numpy.asanyarray(coords), POINT)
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
    arguments.append(window_of(window, scalar))

    def read(pieces: Members) -> tuple[Array, tuple[Array, ...]]:
        xy, points, path_offsets, paths, polygon_offsets, polygons, input_offsets = pieces
        view: Any = numpy.ndarray
        found = [view(paths + 1, numpy.intp, memory_at(path_offsets)).copy()]
        if depth == 2:
            found.append(view(polygons + 1, numpy.intp, memory_at(polygon_offsets)).copy())
        inputs = view(count + 1, numpy.intp, memory_at(input_offsets))
        found.append(inputs.copy() if groups is None else inputs[groups])
        return view((points, 2), scalar.code, memory_at(xy) if xy else None).copy(), tuple(found)

    return with_pieces(scalar.polygons if depth == 2 else scalar.polylines, arguments, read)


def clip_polylines(
    coords: Coords, offsets: Offsets, window: Numbers
) -> tuple[Array, tuple[Array, ...]]:
    """`clip_polyline` of LineStrings or MultiLineStrings. It returns the `coords, offsets` of one
    MultiLineString for each, which may be empty. A lone touch is a piece of one point."""
    return _clip(coords, offsets, window, 1)


def clip_polygons(
    coords: Coords, offsets: Offsets, window: Numbers
) -> tuple[Array, tuple[Array, ...]]:
    """`clip_polygon` of Polygons or MultiPolygons. It returns the `coords, offsets` of one
    MultiPolygon for each, which may be empty. Each part of a MultiPolygon is clipped alone."""
    return _clip(coords, offsets, window, 2)
