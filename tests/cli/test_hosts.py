"""Subjects that misbehave. conftest.py checks that no process outlives its test."""

import os
import signal
import sys
from pathlib import Path

import pytest
from support import (
    CLIPCHECK,
    ROOT,
    SUBJECTS,
    audit,
    faults,
    is_small,
    processes_with,
    refusal,
    run,
    sabotaged,
    shell,
    start,
    wait_until,
)

pytestmark = pytest.mark.matrix
FEW = ("--count", 3000, "--timeout", 0.5, "--memory", 300)
GUILTY = "s[0] == 5 && s[1] < 0"
PYTHON = f"{sys.executable} -S"


def script(action, condition="n[0] == 5 and n[1] < 0", lines="sys.stdin"):
    """The arguments for the Python example, which does `action` where `condition` holds."""
    source = (ROOT / "examples/clipper.py").read_text().split("# Only for --exec")[0]
    Path("subject.py").write_text(
        f"""{source}
import os, time
for line in {lines}:
    n = [float(word) for word in line.split()]
    if {condition}:
        {action}
    print(*clip(n[:4], n[4:]) or ["none"])
"""
    )
    return ["--exec", f"{PYTHON} subject.py"]


def assert_guilty_case_found(report, kind, detail):
    assert list(faults(report)) == [kind]
    fault = faults(report)[kind]
    assert fault["segment"][:2] == [5, -1] and is_small(fault) and detail in fault["detail"]
    assert report["cases"] > 2000


@pytest.mark.parametrize(
    "action, kind, detail",
    [
        ("abort()", "crash", "signal 6"),
        ("*(volatile int*)nullptr = 1", "crash", ""),
        ('throw std::runtime_error("no luck")', "crash", "no luck"),
        ("exit(0)", "crash", "exited with status 0"),
        ("for (;;) {}", "hang", "--timeout"),
        ("sleep(999)", "hang", "--timeout"),
        ("fork(); pause()", "hang", "--timeout"),
        ('for (;;) puts("more")', "hang", "--timeout"),
    ],
)
def test_a_function_that_fails_is_a_finding(action, kind, detail):
    assert_guilty_case_found(audit(*sabotaged(GUILTY, action), *FEW), kind, detail)


def test_a_function_with_runaway_memory_is_a_crash():
    subject = sabotaged(
        GUILTY, "for (;;) { void* volatile p = malloc(1 << 20); memset(p, 1, 1 << 20); }"
    )
    report = audit(*subject, "--count", 3000, "--timeout", 20, "--memory", 150)
    assert "--memory" in faults(report)["crash"]["detail"]


@pytest.mark.parametrize(
    "action, kind, detail",
    [
        ("os.abort()", "crash", ""),
        ("raise ValueError('no luck')", "crash", "ValueError: no luck"),
        ("sys.exit(0)", "crash", "without a reply"),
        ("while True: pass", "hang", "--timeout"),
        ("os.fork(); time.sleep(999)", "hang", "--timeout"),
        ("while True: sys.stdout.write('9' * 999)", "crash", "runaway output"),
        ("while True: print('none')", "crash", "runaway output"),
        ("print('none\\n' * 5000, flush=True); time.sleep(999)", "crash", "runaway output"),
    ],
)
def test_a_command_that_fails_is_a_finding(action, kind, detail):
    assert_guilty_case_found(audit(*script(action), *FEW), kind, detail)


def test_a_command_with_runaway_memory_is_a_crash():
    subject = script("hoard = [b'1' * 2**20 for _ in range(9999)]")
    report = audit(*subject, "--count", 3000, "--timeout", 20, "--memory", 100)
    assert "--memory" in faults(report)["crash"]["detail"]


def test_a_command_in_a_process_group_of_its_own_is_stopped_too():
    command = script("time.sleep(999)")[1]
    report = audit("--exec", f"timeout 999 {command}; exit", *FEW)
    assert_guilty_case_found(report, "hang", "--timeout")


