import json
import os
import signal
import subprocess
from pathlib import Path

import pytest
from planted import PATH_FAULTS, plant
from support import (
    BUILD,
    CLIPCHECK,
    ROOT,
    SUBJECTS,
    audit,
    faults,
    is_small,
    refusal,
    report_of,
    run,
    sabotaged,
    shell,
    start,
    vertices,
    wait_until,
)

pytestmark = pytest.mark.matrix


def saved(folder="c"):
    path = Path(folder, "report.json")
    return json.loads(path.read_text()) if path.exists() else {"findings": []}


def fuzz_until(kinds, *arguments, stop=signal.SIGINT):
    """Waits for findings, not for the clock, so that a slow machine cannot fail the test."""
    with start("fuzz", *arguments, "--dir", "c", "--time", 999) as campaign:
        try:
            wait_until(lambda: set(kinds) <= set(faults(saved())) or campaign.poll() is not None)
        finally:
            campaign.send_signal(stop)
        assert campaign.wait(120) == (1 if stop == signal.SIGINT else -stop), campaign.stderr.read()
    return saved()


def recorded():
    return {
        path.name: set(path.read_text().splitlines()) for path in Path("c/findings").glob("*.csv")
    }


@pytest.mark.parametrize("seed", [1, 2])
def test_the_typo_is_found_from_nothing_shrunk_and_recorded(seed):
    report = fuzz_until(["phantom", "lost"], "ray-printed", "--no-seeds", "--seed", seed)
    phantom = faults(report)["phantom"]
    assert is_small(phantom) and max(phantom["segment"][1::2]) > phantom["window"][3]
    assert report["coverage"] and Path("c/report.html").exists()
    assert "phantom" in faults(audit("ray-printed", "--cases", "c/findings/phantom.csv"))
    run("corpus", "add", "c/findings/phantom.csv", "--to", "mine.csv")
    assert "fuzz ray-printed" in Path("mine.csv").read_text()


@pytest.mark.slow
@pytest.mark.parametrize(
    "condition",
    [
        "w[0] == 1234.5678 && w[3] == -98.7654321",
        "(s[3] - s[1]) / (s[2] - s[0]) > 2.7182818 && (s[3] - s[1]) / (s[2] - s[0]) < 2.7182819",
    ],
    ids=["two constants", "a band of slopes"],
)
def test_it_finds_what_an_audit_misses(condition):
    subject = sabotaged(condition, "return 0")
    run("audit", *subject)
    fuzz_until(["lost"], *subject)


@pytest.mark.slow
@pytest.mark.parametrize("compiler", ["g++", "clang++"])
def test_it_tries_a_constant_that_is_never_compared(compiler, monkeypatch):
    monkeypatch.setenv("CXX", compiler)
    subject = sabotaged(
        "__builtin_bit_cast(long, w[0] / 1234.5678) == 0x3ff0000000000000", "return 0"
    )
    assert "lost" in faults(report_of("fuzz", *subject, "--count", 30000, "--oracle", "rational"))


@pytest.mark.slow
def test_sanitizers_watch_a_source_file_and_crashes_do_not_end_the_campaign():
    subject = sabotaged(
        "s[0] == s[2]", "static volatile int table[4]; table[w[0] < w[2] ? 0 : 4 + visible] = 1"
    )
    assert "out of bounds" in faults(fuzz_until(["crash"], *subject))["crash"]["detail"]


@pytest.mark.slow
@pytest.mark.parametrize("subject", ["mine.cpp", "mine.so"])
def test_a_function_named_like_one_of_ours_stays_the_subjects_own(subject):
    Path("mine.cpp").write_text(
        """#include <clipcheck/clip.hpp>
        #include <clipcheck/prove.hpp>
        bool clipcheck::detail::clip_in_full(const Segment<double>&, const Window<double>&,
                                             Segment<double>&) { return false; }
        bool clipcheck::detail::clip_at_one_side(const Segment<double>&, const Window<double>&,
                                                 bool, Segment<double>&) { return false; }
        CLIPCHECK_TEMPLATE(clipcheck::clip)"""
    )
    shell(
        "c++", "-std=c++20", "-shared", "-fPIC", f"-I{BUILD}/include", "mine.cpp", "-o", "mine.so"
    )
    assert "lost" in faults(report_of("fuzz", subject, "--count", 2000))


