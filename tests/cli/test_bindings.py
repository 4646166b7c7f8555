"""Each binding, as its package installs it and by its own command, is `exact` in the full range."""

import json
import os
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from browser import open_url, text
from packaged import environment_with, make, npm_project, unpacked_archive
from support import CLIPCHECK, ROOT, shell

GLUE = ROOT / "tests/bindings"
TASKS = ["clip", "hit", "interval", "polyline", "polygon", "polyline-hit", "polygon-hit"]
# Set it to 1 for as many cases as a default audit has.
SHARE = float(os.environ.get("CLIPCHECK_SHARE", 1 / 60))


def options_for(task, type):
    count = int(SHARE * (60000 if task.startswith("poly") else 240000))
    return ["--task", task, "--type", type, "--range", "full", "--count", count]


def assert_exact(command, task, type, *subject, given=""):
    options = [*options_for(task, type), "--require", "exact", "--no-lines"]
    options += ["--promise", "strictly-valid,orientation"] * (task == "polygon")
    said = shell(command, "audit", *subject, *options, env={**os.environ, "GIVEN": given}).stdout
    assert said.startswith("exact: ") and ", 0 skipped" in said


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return unpacked_archive(tmp_path_factory.mktemp("archive"))


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    return environment_with(folder, make("wheel", folder))


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = npm_project(tmp_path_factory.mktemp("npm"))
    shutil.copy(GLUE / "glue.mjs", folder)
    return folder


@pytest.mark.parametrize(
    "type, defines",
    [
        ("f64", "T=double SHARE=double SUFFIX= TWINS"),
        ("f64", "T=double SHARE=double SUFFIX="),
        ("f32", "T=float SHARE=float SUFFIX=_f32"),
        ("i32", "T=int32_t SHARE=double SUFFIX=_i32"),
    ],
)
def test_c(archive, type, defines):
    flags = [f"-D{word}" for word in (*defines.split(), f"MEMBER={type}")]
    library = [
        f"-I{archive}/include",
        f"-L{archive}/lib",
        f"-Wl,-rpath,{archive}/lib",
        "-lclipcheck",
    ]
    shell(
        "cc", "-shared", "-fPIC", "-Wall", "-Werror", *flags, GLUE / "glue.c", *library, "-oglue.so"
    )
    for task in TASKS:
        assert_exact(archive / "bin/clipcheck", task, type, "glue.so")


@pytest.mark.parametrize(
    "type, given", [("f64", "list"), ("f64", "float64"), ("f32", "float32"), ("i32", "int32")]
)
def test_python(scripts, type, given):
    check = partial(assert_exact, scripts / "clipcheck", given=given)
    for task in TASKS:
        check(task, type, GLUE / "glue.py")
    for task in ("clip", "polyline", "polygon"):
        check(task, type, GLUE / "glue.py", "--function", f"{task}_in_batch")


ARRAYS = [("f64", "list"), ("f64", "Float64Array"), ("f32", "Float32Array"), ("i32", "Int32Array")]


@pytest.mark.parametrize("type, given", ARRAYS)
def test_javascript(project, type, given):
    check = partial(assert_exact, project / "node_modules/.bin/clipcheck", given=given)
    for task in TASKS:
        check(task, type, project / "glue.mjs")
    check("clip", type, project / "glue.mjs", "--function", "clip_in_batch")


RECORDER = """import { appendFileSync } from "node:fs";
import * as glue from "%s";
export function recorded(...given) {
  appendFileSync("cases.txt", `${JSON.stringify(given)}\\n`);
  return glue[process.env.FUNCTION](...given);
}"""

PAGE = """<!doctype html><meta charset="utf-8">
<script type="importmap">
  {"imports": {"clipcheck": "/node_modules/clipcheck/src/index.mjs"}}</script>
<script>globalThis.GIVEN = "%s"; const task = "%s", cases = %s;</script>
<script type="module">
  import * as glue from "./glue.mjs";
  const answers = cases.map((line) => [line, glue[task](...JSON.parse(line))]);
  const plain = (_, value) => (ArrayBuffer.isView(value) ? { typed: Array.from(value) } : value);
  document.querySelector("pre").textContent = JSON.stringify(answers, plain);
</script><pre></pre>"""

REPLAYER = """import { readFileSync } from "node:fs";
const typed = (_, value) => (value?.typed ? Float64Array.from(value.typed) : value);
const answers = new Map(JSON.parse(readFileSync("answers.json", "utf8"), typed));
export const replayed = (...given) => answers.get(JSON.stringify(given));"""


@pytest.fixture(scope="module")
def page_url(project):
    handler = partial(SimpleHTTPRequestHandler, directory=project)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/page.html"
        server.shutdown()


@pytest.mark.parametrize("task", ["clip", "polyline", "polygon"])
@pytest.mark.parametrize("type, given", ARRAYS[:1] + ARRAYS[2:])
def test_chromium(project, page_url, task, type, given, monkeypatch):
    """One audit notes its cases, a page answers them, and a second audit judges those answers."""
    monkeypatch.setenv("FUNCTION", task)
    Path("recorder.mjs").write_text(RECORDER % (project / "glue.mjs").as_uri())
    assert_exact(
        CLIPCHECK, task, type, "recorder.mjs", "--function", "recorded", "--jobs", 1, given=given
    )
    cases = json.dumps(Path("cases.txt").read_text().splitlines())
    (project / "page.html").write_text(PAGE % (given, task, cases))
    Path("answers.json").write_text(text(open_url(page_url).find(".//pre")))
    Path("replayer.mjs").write_text(REPLAYER)
    assert_exact(CLIPCHECK, task, type, "replayer.mjs", "--function", "replayed")
