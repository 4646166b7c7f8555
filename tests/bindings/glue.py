"""Each task through the Python package. $GIVEN is `list`, or NumPy's name for the arrays' type."""

import os

import clipcheck
import numpy

GIVEN = os.environ["GIVEN"]


def given(numbers):
    return numbers if GIVEN == "list" else numpy.array(numbers, GIVEN)


def clip(segment, window):
    return clipcheck.clip(given(segment), window)


def clip_in_batch(segment, window):
    pieces, visible = clipcheck.clip_batch(given([window] * 4 + [segment] * 5), window)
    return pieces[5] if visible[5] else None


def hit(shape, window):
    return clipcheck.intersects(given(shape), window)


def interval(segment, window):
    return clipcheck.clip_interval(given(segment), window)


def polyline(points, window):
    return clipcheck.clip_polyline(given(points), window)


def polyline_in_batch(points, window):
    both = given(points + points), [[0, len(points), 2 * len(points)]]
    xy, (paths, inputs) = clipcheck.clip_polylines(*both, window)
    lines = iter(numpy.split(xy, paths)[1:][slice(*inputs[1:])])
    # Only the function of one polyline gives its lone touches.
    return [next(lines) if len(piece) > 1 else piece for piece in polyline(points, window)]


def polygon(rings, window):
    pieces = clipcheck.clip_polygon(list(map(given, rings)), window)
    return [ring for piece in pieces for ring in piece]


def polygon_in_batch(rings, window):
    offsets = numpy.cumsum([0, *map(len, rings + rings)]), [0, len(rings), 2 * len(rings)]
    xy, (paths, pieces, inputs) = clipcheck.clip_polygons(
        given(sum(rings * 2, [])), offsets, window
    )
    return numpy.split(xy, paths)[1:][slice(*pieces[inputs[1:]])]


def polyline_hit(points, window):
    return hit(points, window)


def polygon_hit(rings, window):
    return clipcheck.intersects(list(map(given, rings)), window)
