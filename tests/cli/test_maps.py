"""Natural Earth's countries at 1:10m, from the npm package world-atlas."""

import json
from pathlib import Path

from shapely.geometry import shape
from support import BUILD, ROOT, audit, run, shell

WORLD = ["node", ROOT / "examples/tiles/world.mjs", "10m"]


def test_geos_finds_each_tile_valid_and_of_the_right_area():
    polygons = shell("node", ROOT / "examples/tiles/countries.mjs", "10m").stdout
    done = shell(BUILD / "tests/valid_pieces", input=polygons)
    checked, invalid = map(int, done.stdout.split())
    assert checked > 9000 and invalid == 0, done.stderr


def test_a_tile_of_the_world_keeps_each_countrys_properties():
    world = shell(*WORLD).stdout
    options = ["--window", "0,-90,180,90", "--tile", 4096, "--buffer", 64]
    given = json.loads(world)["features"]
    found = json.loads(run("clip", *options, input=world).stdout)["features"]
    shapes = [shape(feature["geometry"]) for feature in found if feature["geometry"]]
    assert len(shapes) > 150 and all(each.is_valid for each in shapes)
    assert [{**f, "geometry": None} for f in found] == [{**f, "geometry": None} for f in given]


def test_geojson_and_the_csv_that_ogr2ogr_makes_of_it_give_one_result():
    Path("world.geojson").write_text(shell(*WORLD).stdout)
    # With its usual 15 digits, three parts that cross themselves by a hair no longer do.
    digits = ["--config", "OGR_WKT_PRECISION", 17, "--config", "OGR_WKT_ROUND", "FALSE"]
    shell("ogr2ogr", *digits, "-lco", "GEOMETRY=AS_WKT", "world.csv", "world.geojson")
    options = ["--task", "polygon", "--window", "-30,0,60,67.5", "--oracle", "rational"]
    a, b = (audit("exact", *options, "--cases", f"world.{end}") for end in ("geojson", "csv"))
    assert a["cases"] == b["cases"] > 4000 and a["grade"] == b["grade"] == "exact"
    assert a["notes"][0].split()[:3] == b["notes"][0].split()[:3] and "left out" in a["notes"][0]
