"""The functions that the theorems are about, run inside Coq, answer as the compiled library does.
This tests the emitters and Machine.v, which the proofs take on trust."""

import json
import random
import re
import shutil
import struct
from pathlib import Path

import pytest
from coq_changes import CHECKED, coqc
from support import BUILD, ROOT, run

IMPORTS = """From Flocq Require Import BinarySingleNaN.
Require Import ZArith List Clipcheck.Machine Clipcheck.EmittedStaged Clipcheck.Clip.
Import ListNotations. Open Scope Z_scope. Set Printing Depth 100000.
Definition bits_of_point p := [bits_of (x_of p); bits_of (y_of p)].
"""


@pytest.fixture(autouse=True)
def compiled_proofs():
    for path in CHECKED.glob("*.vo"):
        shutil.copy(path, ".")


def printed_by(name, text):
    Path(f"{name}.v").write_text(text)
    return coqc(name).stdout


def evaluated(definitions, terms):
    """Each term is an optional list of numbers, and must not be None."""
    printed = printed_by("Run", f"{definitions} Eval vm_compute in [{'; '.join(terms)}].")
    assert "None" not in printed
    return [[int(n) for n in re.findall(r"\d+", result)] for result in printed.split("Some")[1:]]


def bits(numbers):
    return [struct.unpack("Q", struct.pack("d", float(v)))[0] for v in numbers]


def record(name, numbers):
    return f"(Build_{name} _ " + " ".join(f"(from_bits {b})" for b in bits(numbers)) + ")"


def segment_cases(kind):
    """Small grids, ties, plain cuts, and the ends of the type's range."""
    draw = random.Random(13)
    top = {"f64": 1000, "f32": 120, "i32": 28}[kind]
    least = 0 if kind == "i32" else -top - 25
    ulp = {"f64": 2**53, "f32": 2**24, "i32": 2**30}[kind]
    makers = [
        lambda: draw.choice([-0.0, -3, -2, -1, 0, 1, 2, 3]),
        lambda: draw.choice([-1, 1]) * (ulp - draw.randrange(1, 5)),
        lambda: draw.randrange(-ulp, ulp),
        lambda: draw.randrange(-7, 8) * 2.0 ** draw.choice([least, top]),
    ]
    for make in makers * 8:
        (x1, xmin, xmax, x2), (y1, ymin, ymax, y2) = (sorted(make() for _ in "1234") for _ in "xy")
        yield [x1, *draw.choice([(y1, x2, y2), (y2, x2, y1)]), xmin, ymin, xmax, ymax]


@pytest.mark.parametrize("kind", ["f64", "f32", "i32"])
def test_clip_gives_the_same_bits_on_both_paths(kind):
    cases = [[int(v) if kind == "i32" else v for v in case] for case in segment_cases(kind)]
    if kind == "f64":
        rows = (ROOT / "corpus/cases.csv").read_text().splitlines()[2:]
        cases += [row.split(",")[:8] for row in rows if not row.startswith("#")]
    lines = "".join(" ".join(map(str, case)) + "\n" for case in cases)
    answers = run("clip", "--type", kind, input=lines).stdout.splitlines()
    expected = [[] if answer == "none" else bits(answer.split()) for answer in answers]
    assert [] in expected and sum(map(bool, expected)) > 15

    # An int32 has no -0.
    tidy = "Double.add v Double.zero" if kind == "i32" else "v"
    definitions = f"""{IMPORTS}
        Definition answer vectors s w := do found <- clip {kind.upper()} vectors s w;
          Some (match found with
                | Some piece => map (fun v => bits_of ({tidy})) (firstn 4 (coordinates piece w))
                | None => [] end).
        """
    terms = [
        f"answer {vectors} (Build_segment _ {record('point', c[:2])} {record('point', c[2:4])}) "
        + record("window", c[4:])
        for vectors in ("true", "false")
        for c in cases
    ]
    assert evaluated(definitions, terms) == expected * 2


