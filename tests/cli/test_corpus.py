import csv
import json
from pathlib import Path

from support import audit, refusal, run

TYPO = "2 2 4 6 0 0 4 4\n"


def add(cases, *options, **more):
    return run("corpus", "add", "-", "--to", "mine.csv", *options, input=cases, **more)


def test_add_keeps_each_case_once_with_its_answer():
    for _ in range(2):
        add(TYPO, "--origin", "bug 7", "--reason", 'a "top", cut')
    rows = list(csv.DictReader(Path("mine.csv").read_text().splitlines()[1:]))
    assert [(r["expected"], r["origin"], r["reason"]) for r in rows] == [
        ("2 2 3 4", "bug 7", 'a "top", cut')
    ]
    assert audit("ray-printed", "--cases", "mine.csv")["grade"] == "broken"


def test_a_corpus_of_polygons_holds_their_exact_areas():
    options = ("--task", "polygon", "--window", "0,0,2,2", "--origin", "a", "--reason", "b")
    run("corpus", "add", "-", "--to", "p.jsonl", *options, input="POLYGON((0 0, 3 0, 0 3, 0 0))")
    assert json.loads(Path("p.jsonl").read_text().splitlines()[1])["area"] == 3.5
    assert audit("exact", "--task", "polygon", "--cases", "p.jsonl")["cases"] == 1


def test_add_needs_a_reason_and_leaves_other_files_alone():
    assert "--reason" in add(TYPO, status=2).stderr
    Path("mine.csv").write_text("my notes\n")
    assert "mine.csv:1" in add(TYPO, "--origin", "a", "--reason", "b", status=2).stderr
    assert Path("mine.csv").read_text() == "my notes\n"
    assert "mine.csv:1" in refusal("corpus", "refresh", "mine.csv")


def test_export_gives_the_answers_of_the_type_and_rule():
    def answers(*options):
        cases = json.loads(run("corpus", "export", *options).stdout)["cases"]
        return {tuple(case["segment"]): case["expected"] for case in cases}

    assert answers()[1, 4, 3, 4] == [1, 4, 3, 4]
    assert answers("--rule", "open")[1, 4, 3, 4] is None
    assert answers("--type", "i32")[34, 204, 46400, 47400] == [34, 204, 84, 255]


def test_every_audit_replays_the_corpus_cases_that_fit():
    whole = len(json.loads(run("corpus", "export").stdout)["cases"])
    assert audit("exact", "--count", 0, "--range", "full")["cases"] == whole
    assert 0 < audit("exact", "--count", 0)["cases"] < whole
