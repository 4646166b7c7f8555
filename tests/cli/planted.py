"""Changes to the honest clippers of tests/subjects/. Each is a file, old text and new text."""

from pathlib import Path

from support import SUBJECTS

FIRST_LINE = "  const real dx ="
LAST_LINE = "  return CLIPCHECK_VISIBLE;"


def first(statement):
    return "parametric.c", FIRST_LINE, f"{statement}\n{FIRST_LINE}"


def last(statement):
    return "parametric.c", LAST_LINE, f"{statement}\n{LAST_LINE}"


SEGMENT_FAULTS = {
    "epsilon test for parallel": ("parametric.c", "speed == 0", "fabs(speed) < 1e-9"),
    "machine epsilon for parallel": ("parametric.c", "speed == 0", "fabs(speed) < 2.3e-16"),
    "slack in the last test": ("parametric.c", "*enter <= *leave", "*enter <= *leave + 1e-9"),
    "float throughout": ("parametric.c", "typedef double", "typedef float"),
    "one float intermediate": ("parametric.c", "const real t", "const float t"),
    "parallel always accepted": ("parametric.c", "return room >= 0", "return 1"),
    "no parallel test": ("parametric.c", "if (speed == 0) return room >= 0;", ""),
    "a line, not a segment": ("parametric.c", "real leave = 1", "real leave = 1e300"),
    "moved start reused": ("parametric.c", "out[2] = s[0] +", "out[2] = out[0] +"),
    "pixel rectangle off by one": ("parametric.c", "w[2] - s[0]", "w[2] - 1 - s[0]"),
    "wrong bound on one side": ("parametric.c", "w[3] - s[1]", "w[2] - s[1]"),
    "padded on one side": ("parametric.c", "s[1] - w[1]", "s[1] - w[1] + 1e-9"),
    "integer abs": ("parametric.c", "speed == 0", "(int)speed == 0"),
    "both ends outside rejected": first(
        "if ((s[0] < w[0] || s[0] > w[2]) && (s[3] < w[1] || s[3] > w[3])) return 0;"
    ),
    "one region pair missed": first(
        "if (s[0] > w[2] && s[1] > w[3] && s[2] < w[0] && s[3] < w[1]) return 0;"
    ),
    "huge coordinates rejected": first("if (fabs(s[0]) > 32767) return 0;"),
    "short pieces dropped": last("if (leave - enter < 1e-12) return 0;"),
    "rounded to ten decimals": last("out[1] = round(out[1] * 1e10) / 1e10;"),
    "slope of a vertical": last("out[1] = s[1] + dy / dx * (out[0] - s[0]);"),
    "integer truncation": (
        "sweep.c",
        "+ t * (p[1 - axis] - q[1 - axis])",
        "+ (long)(t * (p[1 - axis] - q[1 - axis]))",
    ),
    "a side forgotten": ("sweep.c", "side < 4", "side < 3"),
    "second end uncut at one side": (
        "sweep.c",
        "if (beyond(b, w, side)) cut",
        "if (side != 1 && beyond(b, w, side)) cut",
    ),
    "wrong in one direction": ("sweep.c", "/ (p[axis] - q[axis])", "/ fabs(p[axis] - q[axis])"),
    "clamped, not cut": ("sweep.c", "q[1 - axis] + t * (p[1 - axis] - q[1 - axis])", "p[1 - axis]"),
    "epsilon in the divisor": ("sweep.c", "(p[axis] - q[axis])", "(p[axis] - q[axis] + 1e-12)"),
    "loops until inside": (
        "sweep.c",
        "    if (beyond(b, w, side)) cut(b, a, side % 2, w[side]);",
        "if (beyond(b, w, side)) cut(b, a, side % 2, w[side]);"
        "if (side == 3 && a[0] >= w[2]) side = -1;",
    ),
}

SH = "sutherland_hodgman.c"
RING_START = "  Vertex* buffers[2]"
LINE_START = "  if (inside(xy, w))"
EDGE = "    if (!narrow(a, b, w, t)) continue;"


def before(base, line, statement):
    return base, line, f"{statement}\n{line}"


