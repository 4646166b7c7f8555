"""Python and JavaScript functions as subjects, and commands that stay alive."""

import sys
from pathlib import Path

import pytest
from planted import PATH_FAULTS, SEGMENT_FAULTS, plant
from support import BUILD, CLIPCHECK, ROOT, audit, faults, refusal, report_of, run, shell

FEW = ("--count", 3000, "--timeout", 0.5)


def changed(example, old, new):
    source = (ROOT / "examples" / example).read_text()
    assert source.count(old) == 1
    Path(example).write_text(source.replace(old, new))
    return example


def test_python_may_leave_the_scripts_folder_out_of_its_path(monkeypatch):
    monkeypatch.setenv("PYTHONSAFEPATH", "1")
    run("audit", ROOT / "examples/clipper.py", *FEW)


def test_the_task_follows_from_the_function():
    Path("a.py").write_text("def hit(s, w):\n    print('noise')\n    return True\n")
    Path("b.mjs").write_text("function polyline(points) { console.log('noise'); return [points] }")
    Path("c.py").write_text("def interval(s, w):\n    return (0, 1)\n")
    for subject, task in (("a.py", "hit"), ("b.mjs", "polyline"), ("c.py", "interval")):
        report = audit(subject, *FEW)
        assert report["task"] == task and list(faults(report)) == ["phantom"]


@pytest.mark.parametrize(
    "name, source, cause",
    [
        ("s.py", "def other(): pass", "defines no function"),
        ("s.py", "def clip(:", "SyntaxError"),
        ("s.py", "def clip(s, w): return 1, 2, 3", "it must return 4 numbers"),
        ("s.py", "def hit(s, w): pass\ndef entry(s, w): pass", "choose one with --task"),
        ("s.mjs", "import 'absent';", "absent"),
        ("s.mjs", "export const hit = () => 'maybe';", "maybe"),
    ],
)
def test_a_script_that_cannot_be_audited_exits_2(name, source, cause):
    Path(name).write_text(source)
    assert cause in refusal("audit", name, *FEW)


@pytest.mark.parametrize(
    "example, anchor, action, kind, detail",
    [
        ("clipper.py", "    enter, leave = 0.0", "    1 / (segment[0] - 5)\n", "crash", "ZeroDiv"),
        ("clipper.py", "    enter, leave = 0.0", "    while segment[0] == 5: 0\n", "hang", "time"),
        ("clipper.mjs", "  const run", "if (segment[0] === 5) null.x;", "crash", "TypeError"),
        ("clipper.mjs", "  const run", "if (segment[0] === 5) process.exit(3);", "crash", "3"),
    ],
)
def test_a_script_that_fails_is_a_finding(example, anchor, action, kind, detail):
    report = audit(changed(example, anchor, action + anchor), *FEW, "--no-lines")
    fault = faults(report)[kind]
    assert list(faults(report)) == [kind] and fault["segment"][0] == 5 and detail in fault["detail"]


def test_a_command_that_flushes_is_started_once_for_each_job():
    command = f"echo >>starts; {CLIPCHECK} clip"
    assert audit("--exec", command, "--flushes", "--jobs", 1, "--count", 40000)["grade"] == "exact"
    assert len(Path("starts").read_text()) <= 3, "a probe, a timing of its warm-up, and the job"
    assert "--flushes" in refusal("audit", "--exec", "sed 's/.*/none/' | cat", "--flushes", *FEW)


@pytest.mark.parametrize(
    "example, old, new, runner, test",
    [
        ("clipper.py", "min(leave, last)", "leave", [sys.executable, "-m", "pytest"], "test_it.py"),
        (
            "polygon.py",
            "a_is_out != b",
            "a_is_out < b",
            [sys.executable, "-m", "pytest"],
            "test_it.py",
        ),
        ("clipper.mjs", "toLow > 0 ||", "toLow > -1 ||", ["node"], "test.mjs"),
    ],
)
def test_the_test_to_paste_is_in_the_scripts_language(example, old, new, runner, test):
    cause = audit(changed(example, old, new), *FEW)["causes"][0]
    assert {place["file"] for place in cause["lines"] + cause["steps"]} == {example}
    assert cause["near_pass"]
    Path(test).write_text(cause["test"])
    shell(*runner, test, status=1)
    changed(example, old, old)
    shell(*runner, test)


