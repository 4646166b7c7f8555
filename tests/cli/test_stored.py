"""What a release wrote must open in every later one. tests/stored/ is never regenerated."""

import json
import shutil
import sys

import pytest
from support import BUILD, ROOT, audit, findings, report_of, run, shell

STORED = ROOT / "tests/stored/format-1"
PROGRAMS = ROOT / "tests/stored/programs-454e4d6"


def test_a_report_opens_whole():
    stored = json.loads((STORED / "report.json").read_text())
    read = report_of("merge", STORED / "report.json")
    for report in (stored, read):
        for finding in report["findings"]:
            del finding["replay"]  # It names the program as it was called.
    assert {key: read[key] for key in stored} == stored


@pytest.mark.parametrize("name", ["causes", "polygon"])
def test_a_report_with_causes_opens_whole_and_is_a_baseline(name):
    path = STORED / f"report-{name}.json"
    stored, read = json.loads(path.read_text()), report_of("merge", path)
    for witness in (w for r in (stored, read) for w in r["findings"] + r["causes"]):
        del witness["replay"]
    assert stored["causes"] and {key: read[key] for key in stored} == stored
    run("merge", path, "--baseline", path)


def test_a_campaign_resumes_and_its_findings_replay():
    shutil.copytree(STORED / "campaign", "c")
    stored = json.loads((STORED / "campaign/report.json").read_text())
    resumed = report_of("fuzz", "ray-printed", "--dir", "c", "--time", 1)
    assert resumed["campaigns"] == stored["campaigns"] and resumed["cases"] >= stored["cases"]
    for kind in findings(stored):
        assert kind in findings(audit("ray-printed", "--cases", f"c/findings/{kind}.csv"))


def test_a_program_written_against_the_released_headers_still_works():
    ours = [
        BUILD / "src" / f"{name}.a"
        for name in ("libclipcheck_testing", "libclipcheck_judge", "clipcheck/libclipcheck")
    ]
    theirs = ["-lrapidcheck", "-lfmt", "-lgmp", "-lhwy"]
    shell("c++", "-std=c++20", f"-I{BUILD}/include", PROGRAMS / "program.cpp", *ours, *theirs)
    shell("./a.out")


def test_released_subjects_keep_their_verdicts():
    run("audit", "--exec", f"{sys.executable} {PROGRAMS / 'command.py'}", "--count", 3000)
    run("audit", PROGRAMS / "faulty.c", "--count", 3000, status=1)
    run("prove", PROGRAMS / "template.cpp")
