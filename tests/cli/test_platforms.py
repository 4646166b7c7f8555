"""The library under other toolchains gives the same bits as the build that the oracles check."""

import pytest
from support import BUILD, ROOT, shell

SOURCE = ROOT / "tests/platforms"
HEADERS_ONLY = f"-Dhwy_DIR={ROOT}/cmake/highway-headers"


def build(name, compiler, flags, *settings):
    folder = BUILD / "platforms" / name
    tools = [f"-DCMAKE_CXX_COMPILER={compiler}", f"-DCMAKE_CXX_FLAGS={flags}"]
    shell("cmake", "-S", SOURCE, "-B", folder, "-G", "Ninja", *tools, *settings)
    shell("cmake", "--build", folder, "-j", 1)
    return folder


@pytest.fixture(scope="module")
def native(tmp_path_factory):
    program = tmp_path_factory.mktemp("native") / "digest"
    library = [f"-I{BUILD}/include", BUILD / "src/clipcheck/libclipcheck.a", "-lhwy"]
    shell("c++", "-std=c++20", SOURCE / "digest.cpp", *library, "-o", program)
    return shell(program).stdout.split()[1:]


def test_neon_on_aarch64(native):
    cross = ["-DCMAKE_SYSTEM_NAME=Linux", "-DCMAKE_EXE_LINKER_FLAGS=-static", HEADERS_ONLY]
    folder = build("aarch64", "aarch64-linux-gnu-g++", "-march=armv8-a+crypto", *cross)
    target, *hashes = shell("qemu-aarch64", folder / "digest").stdout.split()
    assert (target.upper(), hashes) == ("NEON", native)
    kernels = shell(
        "aarch64-linux-gnu-objdump", "-d", folder / "clipcheck/src/clipcheck/libclipcheck.a"
    )
    assert "fmla\tv" in kernels.stdout


def test_libcxx(native):
    folder = build("libc++", "clang++", "-stdlib=libc++")
    assert shell(folder / "digest").stdout.split()[1:] == native


def test_mingw_builds_and_links():
    cross = ["-DCMAKE_SYSTEM_NAME=Windows", HEADERS_ONLY]
    folder = build("mingw", "x86_64-w64-mingw32-g++-posix", "-march=haswell -maes", *cross)
    assert (folder / "digest.exe").read_bytes().startswith(b"MZ")


def test_clipcheck_testing_without_a_wide_long_double():
    flags = "-O1 -DCLIPCHECK_SOFTWARE_EXTENDED"
    shell(build("narrow", "clang++", flags, "-DCLIPCHECK_TESTING=ON") / "testing_test")
