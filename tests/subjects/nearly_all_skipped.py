"""Its glue skips all but a few cases, and those it returns as they came."""


def polygon(rings, window):
    xs, ys = ({p[k] for p in rings[0]} for k in (0, 1))
    is_rectangle = len(rings) == 1 and len(rings[0]) == 4 and len(xs) == len(ys) == 2
    is_cut = (
        min(xs) < window[0] or min(ys) < window[1] or max(xs) > window[2] or max(ys) > window[3]
    )
    if not is_rectangle or is_cut:
        return "skip"
    return rings
