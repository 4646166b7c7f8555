"""No false alarm on nine more seeds than test_planted.py tries."""

import pytest
from honest import HONEST, PATHS
from support import BUILD, ROOT, audit, run, shell

QUICK = ("--oracle", "rational", "--no-lines")


@pytest.mark.parametrize("name", HONEST)
def test_an_honest_clipper_passes_on_each_seed(name):
    for seed in range(2, 11):
        # Large paths take most of an audit's time, and a quarter of the count has few of them.
        count = ["--count", 15_000] if name in (*PATHS, "stitched.c") and seed > 3 else []
        run("audit", *HONEST[name], "--seed", seed, *count, *QUICK)


@pytest.mark.parametrize(
    "adapter, flags",
    [
        ("opencv.cpp", "-isystem /usr/include/opencv4 -lopencv_imgproc -lopencv_core"),
        ("sdl2.cpp", "-lSDL2"),
    ],
)
def test_the_pixel_clippers_keep_their_grade(adapter, flags):
    compiler = ["c++", "-std=c++20", "-O2", "-shared", "-fPIC", f"-I{BUILD}/include"]
    shell(*compiler, ROOT / "survey/adapters" / adapter, *flags.split(), "-o", "adapter.so")
    for seed in range(1, 11):
        report = audit("adapter.so", "--type", "i32", "--seed", seed, *QUICK)
        assert report["grade"] == "contained"
