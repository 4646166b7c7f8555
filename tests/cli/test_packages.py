"""What an installation gives its users, away from the checkout."""

import html
import os
import re
import shutil
from fractions import Fraction
from pathlib import Path

import pytest
from support import BUILD, ROOT, shell

SLOPE = Fraction(10**17 + 16, 10**17)
SUITE_ONLY = ("Boost", "fmt", "rapidcheck", "CLI11", "nlohmann_json", "GTest")


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """Moved after installing, so that no path can be built in."""
    folder = tmp_path_factory.mktemp("installed")
    shell("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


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


def test_pkg_config(prefix):
    flags = shell(
        "pkg-config",
        "--cflags",
        "--libs",
        "clipcheck",
        env={**os.environ, "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig")},
    ).stdout
    shell("c++", "-std=c++20", "-Ofast", ROOT / "tests/consumer/main.cpp", *flags.split())
    check_consumer("./a.out")


def test_fetch_content_under_the_callers_fast_math(tmp_path):
    origin = tmp_path / "origin"
    for folder in ("src", "cmake"):
        shutil.copytree(ROOT / folder, origin / folder)
    shutil.copy(ROOT / "CMakeLists.txt", origin)
    git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy the tree"]):
        shell(*git, *step)
    build_consumer(
        f"-DCLIPCHECK_URL={origin.as_uri()}",
        "-DCMAKE_CXX_FLAGS=-Ofast -ffp-contract=fast -march=native -flto",
    )


def test_the_debian_package(tmp_path):
    shell("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path)
    (package,) = tmp_path.glob("clipcheck_*.deb")
    needs = shell("dpkg-deb", "--field", package, "Depends").stdout
    assert all(name in needs for name in ("libgmp10", "libmpfr6", "libz3-4", "libhwy-dev", "clang"))
    shell(
        "dpkg-checkbuilddeps", "-d", needs.strip(), "-I", "/dev/stdin", input="Source: clipcheck\n"
    )
    shell("dpkg-deb", "--extract", package, "root")
    build_consumer(f"-DCMAKE_PREFIX_PATH={tmp_path}/root/usr")
    command, examples = "root/usr/bin/clipcheck", "root/usr/share/doc/clipcheck/examples"
    shell(command, "audit", f"{examples}/polygon.py", "--count", 2000)
    for subject, file in (("ray-printed", "ray.hpp"), (f"{examples}/faulty.c", "faulty.c")):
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
