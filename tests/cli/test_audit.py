import json
import os
import pty
import re
import subprocess
import xml.etree.ElementTree as xml
from pathlib import Path

import pytest
from support import CLIPCHECK, audit, faults, findings, is_small, refusal, run, shell

FEW = ("--count", 20000)
TYPO = "2 2 4 6 0 0 4 4\n"


def test_list_names_every_built_in():
    assert {line.split()[0] for line in run("list").stdout.splitlines()} >= {
        "ray-printed",
        "ray",
        "exact",
        "rational",
        "cgal",
        "cohen-sutherland",
        "liang-barsky",
        "nicholl-lee-nicholl",
        "skala",
        "matthes-drakopoulos",
    }


@pytest.mark.parametrize("command", ["audit", "fuzz", "clip"])
def test_help_has_each_option_under_its_purpose(command):
    _, ungrouped, *groups, _ = (
        run(command, "--help").stdout.strip().replace("\n\n\n", "\n\n").split("\n\n")[1:]
    )
    assert re.findall(r"--[\w-]+", ungrouped) == ["--help"]
    assert len(groups) >= 4 and all(group.count("\n  -") <= 10 for group in groups)


def test_help_has_examples_and_version_a_number():
    for command in ([], ["audit"], ["fuzz"], ["clip"], ["merge"], ["prove"], ["corpus"]):
        assert "Examples:" in run(*command, "--help").stdout
    assert run("--version").stdout.split()[1][0].isdigit()


def test_the_printed_routine_is_broken_with_small_witnesses():
    report = audit("ray-printed", status=1)
    assert (report["format"], report["grade"], report["seed"]) == (1, "broken", 1)
    assert report["cases"] >= 200000 and report["skipped"] == 0
    assert is_small(findings(report)["phantom"]) and is_small(findings(report)["lost"])
    assert {"corpus", "grid", "uniform", "far-ends"} <= {f["name"] for f in report["families"]}


def test_the_text_leads_with_the_grade_and_its_replay_commands_work():
    text = run("audit", "ray-printed", *FEW, "--require", "exact", status=1).stdout
    assert text.startswith("broken: ray-printed\n")
    sections = [part for part in text.split("\n\n") if "  replay  " in part]
    assert len(sections) >= 3
    for section in sections:
        replayed = shell("sh", "-c", section.split("  replay  ")[1], status=1).stdout
        assert f"\n{section.split()[0].rstrip(',')} (1 case)" in replayed


@pytest.mark.parametrize("subject", ["ray", "liang-barsky"])
def test_rounding_is_listed_and_passes_unless_more_is_required(subject):
    report = audit(subject, *FEW, status=0)
    assert "misrounded" in findings(report) and not faults(report)
    assert 0 < report["worst_to_segment"]["units"] < min(16, report["worst_to_end"]["units"])
    run("audit", subject, *FEW, "--require", "exact", status=1)


def test_ray_is_broken_in_the_full_range():
    assert audit("ray", *FEW, "--range", "full", status=1)["grade"] == "broken"


@pytest.mark.parametrize("subject", ["exact", "rational", "cgal"])
@pytest.mark.parametrize("type_", ["f64", "f32", "i32"])
def test_the_exact_subjects_are_exact_in_the_full_range(subject, type_):
    assert audit(subject, *FEW, "--range", "full", "--type", type_)["findings"] == []


def test_cohen_sutherland_hangs_on_the_reported_corner():
    report = audit(
        "cohen-sutherland", "--cases", "-", "--timeout", 0.3, input="1 1 -1 -1 1e-9 1e-9 3 3"
    )
    assert list(findings(report)) == ["hang"]


def test_the_seed_decides_the_report_and_jobs_do_not():
    one, three = (audit("skala", *FEW, "--seed", 5, "--jobs", jobs) for jobs in (1, 3))
    assert one == three
    assert one["families"] != audit("skala", *FEW, "--seed", 6)["families"]


def test_one_oracle_gives_the_verdicts_of_two():
    one, two = (audit("skala", *FEW, "--oracle", name) for name in ("rational", "both"))
    assert (one["findings"], one["regions"]) == (two["findings"], two["regions"])


