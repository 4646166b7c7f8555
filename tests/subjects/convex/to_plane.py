"""A clipper to a plane. FAULT names what is wrong with it."""

import os

FAULT = os.environ.get("FAULT")


def plane(points, plane):
    sides = [sum(n * v for n, v in zip(plane[:3], p)) + plane[3] for p in points]
    kept = []
    for i, q in enumerate(points):
        p, a, b = points[i - 1], sides[i - 1], sides[i]
        if (a >= 0) != (b >= 0) and FAULT != "lost":
            t = 0.5 if FAULT == "phantom" else a / (a - b)
            kept.append([u + t * (v - u) for u, v in zip(p, q)])
        if b >= 0:
            kept.append(q)
    if FAULT == "non-finite" and len(kept) == 4:
        kept[0] = [float("nan")] * 3
    return [kept, kept] if FAULT == "twice" else kept
