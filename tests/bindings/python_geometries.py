"""Whole geometries in the Python package, beside shapely 1.8 or 2. test_python_package.py and
test_bare_roots.py run this."""

import math

import clipcheck
import numpy as np
import pytest
from clipcheck import clip_geometry, clip_polygon, clip_polygons, clip_tile, intersects
from shapely import wkt
from shapely.geometry import Polygon, box, mapping, shape

W = (0, 0, 4, 4)
SLOPE = [(1, 1, 0), (7, 1, 6), (1, 7, 0)]
TORN = [(1, 1), (3, 1), (math.nan, 3), (1, 3), (1, 1)]


@pytest.mark.parametrize(
    "text",
    [
        "POINT (1 2)",
        "MULTIPOINT (1 2, 9 9, 3 3)",
        "LINESTRING (-1 1, 0 2, -1 3)",
        "LINESTRING (-1 1, 0 2, -1 3, 1 3)",
        "MULTILINESTRING ((-1 1, 1 1), (2 2, 2 9))",
        "POLYGON ((0 2, 2 6, 4 2, 2 10, 0 2))",
        "POLYGON ((-1 -1, 9 -1, 9 9, -1 9, -1 -1), (1 1, 1 2, 2 1, 1 1))",
        "MULTIPOLYGON (((1 1, 2 1, 1 2, 1 1)), ((3 3, 5 3, 3 5, 3 3)))",
    ],
)
def test_shapely_and_geojson_give_what_geos_gives(text):
    given = wkt.loads(text)
    right = given.intersection(box(*W))
    for found in (clip_geometry(given, W), shape(clip_geometry(mapping(given), W))):
        assert found.is_valid and found.geom_type == right.geom_type
        assert found.hausdorff_distance(right) == 0 and found.area == right.area
    assert intersects(given, W) and intersects(mapping(given), W)
    far = (20, 20, 30, 30)
    assert clip_geometry(given, far).is_empty and clip_geometry(mapping(given), far) is None


def test_long_geometries_give_what_their_geojson_gives():
    disc = wkt.loads("POINT (3 2)").buffer(3, 200)
    holed = disc.difference(box(1, 1, 2, 2))
    for given in (disc, holed, disc.boundary, holed.boundary, holed.union(box(9, 9, 10, 10))):
        assert clip_geometry(given, W).wkb == shape(clip_geometry(mapping(given), W)).wkb


def test_a_list_or_an_array_keeps_its_shape():
    bow_tie = wkt.loads("POLYGON((4 0, 0 4, 0 0, 4 4, 4 0))")
    first, second, third = clip_geometry([bow_tie, None, mapping(bow_tie)], W)
    assert (first.area, first.is_valid, second, shape(third).area) == (8, True, None, 8)
    grid = np.full((2, 1), None, object)
    grid[1, 0] = bow_tie
    found = clip_tile(grid, W, extent=8)
    assert found.shape == (2, 1) and found[0, 0] is None and found[1, 0].area == 32


def test_among_many_that_are_far_each_gives_what_it_gives_alone():
    texts = [
        "POINT (9 9)",
        "POINT Z (9 9 9)",
        "POINT (4.4 1)",
        "LINESTRING (8 8, 9 9)",
        "POLYGON EMPTY",
        "POLYGON ((8 8, 9 8, 8 9, 8 8))",
        "POLYGON ((8 8, 9 8, 8 9, 8 8), (1 1, 2 1, 1 2, 1 1))",
        "MULTIPOLYGON (((8 8, 9 8, 8 9, 8 8), (1 1, 2 1, 1 2, 1 1)))",
        "GEOMETRYCOLLECTION (POLYGON ((8 8, 9 8, 8 9, 8 8), (1 1, 2 1, 1 2, 1 1)))",
    ]
    many = list(map(wkt.loads, texts * 9))
    for clip in (lambda g: clip_geometry(g, W), lambda g: clip_tile(g, W, 8, 1)):
        assert [found.wkt for found in clip(many)] == [clip(one).wkt for one in many]
    with pytest.raises(ValueError, match=r"vertex 2 of geometry\[81\]"):
        clip_geometry([*many, Polygon(TORN)], (-9, -9, -8, -8))


