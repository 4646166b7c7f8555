"""Copies GeoJSON with other geometries in it."""

from __future__ import annotations

import reprlib
from typing import Any, Callable, Mapping, Optional

from ._wkb import COLLECTION, TYPES, positions_of

Json = dict[str, Any]
# It takes a point, line or polygon or their multi form, and the name by which an error knows it.
Change = Callable[[str, Any], Optional[Json]]

_LISTS = {"FeatureCollection": "features", COLLECTION: "geometries"}


def _inner(value: Json) -> Any:
    return [value.get("geometry")] if value["type"] == "Feature" else value[_LISTS[value["type"]]]


def _all_positions(value: Json | None) -> list[Any]:
    if value is None:
        return []
    if value["type"] in TYPES:
        return [position for _, position in positions_of("", value)]
    return [position for item in _inner(value) for position in _all_positions(item)]


def _bbox(value: Json) -> list[float]:
    axes = list(zip(*_all_positions(value)))[:3]
    return [min(axis) for axis in axes] + [max(axis) for axis in axes]


def changed(name: str, value: Any, change: Change, keeps_crs: bool = True) -> Json | None:
    """A geometry of which nothing is left becomes None. Other members are shared with `value`."""
    value = getattr(value, "__geo_interface__", value)
    if value is None:
        return None
    kind = value.get("type") if isinstance(value, Mapping) else None
    if kind not in (*TYPES, *_LISTS, "Feature"):
        raise TypeError(f"{name} must be a shapely geometry or GeoJSON, not {reprlib.repr(value)}")
    copy = dict(value)
    if kind == "Feature":
        copy["geometry"] = changed(f"{name}['geometry']", value.get("geometry"), change, keeps_crs)
    elif kind in _LISTS:
        key = _LISTS[kind]
        if not isinstance(value.get(key), (list, tuple)):
            raise TypeError(f"{name}['{key}'] must be a list, not {reprlib.repr(value.get(key))}")
        copy[key] = [
            changed(f"{name}['{key}'][{i}]", item, change, keeps_crs)
            for i, item in enumerate(value[key])
        ]
        if kind == COLLECTION:
            copy[key] = list(filter(None, copy[key]))
            if not copy[key]:
                return None
    else:
        found = change(name, value)
        if found is None:
            return None
        del copy["coordinates"]
        copy.update(found)
    if not keeps_crs:
        copy.pop("crs", None)
    if copy.pop("bbox", None) is not None and (box := _bbox(copy)):
        copy["bbox"] = box
    return copy
