"""A polygon clipper that leaves out the cut where an edge enters."""

Point = list[float]


def trimmed(ring: list[Point], axis: int, bound: float, outward: int) -> list[Point]:
    """Sutherland and Hodgman's step: the part of the ring that is not beyond one side."""
    kept = []
    for a, b in zip(ring, ring[1:] + ring[:1]):
        a_is_out, b_is_out = (outward * (p[axis] - bound) > 0 for p in (a, b))
        if not a_is_out:
            kept.append(a)
        if a_is_out < b_is_out:
            t = (bound - a[axis]) / (b[axis] - a[axis])
            kept.append([bound if i == axis else a[i] + t * (b[i] - a[i]) for i in (0, 1)])
    return kept


def polygon(rings: list[list[Point]], window: list[float]) -> list[list[Point]]:
    for side, bound in enumerate(window):
        rings = [trimmed(ring, side % 2, bound, -1 if side < 2 else 1) for ring in rings]
    return rings
