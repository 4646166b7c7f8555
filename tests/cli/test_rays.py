"""Rays, lines and boxes."""

import json
from pathlib import Path

import pytest
from support import REPAIR, ROOT, SUBJECTS, audit, refusal, run, shell

pytestmark = pytest.mark.matrix
SOURCE = (SUBJECTS / "rays.c").read_text()
RESULT = "*out = fmax(enter, 0);"
FAULTS = {
    "a slip on z alone": ("(box[3 + k] - from)", "(box[k == 2 ? 4 : 3 + k] - from)"),
    "z is left out": ("k < 3", "k < 2"),
    "a box behind is hit": (" || leave < 0", ""),
    "no branch for zero": ("if (run == 0)", "if (0)"),
    "-0 is not zero": ("if (run == 0)", "if (run == 0 && !signbit(run))"),
    "a small direction is zero": ("run == 0", "fabs(run) < 1e-6"),
    "parallel rays always miss": ("      continue;", "      return 0;"),
    "parallel rays skip one side": (" || from > box[3 + k]", ""),
    "the planes are not sorted": ("fmin(to_low, to_high)", "to_low"),
    "a finite infinity": ("leave = INFINITY", "leave = 1e6"),
    "a float in between": ("const double to_low", "const float to_low"),
    "the way out for the way in": (RESULT, "*out = leave;"),
    "an epsilon in t": ("enter > leave", "enter > leave + 1e-9"),
    "the size of a t behind": (RESULT, "*out = fabs(enter);"),
}
INSIDE = {
    "exit": "*out = enter < 0 ? leave : enter;",
    "behind": "*out = enter;",
    "miss": "if (enter < 0) return 0;\n*out = enter;",
}


def planted(old="", new="", design=0):
    assert old in SOURCE
    Path("planted.c").write_text(SOURCE.replace(old, new, 1))
    return ["planted.c", f"--flags=-DDESIGN={design}", "--oracle", "rational", "--no-corpus"]


def clip(text, *options, task="ray-interval"):
    return run("clip", "--task", task, *options, input=text).stdout.splitlines()


@pytest.mark.parametrize("name", FAULTS)
def test_a_planted_fault_is_broken_and_no_convention_fits(name):
    report = audit(*planted(*FAULTS[name]), "--no-lines", "--count", 20000, status=1)
    # A ray in the plane of a face is all that these two get wrong.
    is_of_the_border = name in ("no branch for zero", "-0 is not zero")
    assert report["grade"] == "broken" and (is_of_the_border or report["fits"] is None)


@pytest.mark.parametrize("seed", range(1, 11))
@pytest.mark.parametrize("design", range(3))
def test_an_honest_test_passes(design, seed):
    run("audit", *planted(design=design), "--seed", seed, "--no-lines")


@pytest.mark.parametrize("name", INSIDE)
def test_each_convention_for_an_origin_inside_is_found(name):
    subject = [*planted(RESULT, INSIDE[name]), "--count", 20000, "--no-lines"]
    assert audit(*subject, status=1)["fits"]["flags"] == ["--inside", name]
    assert audit(*subject, "--inside", name, status=0)["fits"] is None
    assert audit(*planted(), "--inside", name, "--count", 4000)["fits"]["flags"][1] == "zero"


def test_a_fault_is_one_cause_with_a_repair_and_three_pictures():
    subject = planted("fmax(to_low, to_high)", "fmax(to_low, to_low)")
    (cause,) = audit(*subject, *REPAIR, "--html", "r.html", "--count", 10000)["causes"]
    assert (
        "to_high" in cause["repairs"][0]["after"]
        and "leave = fmin" in cause["repairs"][0]["before"]
    )
    assert all(v == int(v) and abs(v) < 10 for v in cause["ray"] + cause["window"])
    assert all(view in Path("r.html").read_text() for view in ("y up", "z up", "z to the right"))
    shell("bash", "-c", cause["replay"], status=1)


@pytest.mark.parametrize("extent", ["ray", "line", "segment"])
@pytest.mark.parametrize("type_", ["f64", "f32"])
def test_the_inverse_form_can_miss_and_the_padded_one_does_not(extent, type_):
    options = ["--extent", extent, "--type", type_, "--count", 30000, "--oracle", "rational"]
    assert audit("slab-inverse", *options, status=0)["would_break"] == ["no-miss"]
    run("audit", "slab-padded", *options, "--promise", "no-miss")


def test_a_miss_by_rounding_has_a_small_witness():
    report = audit("slab-inverse", "--task", "ray-hit", "--promise", "no-miss")
    cause = report["causes"][0]
    assert report["fits"] is None
    assert cause["kind"] == "lost" and len(json.dumps(cause["ray"] + cause["window"])) < 90


@pytest.mark.parametrize("row", (ROOT / "corpus/rays.jsonl").read_text().splitlines()[1:])
@pytest.mark.parametrize("oracle", ["rational", "cgal"])
def test_the_oracles_give_the_t_of_the_corpus(row, oracle):
    case = json.loads(row)
    (answer,) = clip(
        row, "--with", oracle, "--extent", case["extent"], "--dim", len(case["origin"])
    )
    assert (None if answer == "none" else list(map(float, answer.split()))) == case["t"]


