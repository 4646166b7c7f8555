"""--baseline: case by case where the cases are the same, and by rates where they are not."""

import json
from pathlib import Path

import pytest
from planted import first, plant
from support import audit, faults, refusal, report_of, run

HUGE = first("if (fabs(s[0]) > 1e6) return 0;")
LEFTWARD = first("if (s[2] < s[0]) return 0;")
VERTICAL = first("if (s[0] == s[2] && s[1] != s[3]) return 0;")
RARE = first("if (s[0] == s[2] && s[1] > 1e6 && s[3] > s[1] && s[0] < 0) return 0;")
NOTHING = first("/* It moves every line. */")
FEW = ("--count", 30000)
KNOWN = ("--baseline", "known.json")


def subject(*changes):
    return [*plant(*changes)[0], "--no-lines"]


def known(*changes, options=FEW):
    run("audit", *subject(*changes), *options, "--json", "known.json", status=None)
    return json.loads(Path("known.json").read_text())


def failing(report):
    return sum(fault["count"] for fault in faults(report).values())


def counts(mended=0, newly_failing=0, still_failing=0, not_compared=0):
    return locals()


def test_a_few_new_cases_fail_beside_a_common_fault_and_one_is_shown():
    before = known(LEFTWARD, options=())
    now = audit(*subject(LEFTWARD, RARE), *KNOWN, status=1)
    more = failing(now) - failing(before)
    assert failing(before) > 8192 and 0 < more < failing(before) / 100
    assert now["comparison"] == counts(newly_failing=more, still_failing=failing(before))
    x1, y1, x2, y2 = now["newly_failing_case"]["segment"]
    assert x1 == x2 < 0 and y2 > y1 > 1e6
    assert Path("known.json").stat().st_size < 60_000


def test_a_fix_shows_as_mended_cases_on_the_baselines_own_seed_and_count():
    before = known(HUGE, VERTICAL, options=("--count", 20000, "--seed", 7))
    now = audit(*subject(HUGE), *KNOWN, status=0)
    assert (now["seed"], now["generated"]) == (7, 20000) and "compared_by_rate" not in now
    left = failing(now)
    assert now["comparison"] == counts(mended=failing(before) - left, still_failing=left)
    text = run("audit", *subject(NOTHING), *KNOWN).stdout
    assert f"{failing(before):,} cases mended" in text
    assert f"lost from {failing(before):,} to 0" in text


def test_a_partial_fix_is_told_in_counts_of_cases():
    before = known(HUGE, VERTICAL)
    left = failing(audit(*subject(HUGE), *FEW))
    text = run("audit", *subject(HUGE), *KNOWN).stdout
    assert f"lost from {failing(before):,} to {left:,}" in text and "Gone" not in text


def test_a_fault_that_takes_the_place_of_a_commoner_one_fails():
    known(LEFTWARD)
    assert "newly failing (" in run("audit", *subject(VERTICAL), *KNOWN, status=1).stdout


def test_cases_that_a_hang_kept_from_the_baseline_are_not_compared():
    hang = first("while (s[0] == s[2] && s[1] > 100) {}")
    before = known(HUGE, hang, options=(*FEW, "--timeout", 0.3))
    now = audit(*subject(HUGE), *KNOWN, status=0)
    assert now["comparison"]["not_compared"] == before["left_out"] > 0
    assert now["comparison"]["mended"] > 0 and "compared_by_rate" not in now


def test_a_failing_case_that_is_now_skipped_is_not_mended_and_fails():
    lost = failing(known(HUGE))
    now = audit(*subject(first("if (fabs(s[0]) > 1e6) return -1;")), *KNOWN, status=1)
    assert now["comparison"] == {
        **counts(not_compared=now["skipped"]),
        "newly_skipped": now["skipped"],
    }
    assert now["skipped"] >= lost > 0


def test_cases_that_the_baseline_skipped_are_not_passed_unseen():
    known(first("if (fabs(s[0]) > 1e6) return -1;"))
    assert "newly failing (" in run("audit", *subject(HUGE), *KNOWN, status=1).stdout


