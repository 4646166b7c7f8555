"""The build checks the Coq proofs. These tests show what they rest on, and that they can fail."""

import re
import shutil
from pathlib import Path

import pytest
from support import BUILD, ROOT, shell, slow_after

PROOFS = ROOT / "proofs/coq"
WITH_GRID = "Guard Filter Cut Grid"
BEFORE_PAPER = "Guard Filter Cut RoughCut Grid"


def axioms(text):
    return set(re.findall(r"^([\w.]+)\s+:", text, re.MULTILINE))


def test_the_theorems_assume_only_the_standard_librarys_axioms_of_the_reals():
    Path("Standard.v").write_text("Require Import Reals. Print Assumptions ln.")
    standard = {name.split(".")[-1] for name in axioms(shell("coqc", "Standard.v").stdout)}
    assert standard == {"sig_not_dec", "sig_forall_dec", "functional_extensionality_dep", "classic"}
    (printed,) = (BUILD / "tests/coq/assumptions.txt").read_text().split("Axioms:")[1:]
    assert {name.split(".")[-1] for name in axioms(printed)} == standard
    listed = (PROOFS / "Assumptions.v").read_text()
    for path in set(PROOFS.glob("*.v")) - {PROOFS / "Expression.v"}:
        names = re.findall(r"(?:Theorem|Example) (\w+)", path.read_text())
        assert all(name in listed for name in names), path


def test_nothing_is_admitted():
    for path in PROOFS.glob("*.v"):
        assert not re.search(r"\b(Admitted|admit|Axiom|Parameter|Unset)\b", path.read_text()), path


@pytest.mark.parametrize(
    "header, old, new, proofs",
    slow_after(
        2,
        [
            (
                "filter-inl.hpp",
                "filter_relative = 0x1p-51",
                "filter_relative = 0x1p-52",
                "Guard Filter",
            ),
            ("filter-inl.hpp", "max_magnitude = 0x1p200", "max_magnitude = 0x1p600", "Guard"),
            (
                "filter-inl.hpp",
                "(left.low - right.low)",
                "(left.low + right.low)",
                "Guard Filter FineFilter",
            ),
            (
                "cut-inl.hpp",
                "{value - radius, value + radius}",
                "{value, value}",
                "Guard Cut RoughCut",
            ),
            ("cut-inl.hpp", "sum.low + step_low", "sum.low - step_low", "Guard Cut"),
            ("staged.hpp", "value + (value - nearest)", "value - (value - nearest)", "Narrow"),
            ("fallback.hpp", "!(rank % 2 == 0)", "rank % 2 == 0", "Fallback"),
            ("fallback.hpp", "(high >> 1);", "(high >> 1) + 1;", "Fallback"),
            ("fallback.hpp", "sum.add(-c.q, c.a, 1)", "sum.add(-c.q, c.a)", "ExactSum"),
            ("exact_sum.hpp", "biased - 1", "biased", "ExactSum"),
            ("exact_sum.hpp", "upper >> 32", "upper >> 31", "ExactSum"),
            ("exact_sum.hpp", "V(0x1p90)", "V(0x1p4)", WITH_GRID + " ExactSum"),
            ("grid.hpp", "V(0x1p28)", "V(0x1p26)", WITH_GRID),
            ("grid.hpp", "{right < left, left", "{right <= left, left", WITH_GRID),
            ("grid.hpp", "c.q * (c.k - c.a)", "c.q * (c.a - c.k)", WITH_GRID),
            (
                "../ray.hpp",
                "(y2 - y1) * (xr - x1)",
                "(y2 - y1) * (xl - x1)",
                BEFORE_PAPER + " Paper",
            ),
            (
                "../ray.hpp",
                "< (x1 - xl) * (yb - y2)",
                "< (x1 - xl) * (yb - y1)",
                BEFORE_PAPER + " Paper",
            ),
        ],
    ),
)
def test_a_change_to_the_code_breaks_its_proof(header, old, new, proofs):
    shutil.copytree(ROOT / "src/clipcheck", "clipcheck")
    path = Path("clipcheck/detail", header)
    assert path.read_text().count(old) == 1
    path.write_text(path.read_text().replace(old, new))
    shell("c++", "-std=c++20", "-I.", *PROOFS.rglob("*.cpp"), "-o", "emit")
    for compiled in (BUILD / "tests/coq").glob("*.vo"):
        shutil.copy(compiled, ".")
    failure = shell(
        PROOFS / "check", "./emit", ".", "Emitted", "EmittedExact", *proofs.split(), status=1
    ).stderr
    assert f'File "./{proofs.split()[-1]}.v"' in failure and "inconsistent" not in failure


def test_too_small_a_bound_fails_in_the_arithmetic_not_just_in_the_spelling():
    shutil.copytree(
        BUILD / "tests/coq", "coq", ignore=shutil.ignore_patterns("CMakeFiles", "emit*")
    )
    for name in ("Emitted", "Filter"):
        path = Path(f"coq/{name}.v")
        assert "(-51)" in path.read_text()
        path.write_text(path.read_text().replace("(-51)", "(-52)"))
    for name in ("Emitted", "Guard"):
        shell("coqc", "-Q", ".", "Clipcheck", f"{name}.v", cwd="coq")
    failure = shell("coqc", "-Q", ".", "Clipcheck", "Filter.v", cwd="coq", status=1)
    assert "Cannot find witness" in failure.stderr
