"""GeoJSON's points, lines and polygons as WKB, which the library takes, and back."""

from __future__ import annotations

import io
import reprlib
import struct
from itertools import starmap
from math import isnan, nan
from typing import Any, Iterator

# By the number that WKB gives each, less one.
TYPES = ("Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon")
COLLECTION = "GeometryCollection"
_HEAD, _COUNT = struct.Struct("<BI"), struct.Struct("<I")
_VERTICES = {width: struct.Struct(f"<{width}d") for width in (2, 3, 4)}
_CODES = {2: 0, 3: 1000, 4: 3000}
_WIDTHS = {code: width for width, code in _CODES.items()}


def _depth(kind: int) -> int:
    """How many lists there are around a position."""
    return kind % 3 + kind // 3


def positions(name: str, items: Any, depth: int) -> Iterator[tuple[str, Any]]:
    """Each position and its name. Fails where something is not a list."""
    if isinstance(items, (str, bytes, dict)) or not hasattr(items, "__len__"):
        raise TypeError(f"{name} must be a list, not {reprlib.repr(items)}")
    if depth == 0:
        yield name, items
        return
    for i, item in enumerate(items):
        yield from positions(f"{name}[{i}]", item, depth - 1)


def positions_of(name: str, geometry: Any) -> Iterator[tuple[str, Any]]:
    depth = _depth(TYPES.index(geometry["type"]))
    return positions(f"{name}['coordinates']", geometry.get("coordinates"), depth)


def _packed(kind: int, items: Any, width: int, pack: Any) -> bytes:
    def path(points: Any) -> bytes:
        return _COUNT.pack(len(points)) + b"".join(starmap(pack, points))

    head = _HEAD.pack(1, kind + 1 + _CODES[width])
    if kind == 0:
        return head + bytes(pack(*items) if len(items) else pack(*[nan] * width))
    if kind == 1:
        return head + path(items)
    parts = map(path, items) if kind == 2 else (_packed(kind - 3, p, width, pack) for p in items)
    return head + _COUNT.pack(len(items)) + b"".join(parts)


def wkb_of(name: str, geometry: Any) -> bytes:
    """Where only some positions have z or m, the others get NaN."""
    kind, items = TYPES.index(geometry["type"]), geometry.get("coordinates")
    try:
        return _packed(kind, items, 2, _VERTICES[2].pack)
    except (struct.error, TypeError, OverflowError):
        width = 2
    for place, position in positions_of(name, geometry):
        try:
            _VERTICES[len(position)].pack(*position)
        except (struct.error, KeyError, OverflowError):
            text = f"{place} must be two to four numbers, not {reprlib.repr(position)}"
            raise (TypeError if len(position) in _VERTICES else ValueError)(text) from None
        width = max(width, len(position))
    pack = _VERTICES[width].pack
    return _packed(kind, items, width, lambda *p: pack(*p, *[nan] * (width - len(p))))


class _Reader:
    def __init__(self, wkb: bytes, number: type) -> None:
        self.take, self.number = io.BytesIO(wkb).read, number

    def count(self) -> int:
        return int(_COUNT.unpack(self.take(4))[0])

    def path(self, count: int, width: int) -> list[Any]:
        points = [list(p) for p in _VERTICES[width].iter_unpack(self.take(8 * width * count))]
        if points and isnan(points[0][0]):  # An empty point.
            return [[]]
        for point in points if width > 2 else ():
            while len(point) > 2 and isnan(point[-1]):
                point.pop()
        return points if self.number is float else [list(map(self.number, p)) for p in points]

    def geometry(self) -> dict[str, Any] | None:
        code = _HEAD.unpack(self.take(5))[1]
        kind, width = code % 1000 - 1, _WIDTHS[code // 1000 * 1000]
        items: list[Any]
        if kind == 0:
            (items,) = self.path(1, width)
        elif kind == 1:
            items = self.path(self.count(), width)
        elif kind == 2:
            items = [self.path(self.count(), width) for _ in range(self.count())]
        else:
            parts = [part for _ in range(self.count()) if (part := self.geometry())]
            if kind == len(TYPES):
                return {"type": COLLECTION, "geometries": parts}
            items = [part["coordinates"] for part in parts]
        return {"type": TYPES[kind], "coordinates": items} if items else None


def geojson_of(wkb: bytes, number: type) -> dict[str, Any] | None:
    """Of what the library wrote, with coordinates of that type. None if it is empty."""
    return _Reader(wkb, number).geometry()
