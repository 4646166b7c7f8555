"""Scripts as people write them, and mistakes in their glue."""

import ast
import os
import sys
from pathlib import Path

import pytest
from support import REPAIR, ROOT, audit, refusal, run, shell

pytestmark = pytest.mark.matrix
QUICK = ["--count", 4000, "--oracle", "rational"]
PYTHON = (ROOT / "examples/clipper.py").read_text().split("\n\n\n#")[0].replace(" | None", "")
FUNCTION = """function clip(s, w) {
  let [enter, leave] = [0, 1];
  for (const k of [0, 1]) {
    const run = s[k + 2] - s[k];
    if (run === 0 && (s[k] < w[k] || s[k] > w[k + 2])) return null;
    if (run === 0) continue;
    const [a, b] = [(w[k] - s[k]) / run, (w[k + 2] - s[k]) / run];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  if (enter > leave) return null;
  return [enter, leave].flatMap((t) => [0, 1].map((k) => s[k] + t * (s[k + 2] - s[k])));
}
"""
TYPED = "enum Axis { X, Y }\nexport " + FUNCTION.replace("(s, w)", "(s: number[], w: number[])")
TRIANGLE = '{"paths": [[[1, 1], [3, 1], [2, 3]]], "window": [0, 0, 4, 4]}'


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)
    return next(iter(files))


@pytest.mark.parametrize(
    "files",
    [
        {
            "glue.mjs": 'import clip from "./bundled.js";\nexport { clip };',
            "bundled.js": "export default " + FUNCTION,
            "package.json": '{"type": "commonjs"}',
        },
        {"plain.js": FUNCTION},
        {"common.js": FUNCTION + "module.exports = { clip };"},
        {"common.cjs": FUNCTION + "exports.clip = clip;"},
        {"module.js": "export " + FUNCTION},
        {"typed.ts": TYPED},
        {"glue.ts": 'export { clip } from "./lib/typed";', "lib/typed.ts": TYPED},
        {"kit/glue.py": "from .other import clip", "kit/other.py": PYTHON, "kit/__init__.py": ""},
        {"kit/glue.py": "from kit.other import clip", "kit/other.py": PYTHON},
    ],
    ids=lambda files: "+".join(files),
)
def test_it_loads(files):
    assert audit(write(files), *QUICK, status=0)["cases"] > 4000


@pytest.mark.parametrize(
    "glue, library",
    [
        (("glue.mjs", 'export { clip } from "./lib.mjs";'), ("lib.mjs", "export " + FUNCTION)),
        (
            ("glue.js", 'exports.clip = require("./lib");'),
            ("lib.js", FUNCTION + "module.exports = clip"),
        ),
        (("glue.ts", 'export { clip } from "./lib";'), ("lib.ts", TYPED)),
        (("glue.py", "from lib import clip"), ("lib.py", PYTHON)),
    ],
    ids=lambda file: file[0],
)
def test_a_fault_in_an_imported_module_is_patched(glue, library):
    name, text = library
    write(dict([glue, (name, text.replace("min(leave,", "min(enter,"))]))
    (cause,) = audit(glue[0], *QUICK, *REPAIR, "--patch", "fix.patch")["causes"]
    assert cause["repairs"][0]["file"] == name
    shell("git", "apply", "fix.patch")
    assert Path(name).read_text() == text


HELPED = "function half(v) {\n  return v / 2;\n}\nexport " + FUNCTION.replace(
    "  if (enter >", "  let both;\n  both = half(enter + leave);\n  if (both > leave || enter >"
)
LOOP = "  for (let i = 0, j = 0; i < 1; i++);\n  if (enter >"
START = "    enter, leave = 0.0, 1.0"
PYTHON_LOOP = """    enter, leave = 1.0, 0.0
    while leave < half(2):
        enter -= 0.5
        leave += 0.5"""
PYTHON_HELPED = "def half(v):\n    return v / 2\n\n\n" + PYTHON.replace(START, PYTHON_LOOP)


