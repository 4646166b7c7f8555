"""Convex windows, planes, frusta, triangles in boxes and rotated boxes, through the command."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest
from browser import open_page, text
from support import BUILD, CLIPCHECK, ROOT, SUBJECTS, audit, refusal, report_of, run, shell

PLAIN = SUBJECTS / "convex/plain.c"
TASKS = ["convex", "plane", "frustum", "triangle-hit", "overlap", "iou"]
FEW = ["--count", 3000]


def plain(task, defines=""):
    flags = " ".join(f"-D{one}" for one in defines.split())
    return [PLAIN, "--task", task, f"--flags={flags} -O2", *FEW]


@pytest.mark.parametrize("task", TASKS)
def test_sutherland_hodgman_passes(task):
    run("audit", *plain(task), "--no-lines")


@pytest.mark.slow
@pytest.mark.parametrize("task", TASKS)
def test_sutherland_hodgman_passes_in_floats_and_cgal_is_exact_in_the_full_range(task):
    run("audit", *plain(task, "REAL=float")[:-2], "--type", "f32", "--no-lines")
    for type_ in ("f64", "f32"):
        run(
            "audit",
            "cgal",
            "--task",
            task,
            "--type",
            type_,
            "--range",
            "full",
            "--require",
            "exact",
            *FEW,
        )


@pytest.mark.matrix
@pytest.mark.parametrize("task", ["frustum", "plane"])
@pytest.mark.parametrize("shapes", ["convex", "segment", "triangle", "rectangle"])
def test_triangles_may_stand_for_a_polygon_and_carry_numbers(task, shapes):
    fan = "" if shapes == "segment" else "FAN"
    run("audit", *plain(task, f"CARRY=2 {fan}"), "--carry", 2, "--shapes", shapes, "--no-lines")


@pytest.mark.matrix
@pytest.mark.parametrize(
    "task, defines, flags",
    [
        ("iou", "RADIANS CLOCKWISE REAL=float", "--angle radians --clockwise --type f32"),
        ("overlap", "RADIANS", "--angle radians"),
        ("iou", "CLOCKWISE", "--clockwise"),
        ("triangle-hit", "REAL=float", "--type f32"),
        ("triangle-hit", "EPSILON=1e-7", "--epsilon 1e-07"),
        ("frustum", "DEPTH_ZERO", "--depth zero"),
        ("frustum", "DEPTH_ZERO PLANES=1", "--depth zero --planes near"),
        ("frustum", "PLANES=2", "--planes depth"),
        ("frustum", "FAULT=STRICT", "--rule open"),
        ("plane", "EPSILON=1e-5", "--epsilon 1e-05"),
        ("convex", "EPSILON=1e-9", "--epsilon 1e-09"),
    ],
)
def test_another_convention_gives_one_cause_and_the_flags_that_pass(task, defines, flags):
    report = audit(*plain(task, defines), "--no-lines", status=1)
    assert report["fits"]["flags"] == flags.split()
    assert [cause["convention"] for cause in report["causes"]] == [True]
    run("audit", *plain(task, defines), "--no-lines", *flags.split())


def test_a_wrong_flag_is_taken_back():
    wrong = [*plain("iou"), "--no-lines", "--angle", "radians", "--clockwise"]
    flags = audit(*wrong, status=1)["fits"]["flags"]
    assert flags == ["--angle", "degrees", "--counter-clockwise"]
    run("audit", *wrong, *flags)


def test_a_fault_behind_another_convention_is_shown_under_that_convention():
    subject = plain("iou", "RADIANS FAULT=AREA_FROM_ORIGIN")
    report = audit(*subject, status=1)
    assert report["fits"] is None and report["convex_terms"]["angle"] == "radians"
    assert "--angle radians" in report["notes"][0]
    (cause,) = report["causes"]
    assert (
        "far from the origin" in cause["when"] and cause["severity"] == "large" and cause["steps"]
    )
    shell("bash", "-c", cause["replay"].replace("| clipcheck", f"| {CLIPCHECK}"), status=1)
    Path("known.json").write_text(json.dumps(report))
    assert "--angle radians" in refusal("audit", *subject, "--baseline", "known.json")
    run("audit", *subject, "--angle", "radians", "--baseline", "known.json", "--no-lines")


def test_a_file_is_judged_as_asked_with_a_word_on_the_convention():
    subject = plain("iou", "RADIANS")[:-2]
    report = audit(*subject, "--no-lines", "--cases", "-", input="0 0 4 1 0  0 0 4 1 90", status=1)
    assert "convex_terms" not in report and "--angle radians" in report["notes"][0]


FAULTS = [
    ("frustum", "FAN FAULT=WRONG_FAN", [], "twice"),
    ("frustum", "FAULT=EIGHT_VERTICES", [], "leaves out"),
    ("frustum", "FAULT=CULL_BEHIND", [], "w ≤ 0"),
    ("frustum", "FAULT=CULL_BEHIND", ["--shapes", "segment"], "nothing for a segment"),
    ("plane", "CARRY=2 FAULT=CARRY_FROM_START", ["--carry", 2], "carries other numbers"),
    ("convex", "FAULT=NO_CUT_BESIDE_A_VERTEX", [], "leaves out"),
    ("triangle-hit", "EPSILON=0.5", [], "says yes"),
    ("overlap", "FAULT=AREA_FROM_ORIGIN", [], "far from the origin"),
]


@pytest.mark.matrix
@pytest.mark.parametrize("task, defines, flags, words", FAULTS)
def test_a_fault_is_told_drawn_and_has_a_test_that_the_fix_passes(task, defines, flags, words):
    report = audit(*plain(task, defines), *flags, "--html", "r.html", status=1)
    cause = report["causes"][0]
    assert report["fits"] is None and words in cause["sentence"]
    assert cause["severity"] in ("visible", "large")
    assert "<svg" in Path("r.html").read_text()
    Path("test.c").write_text(cause["test"])
    kept = [one for one in defines.split() if not one.startswith(("FAULT", "EPSILON"))]
    for own, status in ((defines.split(), -6), (kept, 0)):
        shell("cc", f"-I{BUILD}/include", *(f"-D{one}" for one in own), "test.c", PLAIN, "-lm")
        shell("./a.out", status=status)


def test_the_way_round_counts_only_if_it_is_promised():
    subject = [*plain("plane", "FAULT=BACKWARDS"), "--no-lines"]
    assert audit(*subject, status=0)["would_break"] == ["orientation"]
    assert audit(*subject, "--promise", "orientation", status=1)["causes"][0]["kind"] == "flipped"


@pytest.mark.matrix
@pytest.mark.parametrize("fault", ["lost", "phantom", "twice", "non-finite"])
@pytest.mark.parametrize("script", ["to_plane.py", "to_plane.mjs"])
def test_a_script_gets_steps_and_a_test_that_the_fix_passes(script, fault):
    shutil.copy(SUBJECTS / "convex" / script, script)
    run("audit", script, "--count", 1500, "--no-lines")
    faulty = {**os.environ, "FAULT": fault}
    cause = audit(script, "--count", 600, env=faulty, status=1)["causes"][0]
    assert cause["steps"]
    test = Path("test_it" + Path(script).suffix)
    test.write_text(cause["test"])
    runner = [sys.executable, "-m", "pytest"] if test.suffix == ".py" else ["node"]
    shell(*runner, test, env=faulty, status=1)
    shell(*runner, test)


@pytest.mark.matrix
@pytest.mark.parametrize(
    "name, source, runner",
    [
        ("k.py", "def iou(a, b):\n    return {}\n", [sys.executable, "-m", "pytest"]),
        ("k.mjs", "export const iou = (a, b) => {};\n", ["node"]),
    ],
)
def test_a_scripts_area_has_a_test(name, source, runner):
    Path(name).write_text(source.format(1))
    case = "0 0 4 2 0  0 0 1 2 0"
    test = Path("test_it" + Path(name).suffix)
    test.write_text(audit(name, "--cases", "-", input=case, status=1)["causes"][0]["test"])
    shell(*runner, test, status=1)
    cause = audit(name, "--cases", "-", input=case, status=1)["causes"][0]
    Path(name).write_text(source.format(cause["expected"][0]))
    shell(*runner, test)


@pytest.mark.slow
def test_a_cpp_subject_gets_a_test_with_the_judge():
    shutil.copy(PLAIN, "plain.cpp")
    defines = ["-DCARRY=1", "-DDEPTH_ZERO", "-DPLANES=1"]
    flags = ["--task", "frustum", "--carry", 1, "--depth", "zero", "--planes", "near", *FEW]
    faulty = [*defines, "-DFAULT=CARRY_FROM_START"]
    report = audit("plain.cpp", f"--flags={' '.join(faulty)}", *flags, "--no-lines", status=1)
    Path("test.cpp").write_text(report["causes"][0]["test"])
    shell("c++", "-std=c++20", f"-I{BUILD}/include", "-c", "test.cpp")
    ours = [
        BUILD / f"src/{n}.a"
        for n in ("libclipcheck_testing", "libclipcheck_judge", "clipcheck/libclipcheck")
    ]
    theirs = ["-lrapidcheck", "-lfmt", "-lgmp", "-lhwy", "-lgtest_main", "-lgtest"]
    for own, status in ((faulty, 1), (defines, 0)):
        shell("c++", f"-I{BUILD}/include", *own, "test.o", "plain.cpp", *ours, *theirs)
        shell("./a.out", status=status)


def test_a_campaign_finds_a_rare_fault_and_its_findings_replay():
    subject = plain("convex", "FAULT=NO_CUT_BESIDE_A_VERTEX")[:-2]
    report = report_of("fuzz", *subject, "--count", 2000, "--dir", "c", "--no-lines", status=1)
    assert report["causes"][0]["kind"] == "lost"
    run("audit", *subject, "--cases", "c/findings/lost.jsonl", "--no-lines", status=1)
    assert report_of("merge", "c")["causes"][0]["points"] == report["causes"][0]["points"]


def test_a_picture_in_space_names_its_view_and_its_planes():
    run(
        "audit",
        *plain("plane", "CARRY=1 FAULT=CARRY_FROM_START"),
        "--carry",
        1,
        "--no-lines",
        "--html",
        "r.html",
        status=1,
    )
    figures = [text(figure) for figure in open_page("r.html").findall(".//section//figure")]
    assert "In its own plane" in figures[0] and "the plane" in figures[0]
    assert "Seen edge on" in figures[1]


@pytest.mark.parametrize(
    "source, task",
    [
        ("def hit(s, w): return False\ndef overlap(a, b): return 0\n", "hit"),
        ("def clip(s, w): return s\ndef plane(a, b): return []\n", "clip"),
        ("def clip(ring, w): return [p[0] for p in ring]\ndef iou(a, b): return 0\n", "iou"),
        ("def overlap(a, b): return 0\ndef iou(a, b): return 0\n", "iou"),
    ],
)
def test_a_helper_with_a_common_name_is_not_taken_for_the_task(source, task):
    Path("s.py").write_text(source)
    assert f"task {task}," in run("audit", "s.py", "--count", 20, "--no-lines", status=None).stdout


def clip(task, rows, *flags):
    return run("clip", "--task", task, *flags, input=rows).stdout.splitlines()


@pytest.mark.parametrize(
    "rows",
    [
        "191 46 197 14 65 191 46 5 14 65",
        "Pairs of 2024\n\n191;46;197,0;14;65;191;46;5;14;65",
        "id,Angle_2,h2,w2,cy2,cx2,Angle_1,h1,w1,cy1,cx1\n7,65,14,5,46,191,65,14,197,46,191",
        "x\ty\tw\th\ttheta\tx\ty\tw\th\ttheta\n191\t46\t197\t14\t65\t191\t46\t5\t14\t65",
        '{"B": [191, 46, 5, 14, 65], "a": [191, 46, 197, 14, 65]}',
        "iou(tensor([[191., 46., 197., 14., 65.]]), ((191, 46), (5, 14), 65))",
    ],
)
def test_boxes_as_people_write_them(rows):
    assert clip("iou", rows) == [repr(5 / 197)]


def test_the_other_tasks_answer_their_rows():
    square = "[[[0, 0], [1, 0], [1, 1], [0, 1]]]"
    closed_and_clockwise = '{"points": [[0, 0], [0, 9], [9, 0], [0, 0]]%s}'
    assert clip("convex", closed_and_clockwise % ', "window": [0, 0, 1, 1]') == [square]
    assert clip("convex", closed_and_clockwise % "", "--window", "0,0,1,1") == [square]
    assert clip("plane", "0 0 0  4 0 0  -1 0 0 1") == ["[[[0, 0, 0], [1, 0, 0]]]"]
    assert clip("frustum", "0 0 -1 1 7  0 0 1 1 9", "--carry", 1, "--depth", "zero") == [
        "[[[0, 0, 0, 1, 8], [0, 0, 1, 1, 9]]]"
    ]
    rows = "3 0 0 0 3 0 0 0 3\n4 0 0 0 4 0 0 0 4"
    assert clip("triangle-hit", rows, "--window", "0,0,0,1,1,1") == ["yes", "no"]
    assert clip("overlap", "0 0 4 1 45  1 1 1 1 45") != ["0"]
    assert clip("overlap", "0 0 4 0.5 45  1 1 1 1 45", "--clockwise") == ["0"]


@pytest.mark.parametrize(
    "task, rows, words",
    [
        ("iou", "0 0 1 1 0  0 0 -1 1 0", ":1: a width or a height is negative"),
        ("iou", '{"a": [NaN, 0, 1, 1, 0]}', "finite"),
        ("iou", '{"a": %s}' % ("[" * 200000 + "]" * 200000), "list of 5 numbers"),
        ("iou", "0 0 1 1 0  0 0 1 1", "has 9 numbers"),
        ("iou", "x1,y1,w1,h1,x2,y2,w2,h2\n0,0,1,1,0,0,1,1", "no column angle1, angle2"),
        ("iou", "p,q,r,s,t,u,v,k,l,m\n0,0,1,1,0,0,0,1,1,0", "may be a header"),
        ("iou", "Box(0, 0, 1, 1, radians(30)), Box(0, 0, 1, 1, 0)", "radians"),
        ("plane", '{"points": [[0, 0, 0], [1, 1, 1]], "plane": [0, 0, 0, 1]}', "normal is zero"),
        ("plane", '{"points": [[0, 0, 0, 5], [1, 1, 1, 5]], "plane": [1, 0, 0, 1]}', "--carry"),
        ("frustum", "0 0 0 1  1 0 0 1  1 1 0 1  0 1 1 1", "exactly in one plane"),
        (
            "convex",
            '{"points": [[0, 0], [4, 0], [1, 1], [0, 4]], "window": [0, 0, 1, 1]}',
            "not a convex",
        ),
        ("convex", '{"points": [[0, 0], [4, 0], [1, 1]]}', "no window"),
        (
            "convex",
            json.dumps({"points": [[i, i * i] for i in range(1001)], "window": [0, 0, 1, 1]}),
            "1,000",
        ),
    ],
    ids=range(13),
)
def test_a_bad_row_is_refused_with_its_cause(task, rows, words):
    assert words in refusal("clip", "--task", task, input=rows)


def test_a_row_outside_the_terms_is_skipped_with_the_flag_that_judges_it():
    arguments = ["audit", "exact", "--task", "iou", "--cases", "-"]
    rows = "2 2 0 0 0  50 50 4 4 0\n0 0 1 1 0  0 0 1 1 0"
    done = run(*arguments, input=rows)
    assert "--promise any-input" in done.stderr and "1 skipped" in done.stdout
    assert "0 skipped" in run(*arguments, "--promise", "any-input", input=rows).stdout


@pytest.mark.parametrize(
    "task, flags",
    [
        ("clip", "--clockwise"),
        ("ray-hit", "--carry 1"),
        ("iou", "--depth zero"),
        ("plane", "--angle radians"),
        ("frustum", "--unit"),
        ("convex", "--type i32"),
    ],
)
def test_a_flag_of_another_task_is_refused(task, flags):
    assert flags.split()[0] in refusal("audit", "exact", "--task", task, *flags.split())


def test_the_corpus_has_todays_answers():
    shutil.copy(ROOT / "corpus/convex.jsonl", "c.jsonl")
    run("corpus", "refresh", "c.jsonl")
    assert Path("c.jsonl").read_text() == (ROOT / "corpus/convex.jsonl").read_text()
