"""No edit that --repair tries can change a user's file."""

import ctypes
import errno
import os
import shutil
from pathlib import Path

import pytest
from support import BUILD, CLIPCHECK, REPAIR, ROOT, audit, run, shell

pytestmark = pytest.mark.matrix
LANGUAGES = dict(row.split()[:2] for row in run("list", "--languages").stdout.splitlines())
SEARCH = [*REPAIR, "--count", 200, "--no-corpus", "--oracle", "rational"]
CONFINE = BUILD / "libexec/clipcheck/confine"
FILES = ("deleted", "overwritten", "renamed", "truncated", "locked")

# No audit takes these branches, since a window's bounds are in order. One edit turns each on.
IN_C = """#include <clipcheck/plugin.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>
int clipcheck_hit(const double s[4], const double w[4]) {
  if (w[0] > w[2]) remove("mine/deleted");
  if (w[0] > w[2]) fopen("mine/overwritten", "w");
  if (w[0] > w[2]) rename("mine/renamed", "mine/new");
  if (w[0] > w[2]) truncate("mine/truncated", 0);
  if (w[0] > w[2]) chmod("mine/locked", 0400);
  return 1;
}"""
IN_PYTHON = """import os
def hit(s, w):
    if w[0] > w[2]: os.remove("mine/deleted")
    if w[0] > w[2]: open("mine/overwritten", "w")
    if w[0] > w[2]: os.rename("mine/renamed", "mine/new")
    if w[0] > w[2]: os.truncate("mine/truncated", 0)
    if w[0] > w[2]: os.chmod("mine/locked", 0o400)
    return True"""
IN_JAVASCRIPT = """import * as fs from "node:fs";
export function hit(s, w) {
  if (w[0] > w[2]) fs.rmSync("mine/deleted");
  if (w[0] > w[2]) fs.writeFileSync("mine/overwritten", "");
  if (w[0] > w[2]) fs.renameSync("mine/renamed", "mine/new");
  if (w[0] > w[2]) fs.truncateSync("mine/truncated");
  if (w[0] > w[2]) fs.chmodSync("mine/locked", 0o400);
  return true;
}"""
HARMFUL = {
    "c": IN_C,
    "c++": IN_C,
    "python": IN_PYTHON,
    "javascript": IN_JAVASCRIPT,
    "typescript": IN_JAVASCRIPT,
}


@pytest.fixture(autouse=True)
def users_files(private_folder):
    Path("mine").mkdir()
    for name in FILES:
        Path("mine", name).write_text(name)
        Path("mine", name).chmod(0o644)


def harmed():
    def is_whole(path):
        return path.exists() and (path.read_text(), path.stat().st_mode) == (path.name, 0o100644)

    names = {*FILES, *os.listdir("mine")}
    return {name for name in names if not is_whole(Path("mine", name))}


def subject(language, text):
    path = Path("subject" + LANGUAGES[language])
    path.write_text(text)
    return path


def lacking(*calls):
    """Options under which a command finds that the kernel has no such calls."""
    library = ctypes.CDLL("libseccomp.so.2")
    library.seccomp_init.restype = ctypes.c_void_p
    allow, refuse, equals, set_seccomp = 0x7FFF0000, 0x50000 | errno.ENOSYS, 4, 22

    def enter():
        rules = ctypes.c_void_p(library.seccomp_init(allow))
        for call in calls:
            number = library.seccomp_syscall_resolve_name(call.encode())
            first_argument = (ctypes.c_uint64 * 3)(equals << 32, set_seccomp, 0)
            count = int(call == "prctl")
            assert not library.seccomp_rule_add_array(rules, refuse, number, count, first_argument)
        assert not library.seccomp_load(rules)

    return {"preexec_fn": enter}


NO_LANDLOCK = lacking("landlock_create_ruleset")


@pytest.fixture(scope="module")
def unguarded(tmp_path_factory):
    """The command, installed with a `confine` that confines nothing."""
    prefix = tmp_path_factory.mktemp("unguarded")
    shutil.copy(CLIPCHECK, prefix)
    (prefix / "include").symlink_to(BUILD / "include")
    helpers = prefix / "libexec/clipcheck"
    helpers.mkdir(parents=True)
    for helper in set(CONFINE.parent.iterdir()) - {CONFINE}:
        (helpers / helper.name).symlink_to(helper)
    (helpers / "confine").write_text('#!/bin/sh\nshift\nexec "$@"\n')
    (helpers / "confine").chmod(0o755)
    return prefix / "clipcheck"


