"""What an installation gives its users, away from the checkout."""

import html
import os
import re
import shutil
from fractions import Fraction
from pathlib import Path

import pytest
from packaged import make, repository_of, unpacked_archive
from support import BUILD, REPAIR, ROOT, shell

SLOPE = Fraction(10**17 + 16, 10**17)
SUITE_ONLY = ("Boost", "fmt", "rapidcheck", "CLI11", "nlohmann_json", "GTest")


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """Moved after installing, so that no path can be built in."""
    folder = tmp_path_factory.mktemp("installed")
    shell("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return unpacked_archive(tmp_path_factory.mktemp("archive"))


def build(source, *settings):
    shell("cmake", "-S", source, "-B", "out", "-G", "Ninja", *settings)
    shell("cmake", "--build", "out")


def check_consumer(program):
    count, entering, leaving = map(float, shell(program).stdout.split())
    assert (count, entering, leaving) == (8, float(3 * SLOPE), float(8 * SLOPE))
    assert not re.search("gmp|mpfr|z3|CGAL", shell("ldd", program).stdout)


def build_consumer(*settings):
    shutil.copytree(ROOT / "tests/consumer", "consumer")
    build(
        "consumer", *settings, *(f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in SUITE_ONLY)
    )
    check_consumer("out/consumer")


def test_find_package(prefix):
    build_consumer(f"-DCMAKE_PREFIX_PATH={prefix}")


def flags_of(prefix, name):
    settings = {**os.environ, "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig")}
    return shell("pkg-config", "--cflags", "--libs", name, env=settings).stdout.split()


def test_pkg_config(prefix):
    flags = flags_of(prefix, "clipcheck")
    shell("c++", "-std=c++20", "-Ofast", ROOT / "tests/consumer/main.cpp", *flags)
    check_consumer("./a.out")
    assert "libclipcheck" not in shell("ldd", "a.out").stdout


def check_c_example(program, is_shared):
    assert shell(program).stdout.splitlines() == [
        "segment: 2 2 3 4",
        "shell: (0, 2) (1, 4) (0.5, 4) (0, 2)",
        "shell: (3, 4) (4, 2) (3.5, 4) (3, 4)",
    ]
    assert ("libclipcheck.so" in shell("ldd", program).stdout) == is_shared


def write_c_example(is_shared, source="find_package(clipcheck REQUIRED)"):
    shutil.copytree(ROOT / "examples/exact-c", "app")
    text = Path("app/CMakeLists.txt").read_text()
    text = text if is_shared else text.replace("::exact)", "::exact_static)")
    Path("app/CMakeLists.txt").write_text(text.replace("find_package(clipcheck REQUIRED)", source))


