"""The npm package, installed. test_bindings.py audits its clippers, and runs them in Chromium."""

import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from packaged import check_tiles_of_the_world, manual_examples, npm_project
from support import ROOT, shell, wait_until


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return npm_project(tmp_path_factory.mktemp("npm"))


@pytest.fixture(autouse=True)
def installed_here(project, private_folder):
    Path("node_modules").symlink_to(project / "node_modules")


def node_test(*files, **options):
    for file in files:
        shutil.copy(ROOT / file, ".")
    return shell("node", "--test", "--test-reporter=tap", Path(files[0]).name, **options).stdout


def test_its_functions():
    assert "# fail 0" in node_test("tests/bindings/javascript_api.mjs")


def test_the_example_passes_and_shows_the_report_of_a_fault():
    assert "# pass 2" in node_test("examples/clipper.test.mjs", "examples/clipper.mjs")
    source = Path("clipper.mjs")
    source.write_text(source.read_text().replace("enter > leave", "enter > 1"))
    assert "The gravest fault" in node_test("examples/clipper.test.mjs", status=1)


def test_the_manuals_examples():
    for example in manual_examples("js"):
        shell("node", "--input-type=module", input=example)
    check_tiles_of_the_world()


@pytest.mark.parametrize("module", ["commonjs", "node16"])
def test_commonjs_can_require_it_and_has_its_types(module):
    Path("use.cts").write_text(
        """import { clip } from "clipcheck";
        import { audit } from "clipcheck/audit";
        audit("exact", { count: 100 }).then((report) =>
          console.log(report.grade, clip([2, 2, 4, 6], [0, 0, 4, 4])));"""
    )
    options = ["--strict", "--module", module, "--target", "es2022"]
    shell(ROOT / "node_modules/.bin/tsc", *options, "use.cts")
    assert shell("node", "use.cjs").stdout == "exact [ 2, 2, 3, 4 ]\n"


def test_the_command_passes_on_statuses_and_signals():
    command = "node_modules/.bin/clipcheck"
    for status, subject in enumerate(("exact", "ray-printed", "absent")):
        shell(command, "audit", subject, "--count", 500, "--no-lines", status=status)
    with subprocess.Popen(
        [command, "audit", "--exec", ">started; sleep 99", "--timeout", "99"]
    ) as run:
        wait_until(Path("started").exists)
        run.terminate()
    assert run.returncode == 128 + signal.SIGTERM


@pytest.mark.parametrize("format", ["esm", "iife", "cjs"])
def test_a_bundler_needs_no_settings(format):
    Path("app.js").write_text(
        'import { clip } from "clipcheck"; alert(clip([2,2,4,6], [0,0,4,4]));'
    )
    bundle = shell("esbuild", "app.js", "--bundle", "--minify", f"--format={format}").stdout
    assert (
        shell("node", "-", input=f"const alert = console.log; {bundle}").stdout
        == "[ 2, 2, 3, 4 ]\n"
    )


def test_its_types_reach_the_user():
    Path("use.mts").write_text(
        """import { clip, clipBatch, clipPolygon, clipPolyline, clipTile } from "clipcheck";
        import { audit } from "clipcheck/audit";
        const w = [0, 0, 4, 4];
        const x: number | undefined = clip(w, w)?.[3];
        const point: [number, number] = clipPolygon([[[0, 0]]], w)[0][0][0];
        const flat: Int32Array[] = [clipBatch(new Int32Array(4), w).pieces];
        const passed: boolean = (await audit("glue.mjs", { allow: ["touch"] })).passed;
        const id: number = clipTile({ type: "Feature", id: 1, geometry: null }, w).id;
        const wrong: Int32Array[] = clipPolyline(new Float32Array(4), w);"""
    )
    options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"]
    said = shell(ROOT / "node_modules/.bin/tsc", *options, "use.mts", status=2).stdout
    assert said.startswith("use.mts(9,") and said.count("error TS") == 1, said
