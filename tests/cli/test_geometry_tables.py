"""Geometry as GIS tools and databases write it."""

import json
import struct

import pytest
from support import audit, refusal, run

T = "POLYGON((1 1, 7 1, 1 7, 1 1))"
RING = [[1, 1], [7, 1], [1, 7], [1, 1]]
ANSWER = [[1, 1], [4, 1], [4, 4], [3, 5], [1, 5]]
WINDOW = ["--window", "0,0,4,5"]
EWKB = struct.pack("<BIIII8d", 1, 0x20000003, 4326, 1, 4, *sum(RING, [])).hex().upper()
BOW_TIE = "POLYGON((0 0, 10 10, 0 10, 10 0, 0 0))"


def feature(ring=RING, **properties):
    geometry = {"type": "Polygon", "coordinates": [ring]}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def clip(text, *options):
    return run("clip", "--task", "polygon", *options, input=text)


@pytest.mark.parametrize(
    "text, options",
    [
        (f'WKT,fid,level,year,pop\n"{T}",17,4,2020,35000', WINDOW),
        (f'WKT,xmin,xmax,ymin,ymax\n"{T}",0,4,0,5', []),
        (f'WKT,x,y,width,height\n"{T}",-1,-1,5,6', []),
        (f"WKT;xmin;ymin;xmax;ymax\n{T};0,5;0,5;4,0;5,0", []),
        (f'WKT,name\n"{T}",Chad', WINDOW),
        (f'id,name,geometry\n1,Chad,"{T}"', WINDOW),
        (f"wkt_geom\tname\n{T}\tChad", WINDOW),
        (f'name,WKT\n"two\nlines","{T}"', WINDOW),
        (f" st_astext\n-----------\n {T}\n(1 row)\n", WINDOW),
        ("MULTIPOLYGON (EMPTY, ((1 1, 7 1, 1 7, 1 1)))", WINDOW),
        ("POLYGON Z ((1 1 NaN, 7 1 NaN, 1 7 NaN, 1 1 NaN))", WINDOW),
        (EWKB, WINDOW),
        (f"id,geom\n1,{EWKB}", WINDOW),
        (json.dumps(feature(window="sash", task="mow the lawn")), WINDOW),
    ],
)
def test_the_answer_is_that_of_the_triangle(text, options):
    (ring,) = json.loads(clip(text, *options).stdout)
    assert sorted(ring) == sorted(ANSWER)


def test_a_first_row_without_its_geometry_is_no_title():
    text = f'WKT,fid\nlost in the export,17\n"{T}",18'
    assert ":2" in refusal("clip", "--task", "polygon", *WINDOW, input=text)


def test_a_window_among_the_properties_overrides_with_a_notice():
    assert "--window" in clip(json.dumps(feature(window=[0, 0, 2, 2])), *WINDOW).stderr


@pytest.mark.parametrize("text", ["LINESTRING(1 1, 7 1, 1 7, 2 8)", T])
def test_a_path_is_not_read_as_a_segment_and_a_window(text):
    assert "--task" in refusal("clip", "--task", "clip", input=text)
    assert "there is no window" in refusal("clip", input=text)


def test_an_audit_leaves_out_invalid_polygons_and_names_the_first():
    crossed = feature([[0, 0], [9, 9], [0, 9], [9, 0], [0, 0]], name="Erewhon")
    text = json.dumps({"type": "FeatureCollection", "features": [feature(), crossed, crossed]})
    options = ["exact", "--task", "polygon", *WINDOW, "--cases", "-"]
    report = audit(*options, input=text, status=0)
    assert report["cases"] == 1 and report["notes"][0].startswith("2 ")
    assert "Erewhon" in report["notes"][0] and "cross" in report["notes"][0]
    assert "no case is left" in refusal("audit", *options, input=BOW_TIE)


def test_clip_reads_its_own_answer_and_a_bow_tie():
    holed = "POLYGON((-1 -1, 9 -1, 9 9, -1 9, -1 -1), (3 1, 3 2, 5 2, 5 1, 3 1))"
    answer = clip(holed, *WINDOW).stdout
    assert json.loads(clip(f'{{"paths": {answer.strip()}}}', *WINDOW).stdout)
    done = clip(BOW_TIE, "--window", "2,2,8,8")
    assert "even-odd" in done.stderr and json.loads(done.stdout)


def test_answers_as_geometry():
    arch = "POLYGON((0.5 3, 2 9, 3.5 3, 3 3, 2 6, 1 3, 0.5 3))"
    shapes = json.loads(clip(arch, "--window", "0,0,4,4", "--to", "geojson").stdout)
    assert shapes["type"] == "MultiPolygon" and len(shapes["coordinates"]) == 2
    for (ring,) in shapes["coordinates"]:
        assert sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(ring, ring[1:])) > 0
    assert clip(T, "--window", "8,8,9,9", "--to", "wkt").stdout == "POLYGON EMPTY\n"
    assert run("clip", "--to", "wkt", input="2 2 4 6 0 0 4 4").stdout == "LINESTRING (2 2, 3 4)\n"
