"""What a release wrote must open in every later one. tests/stored/ is never regenerated."""

import json
import shutil
import sys
from pathlib import Path

import pytest
from support import BUILD, ROOT, audit, findings, report_of, run, shell

STORED = ROOT / "tests/stored/format-1"
PROGRAMS = ROOT / "tests/stored/programs-454e4d6"
SECOND = ROOT / "tests/stored/277902b"
THIRD = ROOT / "tests/stored/d016978"
# `replay` names the program as it was called. Three were guesses, which no report makes, and the
# others repeated what `count`, `repairs`, `grade_by_convention` and the order of the causes say.
NOT_KEPT = {"replay", "looks_like", "cure", "way_out", "order", "sorted", "repair", "grade_by_rule"}


def assert_is_kept(stored, read):
    """A later release may add members, at any depth."""
    if isinstance(stored, dict):
        for key in stored.keys() - NOT_KEPT:
            assert_is_kept(stored[key], read[key])
        if stored.get("repair") and "repairs" not in stored:
            assert_is_kept([stored["repair"]], read["repairs"])
    elif isinstance(stored, list):
        for ours, theirs in zip(stored, read, strict=True):
            assert_is_kept(ours, theirs)
    else:
        assert stored == read or (stored.startswith("no one trait") and read == "")


def test_a_report_opens_whole():
    path = STORED / "report.json"
    assert_is_kept(json.loads(path.read_text()), report_of("merge", path))


def test_the_grades_by_rule_of_the_first_release_are_migrated():
    stored = json.loads((STORED / "report.json").read_text())
    Path("old.json").write_text(
        json.dumps({**stored, "grade_by_rule": {**stored["grade_by_rule"], "open": "contained"}})
    )
    read = report_of("merge", "old.json")
    assert read["fits"] == {"flags": ["--rule", "open"], "grade": "contained"}
    assert not {"grade_by_rule", "order", "sorted"} & read.keys()


@pytest.mark.parametrize("name", ["causes", "polygon"])
def test_a_report_with_causes_opens_whole_and_is_a_baseline(name):
    path = STORED / f"report-{name}.json"
    stored = json.loads(path.read_text())
    assert stored["causes"]
    assert_is_kept(stored, report_of("merge", path))
    run("merge", path, "--baseline", path)


def test_a_campaign_resumes_and_its_findings_replay():
    shutil.copytree(STORED / "campaign", "c")
    stored = json.loads((STORED / "campaign/report.json").read_text())
    resumed = report_of("fuzz", "ray-printed", "--dir", "c", "--count", 1000)
    assert resumed["campaigns"] == stored["campaigns"] and resumed["cases"] >= stored["cases"]
    for kind in findings(stored):
        assert kind in findings(audit("ray-printed", "--cases", f"c/findings/{kind}.csv"))


@pytest.mark.parametrize("folder", [PROGRAMS, SECOND, THIRD], ids=["454e4d6", "277902b", "d016978"])
def test_a_program_written_against_the_released_headers_still_works(folder):
    ours = [
        BUILD / "src" / f"{name}.a"
        for name in ("libclipcheck_testing", "libclipcheck_judge", "clipcheck/libclipcheck")
    ]
    theirs = ["-lrapidcheck", "-lfmt", "-lgmp", "-lhwy"]
    shell("c++", "-std=c++20", f"-I{BUILD}/include", folder / "program.cpp", *ours, *theirs)
    shell("./a.out")


def test_released_subjects_keep_their_verdicts():
    run("audit", "--exec", f"{sys.executable} {PROGRAMS / 'command.py'}", "--count", 3000)
    run("audit", PROGRAMS / "faulty.c", "--count", 3000, status=1)
    run("prove", PROGRAMS / "template.cpp")


@pytest.fixture
def second_release():
    shutil.copytree(SECOND, ".", dirs_exist_ok=True)


@pytest.mark.parametrize("name", ["ray-printed", "huge", "polygon"])
def test_a_report_of_277902b_opens_whole(name):
    path = SECOND / f"{name}.json"
    assert_is_kept(json.loads(path.read_text()), report_of("merge", path))


@pytest.mark.parametrize(
    "subject, count", [("ray-printed", 20000), ("huge.c", 20000), ("polygon.py", 2000)]
)
def test_a_baseline_of_277902b_still_passes_its_subject(second_release, subject, count):
    baseline = subject.split(".")[0] + ".json"
    for seed in (1, 2):
        run("audit", subject, "--count", count, "--seed", seed, "--baseline", baseline)


def test_a_baseline_of_277902b_still_fails_a_new_fault(second_release):
    source = Path("huge.c").read_text()
    Path("huge.c").write_text(source.replace("> 1e6)", "> 1e6 || s[0] == s[2])"))
    text = run("audit", "huge.c", "--baseline", "huge.json", status=1).stdout
    assert "Grown: lost" in text and "did not record its cases" in text


