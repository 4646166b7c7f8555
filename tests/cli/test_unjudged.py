"""What was not judged never counts as right: against a baseline, and where the glue skips much."""

import json
import xml.etree.ElementTree as xml
from pathlib import Path

import pytest
from planted import first, plant
from support import SUBJECTS, audit, refusal, report_of, run

KNOWN = ("--baseline", "known.json")


def stage(number):
    return [
        SUBJECTS / "regression.c",
        f"--flags=-DSTAGE={number}",
        "--no-lines",
        "--oracle=rational",
    ]


def known(*arguments):
    run(*arguments, "--json", "known.json", status=1)
    return json.loads(Path("known.json").read_text())


def test_cases_that_are_newly_skipped_fail():
    known("audit", *stage(0))
    run("audit", *stage(0), *KNOWN)
    done = run("audit", *stage(1), *KNOWN, "--json", "now.json", "--junit", "now.xml", status=1)
    now = json.loads(Path("now.json").read_text())
    assert now["comparison"]["newly_skipped"] == now["skipped"] > 190_000
    assert now["comparison"]["not_compared"] == now["skipped"]
    assert f"It now skips {now['skipped']:,} cases that the baseline judged, such as" in done.stdout
    assert xml.parse("now.xml").find(".//failure") is not None
    run("audit", *stage(1), *KNOWN, "--seed", 2, status=1)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [1, 2])
def test_wrong_answers_that_become_crashes_fail(seed):
    known("audit", *stage(0))
    assert "crash" in run("audit", *stage(2), *KNOWN, "--seed", seed, status=1).stdout


def test_a_new_fault_behind_a_known_crash_does_not_pass():
    known("audit", *stage(3))
    assert "newly failing" in run("audit", *stage(4), *KNOWN, status=1).stdout


@pytest.mark.slow
def test_a_known_crash_that_hides_most_cases_is_undecided_until_the_glue_skips_it():
    known("audit", *stage(3))
    message = refusal("audit", *stage(3), *KNOWN)
    assert "cannot be compared with the baseline" in message and "CLIPCHECK_SKIP" in message
    source = (SUBJECTS / "regression.c").read_text()
    Path("skips.c").write_text(source.replace("w[3]) abort();", "w[3]) return CLIPCHECK_SKIP;"))
    known("audit", "skips.c", *stage(3)[1:])
    run("audit", "skips.c", *stage(3)[1:], *KNOWN)
    run("audit", "skips.c", *stage(4)[1:], *KNOWN, status=1)


@pytest.mark.slow
def test_a_campaign_fails_on_a_new_fault_of_a_known_kind():
    def campaign(folder, *changes):
        subject = plant(first("if (s[2] < s[0]) return 0;"), *changes)[0]
        return ["fuzz", *subject, "--count", 20000, "--dir", folder]

    known(*campaign("a"))
    run(*campaign("b"), *KNOWN)
    vertical = first("if (s[0] == s[2] && s[1] != s[3]) return 0;")
    assert report_of(*campaign("c", vertical), *KNOWN, status=1)["comparison"]["newly_failing"] > 0
    skipping = first("if (s[0] == s[2]) return -1;")
    assert "It now skips" in run(*campaign("d", skipping), *KNOWN, status=1).stdout


@pytest.mark.slow
def test_a_pass_on_a_handful_of_cases_is_undecided_and_names_the_shapes_that_fit():
    done = run("audit", SUBJECTS / "nearly_all_skipped.py", "--junit", "r.xml", status=2)
    assert done.stdout.startswith("undecided: ") and "a pass needs 1,000" in done.stderr
    assert "With --shapes rectangle" in done.stderr
    assert xml.parse("r.xml").find(".//error") is not None


@pytest.mark.slow
def test_a_fault_among_a_handful_of_cases_is_still_a_fault():
    source = (SUBJECTS / "nearly_all_skipped.py").read_text()
    Path("few.py").write_text(source.replace("return rings", "return []"))
    report = audit("few.py", "--no-lines", status=1)
    assert report["cases"] < 1000 and report["grade"] == "broken"


def test_the_grade_gives_the_share_skipped_once_it_is_over_half():
    subject = plant(first("if (s[0] < w[0] || s[0] > w[2] || s[1] < w[1]) return -1;"))[0]
    text = run("audit", *subject, "--count", 20000, "--json", "r.json").stdout
    report = json.loads(Path("r.json").read_text())
    share = 100 * report["skipped"] // (report["skipped"] + report["cases"])
    assert text.splitlines()[0].endswith(f"({share}% of the cases were skipped)")


def test_a_small_count_needs_half_of_its_cases_judged():
    run("audit", "ray", "--count", 40)
    subject = plant(first("if (s[0] < w[0] || s[0] > w[2] || s[1] < w[1]) return -1;"))[0]
    assert "a pass needs 200" in refusal("audit", *subject, "--count", 400)
