"""Case files through the command. tests/unit/case_file_test.cpp has every way of saving one."""

import os
import subprocess
from pathlib import Path

import pytest
from support import CLIPCHECK, audit, findings, refusal, run, shell, start

# Rows from public bug reports, with the answers that came with them.
REPORTED = [
    ("1,1,-1,-1,1e-9,1e-9,3,3", [1, 1, 1e-9, 1e-9]),
    ("456,592,160,670,300,592,364,656", [364, 616.2432432432432, 300, 633.1081081081081]),
    ("34,204,46400,47400,0,0,255,255", [34, 204, 84.10310195779303, 255]),
    ("-1e20,-1e20,10,10,0,0,399,399", [0, 0, 10, 10]),
    ("1,1,1,1,0,0,2,2", [1, 1, 1, 1]),
    ("1,0,1,10,0,0,0,10", None),
]


@pytest.mark.parametrize("subject", ["exact", "rational", "cgal"])
def test_clip_gives_the_reported_answers(subject):
    Path("cases.csv").write_text("\n".join(row for row, _ in REPORTED))
    lines = run("clip", "cases.csv", "--with", subject).stdout.splitlines()
    answers = [None if line == "none" else list(map(float, line.split())) for line in lines]
    assert answers == [answer for _, answer in REPORTED]


def test_clip_answers_each_line_before_the_next_comes():
    with start("clip", "--with", "ray-printed", stdin=subprocess.PIPE) as clip:
        print("2 2 4 6 0 0 4 4", file=clip.stdin, flush=True)
        assert clip.stdout.readline() == "2 2 1 4\n"


def test_clip_answers_the_rows_before_a_bad_one():
    done = run("clip", input="2 2 4 6 0 0 4 4\n2 2 4 6 4 0 0 4\n", status=2)
    assert done.stdout == "2 2 3 4\n" and "standard input:2: xmin" in done.stderr


def test_a_file_is_judged_whole_and_findings_name_their_line():
    Path("c.csv").write_text(
        "# two cases\n1 1 2 2 0 0 4 4\n2e100 2e100 4e100 6e100 0 0 4e100 4e100\n"
    )
    report = audit("ray-printed", "--cases", "c.csv", status=1)
    assert report["cases"] == 2 and findings(report)["phantom"]["original"]["origin"] == "c.csv:3"


def test_a_value_that_does_not_fit_the_type_is_refused():
    Path("c.csv").write_text("1 1 2 2 0 0 4 4\n1 1 2 2.5 0 0 4 4\n")
    assert "c.csv:2: y2" in refusal("audit", "ray", "--cases", "c.csv", "--type", "i32")


def test_the_locale_changes_nothing(tmp_path):
    shell("localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8")
    german = {**os.environ, "LOCPATH": str(tmp_path), "LC_ALL": "de_DE.UTF-8"}
    assert shell("locale", "decimal_point", env=german).stdout == ",\n"
    for row in ("0.5,0.25,9,0.25,0,0,4,4", "0,5;0,25;9;0,25;0;0;4;4"):
        assert run("clip", input=row, env=german).stdout == "0.5 0.25 4 0.25\n"


def test_an_endless_line_is_refused_at_once():
    done = shell("sh", "-c", f"yes 1 | tr -d '\\n' | {CLIPCHECK} clip", status=2)
    assert "standard input:1: the line is longer than the limit" in done.stderr


RAY = ("--task", "ray-hit", "--window", "0,0,0,1,1,1")
POLYGON = ("--task", "polygon", "--window", "0,0,4,4")


@pytest.mark.parametrize(
    "text, options, phrase",
    [
        (
            'plot([0, 1e10], [.5, .5], "r")',
            ("--window", "0,0,1,1"),
            "from 0 10000000000 to 0.5 0.5",
        ),
        ("Ray(V(1, 2, 3), V(4, 5, 6))", RAY, "the origin 1 2 3, the direction 4 5 6"),
        ("ox,oy,oz,dx,dy,dz,t_max\n0,0,0,1,1,1,3", RAY, '"t_max" is passed over'),
        ('{"origin": [0, 0, 0], "direction": [1, 1, 1], "far": 3}', RAY, '"far" is passed over'),
        ("f(float(1), float(2), 3, 4, R(0, 0, 4, 4))", (), "from 1 2 to 3 4"),
    ],
)
def test_a_row_that_could_mean_something_else_is_shown_as_it_was_read(text, options, phrase):
    assert phrase in run("clip", *options, input=text).stderr


@pytest.mark.parametrize(
    "text, options, phrase",
    [
        ("ray(Vec3d(0.0), Vec3d(1.0, 0.0, 0.0), 0.0, 1e2)", RAY, "unequal size"),
        ("ray((0, 1), (2, 3, 4, 5))", RAY, "unequal size"),
        ("line((1, 2, 3), (4, 5, 6), 7, 8)", (), "unequal size"),
        ("POLYGON((1 1 7 1,1 7,3 3,1 1))", POLYGON, "comma missing"),
        ("POLYGON((1 1,7 1 1 7,3 3,1 1))", POLYGON, "comma missing"),
    ],
)
def test_groups_of_unequal_size_are_refused(text, options, phrase):
    message = refusal("clip", *options, input=text)
    assert phrase in message and "standard input:1" in message