def test_a_family_too_large_to_record_fails_on_any_rise():
    Path("rows").write_text("3 1 2 2 0 0 4 4\n" * 140_000 + "1 1 1 2 0 0 4 4\n")
    known(LEFTWARD, options=("--cases", "rows"))
    run("audit", *subject(LEFTWARD), "--cases", "rows", *KNOWN)
    run("audit", *subject(LEFTWARD, VERTICAL), "--cases", "rows", *KNOWN, status=1)


def test_on_another_seed_rates_are_compared_and_the_report_says_so():
    def on_another_seed(*changes, status):
        return run("audit", *subject(HUGE, *changes), *KNOWN, "--seed", 2, status=status).stdout

    known(HUGE, options=(*FEW, "--no-corpus"))
    text = on_another_seed(status=0)
    assert "another seed" in text and "rates of failure" in text and "witnesses replayed" in text
    # The grid is the same on every seed, so these faults keep away from it.
    assert "Grown: lost" in on_another_seed(first("if (s[0] > 100) return 0;"), status=1)
    nan = first("if (s[0] == s[2] && s[1] > 100) return out[0] = NAN, 1;")
    assert "New: non-finite" in on_another_seed(nan, status=1)


def test_a_family_whose_cases_have_changed_is_left_to_the_rates():
    before = known(HUGE)
    next(one for one in before["case_grades"] if one["family"] == "uniform")["hash"] = "1"
    Path("known.json").write_text(json.dumps(before))
    now = audit(*subject(HUGE), *KNOWN, status=0)
    size = next(one["cases"] for one in before["families"] if one["name"] == "uniform")
    assert now["comparison"]["not_compared"] == size and "changed" in now["compared_by_rate"]


@pytest.mark.parametrize("part", [("--count", 10000), ("--count", 60000), ("--shard", "2/3")])
def test_the_cases_that_two_runs_share_are_compared(part):
    known(HUGE)
    assert audit(*subject(HUGE), *KNOWN, *part, status=0)["comparison"]["still_failing"] > 0
    assert audit(*subject(HUGE, VERTICAL), *KNOWN, *part, status=1)["newly_failing_case"]


def test_merged_shards_are_compared_without_the_subject():
    known(HUGE)
    for i in (1, 2):
        run("audit", *subject(HUGE, VERTICAL), *FEW, "--shard", f"{i}/2", "--json", i, status=1)
    whole = audit(*subject(HUGE, VERTICAL), *KNOWN)["comparison"]
    assert report_of("merge", 1, 2, *KNOWN, status=1)["comparison"] == whole


def test_the_rows_of_a_file_are_compared():
    Path("rows").write_text("1 1 1 2 0 0 4 4\n3 1 2 2 0 0 4 4\n1 1 2 2 0 0 4 4\n")
    known(LEFTWARD, options=("--cases", "rows"))
    now = audit(*subject(VERTICAL), "--cases", "rows", *KNOWN, status=1)
    assert now["comparison"] == counts(mended=1, newly_failing=1)
    assert now["newly_failing_case"]["original"]["origin"] == "rows:1"


@pytest.mark.parametrize("recorded", ["approximate", "exact"])
def test_rounding_that_gets_worse_fails_a_run_that_requires_exact(recorded):
    known(NOTHING, options=(*FEW, "--require", recorded))
    run("audit", *subject(NOTHING), *KNOWN, "--require", "exact")
    worse = ("parametric.c", "s[0] + enter * dx", "(s[0] + enter * dx) * 3 / 3")
    run("audit", *subject(worse), *KNOWN)
    run("audit", *subject(worse), *KNOWN, "--require", "exact", status=1)


def test_a_baseline_of_another_type_or_a_damaged_one_is_refused():
    before = known(HUGE)
    assert "--type f32" in refusal("audit", "ray", "--type", "f32", *KNOWN)
    before["case_grades"][1]["judged"] = "A*99999999999;"
    Path("known.json").write_text(json.dumps(before))
    assert "case_grades[1].judged" in refusal("audit", "ray", *KNOWN)
