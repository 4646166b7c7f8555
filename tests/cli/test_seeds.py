"""No false alarm on nine more seeds than test_planted.py tries."""

import pytest
from honest import HONEST
from support import ROOT, audit, run

QUICK = ("--oracle", "rational", "--no-lines")


@pytest.mark.parametrize("name", HONEST)
def test_an_honest_clipper_passes_on_each_seed(name):
    for seed in range(2, 11):
        run("audit", *HONEST[name], "--seed", seed, *QUICK)


@pytest.mark.parametrize(
    "adapter, flags",
    [
        ("opencv.cpp", "-isystem /usr/include/opencv4 -lopencv_imgproc -lopencv_core"),
        ("sdl2.cpp", "-lSDL2"),
    ],
)
def test_the_pixel_clippers_keep_their_grade(adapter, flags):
    subject = [ROOT / "survey/adapters" / adapter, f"--flags={flags}", "--type", "i32"]
    for seed in range(1, 11):
        assert audit(*subject, "--seed", seed, *QUICK)["grade"] == "contained"
