"""The examples of the line protocol. Their compilers are their linters, with warnings as errors."""

import pytest
from support import ROOT, audit, faults, shell


def test_rust_in_floats():
    shell("rustc", "-O", "-D", "warnings", ROOT / "examples/clipper.rs")
    report = audit("--exec", "./clipper", "--type", "f32", "--count", 30000, status=0)
    assert report["grade"] == "contained" and report["cases"] > 30000


def test_java():
    shell("javac", "-Xlint:all", "-Werror", "-d", ".", ROOT / "examples/Clipper.java")
    options = ["--flushes", "--timeout", 20, "--count", 30000, "--jobs", 1]
    assert audit("--exec", "java Clipper", *options, status=0)["grade"] == "approximate"


def go(name):
    source = ROOT / f"examples/{name}.go"
    assert not shell("gofmt", "-d", source).stdout
    for verb in ("vet", "build"):
        shell("go", verb, source)


def test_go():
    go("clipper")
    assert audit("--exec", "./clipper", "--count", 30000, status=0)["grade"] == "approximate"


def test_a_polygon_in_go_and_its_overflow():
    go("polygon")
    subject = ["--exec", "./polygon", "--task", "polygon", "--flushes"]
    assert audit(*subject, "--count", 5000, status=0)["grade"] == "approximate"
    huge = '{"paths": [[[-1, -1e308], [2, 1e308], [-1, 1]]], "window": [0, 0, 1, 1]}'
    assert list(faults(audit(*subject, "--cases", "-", input=huge))) == ["non-finite"]


@pytest.mark.parametrize("word", ["NaN", "nan", '"NaN"', "null", "Infinity", "-inf", "+Inf"])
def test_each_way_to_write_nan_or_infinity_in_a_path(word):
    command = f"while read -r _; do echo '[[[0, 0], [{word}, 1]]]'; done"
    report = audit("--exec", command, "--task", "polyline", "--count", 20, "--no-corpus")
    assert list(faults(report)) == ["non-finite"]