@pytest.mark.parametrize("is_shared", [True, False], ids=["shared", "static"])
@pytest.mark.parametrize("where", ["prefix", "archive"])
def test_the_c_example_by_cmake_and_by_pkg_config(where, is_shared, request):
    folder = request.getfixturevalue(where)
    write_c_example(is_shared)
    without = ["-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON"] * (where == "archive")
    build("app", f"-DCMAKE_PREFIX_PATH={folder}", *without)
    check_c_example("out/app", is_shared)
    flags = flags_of(folder, "clipcheck-shared" if is_shared else "clipcheck")
    shell("cc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "app/app.c", *flags)
    check_c_example("./a.out", is_shared)


@pytest.mark.parametrize("name", ["clipcheck", "clipcheck-shared"])
@pytest.mark.parametrize("where", ["prefix", "archive"])
def test_the_c_example_by_pkg_check_modules(where, name, request):
    write_c_example(
        True,
        f"find_package(PkgConfig)\npkg_check_modules(it REQUIRED IMPORTED_TARGET {name})\n"
        "add_library(clipcheck::exact ALIAS PkgConfig::it)",
    )
    build("app", f"-DCMAKE_PREFIX_PATH={request.getfixturevalue(where)}")
    check_c_example("out/app", name != "clipcheck")


@pytest.fixture(scope="module")
def origin(tmp_path_factory):
    return repository_of(tmp_path_factory.mktemp("origin"))


def test_fetch_content_under_the_callers_fast_math(origin):
    build_consumer(
        f"-DCLIPCHECK_URL={origin}",
        "-DCMAKE_CXX_FLAGS=-Ofast -ffp-contract=fast -march=native -flto",
    )
    assert not list(Path("out").rglob("libclipcheck.so*"))


def test_a_c_project_builds_the_library_within_itself():
    fetch = f'include(FetchContent)\nFetchContent_Declare(clipcheck SOURCE_DIR "{ROOT}")\n'
    write_c_example(False, fetch + "FetchContent_MakeAvailable(clipcheck)")
    with open("app/CMakeLists.txt", "a") as more:
        for name, library in (("shared", "exact"), ("as_from_cpp", "clip")):
            more.write(f"add_executable({name} app.c)\n")
            more.write(f"target_link_libraries({name} clipcheck::{library})\n")
    build("app")
    check_c_example("out/as_from_cpp", False)
    check_c_example("out/app", False)
    check_c_example("out/shared", True)


def test_the_archive_has_its_libraries_and_their_licences(archive):
    system = re.compile(r"linux-vdso|ld-linux|lib(c|m|gcc_s|stdc\+\+)\.so")
    helpers = [f"libexec/clipcheck/{name}" for name in ("confine", "fuzz-worker")]
    for file in ("bin/clipcheck", "lib/libclipcheck.so", *helpers):
        lines = shell("ldd", archive / file).stdout.splitlines()
        assert all(system.search(line) or str(archive) in line for line in lines), lines
    licences = archive / "share/doc/clipcheck/licences"
    stems = [file.name[3:].split("-")[0] for file in archive.glob("lib/clipcheck/*")]
    for stem in (*stems, "boost", "cgal", "cli11", "nlohmann", "clang-rt"):
        assert any(licences.glob(f"*{stem}*.txt")), stem
    assert "gmp" in stems and "apt-get source gmp=" in (licences / "SOURCES").read_text()


def test_the_archive_repairs_c_and_audits_typescript(archive):
    command, examples = archive / "bin/clipcheck", archive / "share/doc/clipcheck/examples"
    text = shell(command, "audit", "ray-printed", *REPAIR, "--count", 5000, status=1).stdout
    assert "repair    paper.hpp" in text
    shell(command, "fuzz", examples / "faulty.c", "--count", 5000, status=1)
    shell(command, "prove", "ray")
    Path("x.ts").write_text("export const hit = (s: number[], w: number[]) => s[0] < w[2];")
    assert "x.ts:1" in shell(command, "audit", "x.ts", "--count", 500, status=1).stdout


def test_what_needs_a_compiler_says_how_to_get_it(archive):
    Path("few").mkdir()
    Path("few/env").symlink_to(shutil.which("env"))
    source = ROOT / "examples/faulty.c"

    def says(*arguments):
        few = {**os.environ, "PATH": str(Path("few").resolve())}
        done = shell(archive / "bin/clipcheck", *arguments, "--count", 5000, env=few, status=None)
        return done.returncode, done.stdout + done.stderr

    status, text = says("audit", source)
    assert status == 2 and "cc is not installed" in text and "apt-get install g++" in text
    for tool in ("cc", "as", "ld"):
        Path("few", tool).symlink_to(shutil.which(tool))
    for arguments in (["fuzz"], ["audit", "--sanitize"]):
        status, text = says(*arguments, source)
        assert status == 1 and "clang" not in text, text
    status, text = says("audit", "--repair", source)
    assert status == 1 and "apt-get install clang" in text, text


def test_the_steps_of_the_github_workflow(archive):
    shutil.copytree(archive.parent, "tools", ignore=lambda _, names: [archive.name])
    shutil.copy(ROOT / "examples/clipper.cpp", ".")
    shell(archive / "bin/clipcheck", "audit", "clipper.cpp", "--json", "clipcheck-baseline.json")
    Path("temp").mkdir()
    *set_up, last = re.findall(r"- run: (.*)", (ROOT / "examples/github-actions.yml").read_text())
    settings = {**os.environ, "RUNNER_TEMP": str(Path("temp").resolve()), "GITHUB_PATH": "path"}
    for step in set_up:
        shell("bash", "-ec", step, env=settings)
    settings["PATH"] = f"{Path('path').read_text().strip()}:{settings['PATH']}"
    assert "0 newly failing" in shell("bash", "-ec", last, env=settings).stdout


def test_the_debian_package(tmp_path):
    package = make("deb", tmp_path)
    needs, likes = (shell("dpkg-deb", "-f", package, f).stdout for f in ("Depends", "Recommends"))
    assert all(name in needs for name in ("libgmp10", "libmpfr6", "libhwy-dev"))
    for name in ("g++", "clang", "libz3-4"):
        assert name in likes and name not in needs
    needs += ", " + likes
    shell(
        "dpkg-checkbuilddeps",
        "-d",
        needs.replace("\n", ""),
        "-I",
        "/dev/stdin",
        input="Source: clipcheck\n",
    )
    shell("dpkg-deb", "--extract", package, "root")
    build_consumer(f"-DCMAKE_PREFIX_PATH={tmp_path}/root/usr")
    command, examples = "root/usr/bin/clipcheck", "root/usr/share/doc/clipcheck/examples"
    shell(command, "audit", f"{examples}/polygon.py", "--count", 2000)
    for subject, file in (("ray-printed", "paper.hpp"), (f"{examples}/faulty.c", "faulty.c")):
        text = shell(command, "audit", subject, "--count", 5000, status=1).stdout
        assert re.search(rf"suspect .*{file}:\d", text)


def test_the_installed_command_audits_fuzzes_and_proves(prefix):
    for path in filter(Path.is_file, [*prefix.glob("bin/*"), *prefix.glob("libexec/*/*")]):
        assert os.fsencode(BUILD) + b"/libexec" not in path.read_bytes()
    command, examples = prefix / "bin/clipcheck", prefix / "share/doc/clipcheck/examples"
    shell(command, "audit", examples / "clipper.cpp", "--count", 5000)
    shell(command, "fuzz", examples / "faulty.c", "--count", 5000, status=1)
    shell(command, "prove", examples / "template.cpp")


def test_the_property_test_example_passes_and_fails_with_a_planted_fault(prefix):
    shutil.copytree(ROOT / "examples", "examples")
    shutil.copyfile("examples/faulty.c", "faulty.cpp")
    shell(prefix / "bin/clipcheck", "audit", "faulty.cpp", "--html", "r.html", status=1)
    pasted = html.unescape(re.search("<pre>(.*?)</pre>", Path("r.html").read_text(), re.DOTALL)[1])
    with open("examples/property-test/clipper_test.cpp", "a") as test:
        test.write(pasted)
    build("examples/property-test", f"-DCMAKE_PREFIX_PATH={prefix}")
    assert "0 tests failed out of 2" in shell("ctest", "--test-dir", "out").stdout

    shutil.copyfile("examples/faulty.c", "examples/clipper.cpp")
    shell("cmake", "--build", "out")
    failed = shell("ctest", "--test-dir", "out", "--output-on-failure", status=8).stdout
    assert "2 tests failed out of 2" in failed and "2 FAILED TESTS" in failed
    assert re.search(r"broken: \w+\n  segment ", failed) and Path("out/audit.xml").exists()
