"""Ragged arrays go from shapely 2 and back to it. test_bare_roots.py runs this."""

import clipcheck
import shapely

WINDOW = (0, 0, 4, 4)
BOX = shapely.box(*WINDOW)


def check(clip, kind, *texts):
    shapes = shapely.from_wkt(texts)
    pieces = shapely.from_ragged_array(kind, *clip(*shapely.to_ragged_array(shapes)[1:], WINDOW))
    for ours, theirs in zip(pieces, shapely.intersection(shapes, BOX), strict=True):
        assert ours.is_valid and (ours.equals(theirs) or (ours.is_empty and theirs.is_empty))


def test_polygons():
    plain = [
        "POLYGON((0 2, 2 6, 4 2, 2 10, 0 2))",
        "POLYGON((7 7, 8 7, 7 8, 7 7))",
        "POLYGON EMPTY",
        "POLYGON((-1 -1, 9 -1, 9 9, -1 9, -1 -1), (1 1, 1 2, 2 1, 1 1))",
    ]
    multi = "MULTIPOLYGON(((1 1, 2 1, 1 2, 1 1)), ((3 3, 5 3, 3 5, 3 3)))"
    for texts in (plain, [multi, *plain], plain[1:2]):
        check(clipcheck.clip_polygons, shapely.GeometryType.MULTIPOLYGON, *texts)


def test_lines():
    plain = ["LINESTRING(1 1, 1 9, 3 9, 3 1)", "LINESTRING(7 7, 8 8)"]
    for texts in (plain, ["MULTILINESTRING((-1 1, 1 1), (2 2, 2 9))", *plain]):
        check(clipcheck.clip_polylines, shapely.GeometryType.MULTILINESTRING, *texts)