@pytest.mark.parametrize(
    "text, options",
    [
        ("-1 1 1  2 0 0  0 0 0  4 4 4", []),
        ("-1,1,1,2,0,0", ["--window", "0,0,0,4,4,4"]),
        ("id;dx;dy;dz;ox;oy;oz\n7;2,0;0;0;-1;1;1", ["--window", "0,0,0,4,4,4"]),
        ("ox oy oz dx dy dz xmin xmax ymin ymax zmin zmax\n-1 1 1 2 0 0 0 4 0 4 0 4", []),
        ("ox,oy,oz,dx,dy,dz,cx,cy,cz,hx,hy,hz\n-1,1,1,2,0,0,2,2,2,2,2,2", []),
        ("Ray(Vector3(-1f, 1f, 1f), vec3(2.0, 0, 0)), Box3({x: 0, y: 0, z: 0}, [4, 4, 4])", []),
        ("-1 1 2 0 0 0 4 4", ["--dim", 2]),
    ],
)
def test_case_files(text, options):
    assert clip(text, *options) == ["0.5 2.5"]


def test_a_header_of_two_ends_is_for_segments():
    text = "x1 y1 z1 x2 y2 z2\n-1 1 1 1 1 1"
    assert clip(text, "--extent", "segment", "--window", "0,0,0,4,4,4") == ["0.5 1"]
    assert "--extent segment" in refusal("clip", "--task", "ray-hit", input=text)


@pytest.mark.parametrize(
    "text, phrase",
    [
        ("1 1 1 0 0 0 0 0 0 4 4 4", ":1: the direction is zero"),
        ("-1 1 2 0 0 0 4 4", "8 numbers"),
        ("id ox oy oz dx dy dz\nTotal 1 1 1 1 1 1", "totals"),
        ("ox oy dx dy\n", "--dim 2"),
        ("-1 1 1 2 0 0 0 0 5 4 4 4", "min > max"),
        ("dir (2, 0, 0), origin (-1, 1, 1), (0, 0, 0), (4, 4, 4)", "in that order"),
    ],
)
def test_bad_rows_are_refused(text, phrase):
    assert phrase in refusal("clip", "--task", "ray-hit", input=text)


def test_z_columns_in_a_plane_task_name_the_ray_tasks():
    text = "x1 y1 z1 x2 y2 z2 xmin ymin xmax ymax\n0 0 0 1 1 1 0 0 4 4"
    assert "ray-hit" in run("clip", input=text).stderr


def test_scripts_may_return_a_t_of_zero():
    Path("zero.mjs").write_text("export const ray_distance = (ray, box) => 0;")
    Path("zero.py").write_text("def ray_distance(ray, box):\n    return 0")
    for script in ("zero.mjs", "zero.py"):
        run("audit", script, "--cases", "-", "--require", "exact", input="1 1 1 1 0 0 0 0 0 4 4 4")


def test_a_script_that_divides_by_a_zero_component_has_a_crash():
    Path("slabs.py").write_text(
        "def ray_hit(ray, box):\n"
        "    ts = [sorted((box[i + k] - ray[k]) / ray[3 + k] for i in (0, 3)) for k in range(3)]\n"
        "    return max(0, *(t[0] for t in ts)) <= min(t[1] for t in ts)\n"
    )
    (cause,) = audit("slabs.py", "--count", 2000, status=1)["causes"]
    assert "ZeroDivisionError" in cause["detail"] and 0 in cause["ray"][3:]


@pytest.mark.slow
def test_a_baseline_and_a_campaign():
    subject = [*planted(*FAULTS["a box behind is hit"]), "--count", 10000]
    run("audit", *subject, "--json", "known.json", status=1)
    run("audit", *subject, "--baseline", "known.json", "--seed", 2)
    options = ["--promise", "no-miss", "--dim", 2, "--count", 30000, "--dir", "campaign"]
    run("fuzz", "slab-inverse", *options, status=1)
    found = ["--cases", "campaign/findings/lost.jsonl"]
    run("audit", "slab-inverse", *options[:4], *found, status=1)
    run("audit", "slab-padded", *options[:4], *found)


def test_a_convention_is_named_beside_two_faults_with_a_witness_each():
    result = "*out = enter >= 0 || leave == 0 ? enter : leave;"
    subject = planted(RESULT, result)
    source = Path("planted.c").read_text()
    Path("planted.c").write_text(source.replace("from < box[k]", "from <= box[k]"))
    causes = audit(*subject, "--count", 10000, "--html", "r.html")["causes"]
    leaving = next(cause for cause in causes if cause["excused_by"] == ["--inside", "exit"])
    assert leaving["actual"][0] > 0 and leaving["expected"] == [0]
    assert any(cause["actual"] and cause["actual"][0] < 0 for cause in causes)
    assert any(cause["actual"] is None and 0 in cause["ray"][3:] for cause in causes)
    page = Path("r.html").read_text()
    assert "Seen end on" in page and 'class="arrow"' in page


@pytest.mark.parametrize(
    "function, through, edge",
    [
        ("ray_hit", "1 1 -1 0 0 1  0 0 0 2 2 0", "2 1 -1 -1 0 1  1 0 0 2 2 0"),
        ("hit", "1 -1 1 1  0 0 2 0", "1 -1 -1 1  0 0 2 0"),
        ("polyline_hit", "LINESTRING(1 -1, 1 1) 0 0 2 0", "LINESTRING(1 -1, -1 1) 0 0 2 0"),
    ],
)
def test_going_through_a_flat_box_is_no_touch(function, through, edge):
    Path("no.py").write_text(f"def {function}(shape, box):\n    return False")
    options = ("no.py", "--allow", "touch", "--promise", "no-miss", "--cases", "-", "--no-lines")
    run("audit", *options, input=through, status=1)
    run("audit", *options, input=edge)
