"""Every task in every language, as the command lists them. A new language fails until it has a
relay, and a new task until the relays know its fields."""

import json
import os
import re
from pathlib import Path

import pytest
from support import CLIPCHECK, ROOT, SUBJECTS, faults, report_of, run

pytestmark = pytest.mark.matrix


def listed(flag):
    return dict(row.split(maxsplit=1) for row in run("list", flag).stdout.splitlines())


TASKS, LANGUAGES = listed("--tasks"), listed("--languages")
AUDIT = ["audit", "--count", 20, "--no-corpus", "--jobs", 1]
FUZZ = ["fuzz", "--count", 1, "--no-seeds", "--no-lines"]


def parameters(call):
    return re.findall(r"\w+", call)[1:]


def in_python(call):
    named = ", ".join(f"{name}={name}" for name in parameters(call))
    return "relay.py", f"def {call}:\n    return relay({named})"


def in_javascript(call):
    named = ", ".join(parameters(call))
    return "relay.mjs", f"export function {call} {{ return relay({{ {named} }}); }}"


def in_c(call):
    """What it does follows from the parameters that plugin.h gives the function."""
    header = (ROOT / "src/clipcheck/plugin.h").read_text()
    declaration = re.search(rf"int clipcheck_{call.split('(')[0]}\(.*?\)", header, re.DOTALL)[0]
    start = json.dumps('{"points": [[')
    then = {
        key: json.dumps(f']], "{key}": {brackets}')
        for key, brackets in (("window", "[["), ("plane", "["))
    }
    puts = {
        "segment": "put_numbers(segment, window, 4)",
        "ray": "put_numbers(ray, box, 6)",
        "b": "put_numbers(a, b, 5)",
        "triangle": 'put_list("", triangle, 9); put_list(", ", box, 6)',
        "sides": f"put_points({start}, xy, count, 2); "
        f'put_points({then["window"]}, window, sides, 2); put_text("]]}}")',
        "plane": f"put_points({start}, points, count, 3); "
        f'put_list({then["plane"]}, plane, 4); put_text("]}}")',
        "points": f'put_points({start}, points, count, 4); put_text("]]}}")',
        "count": "put_paths(xy, &count, 1, window, 0)",
        "rings": f"put_paths(xy, ends, rings, window, {'extent' if 'extent' in call else 0})",
    }
    words = re.findall(r"\w+", declaration)
    put = next(text for word, text in puts.items() if word in words)
    gets = {"clipcheck_paths": "get_paths", "clipcheck_sink": "get_pieces"}
    get = next((gets[word] for word in words if word in gets), "get_numbers")
    return "relay.c", f"{declaration} {{ {put}; return {get}({'out' if 'out' in words else 0}); }}"


WRITERS = {
    "c": in_c,
    "c++": in_c,
    "python": in_python,
    "javascript": in_javascript,
    "typescript": in_javascript,
}


@pytest.mark.parametrize("task", TASKS)
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_right_subject_and_a_failing_one_get_their_verdicts(language, task):
    relay, function = WRITERS[language](TASKS[task])
    subject = Path("subject" + LANGUAGES[language].split()[0])
    subject.write_text(f"{(SUBJECTS / 'relay' / relay).read_text()}\n{function}\n")
    right = {**os.environ, "RELAY": f"exec {CLIPCHECK} clip --task {task}"}
    for command in (AUDIT, FUZZ):
        for env, grade in ((right, "exact"), ({**right, "RELAY_FAILS": "1"}, "broken")):
            folder = ["--dir", grade] * (command[0] == "fuzz")
            report = report_of(*command, subject, *folder, env=env, status=int(grade == "broken"))
            assert (report["task"], report["language"], report["grade"]) == (task, language, grade)
            assert list(faults(report)) == ["crash"] * (grade == "broken") and report["cases"] > 0
