"""At least three honest designs for each task, as arguments of `audit`."""

from support import ROOT, SUBJECTS


def built_on(file, design, *more):
    return [SUBJECTS / file, f"--flags=-DDESIGN='{design}'", *more]


PIECES = ("parametric.c", "sweep.c", "candidates.c")
PATHS = ("edgewise.c", "stages.c", "sutherland_hodgman.c", "clamped.c", "trapezoids.c")
HONEST = {
    **{name: [SUBJECTS / name] for name in PIECES + PATHS},
    **{name: [name] for name in ("ray", "nicholl-lee-nicholl")},
    "template.cpp": [ROOT / "examples/template.cpp"],
    "stitched.c": built_on("stitched.c", '"sweep.c"'),
    **{name: built_on("intervals.c", name) for name in ("slabs", "distances", "nearest")},
    **{
        f"{task} by {name}": built_on("from_piece.c", f'"{name}"', "--task", task)
        for task in ("hit", "entry")
        for name in PIECES
    },
}
