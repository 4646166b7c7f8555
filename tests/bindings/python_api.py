"""The Python package's own behaviour. test_python_package.py runs this where the wheel is."""

import functools
import importlib
import json
import math
import subprocess
import sys
import threading
import tracemalloc
from pathlib import Path

import clipcheck
import numpy as np
import pytest
from clipcheck import clip, clip_batch, clip_polygon, clip_polygons, clip_polyline, clip_polylines

W = (0, 0, 4, 4)
TRIANGLE = [(0, 0), (4, 0), (0, 4)]
XY = np.array(TRIANGLE, float)
FEW = {"count": 2000}


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_sequences_give_lists_and_tuples():
    assert clip([2, 2, 4, 6], W) == (2, 2, 3, 4) and clip((5, 5, 6, 6), W) is None
    assert clipcheck.clip_interval([2, 2, 4, 6], W) == (0, 0.5)
    pieces, visible = clip_batch([[5, 5, 6, 6], [2, 2, 4, 6]], W)
    assert (pieces[1], visible) == ((2, 2, 3, 4), [False, True])
    line = iter([(1, 1), (2, 2), (math.nan, 0), (3, 3), (3, 9)])
    assert clip_polyline(line, W) == [[(1, 1), (2, 2)], [(3, 3), (3, 4)]]
    ((shell, hole),) = clip_polygon([TRIANGLE, [(1, 1), (1, 2), (2, 1)]], W)
    assert set(shell) == set(TRIANGLE) and (len(hole), hole[0]) == (4, hole[-1])


def test_nothing_gives_nothing():
    assert clip_polyline([], W) == clip_polygon([], W) == clip_polygon([[]], W) == []
    assert clip_polyline(np.array([]), W) == [] and not clipcheck.intersects([], W)
    assert clip_batch([], W) == ([], []) and clip_batch(np.empty((0, 4)), W)[0].shape == (0, 4)
    assert clip_polygons(np.empty((0, 2)), ([0], [0]), W)[0].shape == (0, 2)
    assert clip([math.nan, 1, 1, 1], W) is None


@pytest.mark.parametrize(
    "given, found, cut",
    [("f8", "f8", 8 / 3), (">f4", "f4", np.float32(8 / 3)), ("i4", "i4", 3), ("i8", "f8", 8 / 3)],
)
def test_an_array_chooses_the_type_however_it_lies_in_memory(given, found, cut):
    rows = np.array([[0, 0, 6, 4]] * 3, given)
    unaligned = np.frombuffer(b"x" + rows.tobytes(), given, offset=1).reshape(-1, 4)
    for segments in (rows, rows[::2], np.asfortranarray(rows), unaligned):
        pieces, visible = clip_batch(segments, W)
        assert pieces.dtype == found and visible.all() and (pieces == [0, 0, 4, cut]).all()
    assert clip_polyline(rows[0].reshape(2, 2), W)[0].dtype == found


@pytest.mark.parametrize("dtype", ["f8", "f4", "i4"])
def test_arrays_are_not_copied(dtype):
    far = np.full((1_000_000, 2), 9, dtype)
    segments = far.reshape(-1, 4)
    fixed = far.view()
    fixed.flags.writeable = False
    tracemalloc.start()
    clip_polyline(fixed, W)
    clip_polygon([far], W)
    clip_polygons(far, ([0, 3, len(far)], [0, 2]), W)
    assert clip_batch(segments, W, out=segments)[0] is segments
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < far.nbytes / 8


def test_other_threads_run_during_a_call():
    """With so long a turn, the thread's flag is seen unset only if its call lets go of the GIL."""
    segments = np.random.default_rng(1).uniform(-9, 9, (500_000, 4))
    stop, seen = threading.Event(), []

    def work():
        for _ in range(200):
            if not stop.is_set():
                clip_batch(segments, W, out=segments)
        seen.append(stop.is_set())

    usual = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    thread = threading.Thread(target=work)
    thread.start()
    stop.set()
    thread.join()
    sys.setswitchinterval(usual)
    assert seen == [True]


def test_a_result_outlives_later_calls():
    first = clip_polylines(XY, [[0, 3]], W)
    clip_polylines(np.tile(XY + 1, (200_000, 1)), [[0, 5, 600_000]], W)
    assert (first[0] == XY).all() and [list(o) for o in first[1]] == [[0, 3], [0, 1]]


