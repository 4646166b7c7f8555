from pathlib import Path

import pytest
from planted import PATH_FAULTS, plant
from support import CLIPCHECK, audit, refusal, report_of, run, shell


def shard(name, *options, subject="ray"):
    run("audit", subject, "--count", 2000, "--json", name, *options)


@pytest.mark.parametrize("subject", ["ray-printed", "skala"])
def test_four_shards_under_gnu_parallel_equal_the_whole(subject, monkeypatch, tmp_path):
    monkeypatch.setenv("PARALLEL_HOME", str(tmp_path))
    shell(
        "parallel",
        CLIPCHECK,
        "audit",
        subject,
        "--count 30001 --jobs 1 --require broken",
        "--shard {}/4 --json {}.json",
        ":::",
        1,
        2,
        3,
        4,
    )
    merged = report_of("merge", "3.json", "1.json", "4.json", "2.json", status=1)
    assert merged == audit(subject, "--count", 30001)


@pytest.mark.parametrize("fault", ["triangles dropped", "stops at the first exit"])
def test_shards_of_paths_equal_the_whole(fault):
    subject, flags, *options = plant(PATH_FAULTS[fault])[0]
    arguments = (subject, flags, *options, "--count", 6001)
    for i in (1, 2, 3):
        run("audit", *arguments, "--shard", f"{i}/3", "--json", i, status=1)
    whole = audit(*arguments)
    assert report_of("merge", 2, 3, 1, "--with", subject, flags) == whole
    unaided = report_of("merge", 2, 3, 1)["causes"]
    assert [(c["when"], c["count"]) for c in unaided] == [
        (c["when"], c["count"]) for c in whole["causes"]
    ]


def test_shards_of_a_file_equal_the_whole():
    Path("c").write_text("".join(f"2 2 {x} 6 0 0 4 4\n" for x in range(9)))
    for i in (1, 2):
        run("audit", "ray-printed", "--cases", "c", "--shard", f"{i}/2", "--json", i, status=1)
    assert report_of("merge", 1, 2) == audit("ray-printed", "--cases", "c")


def test_a_partial_merge_says_so():
    shard("a", "--shard", "1/3")
    shard("b", "--shard", "3/3")
    assert "only shard 1, 3 of 3" in run("merge", "a", "b").stdout


@pytest.mark.parametrize(
    "options, subject, cause",
    [
        (["--shard", "1/2"], "ray", "shard 1 would be counted twice"),
        (["--shard", "2/3"], "ray", "the number of shards"),
        (["--shard", "2/2", "--seed", 2], "ray", "--seed"),
        (["--shard", "2/2", "--type", "i32"], "ray", "--type"),
        (["--shard", "2/2", "--tolerance", 1], "ray", "--tolerance"),
        (["--shard", "2/2"], "exact", "the subject"),
    ],
)
def test_reports_that_do_not_belong_together_are_refused(options, subject, cause):
    shard("a", "--shard", "1/2")
    shard("b", *options, subject=subject)
    assert cause in refusal("merge", "a", "b")


def test_a_damaged_report_is_refused_by_name():
    Path("bad.json").write_text('{"format": 1')
    assert "bad.json" in refusal("merge", "bad.json")