FORMS = {
    "an array": ("clipper.py", "clip", "None if answer is None else numpy.array(answer)"),
    "arrays": ("polygon.py", "polygon", "numpy.array([numpy.array(r) for r in answer[:1]])"),
    "a generator": ("polygon.py", "polygon", "(iter(ring) for ring in answer)"),
    "GeoJSON": ("polygon.py", "polygon", "{'type': 'MultiPolygon', 'coordinates': [answer]}"),
    "polygons": ("polygon.py", "polygon", "[answer]"),
    "geometries": ("polygon.py", "polygon", "[{'type': 'Polygon', 'coordinates': answer}]"),
    "a typed array": ("clipper.mjs", "clip", "answer && Float64Array.from(answer)"),
    "a promise": ("clipper.mjs", "clip", "Promise.resolve(answer)"),
}
SLIPS = {
    "clipper.py": ("min(leave, last)", "leave"),
    "polygon.py": ("a_is_out != b", "a_is_out < b"),
    "clipper.mjs": ("Math.min(leave, ", "Math.max(leave, "),
}


@pytest.mark.parametrize("form", FORMS)
def test_the_test_to_paste_takes_each_form_of_an_answer(form):
    example, task, value = FORMS[form]
    glue, test, runner = "glue.py", "test_it.py", [sys.executable, "-B", "-m", "pytest"]
    text = (
        f"import numpy\nimport {Path(example).stem} as mine\n"
        f"def {task}(*case):\n    answer = mine.{task}(*case)\n    return {value}\n"
    )
    if example.endswith(".mjs"):
        glue, test, runner = "glue.mjs", "test.mjs", ["node"]
        text = (
            f"import * as mine from './{example}';\n"
            f"export function {task}(s, w) {{ const answer = mine.{task}(s, w); return {value}; }}"
        )
    Path(glue).write_text(text)
    old, new = SLIPS[example]
    changed(example, old, new)
    report = audit(glue, *FEW, "--no-lines", "--skip", "holes")
    Path(test).write_text(report["causes"][0]["test"])
    assert "AssertionError" in shell(*runner, test, status=1).stdout
    changed(example, old, old)
    shell(*runner, test)


@pytest.mark.parametrize(
    "change",
    [
        SEGMENT_FAULTS["wrong bound on one side"],
        PATH_FAULTS["triangles dropped"],
        PATH_FAULTS["last edge forgotten"],
    ],
)
def test_the_test_to_paste_for_c_fails_until_the_fault_is_mended(change):
    Path("test.c").write_text(audit(*plant(change)[0], *FEW)["causes"][0]["test"])
    for source, status in (("planted.c", -6), (ROOT / "tests/subjects" / change[0], 0)):
        shell("cc", f"-I{BUILD}/include", "test.c", source, "-lm")
        shell("./a.out", status=status)


@pytest.mark.parametrize(
    "example, anchor, fault",
    [
        ("clipper.py", "    enter, leave = 0.0", "    if segment[0] == 5:\n        return None\n"),
        ("clipper.mjs", "  const run", "  if (segment[0] === 5) return null;\n"),
    ],
)
def test_the_faulty_line_of_a_script_is_named(example, anchor, fault):
    lines = audit(changed(example, anchor, fault + anchor), *FEW)["causes"][0]["lines"]
    assert lines and all(line["file"] == example and line["text"] in fault for line in lines)


def test_a_javascript_user_is_not_sent_to_cpp():
    text = run("audit", ROOT / "examples/clipper.mjs", *FEW, "--require", "exact", status=1).stdout
    assert "clipcheck::" not in text and "\noutside (" in text


OWN_NAMES = {
    "mine.py": "def clip(s, w):\n    raise KeyError\n\ndef never(s, w):\n    return False\n",
    "mine.mjs": "export const clip = () => 1;\nexport const never = (s, w) => false;\n",
}


@pytest.mark.parametrize("file", OWN_NAMES)
def test_function_names_one_that_is_not_named_for_its_task(file):
    Path(file).write_text(OWN_NAMES[file])
    subject = [file, "--function", "never", "--task", "hit"]
    report = audit(*subject, "--count", 500, status=1)
    assert set(faults(report)) == {"lost"}
    cause = report["causes"][0]
    assert "lost" in shell("sh", "-c", cause["replay"], status=1).stdout
    assert " never([" in cause["test"]
    assert set(faults(report_of("fuzz", *subject, "--count", 500))) == {"lost"}
    for name in ("absent", "a.b; c"):
        assert "defines no function" in refusal("audit", file, "--function", name)
    assert "is for a script" in refusal("audit", "exact", "--function", "never")
