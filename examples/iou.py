"""The intersection over union of two rotated boxes, by Sutherland and Hodgman's method."""

import math

Point = tuple[float, float]


def corners(box: list[float], origin: list[float]) -> list[Point]:
    """Measured from a point nearby, since products of large coordinates would drown the area."""
    x, y = box[0] - origin[0], box[1] - origin[1]
    c, s = math.cos(math.radians(box[4])), math.sin(math.radians(box[4]))
    w, h = box[2] / 2, box[3] / 2
    return [(x + u * c - v * s, y + u * s + v * c) for u, v in ((w, h), (-w, h), (-w, -h), (w, -h))]


def left_part(ring: list[Point], a: Point, b: Point) -> list[Point]:
    """A cut is placed by the same two numbers that decided on it, so it is always on its edge."""
    sides = [(b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]) for x, y in ring]
    kept = []
    for i, q in enumerate(ring):
        p = ring[i - 1]
        if (sides[i - 1] >= 0) != (sides[i] >= 0):
            t = sides[i - 1] / (sides[i - 1] - sides[i])
            kept.append((p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])))
        if sides[i] >= 0:
            kept.append(q)
    return kept


def iou(a: list[float], b: list[float]) -> float:
    ring, window = corners(a, a), corners(b, a)
    for i in range(4):
        ring = left_part(ring, window[i - 1], window[i])
    area = sum(ring[i - 1][0] * y - ring[i - 1][1] * x for i, (x, y) in enumerate(ring)) / 2
    return area / (a[2] * a[3] + b[2] * b[3] - area)
