"""`clip` on whole features."""

import csv
import io
import json
import subprocess
from pathlib import Path

import pytest
from support import CLIPCHECK, refusal, run, shell

WINDOW = ["--window", "0,0,4,5"]
T = "POLYGON((1 1, 7 1, 1 7, 1 1))"
PIECE = "POLYGON ((1 1, 4 1, 4 4, 3 5, 1 5, 1 1))"
RING = [[1, 1], [4, 1], [4, 4], [3, 5], [1, 5], [1, 1]]
CLOCKWISE = {"type": "Polygon", "coordinates": [[[1, 1], [1, 7], [7, 1], [1, 1]]]}
FAR = {"type": "Point", "coordinates": [9, 9]}


def clip(text, *options):
    return run("clip", *WINDOW, *options, input=text).stdout


def area(polygons):
    rings = [ring for polygon in polygons for ring in polygon]
    return sum(a[0] * b[1] - a[1] * b[0] for r in rings for a, b in zip(r, r[1:] + r[:1])) / 2


def feature(geometry, **members):
    return {"type": "Feature", **members, "geometry": geometry}


def collection(*features, **members):
    return {"type": "FeatureCollection", **members, "features": list(features)}


@pytest.mark.parametrize(
    "wkt, right, pieces",
    [
        ("((-5 -5,15 -5,15 15,-5 15,-5 -5,-5 -9,-5 -5),(2 2,2 8,12 8,12 2,2 2)) 0 0 10 10", 52, 1),
        ("((-5 -5,15 -5,15 15,-5 15,-5 -5,-9 -9,-5 -5),(2 2,2 8,12 8,12 2,2 2)) 0 0 10 10", 52, 1),
        ("((5 0,0 5,0 0,5 5,5 0)) 0 0 5 5", 12.5, 2),
        ("((-5 -5,15 -5,15 15,-5 15),(-1 -1,9 -1,9 9,-1 9)) 0 0 5 5", 0, 0),
    ],
)
def test_any_rings_give_the_even_odd_area(wkt, right, pieces):
    rings = json.loads(run("clip", "--task", "polygon", input="POLYGON" + wkt).stdout)
    assert (abs(area([rings])), len(rings)) == (right, pieces)
    whole = json.loads(run("clip", "--to", "geojson", input="POLYGON" + wkt).stdout)
    polygons = [] if pieces == 0 else whole["coordinates"] if pieces > 1 else [whole["coordinates"]]
    assert (area(polygons), len(polygons)) == (right, pieces)


@pytest.mark.parametrize("options", [[], ["--to", "geojson"], ["--task=polygon", "--to=geojson"]])
@pytest.mark.parametrize("style", [{}, {"indent": 2, "sort_keys": True}, {"ensure_ascii": False}])
def test_one_feature_in_is_one_out_with_all_that_it_had(options, style):
    own = {"id": 2**80 + 1, "properties": {"a": [0.1, {"é\t,": None}], "window": [0, 0, 1, 1]}}
    given = [feature({**CLOCKWISE, "k": 1}, **own, bbox=[1, 1, 7, 7]), feature(None), feature(FAR)]
    text = json.dumps(collection(*given, name="n", bbox=[1, 1, 9, 9]), **style)
    first = feature({"type": "Polygon", "coordinates": [RING], "k": 1}, **own, bbox=[1, 1, 4, 5])
    head = {"name": "n", "bbox": [1, 1, 4, 5]}
    assert json.loads(clip(text, *options)) == collection(first, *[feature(None)] * 2, **head)
    assert json.loads(clip(text, *options, "--drop-empty")) == collection(first, **head)


def test_sequences_and_lists_keep_their_form():
    near = {"type": "Point", "coordinates": [1, 2, 3]}
    both = {"type": "GeometryCollection", "geometries": [FAR, {**near, "k": 1}]}
    right = [near, None, None, {**both, "geometries": both["geometries"][1:]}]
    given = [near, FAR, None, both]
    assert list(map(json.loads, clip("\n".join(map(json.dumps, given))).splitlines())) == right
    assert json.loads(clip(json.dumps(given))) == right
    assert json.loads(clip(json.dumps(collection()))) == collection()


def test_z_goes_through_each_notation():
    text = "POLYGON Z((1 1 0,7 1 6,1 7 0,1 1 0))"
    for notation in ("wkb", "geojson", "wkt"):
        text = clip(text, "--to", notation)
    assert text == "POLYGON Z ((1 1 0, 4 1 3, 4 4 3, 3 5 2, 1 5 0, 1 1 0))\n"


ROWS = [["id", "wkt", "name"], ["{0A1B-2}", "", "Flat # 5"], ["9" * 30, T, ' a "b",\n\tc']]


