"""The wheel, installed. test_bindings.py audits its clippers."""

import shutil
from pathlib import Path

import pytest
from packaged import check_tiles_of_the_world, environment_with, make, manual_examples
from support import ROOT, shell


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    return environment_with(folder, make("wheel", folder))


def run_pytest(scripts, *arguments, **options):
    command = [scripts / "python", "-B", "-m", "pytest", "-p", "no:cacheprovider"]
    return shell(*command, *arguments, **options).stdout


def test_its_functions(scripts):
    run_pytest(scripts, *ROOT.glob("tests/bindings/python_*.py"))


@pytest.mark.parametrize("mode", ["prepend", "importlib"])
def test_the_example_passes_and_shows_the_whole_report_of_a_fault(scripts, mode):
    for name in ("clipper.py", "test_clipper.py"):
        shutil.copy(ROOT / "examples" / name, ".")
    assert "2 passed" in run_pytest(scripts, f"--import-mode={mode}")
    source = Path("clipper.py")
    source.write_text(source.read_text().replace("low <= start <= high", "low <= start"))
    shown = run_pytest(scripts, f"--import-mode={mode}", status=1)
    assert "broken: test_clipper.py" in shown and "clipper.py:14" in shown
    assert "audit test_clipper.py --function my_clip --cases -" in shown


def test_the_manuals_examples(scripts):
    for example in manual_examples("python"):
        shell(scripts / "python", "-c", example)
    check_tiles_of_the_world()


def test_anyone_may_read_the_wheel_and_it_claims_no_manylinux(scripts):
    (wheel,) = scripts.parent.parent.glob("*.whl")
    assert wheel.stat().st_mode & 0o777 == 0o644 and "-none-linux_" in wheel.name


def test_the_command_has_the_exit_statuses(scripts):
    for status, subject in enumerate(("exact", "ray-printed", "absent")):
        shell(scripts / "clipcheck", "audit", subject, "--count", 500, "--no-lines", status=status)


def test_its_types_reach_the_user(scripts):
    Path("use.py").write_text(
        "import clipcheck\n"
        "x: float = clipcheck.clip_polyline([(0, 0)], [0, 0, 1, 1])[0][0][0]\n"
        "y: str = clipcheck.audit('exact').passed\n"
    )
    said = shell(
        "/usr/bin/mypy", "--python-executable", scripts / "python", "use.py", status=1
    ).stdout
    assert "use.py:3" in said and "Found 1 error" in said
