"""Cases as a function's arguments, and what it returns as a reply."""

from __future__ import annotations

import json
from typing import Any, Callable

DEPTHS = {"LineString": 1, "MultiLineString": 2, "Polygon": 2, "MultiPolygon": 3}


def whole_number(word: Any) -> int:
    return int(float(word))


def arguments_of(line: bytes, order: dict[str, Any]) -> list[Any]:
    """One for each field of the case."""
    number: Callable[[Any], float] = float
    if order["whole"]:
        number = whole_number
    case = json.loads(line, parse_int=number, parse_float=number) if line[:1] == b"{" else None
    rest = [] if case else list(map(number, line.split()))
    arguments = []
    for key, form, width in order["fields"]:
        value, rest = case[key] if case else rest[:width], rest[width:]
        arguments.append(value[0] if form == "paths" else int(value) if form == "whole" else value)
    return arguments


def numbers(value: Any) -> str:
    """Points may be nested, as in ((x1, y1), (x2, y2))."""
    if isinstance(value, (str, dict)):
        raise ValueError()
    if not hasattr(value, "__iter__"):
        return repr(float(value))
    items = list(value)
    try:
        return " ".join(map(repr, map(float, items)))
    except TypeError:
        return " ".join([numbers(item) for item in items])


def paths_of(value: Any) -> Any:
    """GeoJSON is read too, and so is whatever can describe itself as GeoJSON."""
    value = getattr(value, "__geo_interface__", value)
    if not isinstance(value, dict):
        return [] if value is None else [path for item in value for path in paths_in(item)]
    if value["type"] == "Feature":
        return paths_of(value["geometry"])
    if value["type"] in ("FeatureCollection", "GeometryCollection"):
        parts = value["features" if "features" in value else "geometries"]
        return [path for part in parts for path in paths_of(part)]
    coordinates = value["coordinates"]
    if value["type"] == "Point":
        return [[coordinates]] if len(coordinates) else []
    if value["type"] == "MultiPoint":
        return [[point] for point in coordinates]
    depth = DEPTHS[value["type"]]
    if depth == 3:
        return [ring for polygon in coordinates for ring in polygon]
    return coordinates if depth == 2 else [coordinates]


def paths_in(item: Any) -> Any:
    """An item of a list is a path, a geometry, or the rings of one polygon."""
    if isinstance(item, dict) or hasattr(item, "__geo_interface__"):
        return paths_of(item)
    parts = list(item)
    if not parts:
        return []
    first = parts[0] = list(parts[0])
    return [parts] if first and not hasattr(first[0], "__iter__") else parts


def pieces_of(value: Any) -> list[list[list[float]]]:
    """One polygon may stand for a list of one."""
    is_list = hasattr(value, "__iter__") and not isinstance(value, dict)
    items = list(value) if is_list else []
    if items and not isinstance(items[0], dict) and not hasattr(items[0], "__geo_interface__"):
        items[0] = list(items[0])
        if items[0] and not hasattr(items[0][0], "__iter__"):
            items = [items]
    return [[list(map(float, p)) for p in path] for path in paths_of(items if is_list else value)]


def reply_line(form: str, value: Any) -> str:
    if getattr(value, "ndim", None) == 0:
        value = value.item()
    if isinstance(value, str):
        return value if value == "skip" else repr(value)
    try:
        if form == "flag":
            return {True: "yes", False: "no", None: "no"}[value]
        if form == "paths":
            paths = [[[float(x), float(y)] for x, y in path] for path in paths_of(value)]
            return json.dumps([path for path in paths if path])
        if form == "pieces":
            return json.dumps([piece for piece in pieces_of(value) if piece])
        if value is True:
            raise TypeError()
        return "none" if value is None or value is False else numbers(value) or "none"
    except (TypeError, ValueError, KeyError, OverflowError):
        return "a " + " ".join(f"{type(value).__name__}, {value!r:.200}".split())
