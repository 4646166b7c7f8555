"""Natural Earth's countries at 1:10m, from the npm package world-atlas."""

from pathlib import Path

from support import BUILD, ROOT, audit, shell

AS_GEOJSON = """
const world = require("world-atlas/countries-10m.json");
console.log(JSON.stringify(require("topojson-client").feature(world, world.objects.countries)));
"""


def test_geos_finds_each_tile_valid():
    polygons = shell("node", ROOT / "examples/tiles/countries.mjs", "10m").stdout
    done = shell(BUILD / "tests/valid_pieces", input=polygons)
    checked, invalid = map(int, done.stdout.split())
    assert checked > 4000 and invalid == 0, done.stderr


def test_geojson_and_the_csv_that_ogr2ogr_makes_of_it_give_one_result():
    Path("world.geojson").write_text(shell("node", "-e", AS_GEOJSON, cwd=ROOT).stdout)
    # With its usual 15 digits, three parts that cross themselves by a hair no longer do.
    digits = ["--config", "OGR_WKT_PRECISION", 17, "--config", "OGR_WKT_ROUND", "FALSE"]
    shell("ogr2ogr", *digits, "-lco", "GEOMETRY=AS_WKT", "world.csv", "world.geojson")
    options = ["--task", "polygon", "--window", "-30,0,60,67.5", "--oracle", "rational"]
    a, b = (audit("exact", *options, "--cases", f"world.{end}") for end in ("geojson", "csv"))
    assert a["cases"] == b["cases"] > 4000 and a["grade"] == b["grade"] == "exact"
    assert a["notes"][0].split()[:3] == b["notes"][0].split()[:3] and "left out" in a["notes"][0]