@pytest.mark.parametrize(
    "subject",
    [
        lambda: sabotaged("static int calls; !calls++ && !fork()", "daemon(0, 0); fork(); pause()"),
        lambda: ["--exec", f"setsid sh -c 'sleep 999; :' >/dev/null 2>&1 & {CLIPCHECK} clip"],
        lambda: ["--exec", f"setsid sleep 999 & {CLIPCHECK} clip"],
    ],
    ids=["function", "command", "command-with-our-pipes"],
)
def test_a_daemon_of_the_subject_is_stopped_and_is_no_finding(subject, tmp_path):
    assert not faults(audit(*subject(), *FEW, "--jobs", 2))
    assert not processes_with(f"<{tmp_path}>")


def test_a_daemon_outlives_the_runs_of_other_jobs():
    # The runs at start-up have a case or two. The next lasts until the other job has ended a run.
    Path("prelude").write_text(
        """if [ "$(wc -l <"$1")" -le 2 ]; then :
        elif mkdir server; then
          (setsid sleep 999 & echo $! >daemon)
          touch serving
          until [ -e run-ended ]; do sleep 0.05; done
          kill -0 "$(cat daemon)" && touch alive
        else
          until [ -e serving ]; do sleep 0.05; done
          mkdir other || touch run-ended
        fi"""
    )
    subject = f"cat >$$; sh prelude $$ >/dev/null 2>&1; {CLIPCHECK} clip <$$"
    assert not faults(audit("--exec", subject, "--count", 100, "--jobs", 2, "--timeout", 60))
    assert Path("alive").exists()


def test_children_that_the_shell_left_to_the_audit_are_spared():
    waiter = "sh -c 'touch $0.started; until [ -e go ]; do sleep 0.05; done; touch $0.done'"
    shell(
        "sh",
        "-c",
        f"""exec >/dev/null 2>&1
        {waiter} plain & setsid {waiter} daemon &
        until [ -e daemon.started ]; do sleep 0.05; done
        exec {CLIPCHECK} audit exact --count 100""",
    )
    Path("go").touch()
    wait_until(lambda: Path("plain.done").exists() and Path("daemon.done").exists(), 60)


@pytest.mark.parametrize("launcher", ["", "setsid"], ids=["plain", "daemon"])
def test_an_orphan_of_such_a_child_is_spared(launcher):
    Path("parent").write_text(
        f"""until [ -e auditing ]; do sleep 0.05; done
        ({launcher} sh -c 'until [ -e go ]; do sleep 0.05; done; touch done' &)
        touch orphaned"""
    )
    subject = f"touch auditing; until [ -e orphaned ]; do sleep 0.05; done; {CLIPCHECK} clip"
    line = 'exec >/dev/null 2>&1; sh parent & exec "$0" audit --exec "$1" --count 100'
    shell("sh", "-c", line, CLIPCHECK, subject)
    Path("go").touch()
    wait_until(Path("done").exists, 60)


def test_chatter_is_no_finding():
    assert not faults(audit(*script("print('thinking' * 99, file=sys.stderr)", "True"), *FEW))
    assert not faults(audit(*sabotaged("true", 'puts("a"); fputs("b", stderr)'), *FEW))


def test_a_command_may_read_everything_before_it_answers():
    assert not faults(audit(*script("pass", lines="sys.stdin.readlines()"), *FEW))


def test_a_slow_start_is_no_hang():
    assert audit("--exec", f"sleep 0.3; {CLIPCHECK} clip", "--count", 100)["grade"] == "exact"


@pytest.mark.slow
def test_a_subject_that_hangs_on_every_corner_touch_is_audited_to_the_end():
    touch = (
        "visible && out[0] == out[2] && out[1] == out[3] && "
        "(out[0] == w[0] || out[0] == w[2]) && (out[1] == w[1] || out[1] == w[3])"
    )
    report = audit(*sabotaged(touch, "for (;;) {}"), "--oracle", "rational")
    assert is_small(faults(report)["hang"])
    assert report["left_out"] > 0 and any("left out" in remark for remark in report["remarks"])


def test_a_subject_that_always_crashes_is_audited_to_the_end():
    assert list(faults(audit(*sabotaged("true", "abort()")))) == ["crash"]


def test_skipped_cases_are_counted_apart():
    report = audit(*script("print('skip'); continue", "n[0] < 0"), *FEW, status=0)
    assert report["skipped"] > 500 and report["cases"] > 500


