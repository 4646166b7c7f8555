"""The tasks other than `clip`, through the command."""

import json
import math
from pathlib import Path

import pytest
from support import BUILD, CLIPCHECK, ROOT, SUBJECTS, audit, refusal, run, shell

TASKS = ["hit", "entry", "interval", "polyline", "polygon", "polyline-hit", "polygon-hit"]
FRAME = "POLYGON((-9 -9, 9 -9, 9 9, -9 9, -9 -9), (-1 -1, -1 5, 5 5, 5 -1, -1 -1))"
OUT_AND_BACK = '{"paths": [[[1, 1], [1, 3], [1, 1]]], "window": [0, 0, 2, 2]}'


@pytest.mark.parametrize("subject", ["exact", "rational", "cgal"])
@pytest.mark.parametrize(
    "task, case, reply",
    [
        ("hit", "2 2 4 6 0 0 4 4\n5 5 6 6 0 0 4 4", "yes\nno"),
        ("entry", "4 6 2 2 0 0 4 4\n5 5 6 6 0 0 4 4", "3 4\nnone"),
        ("interval", "2 2 4 6 0 0 4 4\n5 5 6 6 0 0 4 4", "0 0.5\nnone"),
        ("polyline", OUT_AND_BACK, "[[[1, 1], [1, 2]], [[1, 2], [1, 1]]]"),
        ("polygon", "POLYGON((5 5, 6 5, 5 6, 5 5)) 0 0 4 4", "[]"),
        ("polyline-hit", f"{OUT_AND_BACK}\nLINESTRING(3 6, 6 3) 0 0 4 4", "yes\nno"),
        ("polygon-hit", f"{FRAME} 0 0 4 4\n{FRAME} 0 0 5 4\n{FRAME} 6 6 7 7", "no\nyes\nyes"),
    ],
)
def test_clip_prints_the_replies_of_the_line_protocol(subject, task, case, reply):
    assert run("clip", "--task", task, "--with", subject, input=case).stdout == reply + "\n"


@pytest.mark.parametrize("task", TASKS)
def test_a_command_is_audited_on_each_task(task):
    command = f"{CLIPCHECK} clip --task {task} --with cgal"
    report = audit("--exec", command, "--task", task, "--count", 2000, "--range", "full")
    assert (report["task"], report["findings"]) == (task, [])


@pytest.mark.parametrize("type_", ["f64", "f32", "i32"])
@pytest.mark.parametrize("task", ["polyline-hit", "polygon-hit"])
def test_intersects_is_exact_on_paths(task, type_):
    options = ("--task", task, "--type", type_, "--range", "full", "--count", 20_000)
    assert audit("exact", *options, status=0)["grade"] == "exact"


@pytest.mark.parametrize("rule", ["no-touch", "open", "half-open"])
@pytest.mark.parametrize("task", ["polyline-hit", "polygon-hit"])
def test_the_oracles_agree_on_a_hit_under_each_rule(task, rule):
    report = audit("exact", "--task", task, "--rule", rule, "--count", 10_000, status=1)
    assert report["fits"] == {"flags": ["--rule", "closed"], "grade": "exact"}


@pytest.mark.parametrize(
    "parameters, right",
    [
        ("polyline_hit(const double* xy, size_t n, const double w[4])", "n > 0"),
        ("polygon_hit(const double* xy, const size_t* e, size_t n, const double w[4])", "e[0] > 2"),
    ],
)
def test_the_c_test_of_a_lost_hit_fails_until_it_is_mended(parameters, right):
    source = f"#include <clipcheck/plugin.h>\nint clipcheck_{parameters} {{ return ANSWER; }}"
    Path("glue.c").write_text(source)
    report = audit("glue.c", "--flags=-DANSWER=0", "--count", 500, "--html", "r.html", status=1)
    assert "<svg" in Path("r.html").read_text()
    Path("test.c").write_text(report["causes"][0]["test"])
    for answer in ("0", right):
        shell("cc", f"-I{BUILD}/include", f"-DANSWER={answer}", "glue.c", "test.c")
        assert (shell("./a.out", status=None).returncode == 0) == (answer == right)