@pytest.mark.parametrize("rule", ["no-touch", "open", "half-open"])
def test_the_report_names_the_rule_that_fits(rule):
    subject = ["--exec", f"{CLIPCHECK} clip --rule {rule}", "--count", 4000]
    report = audit(*subject, status=1)
    assert f"fits --rule {rule}: the grade would then be exact" in report["remarks"][0]
    assert audit(*subject, "--rule", rule)["grade"] == "exact"


def test_an_absolute_tolerance_moves_the_line():
    arguments = ("ray-printed", "--cases", "-", "--tolerance")
    assert audit(*arguments, 1, input=TYPO)["grade"] == "broken"
    assert audit(*arguments, 2, input=TYPO)["grade"] == "contained"
    assert "finer than the type" in audit("exact", *FEW, "--tolerance", 0)["remarks"][0]


def test_junit_fails_the_kinds_below_the_required_grade():
    run("audit", "ray-printed", *FEW, "--junit", "r.xml", "--json", "r.json", status=1)
    suite = xml.parse("r.xml").find("testsuite")
    failed = {
        case.get("name") for case in suite.iter("testcase") if case.find("failure") is not None
    }
    kinds = faults(json.loads(Path("r.json").read_text()))
    assert failed == {f"{kind} (clip f64 closed ordinary)" for kind in kinds}
    assert (suite.get("tests"), suite.get("failures")) == ("9", str(len(failed)))


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ([], "name one subject"),
        (["nobody"], "unknown subject"),
        (["absent.cpp"], "absent.cpp"),
        (["ray", "--count", "-1"], "--count"),
        (["ray", "--jobs", "0"], "--jobs"),
        (["ray", "--shard", "0/4"], "--shard"),
        (["ray", "--shard", "5/4"], "--shard"),
        (["ray", "--tolerance", "nan"], "--tolerance"),
        (["ray", "--rule", "shut"], "--rule"),
        (["ray", "--allow", "touch,all"], "--allow"),
        (["ray", "--max-magnitude", "0"], "--max-magnitude"),
        (["ray", "--window", "1,2,3"], "--window"),
        (["ray", "--task", "polygon"], "ray has no --task polygon"),
        (["ray", "--baseline", "absent.json"], "absent.json"),
        (["ray", "--cases", "absent.csv"], "absent.csv"),
        (["ray", "--cases", "-"], "no case was judged"),
        (["ray", "--json", "a", "--html", "a"], "would overwrite"),
        (["ray", "--count", "100", "--json", "/dev/full"], "No space left"),
    ],
)
def test_a_run_that_cannot_be_made_exits_2_with_the_cause(arguments, cause):
    assert cause in refusal("audit", *arguments)


@pytest.mark.parametrize("flag", ["--json", "--junit", "--html"])
def test_an_unwritable_report_is_refused_before_the_run(flag):
    assert "absent/r" in refusal("audit", "--exec", "touch started", flag, "absent/r")
    assert os.listdir() == []


@pytest.mark.parametrize(
    "arguments", ["audit ray --count 100", "audit ray --count 100 --json -", "list", "--help"]
)
def test_output_that_cannot_be_written_is_status_2(arguments):
    done = shell("sh", "-c", f"{CLIPCHECK} {arguments} >/dev/full", status=2)
    assert "No space left on device" in done.stderr


def test_a_failed_run_keeps_the_old_report():
    Path("r.json").write_text("old")
    refusal("audit", "ray", "--cases", "-", "--json", "r.json", input=TYPO + "nan")
    assert os.listdir() == ["r.json"] and Path("r.json").read_text() == "old"


def test_progress_shows_only_on_a_terminal():
    assert run("audit", "ray", *FEW).stderr == ""
    screen, terminal = pty.openpty()
    subprocess.run(
        [CLIPCHECK, "audit", "ray", "--count", "20000"],
        stdout=subprocess.DEVNULL,
        stderr=terminal,
        check=True,
    )
    assert b"judged" in os.read(screen, 4096)