@pytest.mark.slow
@pytest.mark.parametrize(
    "name, text, right, wrong",
    [
        ("lib.mjs", HELPED, "function half", "function both"),
        ("lib.mjs", HELPED, "half(v)", "half(w)"),
        ("lib.mjs", HELPED, "both = half", "half = half"),
        ("lib.mjs", "export " + FUNCTION.replace("  if (enter >", LOOP), "i++", "j++"),
        ("lib.py", PYTHON_HELPED, "def half", "def leave"),
        ("lib.py", PYTHON_HELPED, "half(v)", "half(w)"),
        ("lib.py", PYTHON_HELPED, "while leave <", "while half <"),
        ("lib.py", PYTHON_HELPED, "leave += 0.5", "leave -= 0.5"),
    ],
    ids=lambda value: value[:14],
)
def test_a_slip_that_ends_or_hangs_every_case_is_repaired(name, text, right, wrong):
    glue = {
        "lib.mjs": {"glue.mjs": 'export { clip } from "./lib.mjs";'},
        "lib.py": {"glue.py": "from lib import clip"},
    }[name]
    subject = write({**glue, name: text.replace(right, wrong, 1)})
    options = ["--cases", "-", "--timeout", 0.3, *REPAIR]
    cases = "0 0 2 2 0 0 1 1\n0 0 3 2 0 0 1 1\n-1 0.5 2 0.5 0 0 1 1"
    (cause,) = audit(subject, *options, input=cases)["causes"]
    assert wrong in cause["repairs"][0]["before"]


def test_a_bitwise_operator_is_repaired_in_python():
    test = "    if (segment[0] < window[0]) | (segment[2] < window[0]):\n        return None\n"
    (cause,) = audit(
        write(
            {
                "bits.py": "ONE = 1.0\n"
                + PYTHON.replace(START, test + START.replace("1.0", "ONE") + "\n    last = ONE")
            }
        ),
        *QUICK,
        *REPAIR,
    )["causes"]
    assert "(segment[0] < window[0])" in cause["repairs"][0]["before"]


@pytest.mark.parametrize(
    "body",
    [
        "({ type: 'Polygon', coordinates: rings })",
        "rings.map((ring) => Float64Array.from(ring.flat()))",
        "(function* () { yield* rings; })()",
    ],
)
def test_forms_of_a_polygon(body):
    name = write({"forms.mjs": f"export const polygon = (rings) => {body};"})
    run("audit", name, "--cases", "-", "--require", "exact", input=TRIANGLE)


@pytest.mark.parametrize(
    "name, text, phrase",
    [
        ("a.mjs", "export const polygon = (rings) => ({ rings });", "rings:"),
        ("a.mjs", "export const polygon = () => 42;", "42"),
        ("a.mjs", "\nexport const clip = (;", "a.mjs:2"),
        ("a.js", "\nfunction clip( {{", "a.js:2"),
        ("a.py", "def clip(x1, y1, x2, y2, xmin, ymin, xmax, ymax): pass", "clip(segment, window)"),
        ("a.py", "from arrays import *", "defines no function"),
    ],
)
def test_a_mistake_in_the_glue_is_no_verdict(name, text, phrase):
    write({name: text, "site-packages/arrays.py": "def clip(a, low, high=None):\n    return a"})
    installed = {**os.environ, "PYTHONPATH": str(Path("site-packages").resolve())}
    assert phrase in refusal("audit", name, *QUICK, env=installed)


def test_a_task_that_is_left_out_is_named():
    name = write({"two.py": PYTHON + "\n\n\ndef hit(s, w):\n    return clip(s, w) is not None\n"})
    assert "--task clip" in run("audit", name, *QUICK).stdout


def test_the_runner_is_written_for_python_3_9():
    for path in (ROOT / "src/languages/python").glob("*.py"):
        ast.parse(path.read_text(), feature_version=(3, 9))
        assert "from __future__ import annotations" in path.read_text()


def test_a_replay_names_the_interpreter_and_survives_a_dash():
    write({"-dash.py": "def clip(segment, window):\n    return None"})
    report = audit("./-dash.py", *QUICK, env={**os.environ, "PYTHON": sys.executable})
    assert f"PYTHON={sys.executable}" in report["causes"][0]["replay"]
    assert "lost" in shell("bash", "-c", report["causes"][0]["replay"], status=1).stdout


def test_the_regression_test_of_an_unexported_function_runs():
    write({"plain.js": FUNCTION.replace("enter > leave", "enter > 0")})
    write({"case.test.mjs": audit("plain.js", *QUICK)["causes"][0]["test"]})
    assert "AssertionError" in shell("node", "case.test.mjs", status=1).stdout
    write({"plain.js": FUNCTION})
    shell("node", "case.test.mjs")


def test_fuzz_does_not_ask_a_script_for_its_source():
    text = run("fuzz", write({"a.mjs": "export " + FUNCTION}), "--count", 1000).stdout
    assert "judged" in text and "source file" not in text


def test_replies_in_a_floats_shortest_digits_are_floats():
    case = "0.1 0.1 0.3 0.3 0 0 1 1"
    subject = ["--exec", "sed 's/.*/0.1 0.1 0.3 0.3/'", "--type", "f32", "--require", "exact"]
    run("audit", *subject, "--cases", "-", input=case)
