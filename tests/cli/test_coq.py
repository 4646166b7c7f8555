"""What the Coq proofs rest on, and that they can fail. `./run proofs` first checks them."""

import re
import shutil
from graphlib import TopologicalSorter
from pathlib import Path

import pytest
from coq_changes import CHANGES, CHECKED, EMITTED, coqc
from support import ROOT, shell

PROOFS = ROOT / "proofs/coq"


def axioms(text):
    return set(re.findall(r"^([\w.]+)\s+:", text, re.MULTILINE))


def test_the_theorems_assume_only_the_standard_librarys_axioms_of_the_reals():
    Path("Standard.v").write_text("Require Import Reals. Print Assumptions ln.")
    standard = {name.split(".")[-1] for name in axioms(shell("coqc", "Standard.v").stdout)}
    assert standard == {"sig_not_dec", "sig_forall_dec", "functional_extensionality_dep", "classic"}
    (printed,) = (CHECKED / "Assumptions.txt").read_text().split("Axioms:")[1:]
    assert {name.split(".")[-1] for name in axioms(printed)} == standard
    listed = (PROOFS / "Assumptions.v").read_text()
    for path in set(PROOFS.rglob("*.v")) - {PROOFS / "model/Expression.v"}:
        names = re.findall(r"(?:Theorem|Example) (\w+)", path.read_text())
        assert all(name in listed for name in names), path


def test_nothing_is_admitted():
    for path in PROOFS.rglob("*.v"):
        assert not re.search(r"\b(Admitted|admit|Axiom|Parameter|Unset)\b", path.read_text()), path


def copy_the_checked_proofs():
    for path in [*CHECKED.glob("*.v"), *CHECKED.glob("*.vo")]:
        shutil.copy(path, ".")


def files_between(first, last):
    """`first`, and what `last` requires that requires it, in an order in which they compile."""
    required, waiting = {}, [last]
    while waiting:
        name = waiting.pop()
        required[name] = re.findall(r"Clipcheck\.(\w+)", Path(f"{name}.v").read_text())
        waiting += set(required[name]) - set(required)
    stale = [first]
    for name in TopologicalSorter(required).static_order():
        if name != last and set(stale) & set(required[name]):
            stale.append(name)
    return stale


@pytest.mark.parametrize("emitter, header, old, new, proof", CHANGES)
def test_a_change_to_the_code_breaks_its_proof(emitter, header, old, new, proof):
    shutil.copytree(ROOT / "src/clipcheck", "clipcheck")
    (path,) = Path("clipcheck").rglob(header)
    assert path.read_text().count(old) == 1
    path.write_text(path.read_text().replace(old, new))
    (recorder,) = CHECKED.rglob("recorder.cpp.o")
    Path("proofs").symlink_to(ROOT / "proofs")  # Relative paths make the same key in any checkout.
    shell("ccache", "c++", "-std=c++20", "-I.", "-c", f"proofs/coq/model/emit/{emitter}.cpp")
    shell("c++", f"{emitter}.o", recorder)
    copy_the_checked_proofs()
    Path(f"{EMITTED[emitter]}.v").write_text(shell("./a.out").stdout)

    # With -vos, Coq takes a proof that ends in Qed on trust. So only the named one is checked.
    file, lemma = proof.split(".")
    for name in files_between(EMITTED[emitter], file):
        coqc(name, "-vos")
    text = Path(f"{file}.v").read_text()
    start = re.search(rf"(Lemma|Theorem) {lemma}\b", text).start()
    Path(f"{file}.v").write_text(text[:start] + text[start:].replace("Qed.", "Defined.", 1))
    failure = coqc(file, "-vos", status=1).stderr
    assert "inconsistent" not in failure
    line = int(re.findall(rf'File "./{file}.v", line (\d+)', failure)[-1])
    first, last = (text[:end].count("\n") + 1 for end in (start, text.index("Qed.", start)))
    # A proof that is left incomplete may be reported later, by its name.
    assert first <= line <= last or f"(in proof {lemma})" in failure


def test_too_small_a_bound_fails_in_the_arithmetic_not_just_in_the_spelling():
    copy_the_checked_proofs()
    for name in ("Emitted", "Filter"):
        path = Path(f"{name}.v")
        assert "(-51)" in path.read_text()
        path.write_text(path.read_text().replace("(-51)", "(-52)"))
    for name in ("Emitted", "Guard"):
        coqc(name)
    assert "Cannot find witness" in coqc("Filter", status=1).stderr