SHIFTED = np.zeros((3, 4))


@pytest.mark.parametrize(
    "error, words, call",
    [
        (ValueError, r"segment must be .* not \[1, 2, 3\]", lambda: clip([1, 2, 3], W)),
        (TypeError, "segment must be .* not None", lambda: clip(None, W)),
        (TypeError, "window must be the numbers", lambda: clip(W, ["0", 0, 1, 1])),
        (ValueError, "xmin <= xmax", lambda: clip(W, (4, 0, 0, 4))),
        (ValueError, "finite", lambda: clip_polyline([], (0, 0, math.inf, math.nan))),
        (ValueError, "int32", lambda: clip_polyline(XY.astype("i4"), (0, 0, 0.5, 1))),
        (ValueError, "float32", lambda: clip_polyline(XY.astype("f4"), (0, 0, 1e39, 1))),
        (ValueError, r"points\[1\] must", lambda: clip_polyline([(0, 0), (1, 1, 1)], W)),
        (TypeError, "points must be a sequence", lambda: clip_polyline("0 0", W)),
        (TypeError, r"rings\[0\]\[0\] must", lambda: clip_polygon(TRIANGLE, W)),
        (TypeError, "of one type", lambda: clip_polygon([XY, XY.astype("f4")], W)),
        (ValueError, r"\(n, 4\), not \(3, 2\)", lambda: clip_batch(XY, W)),
        (TypeError, "complex", lambda: clip_polyline(XY * 1j, W)),
        (TypeError, "mask", lambda: clip_polyline(np.ma.masked_equal(XY, 4), W)),
        (TypeError, "out must", lambda: clip_batch(SHIFTED, W, out=SHIFTED.astype("f4"))),
        (ValueError, "out must", lambda: clip_batch(SHIFTED, W, out=SHIFTED[:2])),
        (ValueError, "overlap", lambda: clip_batch(SHIFTED[1:], W, out=SHIFTED[:2])),
        (ValueError, "beyond", lambda: clip_polygons(XY, ([0, 4], [0, 1]), W)),
        (ValueError, "negative", lambda: clip_polygons(XY, ([-1, 3], [0, 1]), W)),
        (ValueError, r"offsets\[2\]", lambda: clip_polygons(XY, ([0, 3], [0, 1], [0, 2]), W)),
        (ValueError, "2 or 3 arrays", lambda: clip_polygons(XY, [[0, 3]], W)),
        (TypeError, "integers", lambda: clip_polylines(XY, [[0, 2.5]], W)),
        (TypeError, "subject must", lambda: clipcheck.audit(3)),
        (TypeError, "count must", lambda: clipcheck.audit("exact", count={})),
        (ValueError, "must name a file", lambda: clipcheck.audit("exact", json="-")),
        (clipcheck.AuditError, "--cuont", lambda: clipcheck.audit("exact", cuont=1)),
        (clipcheck.AuditError, "cannot take a case", lambda: clipcheck.audit(drops)),
    ],
)
def test_a_bad_argument_is_named(error, words, call):
    with pytest.raises(error, match=words):
        call()


def drops(segment, window, limit):
    if segment[0] > limit:
        return None
    return clip(segment, window)


def wrong(segment, window):
    return drops(segment, window, 3)


def test_a_report_has_causes_that_replay_and_serves_as_a_baseline():
    report = clipcheck.audit(
        wrong, task="clip", allow=["touch", "border"], json="known.json", **FEW
    )
    assert (bool(report), report.passed, report.grade) == (False, False, "broken")
    assert "segment[0] > limit" in report and report.data == json.loads(
        Path("known.json").read_text()
    )
    replay = subprocess.run(report.causes[0]["replay"], shell=True, capture_output=True, text=True)
    assert (replay.returncode, replay.stdout[:7]) == (1, "broken:")
    known = {"allow": ("touch", "border"), "baseline": Path("known.json")}
    assert clipcheck.audit(wrong, **known, repair=False).passed
    assert not clipcheck.audit(lambda s, w: drops(s, w, 2), **known).passed


