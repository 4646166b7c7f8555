"""The exact clippers of whole geometries: shapely's, and GeoJSON."""

from __future__ import annotations

import ctypes
import operator
import reprlib
import struct
import sys
from math import isfinite
from typing import TYPE_CHECKING, Any, Callable, Mapping, Sequence, overload

from ._arguments import window_of
from ._geojson import Json, changed
from ._library import F64, NOT_FINITE, error_of, function_named, memory_at
from ._shapely import array_of, has_arrays, shapely_type, shapes_of_wkb, stand_ins, wkb_of_shapes
from ._wkb import geojson_of, positions_of, wkb_of

if TYPE_CHECKING:
    from ._arguments import Numbers

_clip = function_named("geometries", "*n**")
_tile = function_named("tile_geometries", "*n**")
_hit = function_named("geometries_hit", "*n*")
_free = function_named("free_geometries", "*", None)
_Geometries = ctypes.c_size_t * 5
_MAX_TILE_SIZE = 2**30


class _Clipper:
    """One of the two functions that clip, its window or tile, and a box around what it keeps."""

    def __init__(self, function: Any, place: bytes, box: Sequence[float] = ()) -> None:
        self.function, self.place, self.box = function, place, box or F64.four.unpack(place)

    def of_wkb(self, given: Sequence[bytes], name: Callable[[int, int | None], str]) -> list[bytes]:
        """An error has the `name` of a geometry by its number, or of that vertex of it."""
        joined, out = b"".join(given), _Geometries()
        try:
            code = self.function(joined, len(joined), self.place, out)
            data, offsets_at, count, vertex, _ = out
            if code < 0:
                raise error_of(code, name(count, vertex if code == NOT_FINITE else None))
            offsets = struct.unpack_from(f"{count + 1}N", memory_at(offsets_at))
            memory = memory_at(data)
            return [memory[start:end] for start, end in zip(offsets, offsets[1:])]
        finally:
            _free(out)

    def of_json(self, name: str, geometry: Any) -> Json | None:
        (wkb,) = self.of_wkb(
            [wkb_of(name, geometry)],
            lambda _, vertex: name if vertex is None else _first_not_finite(name, geometry),
        )
        return geojson_of(wkb, int if self.function is _tile else float)

    def of_shapes(self, name: Callable[[int], str], shapes: Sequence[Any]) -> Any:
        found = self.of_wkb(
            wkb_of_shapes(shapes),
            lambda i, vertex: name(i) if vertex is None else f"vertex {vertex} of {name(i)}",
        )
        return shapes_of_wkb(found)

    def of_array(self, given: Any) -> Any:
        import numpy

        array = numpy.asarray(given)
        if array.dtype != object:
            raise TypeError(f"geometry must be an array of geometries, not of {array.dtype}")
        items = array.ravel()
        if not has_arrays():
            return array_of(self.of_list(items.tolist())).reshape(array.shape)
        is_shape = sys.modules["shapely"].is_geometry(items)
        found = numpy.full(items.size, None, object)
        for i in (~is_shape).nonzero()[0].tolist():
            found[i] = self.of_one(f"geometry[{i}]", items[i])
        places = is_shape.nonzero()[0]
        if places.size > 0:
            sources = places[stand_ins(items[places], self.box)]
            own = places[sources == places]
            found[own] = self.of_shapes(lambda k: f"geometry[{own[k]}]", items[own])
            found[places] = found[sources]
        return found.reshape(array.shape)

    def of_list(self, items: Sequence[Any]) -> Any:
        if has_arrays():
            return self.of_array(array_of(items)).tolist()
        return [self.of_one(f"geometry[{i}]", item) for i, item in enumerate(items)]

    def of_one(self, name: str, given: Any) -> Any:
        if isinstance(given, shapely_type()):
            return self.of_shapes(lambda _: name, [given])[0]
        return changed(name, given, self.of_json, keeps_crs=self.function is not _tile)

    def __call__(self, given: Any) -> Any:
        if isinstance(given, (list, tuple)):
            return self.of_list(given)
        # A table has features, but a column of it is an array.
        is_table = hasattr(given, "columns")
        if hasattr(given, "__array__") and not is_table and not isinstance(given, shapely_type()):
            return self.of_array(given)
        return self.of_one("geometry", given)


def _first_not_finite(name: str, geometry: Any) -> str:
    named = positions_of(name, geometry)
    return next(place for place, p in named if not (isfinite(p[0]) and isfinite(p[1])))


@overload
def clip_geometry(geometry: Mapping[str, Any], window: Numbers) -> Json | None:
    ...


@overload
def clip_geometry(geometry: Any, window: Numbers) -> Any:
    ...


def clip_geometry(geometry: Any, window: Numbers) -> Any:
    """The visible part of a shapely geometry, of each in a list or an array, or of a GeoJSON
    geometry, Feature or FeatureCollection. The same kind comes back, with z and m, and it is valid
    by OGC's rules whatever the input. Where nothing is visible, a shapely geometry is empty, and
    one of GeoJSON is None. A feature keeps its other members."""
    return _Clipper(_clip, window_of(window, F64))(geometry)


def clip_tile(geometry: Any, bounds: Numbers, extent: int = 4096, buffer: int = 0) -> Any:
    """`clip_geometry`, onto the grid of a vector tile. The bounds map to 0…extent, with y turned
    downward, and `buffer` more cells are kept on each side. Coordinates are whole numbers, without
    z or m, and polygons are valid as they stand."""
    packed = window_of(bounds, F64, "bounds")
    xmin, ymin, xmax, ymax = F64.four.unpack(packed)
    if xmin == xmax or ymin == ymax:
        raise ValueError(f"bounds must have area, not be {(xmin, ymin, xmax, ymax)}")
    try:
        extent, buffer = operator.index(extent), operator.index(buffer)
    except TypeError:
        shown = reprlib.repr((extent, buffer))
        raise TypeError(f"extent and buffer must be integers, not {shown}") from None
    if extent < 1 or not 0 <= buffer <= _MAX_TILE_SIZE - extent:
        raise ValueError(
            f"extent must be positive, buffer not negative, and their sum {_MAX_TILE_SIZE} at most,"
            f" not {extent} and {buffer}"
        )
    # One more cell covers the rounding of these.
    dx, dy = ((high - low) * ((buffer + 1) / extent) for low, high in ((xmin, xmax), (ymin, ymax)))
    box = xmin - dx, ymin - dy, xmax + dx, ymax + dy
    return _Clipper(_tile, packed + struct.pack("2i", extent, buffer), box)(geometry)


def is_typed(shape: Any) -> bool:
    return isinstance(shape, Mapping) or hasattr(type(shape), "__geo_interface__")


def meets(shape: Any, window: Numbers) -> bool:
    """`intersects`, of a geometry that `is_typed`."""
    bounds = window_of(window, F64)
    parts: list[bytes] = []
    if isinstance(shape, shapely_type()):
        parts += wkb_of_shapes([shape])
    else:
        changed("shape", shape, lambda name, part: parts.append(wkb_of(name, part)))
    joined = b"".join(parts)
    code = _hit(joined, len(joined), bounds)
    if code < 0:
        _Clipper(_clip, bounds).of_one("shape", shape)  # It fails too, and names the place.
        raise error_of(code, "shape")
    return bool(code)
