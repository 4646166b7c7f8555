"""shapely's geometries as WKB, and back. It need not be installed, since none of its geometries
exists before it is imported."""

from __future__ import annotations

import importlib
import struct
import sys
from typing import Any, Sequence

_HEAD, _COUNT = struct.Struct("=BII"), struct.Struct("=I")
_ORDER = sys.byteorder == "little"
# WKB's numbers by shapely's: a line, a polygon, and their multi forms.
_LINE, _POLYGON = 2, 3
_CODES = {1: _LINE, 3: _POLYGON, 5: 5, 6: 6}
# GEOS writes a vertex in 38 ns and copies one in 2, but the calls for a copy take 15 µs.
_MOST_WRITTEN = 400


def shapely_type() -> Any:
    return getattr(sys.modules.get("shapely.geometry.base"), "BaseGeometry", ())


def _copied(shapely: Any, shape: Any, code: int) -> bytes:
    """The WKB of a geometry with only x and y."""
    if code not in (_LINE, _POLYGON):
        parts = wkb_of_shapes(shapely.get_parts(shape))
        return _HEAD.pack(_ORDER, code, len(parts)) + b"".join(parts)
    xy = shapely.get_coordinates(shape)
    if code == _LINE:
        return b"".join([_HEAD.pack(_ORDER, code, len(xy)), xy])
    counts = [len(xy)]
    if shapely.get_num_interior_rings(shape) > 0:
        counts = shapely.get_num_coordinates(shapely.get_rings(shape)).tolist()
    pieces = [_HEAD.pack(_ORDER, code, len(counts))]
    for count in counts:
        pieces += _COUNT.pack(count), xy[:count]
        xy = xy[count:]
    return b"".join(pieces)


def wkb_of_shapes(shapes: Sequence[Any]) -> list[bytes]:
    shapely = sys.modules["shapely"]
    if not hasattr(shapely, "to_wkb"):  # Before version 2.
        dumps = importlib.import_module("shapely.wkb").dumps
        return [dumps(shape, include_srid=True) for shape in shapes]
    import numpy

    array = numpy.array(shapes, object)
    copies = {}
    for i in (shapely.get_num_coordinates(array) > _MOST_WRITTEN).nonzero()[0].tolist():
        shape = shapes[i]
        code = _CODES.get(shapely.get_type_id(shape))
        if code and shapely.get_coordinate_dimension(shape) == 2 and not shapely.get_srid(shape):
            copies[i], array[i] = _copied(shapely, shape, code), None
    return [wkb or copies[i] for i, wkb in enumerate(shapely.to_wkb(array, include_srid=True))]


def shapes_of_wkb(each: list[bytes]) -> Any:
    shapely = sys.modules["shapely"]
    if hasattr(shapely, "from_wkb"):
        return shapely.from_wkb(each)
    return list(map(importlib.import_module("shapely.wkb").loads, each))
