"""Exact clipping to a rectangle, and audits of your own clipper against exact oracles.

A window is closed, and is (xmin, ymin, xmax, ymax). Hit or miss is exact, and each cut is the exact
one, rounded to nearest: to the type of a NumPy array of float32 or int32, and else to float64.
A segment with NaN or infinity is clipped to nothing, and such a polygon is a ValueError.

Arrays give arrays, and other sequences give lists and tuples. A C-contiguous array of one of those
three types is read where it is, and other threads run meanwhile. An argument of the wrong type is
a TypeError, and one of the wrong shape or value a ValueError.
"""

from ._audit import AuditError, Report, audit
from ._geometries import clip_geometry, clip_tile
from ._paths import clip_polygon, clip_polyline, intersects
from ._ragged import clip_polygons, clip_polylines
from ._segments import clip, clip_batch, clip_interval

__all__ = [
    "AuditError",
    "Report",
    "audit",
    "clip",
    "clip_batch",
    "clip_geometry",
    "clip_interval",
    "clip_polygon",
    "clip_polygons",
    "clip_polyline",
    "clip_polylines",
    "clip_tile",
    "intersects",
]