@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_table_keeps_its_columns(delimiter):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, lineterminator="\n").writerows(ROWS)
    found = csv.reader(io.StringIO(clip(file.getvalue())), delimiter=delimiter)
    assert list(found) == [[PIECE if cell == T else cell for cell in row] for row in ROWS]
    features = json.loads(clip(file.getvalue(), "--to", "geojson"))["features"]
    assert [f["properties"] for f in features] == [{"id": r[0], "name": r[2]} for r in ROWS[1:]]
    assert [f["geometry"] and f["geometry"]["coordinates"] for f in features] == [None, [RING]]


def test_a_table_without_rows_is_still_a_table_and_a_fence_is_no_row():
    assert clip("```csv\nid,wkt\n```") == "id,wkt\n"
    assert json.loads(clip("id,wkt", "--to", "geojson")) == collection()


@pytest.mark.parametrize("first", ['1,"",', "1,NULL,", f'{{0A1B2C3D-1}},"{T}",', f'[x],"{T}",'])
def test_the_first_row_of_a_table_may_look_like_anything(first):
    answers = clip(f'id,wkt,name\n{first}\n2,"{T}",b', "--task", "polygon").splitlines()
    assert len(answers) == 1 + (T in first) and sorted(json.loads(answers[-1])[0]) == sorted(
        RING[1:]
    )


def test_a_tile_has_whole_numbers_and_no_coordinate_system():
    line = {"type": "LineString", "coordinates": [[-4, 5], [2.1, 5], [2.1, -5]]}
    text = json.dumps(collection(feature(line, id=1), crs={"type": "name"}))
    right = {"type": "LineString", "coordinates": [[-1, 0], [4, 0], [4, 9]]}
    assert json.loads(clip(text, "--tile", 8, "--buffer", 1)) == collection(feature(right, id=1))


@pytest.mark.parametrize(
    "text, options, words",
    [
        (json.dumps(feature(CLOCKWISE, id=1)), ["--to", "wkt"], "only the geometries"),
        ("id,wkt\nTotal,", [], ":2: this row has no geometry"),
        ("POINT Z(1 1 1)", ["--tile", 8], "z and m are left out"),
        ("SRID=3857;POINT(1 1)", ["--to", "geojson"], "SRID"),
    ],
)
def test_what_may_surprise_gets_a_notice(text, options, words):
    assert words in run("clip", *WINDOW, *options, input=text).stderr


SCRIBBLE = ",".join(f"{i * i * 0.61803 % 4} {i * i * 0.41421 % 5}" for i in range(9000))


@pytest.mark.parametrize(
    "text, options, words",
    [
        ("POINT M(1 1 1)", ["--to", "geojson"], ":1: GeoJSON has no place for m"),
        ('{"type": "Point", "coordinates": [1, 2, 3, 4, 5]}', [], "more than four"),
        ("POINT(1 1)\n[[1, 1], [7, 1], [1, 7]]", [], ":2: this geometry does not say"),
        (json.dumps(feature(feature(FAR))), [], "within a geometry"),
        (json.dumps({**FAR, "geometries": [FAR]}), [], "more than one of"),
        ("POLYGON((1 1, nan 1, 1 7))", [], ":1:15:"),
        pytest.param(f"POLYGON(({SCRIBBLE}))", [], "limit of 536000 times", id="scribble"),
        (T, ["--tile", 8, "--type", "f32"], "--tile"),
        (T, ["--buffer", 8], "--tile"),
        (T, ["--tile", 2**30, "--buffer", 1], "at most"),
    ],
)
def test_a_refusal_names_the_cause(text, options, words):
    assert words in refusal("clip", *WINDOW, *options, input=text)


def test_a_collection_on_one_line_streams_in_little_memory():
    one = feature(CLOCKWISE, properties={"text": "a, " * 300})
    Path("big.json").write_text(json.dumps(collection(*[one] * 60_000)))
    done = shell("/usr/bin/time", "-f", "%M", CLIPCHECK, "clip", "big.json", *WINDOW)
    assert 1024 * int(done.stderr) < Path("big.json").stat().st_size / 2
    right = {**one, "geometry": {"type": "Polygon", "coordinates": [RING]}}
    assert json.loads(done.stdout) == collection(*[right] * 60_000)


def test_an_error_far_into_a_long_line_has_its_column():
    text = json.dumps(collection(*[feature(FAR)] * 3000))[:-2] + ", oops]}"
    assert f":1:{text.index('oops') + 1}:" in refusal("clip", *WINDOW, input=text)


@pytest.mark.parametrize("row, answer", [(T, PIECE), ("2 2 4 6 0 0 4 4", "2 2 3 4")])
def test_a_row_is_answered_before_the_next_comes(row, answer):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(["timeout", "60", CLIPCHECK, "clip", *WINDOW], **pipes) as process:
        print(row, file=process.stdin, flush=True)
        assert process.stdout.readline() == answer + "\n"
