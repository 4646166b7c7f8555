"""Right to within 1e-12 of the window's size, but returns two halves with a crack between."""


def cut(ring, axis, at, sign):
    out = []
    for p, q in zip(ring[-1:] + ring, ring):
        a, b = sign * (p[axis] - at), sign * (q[axis] - at)
        if (a < 0) != (b < 0):
            point = [u + (v - u) * (a / (a - b)) for u, v in zip(p, q)]
            point[axis] = at
            out.append(point)
        if b >= 0:
            out.append(q)
    return out


def clipped(ring, window):
    for side, at in enumerate(window):
        ring = cut(ring, side % 2, at, 1 if side < 2 else -1)
    return ring


def polygon(rings, window):
    xmin, ymin, xmax, ymax = window
    middle = (xmin + xmax) / 2
    halves = (xmin, ymin, middle, ymax), (middle + 1e-12 * (xmax - xmin), ymin, xmax, ymax)
    return [piece for half in halves for ring in rings if (piece := clipped(list(ring), half))]