def test_hit_takes_each_spelling_of_yes_and_no():
    for yes, no in (("true", "false"), ("1", "0")):
        command = f"{CLIPCHECK} clip --task hit | sed 's/yes/{yes}/; s/no/{no}/'"
        assert audit("--exec", command, "--task", "hit", "--count", 500)["grade"] == "exact"


def test_a_large_ring_from_geojson_is_judged():
    turns = [2 * math.pi * i / 100_000 for i in range(100_000)]
    ring = [[f(a) * (10 + math.sin(999 * a)) for f in (math.cos, math.sin)] for a in turns]
    Path("ring.geojson").write_text(
        json.dumps({"type": "Polygon", "coordinates": [ring + ring[:1]]})
    )
    options = ("--cases", "ring.geojson", "--window", "0,-9.5,20,9.5")
    assert audit(SUBJECTS / "sutherland_hodgman.c", *options, status=0)["cases"] == 1


def test_an_invalid_polygon_is_left_out_with_its_place_and_reason():
    Path("p.wkt").write_text("POLYGON((0 0, 1 0, 0 1, 0 0))\nPOLYGON((0 0, 2 2, 2 0, 0 2, 0 0))")
    options = ("audit", "exact", "--task", "polygon", "--cases", "p.wkt")
    assert "--window" in refusal(*options)
    message = run(*options, "--window", "0,0,1,1").stdout
    assert "p.wkt:2" in message and "cross" in message


@pytest.mark.parametrize("task", ["clip", "polyline", "polygon"])
def test_the_library_is_exact_on_every_instruction_set(task):
    flags = f"--flags={BUILD}/src/clipcheck/libclipcheck.a -lhwy"
    options = ("--task", task, "--range", "full", "--require", "exact", "--count", 5000)
    run("audit", SUBJECTS / "every_target.cpp", flags, *options, "--no-lines")


TILE = f"""import sys
sys.path.append({str(ROOT / "examples")!r})
import polygon as example

def tile(rings, window, extent):
    assert type(extent) is int
    x0, y0, x1, y1 = window
    cell = lambda x, y: [round((x - x0) / (x1 - x0) * extent), round((y1 - y) / (y1 - y0) * extent)]
    return [[cell(*p) for p in ring] for ring in example.polygon(rings, window)]
"""


def test_a_tile_that_is_simply_rounded_is_invalid_and_its_witness_replays():
    Path("rounded.py").write_text(TILE)
    report = audit("rounded.py", "--count", 500, "--html", "r.html", status=1)
    cause = report["causes"][0]
    assert (report["task"], cause["kind"]) == ("tile", "invalid") and cause["extent"] >= 1
    assert "<svg" in Path("r.html").read_text()
    shell("bash", "-c", cause["replay"], status=1)


@pytest.mark.parametrize("task", ["tile", "polygon-hit"])
def test_an_invalid_input_is_called_a_polygon(task):
    rows = "POLYGON((1 1, 3 1, 1 3, 1 1))\nPOLYGON((0 0, 3 3, 3 0, 0 2, 0 0))"
    options = ["--task", task, "--window", "0,0,4,4", "--cases", "-"]
    assert "1 invalid polygon was left out" in run("audit", "exact", *options, input=rows).stdout


def test_a_tiles_extent_comes_from_its_row():
    row = '{"paths": [[[1, 1], [3, 1], [1, 3]]], "window": [0, 0, 4, %s]%s}'
    for more, corner in ((', "extent": 8', "[2, 6]"), ("", "[1024, 3072]")):
        done = run("clip", "--task", "tile", input=row % (4, more))
        assert corner in done.stdout and not done.stderr
    for values, phrase in (((4, ', "extent": 0.5'), "whole number"), ((0, ""), "must have area")):
        assert phrase in run("clip", "--task", "tile", input=row % values, status=2).stderr
