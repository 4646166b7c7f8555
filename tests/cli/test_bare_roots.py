"""Each package in a new Debian 13 that has only the one language, or none."""

import functools
import shutil
from pathlib import Path

import pytest
from packaged import make, npm_project
from support import ROOT, SUBJECTS, shell


@pytest.fixture(scope="module")
def in_new_root(tmp_path_factory):
    base = tmp_path_factory.mktemp("base") / "base.tar"
    options = ["--variant=apt", "--skip=cleanup/apt/lists", "--dpkgopt=force-unsafe-io"]
    shell("mmdebstrap", *options, "trixie", base)
    return functools.partial(in_copy_of, base)


def in_copy_of(base, packages, lacks, script, *examples):
    """Runs the script in a copy of the test's folder, and returns what it printed."""
    for name in examples:
        shutil.copy(ROOT / "examples" / name, ".")
    install = f"apt-get install -qq --no-install-recommends {' '.join(packages)} >/dev/null"
    absent = f"for tool in clang {lacks}; do if command -v $tool; then exit 1; fi; done"
    Path("script").write_text(f"set -eu\ncd /here\n{absent}\n{script}")
    hooks = [
        f'chroot "$1" {install}',
        'mkdir "$1/here"',
        "sync-in . /here",
        'chroot "$1" env -i PATH=/usr/bin sh /here/script',
    ]
    unpack = f"--setup-hook=tar -xf {base} -C \"$1\" --exclude './dev/*'"
    options = ["--variant=custom", "--skip=update", "--format=null", unpack]
    done = shell("mmdebstrap", *options, *(f"--customize-hook={h}" for h in hooks), "", "-")
    return done.stdout + done.stderr


def test_the_archive_with_neither(tmp_path, in_new_root):
    make("archive", tmp_path)
    script = """tar -xzf clipcheck-*.tar.gz
        PATH=$(echo "$PWD"/clipcheck-*/bin):$PATH
        clipcheck audit --exec 'clipcheck clip --with exact' --count 5000
        clipcheck audit --exec 'clipcheck clip --with ray-printed' --count 5000 || echo "status $?"
        clipcheck prove ray || echo "status $?"
    """
    said = in_new_root([], "cc python3 node", script)
    for part in ("exact: clipcheck clip", "broken: clipcheck clip", "status 1"):
        assert part in said
    assert "apt-get install libz3-4\nstatus 2" in said


def test_the_wheel_with_only_python(tmp_path, in_new_root):
    make("wheel", tmp_path)
    script = """python3 -m venv --system-site-packages venv
        venv/bin/pip install --no-index clipcheck-*.whl
        if venv/bin/python -c 'import numpy'; then exit 1; fi
        venv/bin/python -m pytest test_clipper.py
    """
    packages = ["python3-venv", "python3-pytest", "python3-cloudpickle"]
    assert "2 passed" in in_new_root(packages, "cc node", script, "clipper.py", "test_clipper.py")


def test_the_wheel_beside_shapely(tmp_path, in_new_root):
    """Debian 12's shapely has no ragged arrays."""
    make("wheel", tmp_path)
    for name in ("beside_shapely.py", "python_geometries.py"):
        shutil.copy(ROOT / "tests/bindings" / name, ".")
    script = """python3 -m zipfile -e clipcheck-*.whl .
        python3 -m pytest beside_shapely.py python_geometries.py
    """
    said = in_new_root(
        ["python3-shapely", "python3-pytest", "python3-cloudpickle"], "cc node", script
    )
    assert " passed" in said and " failed" not in said


def test_the_npm_package_with_only_node(tmp_path, in_new_root):
    """Debian's npm would bring Python along, so the package is installed from outside."""
    npm_project(tmp_path)
    for name in ("typescript", "esbuild"):
        Path("node_modules", name).unlink()
    script = "node --test --test-reporter tap clipper.test.mjs"
    assert "# pass 2" in in_new_root(
        ["nodejs"], "cc python3", script, "clipper.mjs", "clipper.test.mjs"
    )


def test_a_cpp20_project_of_cmake_and_ninja_with_only_gcc(tmp_path, in_new_root):
    """Debian 13's CMake scans C++20 for modules, which puts more options into each command."""
    make("archive", tmp_path)
    shutil.copytree(SUBJECTS / "cpp_project", ".", dirs_exist_ok=True)
    lists = Path("CMakeLists.txt")
    lists.write_text(lists.read_text().replace("3.22", "3.28"))
    script = """tar -xzf clipcheck-*.tar.gz
        PATH=$(echo "$PWD"/clipcheck-*/bin):$PATH
        cmake -B build -G Ninja -DCMAKE_CXX_STANDARD=20 && ninja -C build
        grep -q fdeps-format build/compile_commands.json
        clipcheck audit glue.cpp -p build --count 5000
        clipcheck audit glue.cpp -p build --count 5000 --sanitize
        clipcheck fuzz glue.cpp -p build --count 5000
        sed -i 's/Span span{0, 1};/Span* p = new Span; delete p; Span span = *p;/' src/clip.cpp
        clipcheck audit glue.cpp -p build --count 5000 --sanitize || echo "status $?"
    """
    said = in_new_root(["g++", "cmake", "ninja-build"], "", script)
    assert said.count("approximate: glue.cpp") == 3
    assert "heap-use-after-free" in said and "at src/clip.cpp:4" in said and "status 1" in said
