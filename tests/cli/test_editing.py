"""--repair on files as people write and save them, and when it cannot finish."""

import os
import shutil
from pathlib import Path

import pytest
from support import REPAIR, audit, shell

pytestmark = pytest.mark.matrix
FEW = ["--count", 2000, "--oracle", "rational"]
SEARCH = [*FEW, *REPAIR]

# Each has `s[1] < w[0]` for `s[1] < w[1]`, and judges only segments that are points.
SOURCES = {
    ".py": """# HEAD
def hit(s, w):
    if s[:2] != s[2:]:
        return "skip"
    MORE
    return not ("MARK" == 0 or s[0] < w[0] or s[1] < w[0] or s[0] > w[2] or s[1] > w[3])
""",
    ".mjs": """// HEAD
export function hit(s, w) {
  if (String(s.slice(0, 2)) !== String(s.slice(2))) return "skip";
  MORE
  return /* MARK */ !(s[0] < w[0] || s[1] < w[0] || s[0] > w[2] || s[1] > w[3]);
}
""",
    ".c": """/* HEAD */
#include <clipcheck/plugin.h>
int clipcheck_hit(const double s[4], const double w[4]) {
  if (s[0] != s[2] || s[1] != s[3]) return CLIPCHECK_SKIP;
  MORE
  return /* MARK */ !(s[0] < w[0] || s[1] < w[0] || s[0] > w[2] || s[1] > w[3]);
}
""",
}
SOURCES[".ts"] = SOURCES[".mjs"].replace("(s, w)", "(s: number[], w: number[])")


def written(name, head="", mark="", more="", encoding="utf-8", end="\n"):
    text = SOURCES[Path(name).suffix].replace("HEAD", head).replace("MARK", mark)
    Path(name).write_bytes(text.replace("MORE", more).replace("\n", end).encode(encoding))
    return name


def assert_is_patched(name):
    before = Path(name).read_bytes()
    (cause,) = audit(name, *SEARCH, "--patch", "fix.patch")["causes"]
    assert b"s[1] < w[0]" in before.splitlines()[cause["repairs"][0]["line"] - 1]
    shell("git", "apply", "fix.patch")
    assert Path(name).read_bytes() == before.replace(b"s[1] < w[0]", b"s[1] < w[1]")


@pytest.mark.parametrize(
    "name, saved",
    [
        ("a.mjs", {"head": "© Zoë", "mark": "©", "encoding": "latin-1"}),
        ("a.c", {"head": "© Zoë", "mark": "©", "encoding": "latin-1"}),
        ("a.py", {"head": "coding: latin-1", "mark": "©", "more": "é = 1", "encoding": "latin-1"}),
        ("a.py", {"head": "coding: shift_jis", "mark": "漢字", "encoding": "shift_jis"}),
        ("a.py", {"mark": "é漢😀", "encoding": "utf-8-sig", "end": "\r\n"}),
        ("a.ts", {"mark": "é漢😀", "encoding": "utf-8-sig", "end": "\r\n"}),
        ("a.py", {"end": "\r"}),
        ("a.mjs", {"end": "\r"}),
        ("a.c", {"end": "\r"}),
        ("a\tb.py", {}),
        ('a\t"b" \\.c', {}),
    ],
    ids=lambda value: ascii(value),
)
def test_the_patch_applies_however_the_file_is_saved(name, saved):
    assert_is_patched(written(name, **saved))


@pytest.mark.slow
@pytest.mark.parametrize(
    "more",
    [
        "const r = {}; r.yes = s[0] <= w[2]; r[0]++; ({ yes: r.no } = r);",
        "const A = { B: Array }; const n = new A.B(); n.push(s[0] ** 2);",
        "const all = [s]\n  all.forEach((one) => one.length)",
        "let a = s[0], b = w[0];\n  a = a+-b;",
    ],
)
def test_what_is_hard_to_edit_does_not_stop_the_search(more):
    assert_is_patched(written("a.mjs", more=more))


@pytest.mark.slow
def test_typescript_is_parsed_by_our_compiler_and_not_by_the_projects():
    old = Path("node_modules/typescript")
    old.mkdir(parents=True)
    (old / "index.js").write_text("exports.version = '5.4.5'; exports.transpileModule = () => 0;")
    assert_is_patched(written("a.ts"))


def test_a_place_that_cannot_be_edited_is_named():
    Path("a.mjs").write_text(
        "export function hit(s, w) {\n  const r = {};\n  r.a = s[0]+-w[0];\n  r.b = true;\n"
        "  return r.b;\n}"
    )
    (note,) = audit("a.mjs", *SEARCH)["notes"]
    assert "were tried" in note and "one place were left out" in note and "a.mjs:3" in note


@pytest.mark.parametrize("directive", ["#line 2", '# 40 "a.y"'])
def test_a_file_that_renumbers_its_lines_is_told_so(directive):
    report = audit(written("a.c", more=directive), *SEARCH, status=1)
    assert any("a.c" in note and "#line" in note for note in report["notes"])
    assert not any(cause["lines"] or cause["repairs"] for cause in report["causes"])


def test_the_limit_of_time_holds_while_a_copy_is_built():
    Path("bin").mkdir()
    Path("bin/cc").write_text(
        f'#!/bin/sh\n[ -z "$CLIPCHECK_STAND_INS" ] || sleep 9999\nexec {shutil.which("gcc")} "$@"'
    )
    Path("bin/cc").chmod(0o755)
    path = {**os.environ, "PATH": f"{Path('bin').resolve()}:{os.environ['PATH']}"}
    report = audit(written("a.c"), *FEW, "--repair", "--repair-time", 2, env=path, status=1)
    assert "ran out of time after 0 edits" in report["notes"][0]


def test_the_limit_of_edits_holds():
    report = audit(written("a.py"), *FEW, "--repair", "--repair-edits", 3, "--jobs", 1, status=1)
    assert "stopped after 3 edits" in report["notes"][0]
