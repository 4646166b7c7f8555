"""Written for commit d016978. Its last side has xmax for ymax."""


def interval(segment, window):
    x1, y1, x2, y2 = segment
    xmin, ymin, xmax, ymax = window
    dx, dy = x2 - x1, y2 - y1
    t0, t1 = 0.0, 1.0
    for p, q in ((-dx, x1 - xmin), (dx, xmax - x1), (-dy, y1 - ymin), (dy, xmax - y1)):
        if p == 0 and q < 0:
            return None
        if p < 0:
            t0 = max(t0, q / p)
        if p > 0:
            t1 = min(t1, q / p)
    return None if t0 > t1 else (t0, t1)
