"""CI leaves a rare check out only while its inputs are those on which it passed."""

import re
import shutil
from pathlib import Path

import pytest
from support import BUILD, ROOT, shell

COQ = {"coq-slow", "coq_agrees", "emitted"}
PACKED = {"git_install", "bare_roots"}
RARE = {*COQ, *PACKED, "prove-slow", "templates-slow", "platforms", "extended", "oss_fuzz"}
GIT = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]


def slow_tests(*options):
    # ctest writes its log beside this file, which must not be that of the run that we are in.
    Path("CTestTestfile.cmake").write_text(f'subdirs("{BUILD}/tests")')
    return set(re.findall(r"#\d+: (.*)", shell("ctest", "-N", "-L", "slow", *options).stdout))


@pytest.mark.parametrize(
    "changed, entered",
    [
        ("src/report/text.cpp", set()),
        ("fuzz/build.sh", {"oss_fuzz"}),
        ("proofs/coq/New.v", COQ),
        ("src/clipcheck/detail/polygon/walk.hpp", {"platforms", "extended"}),
        ("src/clipcheck/clip.cpp", RARE - PACKED - {"oss_fuzz"}),
        ("cmake/Package.cmake", PACKED),
        (".ci/passed", RARE),
    ],
)
def test_a_change_enters_the_checks_that_read_it(changed, entered):
    for folder in (".ci", "cmake", "fuzz", "proofs/coq", "src/clipcheck", "src/report"):
        shutil.copytree(ROOT / folder, folder)
    for step in (["init"], ["add", "."], ["commit", "-m", "Pass"]):
        shell(*GIT, *step)
    Path(".ci/passed").write_text(shell("git", "rev-parse", "HEAD").stdout)
    Path(changed).write_text("0" * 40)
    pattern = shell(".ci/unchanged").stdout.strip()
    assert slow_tests() - slow_tests("-E", pattern) == RARE - entered
