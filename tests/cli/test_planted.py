"""No missed fault and no false alarm, in default audits."""

import functools

import pytest
from honest import HONEST
from planted import CONVENTIONS, PATH_FAULTS, SEGMENT_FAULTS, plant
from support import audit, faults, run

pytestmark = pytest.mark.matrix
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
    causes = report["causes"]
    assert len(causes) <= 3 and {k for cause in causes for k in cause["kinds"]} == set(
        faults(report)
    )
    assert sum(c["count"] for c in causes) == sum(f["count"] for f in faults(report).values())
    assert all(c["kind"] in ("crash", "hang", "non-finite") or "point" in c for c in causes)


@pytest.mark.slow
def test_lines_are_named_for_two_faults_in_five_and_are_right_four_times_in_five():
    named = {}
    for name in PLANTED:
        report, lines = audited(name)
        if suspects := report["causes"][0]["lines"]:
            named[name] = any(suspect["line"] in lines for suspect in suspects)
    assert len(named) >= 0.4 * len(PLANTED) and sum(named.values()) >= 0.8 * len(named), named


@pytest.mark.parametrize("name", CONVENTIONS)
def test_an_odd_convention_gets_flags_under_which_it_passes(name):
    subject, _ = plant(CONVENTIONS[name])
    fits = audit(*subject, "--no-lines", status=1)["fits"]
    assert audit(*subject, "--no-lines", *fits["flags"], status=0)["grade"] == fits["grade"]


@pytest.mark.parametrize("name", HONEST)
def test_an_honest_clipper_passes(name):
    run("audit", *HONEST[name], "--oracle", "rational", "--no-lines")
