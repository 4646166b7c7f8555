"""CI repeats a check from its cache only while all that the check reads is the same."""

import sys
from pathlib import Path

import pytest
from support import ROOT, shell


@pytest.fixture(autouse=True)
def private_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


def check(status=0):
    script = "echo >>runs; cp input output; cat input; grep -q good input"
    options = ["--inputs", "input", "--outputs", "output", "--", "sh", "-c", script]
    done = shell(sys.executable, ROOT / "scripts/cached.py", *options, status=status)
    assert done.stdout == Path("output").read_text() == Path("input").read_text()
    Path("output").unlink()
    return len(Path("runs").read_text())


def test_it_runs_once_for_each_content_and_keeps_no_failure():
    runs = []
    for text in ("good", "good", "good too", "bad", "bad", "good"):
        Path("input").write_text(text)
        runs.append(check(status=int(text == "bad")))
    assert runs == [1, 1, 2, 3, 4, 4]
