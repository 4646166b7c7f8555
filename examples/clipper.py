"""A clipper as a plain function: clipcheck audit examples/clipper.py"""

import sys


def clip(segment: list[float], window: list[float]) -> list[float] | None:
    enter, leave = 0.0, 1.0
    for axis in (0, 1):
        start, end = segment[axis::2]
        low, high = window[axis::2]
        if start != end:
            first, last = sorted((bound - start) / (end - start) for bound in (low, high))
            enter, leave = max(enter, first), min(leave, last)
        elif not low <= start <= high:
            return None
    if enter > leave:
        return None
    x1, y1, x2, y2 = segment
    return [v for t in (enter, leave) for v in (x1 + t * (x2 - x1), y1 + t * (y2 - y1))]


# Only for --exec 'python3 examples/clipper.py': the line protocol, as any language can speak it.
if __name__ == "__main__":
    for line in sys.stdin:
        numbers = [float(word) for word in line.split()]
        piece = clip(numbers[:4], numbers[4:])
        print(" ".join(map(str, piece)) if piece else "none", flush=True)