@pytest.mark.parametrize(
    "subject",
    [
        lambda: sabotaged("true", 'fclose(fopen("started", "w")); pause()'),
        lambda: ["--exec", "sleep 999 & touch started; wait"],
    ],
    ids=["function", "command"],
)
def test_ctrl_c_ends_cleanly(subject, tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    with start(
        "audit",
        *subject(),
        "--timeout",
        999,
        "--json",
        "r.json",
        env={**os.environ, "TMPDIR": str(scratch)},
    ) as process:
        wait_until(Path("started").exists)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
    assert not list(scratch.iterdir()) and not Path("r.json").exists()


@pytest.mark.parametrize(
    "command, cause",
    [
        ("no-such-program", "cannot start"),
        (f"{PYTHON} absent.py", "absent.py"),
        ("sed 's/.*/maybe/'", 'unreadable reply "maybe"'),
        ("cut -d ' ' -f 1-3", "unreadable reply"),
        ("echo none; sed 's/.*/none/'", "more lines"),
        ("sed 's/.*/skip/'", "no case was judged"),
    ],
)
def test_a_command_that_cannot_be_audited_exits_2(command, cause):
    assert cause in refusal("audit", "--exec", command, *FEW)


@pytest.mark.parametrize(
    "source, cause",
    [
        (
            "int clipcheck_clip(const double*, const double*, double*) { return 0; }",
            "no symbol clipcheck_clip",
        ),
        ('extern "C" int clipcheck_clip() { return 0 }', "s.cpp:1:"),
        ('extern "C" int clipcheck_clip() { return 2; }', "returned 2"),
        ('extern "C" int clipcheck_clip() { return -1; }', "no case was judged"),
        ('extern "C" { int absent(); int clipcheck_clip() { return absent(); } }', "absent"),
    ],
)
def test_a_source_that_cannot_be_audited_exits_2(source, cause):
    Path("s.cpp").write_text(source)
    assert cause in refusal("audit", "s.cpp", *FEW)


def test_a_shared_library_is_a_subject_and_its_fast_math_stays_its_own():
    # It turns on flush-to-zero when it is loaded. GCC 13 and later no longer link it unasked.
    start_up = shell("cc", "-print-file-name=crtfastmath.o").stdout.strip()
    shell(
        "cc",
        "-shared",
        "-fPIC",
        "-O2",
        "-ffast-math",
        f"-I{ROOT}/src",
        SUBJECTS / "sweep.c",
        start_up,
        "-o",
        "my sweep.so",
    )
    tiny = "5e-324 5e-324 1 5e-324 1e-323 0 2 1"
    report = audit("my sweep.so", "--cases", "-", input=tiny)
    assert report["cases"] == 1 and report["grade"] != "exact"
    assert audit("my sweep.so", *FEW)["cases"] > 3000


def test_flags_reach_the_compiler_and_the_linker():
    Path("s.c").write_text(
        "int mpfr_get_emin(void); int clipcheck_clip() { return mpfr_get_emin() < 0 ? HIDDEN : 2; }"
    )
    assert "lost" in faults(audit("s.c", "--flags", "-DHIDDEN=0 -lmpfr", *FEW))


@pytest.mark.parametrize(
    "subject, status",
    [
        (["examples/clipper.cpp"], 0),
        (["examples/faulty.c"], 1),
        (["examples/clipper.py"], 0),
        (["examples/clipper.mjs"], 0),
        (["examples/polygon.py"], 0),
        (["--exec", f"{PYTHON} examples/clipper.py"], 0),
        (["--exec", "node examples/clipper.mjs"], 0),
    ],
)
def test_the_examples(subject, status):
    run("audit", *subject, "--count", 10000, status=status, cwd=ROOT)


@pytest.mark.parametrize("flushes", [[], ["--flushes"]])
def test_a_reply_that_is_left_out_is_held_against_its_own_case_alone(flushes):
    command = script("continue", "n[:4] == [1, 1, 1, 1]")
    command[-1] = command[-1].replace("-S", "-S -u")
    Path("cases.txt").write_text("".join(f"1 1 {k} 1 0 0 20 20\n" for k in range(9, -9, -1)))
    report = audit(*command, *flushes, "--cases", "cases.txt", *FEW[2:], status=1)
    (fault,) = faults(report).values()
    assert (fault["count"], fault["segment"]) == (1, [1, 1, 1, 1])
