"""The check of `./run lint` that keeps the folders of src/ apart can fail."""

import shutil
import sys

import pytest
from support import ROOT, shell


@pytest.mark.parametrize(
    "file, line, phrase",
    [
        ("hosts/host.hpp", '#include "subjects/subject.hpp"', "include each other"),
        ("base/text.hpp", '#include "../repair/search.hpp"', "include each other"),
        ("shapes/plane/view.hpp", '#include "shapes/ray/task.hpp"', "include each other"),
        ("report/text.cpp", '#include "shapes/ray/task.hpp"', "knows a shape"),
        ("report/text.cpp", 'bool is = task.name == "ray-hit";', "knows a shape or a task"),
        ("report/text.cpp", "auto w = witness.input.window();", "asks a case for its window"),
        ("task/domain.cpp", "auto w = window_of(input);", "asks a case for its window"),
        ("audit/audit.cpp", "Row w = input[input.size() - 1];", "asks a case for its window"),
        ("cli/clip.cpp", 'bool is = field.key == "window";', "asks a case for its window"),
    ],
)
def test_a_planted_leak_is_named(file, line, phrase):
    shutil.copytree(ROOT / "src", "src")
    check = [sys.executable, ROOT / "scripts/layers.py", "src"]
    shell(*check)
    with open(f"src/{file}", "a") as source:
        print(line, file=source)
    message = shell(*check, status=1).stderr
    assert phrase in message and file in message
