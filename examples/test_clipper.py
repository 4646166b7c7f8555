"""An audit in a test suite. With the wheel installed: pytest test_clipper.py"""

import clipcheck

import clipper  # Your own module.


def my_clip(segment: list[float], window: list[float]) -> list[float] | None:
    return clipper.clip(segment, window)


def test_my_clipper_errs_only_by_rounding() -> None:
    report = clipcheck.audit(my_clip, task="clip", count=20000)
    assert report.passed, report


def test_the_exact_clipper_cuts_at_the_top() -> None:
    assert clipcheck.clip([2, 2, 4, 6], [0, 0, 4, 4]) == (2, 2, 3, 4)
