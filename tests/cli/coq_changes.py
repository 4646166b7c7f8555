"""Faults to plant in the library: the emitter that sees each, its header, the text before and
after, and the lemma whose proof must then fail."""

import sys
from pathlib import Path

from support import BUILD, ROOT, shell

CHECKED = BUILD / "tests/coq"
EMITTED = {
    "expressions": "Emitted",
    "fallback": "EmittedFallback",
    "staged": "EmittedStaged",
    "lanes": "EmittedLanes",
    "paths": "EmittedPaths",
}


def coqc(name, *flags, status=0):
    """Compiles a file of the working folder, or takes the result from the cache."""
    made = name + (".vos" if flags else ".vo")
    compiled = sorted(p for p in Path().glob("*.vo*") if p.stem != name and p.stat().st_size)
    inputs = [f"{name}.v", CHECKED / "libraries.txt", *compiled]
    outputs = [] if status else [made]
    options = ["--inputs", *inputs, "--outputs", *outputs, "--status", status]
    command = ["coqc", "-Q", ".", "Clipcheck", *flags, f"{name}.v"]
    cached = [sys.executable, ROOT / "scripts/cached.py"]
    return shell(*cached, *options, "--", *command, status=status)


# fmt: off
CHANGES = [
    ("expressions", "filter-inl.hpp", "filter_relative = 0x1p-51", "filter_relative = 0x1p-52",
     "Filter.filter_sound"),
    ("paths", "ring_walk.hpp", "    add_corner_at(out, ring[last], w);\n", "",
     "Ring.take_turn_right"),
    ("expressions", "filter-inl.hpp", "max_magnitude = 0x1p200", "max_magnitude = 0x1p600",
     "Guard.guarded_bounded"),
    ("expressions", "filter-inl.hpp", "(left.low - right.low)", "(left.low + right.low)",
     "FineFilter.as_emitted"),
    ("expressions", "cut-inl.hpp", "{value - radius, value + radius}", "{value, value}",
     "RoughCut.model_encloses"),
    ("expressions", "cut-inl.hpp", "sum.low + step_low", "sum.low - step_low",
     "Cut.in_units"),
    ("expressions", "grid.hpp", "V(0x1p28)", "V(0x1p26)",
     "Grid.fits_steps"),
    ("expressions", "grid.hpp", "{right < left, left", "{right <= left, left",
     "Grid.grid_side_exact"),
    ("expressions", "grid.hpp", "c.q * (c.k - c.a)", "c.q * (c.a - c.k)",
     "Grid.grid_cut_rounded"),
    ("expressions", "paper.hpp", "(y2 - y1) * (xr - x1)", "(y2 - y1) * (xl - x1)",
     "Paper.paper_cut_error"),
    ("expressions", "paper.hpp", "< (x1 - xl) * (yb - y2)", "< (x1 - xl) * (yb - y1)",
     "Paper.paper_predicate_error"),

    ("fallback", "exact_sum.hpp", "biased - 1", "biased",
     "Digits.split_exact"),
    ("fallback", "exact_sum.hpp", "upper >> 32", "upper >> 31",
     "Digits.product_digits_exact"),
    ("fallback", "exact_sum.hpp", "/ 32 + 5;", "/ 32 + 4;",
     "ExactSum.add_product_right"),
    ("fallback", "exact_sum.hpp", "sum.low <= i", "sum.low < i",
     "ExactSum.approximate_right"),
    ("fallback", "fallback.hpp", "(sum, -p.x, q.y)", "(sum, p.x, q.y)",
     "Fallback.exact_side_right"),
    ("fallback", "fallback.hpp", "differ(c.a < c.b,", "differ(c.b < c.a,",
     "Fallback.compare_crossing_right"),
    ("fallback", "fallback.hpp", "rank % 2 != 0", "rank % 2 == 0",
     "Fallback.probe_right"),
    ("fallback", "fallback.hpp", "(search.high >> 1))", "(search.high >> 1) + 1)",
     "Fallback.exact_cross_right"),

    ("staged", "grid.hpp", ">> 52 << 52", ">> 51 << 51",
     "Stages.power_below_right"),
    ("staged", "staged.hpp", "value + (value - nearest)", "value - (value - nearest)",
     "Narrow.narrow_as_written"),
    ("staged", "analysis-inl.hpp", "differ(at_far.positive,", "differ(at_far.negative,",
     "Assemble.approach_right"),
    ("staged", "scalar_lanes.hpp", "cross(c) + V(0)", "cross(c)",
     "Assemble.assemble_right"),
    ("staged", "staged.hpp", "c.x, c.y}, V(max_magnitude)", "c.x, c.y}, V(0x1p1000)",
     "Staged.staged_side_right"),
    ("staged", "staged.hpp", "!filtered && !valid(s, w)", "!filtered",
     "Staged.staged_clip_right"),
    ("staged", "staged.hpp", " || !valid(s, w)) return false", ") return false",
     "Staged.staged_intersects_right"),
    ("staged", "staged.hpp", "V(1), V(0), filtered", "V(0), V(1), filtered",
     "Staged.clip_interval_right"),

    ("lanes", "ends-inl.hpp", "both(moderate(p.x), moderate(p.y))", "moderate(p.x)",
     "Lanes.is_sure_right"),
    ("lanes", "ends-inl.hpp", "round_to<T>(above)", "round_to<T>(below)",
     "Lanes.rounded_cut_right"),
    ("lanes", "single-inl.hpp", "no_lane(end.uncertain)", "!all_lanes(end.uncertain)",
     "Lanes.clip_one_right"),
    ("lanes", "single-inl.hpp", "return no_lane(how.passes)", "return !all_lanes(how.passes)",
     "Lanes.hit_one_right"),
    ("lanes", "one_side-inl.hpp", "both(low <= q, q <= high)", "low <= q",
     "OneSide.outer_end_right"),
    ("lanes", "primitives.hpp", "? 52 : 23", "? 52 : 24",
     "BitTests.finite_tests_right"),
    ("lanes", "sorting.hpp", "at_either_end(~sure)", "at_either_end(sure)",
     "BitTests.sort_outcomes_right"),
    ("lanes", "ends-inl.hpp", "return first <= second", "return first < second",
     "Batch.batch_triage_right"),
    ("lanes", "triage.hpp", "codes.inside() && all_finite(s, w)", "codes.inside()",
     "Clip.triage_as_written"),
    ("lanes", "triage.hpp", "& 12)", "& 4)",
     "Clip.triage_as_written"),

    ("paths", "runs.hpp", "p.y < box.ymax", "p.y <= box.ymax",
     "Runs.scan_run_right"),
    ("paths", "runs.hpp", "p != points[i - 1]", "p != points[0]",
     "Runs.scan_distinct_run_right"),
    ("paths", "polyline_walk.hpp", "  end_piece(out);\n  if", "  if",
     "Polyline.take_run_right"),
    ("paths", "polyline_walk.hpp", "i = last + 1;", "i = last + 2;",
     "Polyline.clip_polyline_right"),
    ("paths", "ring_walk.hpp", " && (b.x == w.xmin || b.x == w.xmax)", "",
     "RingSteps.on_one_side_right"),
    ("paths", "ring_walk.hpp", "side.positive), w.xmax, w.xmin", "side.positive), w.xmin, w.xmax",
     "Ring.take_edge_right"),
    ("paths", "ring_walk.hpp", "ring.size() < 3) return", "ring.size() < 4) return",
     "Ring.clip_ring_right"),
]
# fmt: on