PATH_LIBRARY = """Require Import Clipcheck.Lists Clipcheck.EmittedPaths.
Definition within box p := (Double.less (xmin box) (x_of p) && Double.less (x_of p) (xmax box) &&
  Double.less (ymin box) (y_of p) && Double.less (y_of p) (ymax box))%bool.
Fixpoint run points box := match points with
  | p :: rest => if within box p then 1 + run rest box else 0
  | [] => 0 end.
Fixpoint distinct points box := match points with
  | p :: (q :: _) as rest =>
      match differs p q with Some true => if within box q then 1 + distinct rest box else 0
      | _ => 0 end
  | _ => 0 end.
Definition given := {|
  clip_edge s w := match clip F64 true s w with Some found => found | None => None end;
  side_of p q c := match staged_side p q c with Some s => s | None => Build_sign true true end;
  surely_turns _ _ _ := false; run_within := run; distinct_run_within := distinct;
  finite_plane := let m := Double.largest in
    Build_window _ (Double.negated m) (Double.negated m) m m |}.
Definition polyline path w := do out <- clip_polyline given path w ([], []);
  Some (flat_map bits_of_point (fst out) ++ snd out).
Definition polygon ring w := do out <- clip_ring given ring w []; Some (flat_map bits_of_point out).
"""

RING_GLUE = """#include <clipcheck/paths.hpp>
#include <clipcheck/plugin.h>
int clipcheck_polygon(const double* xy, const size_t* ends, size_t, const double w[4],
                      clipcheck_paths* out) {
  using Point = clipcheck::Point<double>;
  std::vector<Point> ring;
  const std::span given(reinterpret_cast<const Point*>(xy), ends[0]);
  clipcheck::clip_ring(given, {w[0], w[1], w[2], w[3]}, ring);
  for (const Point& p : ring) out->add(out, p.x, p.y);
  if (!ring.empty()) out->end(out);
  return !ring.empty();
}
"""


def test_the_walks_give_the_same_bits_with_doubles_in_place_of_the_reals():
    lists = re.sub(r"(point|segment|window) R\b", r"\1 double", (CHECKED / "Lists.v").read_text())
    for real, double in [
        ("Rminus", "sub"),
        ("Rlt_bool", "less"),
        ("Rle_bool", "at_most"),
        ("Req_bool", "equal"),
    ]:
        lists = lists.replace(real, f"Double.{double}")
    printed_by("Lists", lists)
    printed_by("EmittedPaths", (CHECKED / "EmittedPaths.v").read_text())

    draw = random.Random(13)
    window = [1, 1, 6, 5]
    rays = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)]
    stars = []
    for _ in range(20):
        x, y = draw.randrange(-2, 9), draw.randrange(-2, 8)
        stars.append([[x + r * dx, y + r * dy] for dx, dy in rays for r in [draw.randrange(1, 7)]])
    cases = "".join(json.dumps({"paths": [star], "window": window}) + "\n" for star in stars)
    Path("ring.cpp").write_text(RING_GLUE)
    ring = ["--with", "ring.cpp", "--flags", f"{BUILD}/src/clipcheck/libclipcheck.a -lhwy"]
    terms, expected = [], []
    for task, subject in (("polyline", []), ("polygon", ring)):
        answers = run("clip", "--task", task, *subject, input=cases).stdout.splitlines()
        for star, paths in zip(stars, map(json.loads, answers), strict=True):
            points = "[" + "; ".join(record("point", p) for p in star) + "]"
            ends = [sum(map(len, paths[: i + 1])) for i in range(len(paths) * (task == "polyline"))]
            expected.append(bits(v for path in paths for p in path for v in p) + ends)
            terms.append(f"{task} {points} {record('window', window)}")
    assert [] in expected and sum(map(bool, expected)) > 20
    assert evaluated(IMPORTS + PATH_LIBRARY, terms) == expected