def test_the_shards_and_the_campaign_of_277902b_go_on(second_release):
    shards = [json.loads(Path(f"shard-{i}.json").read_text()) for i in (1, 2)]
    for subject in ([], ["--with", "polygon.py"]):
        merged = report_of("merge", "shard-1.json", "shard-2.json", *subject)
        assert merged["cases"] == sum(shard["cases"] for shard in shards) and merged["causes"]
    stored = json.loads(Path("campaign/report.json").read_text())
    resumed = report_of("fuzz", "polygon.py", "--dir", "campaign", "--count", 1000)
    assert resumed["campaigns"] == stored["campaigns"] and resumed["cases"] >= stored["cases"]


@pytest.mark.parametrize("name, rows", [("paths.wkt", 5), ("corpus.jsonl", 1)])
def test_the_path_files_of_277902b_have_their_answers(name, rows):
    answers = (SECOND / "paths.answers").read_text().splitlines()[:rows]
    assert run("clip", "--task", "polygon", SECOND / name).stdout.splitlines() == answers


@pytest.fixture
def third_release():
    shutil.copytree(THIRD, ".", dirs_exist_ok=True)


IN_THE_PLANE = ["--dim", 2, "--extent", "segment"]
THIRD_RUNS = {
    "slabs": ["slabs.c", "--count", 4000],
    "slabs-behind": ["slabs.c", "--count", 4000, "--inside", "behind", "--allow", "touch"],
    "plane": ["plane.mjs", "--count", 2000, *IN_THE_PLANE],
    "typo": ["typo.py", "--count", 3000],
    "polygon": ["polygon.py", "--count", 1000, "--promise", "valid,no-spikes"],
}


@pytest.mark.parametrize("name", THIRD_RUNS)
def test_a_report_of_d016978_opens_whole_and_passes_its_subject(third_release, name):
    stored = json.loads(Path(f"{name}.json").read_text())
    assert_is_kept(stored, report_of("merge", f"{name}.json"))
    now = audit(*THIRD_RUNS[name], "--baseline", f"{name}.json", status=0)
    assert (now["grade"], now["fits"]) == (stored["grade"], stored["fits"])


def test_the_shards_and_the_campaign_of_d016978_go_on(third_release):
    whole = json.loads(Path("plane.json").read_text())
    for subject in ([], ["--with", "plane.mjs"]):
        merged = report_of("merge", "shard-1.json", "shard-2.json", *subject)
        assert merged["cases"] == whole["cases"] and merged["causes"]
    stored = json.loads(Path("campaign/report.json").read_text())
    subject = ["slab-inverse", "--promise", "no-miss", "--dim", 2]
    run("audit", *subject, "--cases", "campaign/findings/lost.jsonl", status=1)
    resumed = report_of("fuzz", *subject, "--dir", "campaign", "--count", 1000)
    assert resumed["campaigns"] == stored["campaigns"] and resumed["cases"] >= stored["cases"]


@pytest.mark.parametrize("name", ["rays.csv", "corpus.jsonl"])
def test_the_ray_files_of_d016978_have_their_answers(name):
    answers = (THIRD / "rays.answers").read_text()
    assert run("clip", "--task", "ray-interval", THIRD / name).stdout == answers


@pytest.fixture
def fourth_release():
    shutil.copytree(ROOT / "tests/stored/0803fd8", ".", dirs_exist_ok=True)


FOURTH_RUNS = {
    "traps": ["traps.c"],
    "slabs": ["slabs.mjs"],
    "polygon": ["polygon.py"],
    "skala": ["skala", "--require", "exact"],
    "rays": ["slab-inverse", "--promise", "no-miss"],
}


@pytest.mark.parametrize("name", FOURTH_RUNS)
def test_a_report_of_0803fd8_opens_whole_and_its_subject_is_compared_case_by_case(
    fourth_release, name
):
    stored = json.loads(Path(f"{name}.json").read_text())
    required = "exact" if "exact" in FOURTH_RUNS[name] else "approximate"
    assert_is_kept(stored, report_of("merge", f"{name}.json", "--require", required))
    now = audit(*FOURTH_RUNS[name], "--baseline", f"{name}.json", status=0)
    assert now["grade"] == stored["grade"] and now["comparison"]["still_failing"] > 0
    assert now["comparison"]["newly_failing"] == 0


def test_the_shards_and_the_campaign_of_0803fd8_go_on(fourth_release):
    whole = json.loads(Path("slabs.json").read_text())
    merged = report_of(
        "merge", "shard-1.json", "shard-2.json", "--baseline", "slabs.json", status=0
    )
    assert merged["cases"] == whole["cases"] and merged["causes"]
    shutil.copy("campaign/report.json", "known.json")
    stored = json.loads(Path("known.json").read_text())
    options = ["--dir", "campaign", "--count", 1000, "--baseline", "known.json"]
    resumed = report_of("fuzz", "ray-printed", *options, status=0)
    assert resumed["campaigns"] == stored["campaigns"] and resumed["cases"] >= stored["cases"]