PATH_FAULTS = {
    "closing edge forgotten": (SH, "i < n; ++i) {", "i + 1 < n; ++i) {"),
    "ring closed to its second vertex": (SH, "(i + 1) % n", "i + 1 < n ? i + 1 : n > 1"),
    "bottom side skipped": (SH, "p.at[side] >= w[side]", "side == 1 || p.at[side] >= w[side]"),
    "entry cut left out": (SH, "(a, w, side) != keeps(b", "(a, w, side) > keeps(b"),
    "cut from the wrong end": (SH, "= a.at[1 - axis] + t", "= b.at[1 - axis] + t"),
    "cut in float": (SH, "const double t", "const float t"),
    "cut truncated": (
        SH,
        "+ t * (b.at[1 - axis] - a.at[1 - axis])",
        "+ (long)(t * (b.at[1 - axis] - a.at[1 - axis]))",
    ),
    "epsilon in the inside test": (SH, "<= w[side];", "<= w[side] + 1e-9;"),
    "epsilon in a ring's divisor": (
        SH,
        "(b.at[axis] - a.at[axis])",
        "(b.at[axis] - a.at[axis] + 1e-12)",
    ),
    "a buffer of 64 vertices": before(SH, "  return count;", "if (count > 64) count = 64;"),
    "triangles dropped": before(SH, "  for (size_t i = 0; i < n; ++i) out", "if (n < 4) n = 0;"),
    "no vertex inside, so nothing": before(
        SH,
        RING_START,
        "int in = 0; for (size_t i = 0; i < 2 * n; i += 2) in |= xy[i] >= w[0] && xy[i] <= w[2] "
        "&& xy[i + 1] >= w[1] && xy[i + 1] <= w[3];\nif (!in) return;",
    ),
    "edge along a side divides by zero": (
        "clamped.c",
        "(a[side % 2] < w[side]) == (b[side % 2] < w[side])",
        "(a[side % 2] - w[side]) * (b[side % 2] - w[side]) > 0 || side == 0",
    ),
    "splits unsorted": ("clamped.c", "splits[i - 1] > t", "splits[i - 1] > 1"),
    "no split at the top side": ("clamped.c", "side < 4", "side < 3"),
    "at most two splits": ("clamped.c", "i < count; ++i", "i < count && i < 2; ++i"),
    "pieces never ended": ("edgewise.c", "out->end(out);", "if (t[0] > 0) out->end(out);"),
    "last edge forgotten": ("edgewise.c", "i < n; ++i", "i + 1 < n; ++i"),
    "first vertex forgotten": ("edgewise.c", "if (inside(xy, w))", "if (n == 1 && inside(xy, w))"),
    "stops at the first exit": before("edgewise.c", "      out->end(out);", "if (i > 1) break;"),
    "crossing edges skipped": before(
        "edgewise.c", EDGE, "if (!inside(a, w) && !inside(b, w)) continue;"
    ),
    "exit cut at the entry's t": ("edgewise.c", "b, t[1], out", "b, t[0], out"),
    "short edges skipped": before(
        "edgewise.c", EDGE, "if (fabs(a[0] - b[0]) + fabs(a[1] - b[1]) < 1e-6) continue;"
    ),
    "closed polyline taken for a ring": before(
        "edgewise.c",
        LINE_START,
        "if (n > 2 && xy[0] == xy[2 * n - 2] && xy[1] == xy[2 * n - 1]) --n;",
    ),
    "stale stage after an exit": ("stages.c", "for (; side < 4;", "for (; side < 3;"),
}

CONVENTIONS = {
    "strict test along a side": ("parametric.c", "room >= 0", "room > 0"),
    "strict test drops a touch": ("parametric.c", "*enter <= *leave", "*enter < *leave"),
    "zero length dropped": first("if (s[0] == s[2] && s[1] == s[3]) return 0;"),
    "flat window taken for empty": first("if (w[0] == w[2] || w[1] == w[3]) return 0;"),
    "non-strict at the max sides": ("sweep.c", "> w[side]", ">= w[side]"),
    "ends sorted": last(
        "if (dx < 0) for (int i = 0; i < 2; ++i) "
        "{ double v = out[i]; out[i] = out[i + 2]; out[i + 2] = v; }"
    ),
    "zero length divides": last("if (dx == 0 && dy == 0) out[0] = dx / dy;"),
    "each edge a piece": before("stitched.c", "    if (!joins) out->end", "joins = 0;"),
    "a lone point is no polyline": before("edgewise.c", LINE_START, "if (n == 1) return 0;"),
    "open polyline window": (
        "stages.c",
        "p[side] < w[side] : p[side - 2] > w[side]",
        "p[side] <= w[side] : p[side - 2] >= w[side]",
    ),
    "polyline walked backwards": ("stages.c", "xy + 2 * i, w", "xy + 2 * (n - 1 - i), w"),
    "holes ignored": (SH, "r < rings", "r < 1"),
}


def plant(*changes, name="planted.c"):
    """Returns the arguments that audit it, and the numbers of the changed lines."""
    original = source = (SUBJECTS / changes[0][0]).read_text()
    for _, old, new in changes:
        assert source.count(old) == 1, old
        source = source.replace(old, new)
    Path(name).write_text(source)
    kept = original.splitlines()
    lines = [i for i, line in enumerate(source.splitlines(), 1) if line not in kept]
    return [name, f"--flags=-I{SUBJECTS} -DDESIGN='\"sweep.c\"'", "--oracle", "rational"], lines