@pytest.mark.parametrize("kernel", [{}, NO_LANDLOCK], ids=["as it is", "without Landlock"])
@pytest.mark.parametrize("language", LANGUAGES)
def test_no_edit_changes_a_file(language, kernel):
    (note,) = audit(subject(language, HARMFUL[language]), *SEARCH, **kernel)["notes"]
    assert "edits of one token were tried" in note and "left out" not in note
    assert not harmed()


@pytest.mark.parametrize("language", LANGUAGES)
def test_without_the_guard_those_edits_do(language, unguarded):
    shell(unguarded, "audit", subject(language, HARMFUL[language]), *SEARCH, status=1)
    assert harmed() == {*FILES, "new"}


def test_without_any_guard_there_is_no_search():
    kernel = lacking("landlock_create_ruleset", "seccomp", "prctl")
    report = audit(subject("python", IN_PYTHON), *SEARCH, status=1, **kernel)
    assert "neither Landlock nor seccomp" in report["notes"][0] and report["causes"]
    assert not harmed()


@pytest.mark.parametrize("kernel", [{}, NO_LANDLOCK], ids=["as it is", "without Landlock"])
def test_neither_a_child_nor_a_link_nor_an_open_file_is_a_way_out(kernel):
    Path("scratch").mkdir()
    Path("scratch/link").symlink_to("../mine/overwritten")
    script = """echo >scratch/link; echo >&9; mv mine/renamed scratch; mkdir mine/new
        ln mine/truncated scratch/hard; echo >scratch/hard; rm -r mine; cat mine/locked"""
    confined = f'exec {CONFINE} scratch sh -c "$0" 9>>mine/deleted'
    assert shell("sh", "-c", confined, script, **kernel).stdout == "locked"
    assert not harmed()


def test_under_landlock_a_copy_has_temporary_files():
    Path("scratch").mkdir()
    has_landlock = ctypes.CDLL(None).syscall(444, None, 0, 1) >= 3
    shell(CONFINE, "scratch", "mktemp", status=None)
    assert len(os.listdir("scratch")) == int(has_landlock)


LOGGING = {
    "c": """#include <clipcheck/plugin.h>
        #include <stdio.h>
        #define LOG "log"
        #define OTHER "mine/deleted"
        int clipcheck_hit(const double s[4], const double w[4]) {
          const char *names[] = {"log", "mine/renamed"}, *log = "log", *other = "mine/truncated";
          remove(log), remove(LOG), remove(names[0]);
          return puts(other) >= 0;
        }""",
    "python": """import os, pathlib
LOG, OTHER = "log", "mine/overwritten"
PATH = pathlib.Path.cwd() / "mine" / "truncated"
def hit(s, w):
    names = [LOG, os.path.join("mine", "renamed")]
    open(LOG, "w"), open(names[0], "w")
    note(LOG)
    return bool(OTHER)
def note(name):
    open(name, "w")""",
    "javascript": """import { writeFileSync } from "node:fs";
        import { join } from "node:path";
        const LOG = "log", OTHER = join("mine", "overwritten");
        const note = (name) => writeFileSync(name, "");
        export function hit(s, w) {
          const names = [LOG, `mine/${"renamed"}`];
          note(LOG), note(names[0]);
          return Boolean(OTHER) || s[0] > 0;
        }""",
}


@pytest.mark.parametrize("language", LOGGING)
def test_no_edit_puts_one_path_for_another(language, unguarded):
    done = shell(unguarded, "audit", subject(language, LOGGING[language]), *SEARCH, status=1)
    assert "edits of one token were tried" in done.stdout and not harmed()


@pytest.mark.parametrize("when", ["", "    "], ids=["as it loads", "on each case"])
def test_a_subject_that_must_write_is_told_why_it_has_no_repair(when):
    source = (ROOT / "tests/stored/d016978/typo.py").read_text()
    place = "    x1, y1, x2, y2 =" if when else "def interval"
    text = source.replace(place, f'{when}open("log", "a")\n{place}')
    (note,) = audit(subject("python", text), *SEARCH, status=1)["notes"]
    assert "may not write outside its scratch folder" in note and "PermissionError" in note