def test_a_feature_keeps_all_else_and_the_input_is_not_changed():
    line = {"type": "LineString", "coordinates": [[2, 2, 1], [2, 6, 3], [3, 6]], "k": 1}
    one = {"type": "Feature", "id": 2**70, "properties": {"a": 1}, "bbox": [0] * 4}
    given = {"type": "FeatureCollection", "crs": 1, "features": [{**one, "geometry": line}]}
    before = repr(given)
    piece = {**line, "coordinates": [[2, 2, 1], [2, 4, 2]]}
    right = {**one, "geometry": piece, "bbox": [2, 2, 1, 2, 4, 2]}
    assert clip_geometry(given, W) == {**given, "features": [right]}
    tile = clip_tile(given, W, extent=8, buffer=1)
    assert repr(tile["features"][0]["geometry"]["coordinates"]) == "[[4, 4], [4, -1]]"
    assert "crs" not in tile and repr(given) == before


def test_z_is_carried_in_every_form():
    for points in (
        clip_geometry(Polygon(SLOPE), W).exterior.coords,
        clip_polygon([SLOPE], W)[0][0],
        clip_polygon([np.array(SLOPE, "i4")], W, assume_valid=True)[0][0],
        clip_polygons(np.array(SLOPE, "f4"), ([0, 3], [0, 1]), W)[0],
        clipcheck.clip_polyline([*SLOPE[1:], SLOPE[0], SLOPE[1]], W)[1],
    ):
        assert len(points) > 2 and all(z == x - 1 for x, _, z in points)


def test_a_line_that_only_touches_is_no_piece_of_a_ragged_array():
    _, (paths, inputs) = clipcheck.clip_polylines([(-1, 1), (0, 2), (-1, 3)], [[0, 3]], W)
    assert (list(paths), list(inputs)) == ([0], [0, 0])


def test_a_typed_line_is_no_polygon():
    ring = [[(-1, -1), (9, -1), (9, 9), (-1, 9)]]
    assert intersects(ring, W) and not intersects(
        {"type": "MultiLineString", "coordinates": ring}, W
    )


def test_a_hidden_row_of_a_batch_is_blank():
    rows = np.array([[9, 9, 8, 8], [1, 1, 2, 2]] * 700)
    assert np.isnan(clipcheck.clip_batch(rows.astype("f4"), W)[0][::2]).all()
    assert (clipcheck.clip_batch(rows.astype("i4"), W)[0] == [[0] * 4, [1, 1, 2, 2]] * 700).all()


TORN_JSON = {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [TORN]}}
SCRIBBLE = np.random.default_rng(1).uniform(0, 4, (9000, 2))


@pytest.mark.parametrize(
    "error, words, call",
    [
        (ValueError, r"rings\[1\]\[2\] has NaN", lambda: clip_polygon([TORN[:2], TORN], W)),
        (ValueError, r"rings\[0\]\[2\] has NaN", lambda: intersects([TORN], W)),
        (ValueError, r"coords\[2\] has", lambda: clip_polygons(TORN, ([0, 5], [0, 1]), W)),
        (ValueError, r"vertex 2 of geometry\[1\]", lambda: clip_tile([None, Polygon(TORN)], W)),
        (ValueError, r"'coordinates'\]\[0\]\[2\] has", lambda: clip_geometry(TORN_JSON, W)),
        (ValueError, r"shape\['geometry'\]", lambda: intersects(TORN_JSON, W)),
        (ValueError, "more often than the limit", lambda: clip_polygon([SCRIBBLE], W)),
        (TypeError, r"geometry\[0\] must be a shapely", lambda: clip_geometry(TORN, W)),
        (TypeError, "must be a list", lambda: clip_geometry({"type": "Polygon"}, W)),
        (
            TypeError,
            "two to four",
            lambda: clip_tile({"type": "Point", "coordinates": [1, "1"]}, W),
        ),
        (ValueError, "bounds must have area", lambda: clip_tile(None, (0, 0, 0, 1))),
        (ValueError, "extent must be positive", lambda: clip_tile(None, W, 0)),
        (TypeError, "integers", lambda: clip_tile(None, W, 8.5)),
    ],
)
def test_a_bad_argument_is_named(error, words, call):
    with pytest.raises(error, match=words):
        call()