PIECE = "2 2 3 4\n"
SQUARE = "POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))"


@pytest.mark.parametrize(
    "text",
    [
        "x1,y1,x2,y2\n2,2,4,6",
        "id;X2;Y2;X1;Y1\n7;4;6;2;2",
        "x0 y0 x1 y1\n2 2 4 6",
        "x1,x2,y1,y2\n[2, 4, 2, 6]",
    ],
)
def test_a_header_may_leave_the_window_to_the_flag(text):
    assert run("clip", "--window", "0,0,4,4", input=text).stdout == PIECE
    assert "--window" in refusal("clip", input=text)


@pytest.mark.parametrize("header", ["x1,y1,x2,y2\n", ""])
def test_a_spreadsheets_error_in_a_row_of_ends_is_no_comment(header):
    text = header + "#DIV/0!,2,4,6\n2,2,4,6"
    assert "comment or a case" in refusal("clip", "--window", "0,0,4,4", input=text)


def test_numbers_beyond_a_header_of_ends_are_refused():
    text = "x1,y1,x2,y2\n2,2,4,6,0,0,9,9"
    assert "8 fields, not 4" in refusal("clip", "--window", "0,0,4,4", input=text)


@pytest.mark.parametrize(
    "window",
    [
        "BOX(0 0,4 4)",
        "box2d(0 0, 4 4)",
        "[0, 0, 4, 4]",
        SQUARE,
        "SRID=4326;POLYGON((4 4,4 0,0 0,0 4))",
    ],
)
def test_a_window_as_a_database_prints_it(window):
    assert run("clip", "--window", window, input="2 2 4 6").stdout == PIECE


@pytest.mark.parametrize(
    "window",
    [
        "POLYGON((0 0, 4 0, 4 5, 0 4, 0 0))",
        "POLYGON((0 0, 4 4, 4 0, 0 4, 0 0))",
        "LINESTRING(0 0, 4 0, 4 4, 0 4)",
        SQUARE[:-1] + ", (1 1, 2 1, 1 2))",
    ],
)
def test_a_window_that_is_no_rectangle_is_refused(window):
    assert "rectangle" in refusal("clip", "--window", window, input="2 2 4 6")


@pytest.mark.parametrize("task", ["polyline", "polygon"])
@pytest.mark.parametrize("depth", [2, 3, 4])
def test_bare_coordinates_are_a_path(task, depth):
    path = "[[1, 1], [7, 1], [-1, 7]]"
    flags = ["clip", "--task", task, "--window", "0,0,4,4"]
    expected = run(*flags, input=f'{{"paths": [{path}]}}').stdout
    bare = "[\n" * (depth - 2) + path + "]" * (depth - 2)
    assert run(*flags, input=f"{bare}\n{bare}").stdout == 2 * expected != "[]\n[]\n"


def test_excels_separator_line_before_a_table_of_rays():
    table = "sep=,\nox,oy,oz,dx,dy,dz\n-1,0.5,0.5,1,0,0\n"
    assert run("clip", *RAY, input=table).stdout == "yes\n"


@pytest.mark.parametrize(
    "task, case, none", [("polygon", SQUARE, "[]"), ("clip", "2 2 4 6", "none")]
)
def test_null_is_a_reply_of_nothing(task, case, none):
    flags = ["--task", task, "--window", "0,0,4,4", "--exec", "sed s/.*/null/"]
    assert run("clip", *flags, input=case).stdout == none + "\n"


@pytest.mark.parametrize(
    "function, value, case, answer",
    [
        ("hit", "True", "2 2 4 6 0 0 4 4", "yes"),
        ("ray_distance", "0.5", "0 0 0 1 1 1 0 0 0 1 1 1", "0.5"),
    ],
)
def test_a_numpy_array_of_no_dimensions_is_its_value(function, value, case, answer):
    Path("a.py").write_text(f"import numpy\ndef {function}(a, b): return numpy.array({value})")
    assert run("clip", "--with", "a.py", input=case).stdout == answer + "\n"


@pytest.mark.parametrize("column", ["angle", "Rotation"])
@pytest.mark.parametrize(
    "task, rows",
    [
        ("clip", "x1,y1,x2,y2,xmin,ymin,xmax,ymax,id,{}\n1,1,2,2,0,0,4,4,7,30"),
        ("ray-hit", "ox,oy,oz,dx,dy,dz,xmin,ymin,zmin,xmax,ymax,zmax,id,{}\n" + "1," * 13 + "30"),
        ("ray-hit", '{{"origin": [0,0,0], "direction": [1,1,1], "box": [0,0,0,1,1,1], "{}": 30}}'),
        ("polygon", 'id,wkt,xmin,ymin,xmax,ymax,{}\n7,"POLYGON((1 1,2 1,1 2,1 1))",0,0,4,4,30'),
        ("polygon", '{{"paths": [[[1,1],[2,1],[1,2]]], "window": [0,0,4,4], "id": 7, "{}": 30}}'),
    ],
    ids=["segments", "rays", "json rays", "polygons", "json polygons"],
)
def test_a_column_that_is_not_read_is_named(task, rows, column):
    done = run("audit", "exact", "--task", task, "--cases", "-", input=rows.format(column))
    assert f"left out: {column}\n" in done.stderr
