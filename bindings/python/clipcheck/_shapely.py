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
# Sifting out those that are far from the window takes as long as clipping about so many.
_FEWEST_SIFTED = 20
_MULTIPOLYGON_ID, _COLLECTION_ID = 6, 7


def shapely_type() -> Any:
    return getattr(sys.modules.get("shapely.geometry.base"), "BaseGeometry", ())


def has_arrays() -> bool:
    """Whether shapely is in use, and is of version 2 or later."""
    return hasattr(sys.modules.get("shapely"), "to_wkb")


def array_of(items: Sequence[Any]) -> Any:
    """NumPy would look into those that are sequences."""
    import numpy

    array = numpy.empty(len(items), object)
    for i, item in enumerate(items):
        array[i] = item
    return array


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
    if not has_arrays():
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


def _misses(shapely: Any, shapes: Any, box: Sequence[float]) -> Any:
    xmin, ymin, xmax, ymax = shapely.bounds(shapes).T
    return (xmax < box[0]) | (ymax < box[1]) | (xmin > box[2]) | (ymin > box[3])


def stand_ins(shapes: Any, box: Sequence[float]) -> Any:
    """For each in an array, the place of one that has the same visible part in the box. That is
    itself, unless it is wholly outside: then the smallest such one of its kind will do."""
    import numpy

    shapely = sys.modules["shapely"]
    places = numpy.arange(len(shapes))
    if len(shapes) < _FEWEST_SIFTED:
        return places
    far = _misses(shapely, shapes, box).nonzero()[0]
    if len(far) < _FEWEST_SIFTED:
        return places
    some = shapes[far]
    kinds = shapely.get_type_id(some)
    # The bounds of GEOS pass over NaN, and over a hole that is not in its shell.
    with numpy.errstate(all="ignore"):
        is_far = numpy.isfinite(shapely.length(some)) & (kinds != _COLLECTION_ID)
    holed = (kinds == _MULTIPOLYGON_ID) | (shapely.get_num_interior_rings(some) > 0)
    is_far[holed] &= _misses(shapely, shapely.boundary(some[holed]), box)
    far, some = far[is_far], some[is_far]
    dimensions = 2 * shapely.get_coordinate_dimension(some) + shapely.has_z(some)
    kinds = (shapely.get_srid(some).astype(int) * 16 + dimensions) * 8 + kinds[is_far]
    for kind in numpy.unique(kinds):
        alike = far[kinds == kind]
        places[alike] = alike[shapely.get_num_coordinates(shapes[alike]).argmin()]
    return places


def shapes_of_wkb(each: list[bytes]) -> Any:
    shapely = sys.modules["shapely"]
    if has_arrays():
        return shapely.from_wkb(each)
    return list(map(importlib.import_module("shapely.wkb").loads, each))
