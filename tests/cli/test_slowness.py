"""A subject that is only slow is not said to hang, and one that hangs is not excused as slow."""

from pathlib import Path

import pytest
from support import SUBJECTS, audit, faults, run, vertices

# It waits on the processor's clock, so the machine's speed and load do not matter.
SPIN = """
#include <time.h>
static void spin(double seconds) {
  const clock_t until = clock() + seconds * CLOCKS_PER_SEC;
  while (clock() < until) {}
}
"""
START = "  if (count == 1 && holds(w, xy)"


def polyline_clipper(statement):
    source = (SUBJECTS / "limited.c").read_text()
    Path("slow.c").write_text(SPIN + source.replace(START, f"{statement}\n{START}"))
    return ["slow.c", "--task", "polyline", "--timeout", 0.2, "--oracle", "rational", "--no-lines"]


@pytest.mark.slow
def test_a_first_call_may_warm_up():
    assert audit(SUBJECTS / "slow_start.py", "--count", 2000, status=0)["grade"] == "exact"


@pytest.mark.slow
def test_a_first_call_that_never_returns_is_a_hang():
    Path("never.py").write_text("def hit(segment, window):\n    while True: pass")
    options = ["--timeout", 0.1, "--count", 20, "--no-corpus", "--no-lines"]
    assert list(faults(audit("never.py", *options, status=1))) == ["hang"]


def test_a_clipper_that_is_quadratic_is_slow_on_large_cases():
    subject = polyline_clipper("spin(1e-9 * count * count);")
    text = run("audit", *subject).stdout
    assert "It is slow: " in text and "hang" not in text


@pytest.mark.slow
def test_a_counter_that_wraps_on_large_cases_is_a_hang():
    subject = polyline_clipper("for (volatile uint16_t i = 0; i < count; ++i) {}")
    assert vertices(faults(audit(*subject, status=1))["hang"]) >= 2**16