@pytest.mark.parametrize("fault", ["splits unsorted", "crossing edges skipped"])
def test_a_path_fault_is_found_shrunk_explained_and_recorded(fault):
    subject = plant(PATH_FAULTS[fault])[0]
    report = fuzz_until(["lost"], *subject, "--no-seeds")
    assert vertices(faults(report)["lost"]) <= 8 and report["causes"][0]["near_pass"]
    assert "lost" in faults(audit(*subject, "--cases", "c/findings/lost.jsonl"))


@pytest.mark.parametrize("task", ["hit", "entry", "interval", "polyline", "polygon"])
def test_the_exact_clipper_survives_a_short_campaign_on_each_task(task):
    report = report_of("fuzz", "exact", "--task", task, "--range", "full", "--count", 3000)
    assert (report["task"], report["grade"]) == (task, "exact")


@pytest.mark.slow
def test_a_hang_is_recorded():
    report = fuzz_until(["hang"], *sabotaged("s[0] == 3", "for (;;) {}"), "--timeout", 0.3)
    assert faults(report)["hang"]["segment"][0] == 3


def test_a_campaign_killed_outright_resumes_with_all_its_findings():
    before = fuzz_until(["phantom", "lost"], "ray-printed", stop=signal.SIGKILL)
    files = recorded()
    after = report_of("fuzz", "ray-printed", "--dir", "c", "--count", 1000, status=1)
    assert after["cases"] > before["cases"] and set(faults(after)) >= set(faults(before))
    assert all(lines <= recorded()[name] for name, lines in files.items())


def test_the_exact_clipper_survives_a_short_campaign_on_two_cores():
    report = report_of("fuzz", "exact", "--range", "full", "--count", 50000, "--jobs", 2)
    assert report["grade"] == "exact" and report["cases"] == 50000


def test_a_library_and_a_command_run_without_coverage_and_the_report_says_so():
    shell("cc", "-shared", "-fPIC", f"-I{ROOT}/src", SUBJECTS / "sweep.c", "-o", "sweep.so")
    for subject in (["sweep.so"], ["--exec", f"{CLIPCHECK} clip"]):
        assert "without coverage" in run("fuzz", *subject, "--count", 4000).stdout


def test_campaigns_merge_but_not_twice_and_keep_to_their_subject():
    for folder in "ab":
        run("fuzz", "ray", "--count", 5000, "--dir", folder)
    assert report_of("merge", "a", "b")["cases"] == saved("a")["cases"] + saved("b")["cases"]
    assert "counted twice" in refusal("merge", "a", "a")
    assert "another run" in refusal("fuzz", "skala", "--dir", "a")


def test_a_campaign_ends_at_its_time_even_if_it_has_a_count():
    assert report_of("fuzz", "ray", "--time", 0.5, "--count", 10**15)["seconds"] >= 0.5


@pytest.mark.slow
def test_the_end_of_a_campaign_breaks_no_system_call_of_the_subject():
    subject = sabotaged("usleep(20000) != 0", "abort()")
    assert not faults(report_of("fuzz", *subject, "--time", 0.3, "--no-seeds", "--no-lines"))


def test_an_error_in_the_last_batch_is_told():
    command = "sed 's/.* 0 0 4 4$/none/; /none/!s/.*/maybe/'"  # The plain case gets a reply.
    message = refusal("fuzz", "--exec", command, "--count", 50)
    assert "the fuzz worker" in message and "maybe" in message


def test_a_full_disk_is_a_clear_error():
    os.mkdir("c")
    os.symlink("/dev/full", "c/report.html")
    assert "No space left on device" in refusal("fuzz", "ray", "--dir", "c", "--count", 1000)


def test_two_campaigns_cannot_share_a_folder():
    with start("fuzz", "ray", "--dir", "c", "--time", 999, stdin=subprocess.DEVNULL) as first:
        try:
            wait_until(Path("c/report.json").exists)
            assert "another campaign is running" in refusal("fuzz", "ray", "--dir", "c")
        finally:
            first.terminate()
