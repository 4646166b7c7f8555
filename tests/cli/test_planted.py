"""No missed fault and no false alarm, in default audits."""

import functools

import pytest
from honest import HONEST
from planted import CONVENTIONS, PATH_FAULTS, SEGMENT_FAULTS, plant
from support import audit, faults, run

PLANTED = {**SEGMENT_FAULTS, **PATH_FAULTS}


@functools.cache
def audited(name):
    subject, lines = plant(PLANTED[name])
    return audit(*subject, "--timeout", 0.3, status=1), lines


@pytest.mark.parametrize("name", PLANTED)
def test_a_planted_fault_is_broken_and_no_convention_fits(name):
    report, _ = audited(name)
    assert (report["grade"], report["fits"]) == ("broken", None)
    assert not any("did not recur" in fault["detail"] for fault in faults(report).values())
    for kind, finding in faults(report).items():
        causes = [cause for cause in report["causes"] if cause["kind"] == kind]
        assert len(causes) <= 6 and sum(cause["count"] for cause in causes) == finding["count"]
        assert kind in ("crash", "hang", "non-finite") or all("point" in c for c in causes)


def test_the_planted_line_is_among_the_first_three_four_times_in_five():
    def is_named(report, lines):
        return any(suspect["line"] in lines for suspect in report["causes"][0]["lines"][:3])

    missed = [name for name in PLANTED if not is_named(*audited(name))]
    assert len(missed) <= len(PLANTED) / 5, missed


@pytest.mark.parametrize("name", CONVENTIONS)
def test_an_odd_convention_gets_flags_under_which_it_passes(name):
    subject, _ = plant(CONVENTIONS[name])
    fits = audit(*subject, "--no-lines", status=1)["fits"]
    assert audit(*subject, "--no-lines", *fits["flags"], status=0)["grade"] == fits["grade"]


@pytest.mark.parametrize("name", HONEST)
def test_an_honest_clipper_passes(name):
    run("audit", *HONEST[name], "--oracle", "rational", "--no-lines")