def test_a_command_on_a_file_of_cases_in_a_window():
    Path("rows.csv").write_text("-2,2,4,6\n")
    command = f"{sys.executable} -m clipcheck clip --with exact"
    report = clipcheck.audit(exec=command, cases="rows.csv", window=np.array([-1, -1, 4, 4]))
    assert (report.grade, report.data["cases"]) == ("exact", 1)


def test_an_option_that_lacks_its_value_does_not_swallow_the_next():
    assert not clipcheck.audit("ray", no_lines=True, html=True, require="exact", **FEW).passed


class Dropper:
    def __init__(self, limit):
        self.limit = limit

    def clip(self, segment, window):
        return drops(segment, window, self.limit)


@pytest.mark.parametrize("limit, grade", [(3, "broken"), (math.inf, "exact")])
def test_a_function_takes_along_what_it_has_captured(limit, grade):
    def nested(segment, window, more=0):
        assert len(segment) == 4
        return None if segment[0] > limit + more else clip(segment, window)

    for function in (nested, functools.partial(drops, limit=limit), Dropper(limit).clip):
        report = clipcheck.audit(function, **FEW)
        assert report.grade == grade and "clipcheck_glue" not in report
        assert ("segment[0] > limit" in report) == (grade == "broken")


def test_what_cannot_be_taken_along_is_refused():
    lock = threading.Lock()
    with pytest.raises(TypeError, match="cannot be taken there.*lock"):
        clipcheck.audit(lambda s, w: lock)


def test_a_lambda_in_no_file_or_beside_another_is_itself_audited():
    for subject in (eval("lambda s, w: s", {}), [lambda s, w: None, lambda s, w: s][1]):
        kinds = {
            finding["kind"] for finding in clipcheck.audit(subject, count=500).data["findings"]
        }
        assert "phantom" in kinds


@pytest.mark.parametrize("subject", ["hit", "lambda s, w: hit(s, w), task='hit'"])
def test_a_script_audits_its_function_but_not_for_ever(subject):
    def output(guard):
        head = "import clipcheck\ndef hit(s, w): return clipcheck.intersects(s, w)\n"
        call = f"print(clipcheck.audit({subject}, count=200).grade)\n"
        Path("script.py").write_text(head + guard + call)
        return subprocess.run([sys.executable, "script.py"], capture_output=True, text=True)

    assert output("if __name__ == '__main__': ").stdout == "exact\n"
    assert "would never end" in output("").stderr


PATCHABLE = """
import math
import clipcheck

LIMIT = 1e300
SETTINGS = {"limit": 1e300, "calls": 0}
calls = 0


def is_small(v):
    return math.fabs(v) < min(LIMIT, SETTINGS["limit"])


class Guard:
    def accepts(self, s):
        return all(map(is_small, s))


guard = Guard()


def count():
    global calls
    calls += 1
    SETTINGS["calls"] += 1


def clip(s, w):
    count()
    return clipcheck.clip(s, w) if guard.accepts(s) else None
"""


@pytest.fixture
def patchable(tmp_path, monkeypatch):
    (tmp_path / "patchable.py").write_text(PATCHABLE)
    monkeypatch.syspath_prepend(tmp_path)
    yield importlib.import_module("patchable")
    del sys.modules["patchable"]


@pytest.mark.parametrize(
    "target, value",
    [
        ("patchable.is_small", lambda v: False),
        ("patchable.LIMIT", 1.0),
        ("patchable.SETTINGS", {"limit": 1.0}),
        ("patchable.Guard.accepts", lambda self, s: False),
        ("math.fabs", lambda v: 1e301),
    ],
)
def test_code_that_a_test_has_patched_is_not_audited_unpatched(
    patchable, monkeypatch, target, value
):
    monkeypatch.setattr(target, value)
    for function in (patchable.clip, lambda s, w: patchable.clip(s, w)):
        with pytest.raises(clipcheck.AuditError, match=f"has changed {target}"):
            clipcheck.audit(function, **FEW)


def test_what_the_code_counts_itself_is_no_patch(patchable):
    patchable.clip([0, 0, 1, 1], [0, 0, 1, 1])
    assert clipcheck.audit(patchable.clip, **FEW).grade == "exact"
