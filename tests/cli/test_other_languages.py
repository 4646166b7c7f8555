"""The examples of the line protocol. Their compilers are their linters, with warnings as errors."""

from support import ROOT, audit, shell


def test_rust_in_floats():
    shell("rustc", "-O", "-D", "warnings", ROOT / "examples/clipper.rs")
    report = audit("--exec", "./clipper", "--type", "f32", "--count", 30000, status=0)
    assert report["grade"] == "contained" and report["cases"] > 30000


def test_java():
    shell("javac", "-Xlint:all", "-Werror", "-d", ".", ROOT / "examples/Clipper.java")
    options = ["--flushes", "--timeout", 20, "--count", 30000, "--jobs", 1]
    assert audit("--exec", "java Clipper", *options, status=0)["grade"] == "approximate"
