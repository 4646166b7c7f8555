"""The wheel beside C++ and shapely. Usage: bindings.py BUILD_FOLDER, with clipcheck importable."""

import ctypes
import sys
import time
from collections import defaultdict
from itertools import product
from pathlib import Path

import clipcheck
import numpy as np
import shapely

BUILD = Path(sys.argv[1]).resolve()
UNIT = (-1, -1, 1, 1)


def timed(work):
    def seconds():
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return seconds


def table(title, column, items, rows):
    """Prints the best of 12 interleaved passes. Each row returns the seconds that it took."""
    best = np.min([[run() for run in rows.values()] for _ in range(12)], axis=0) * 1e9 / items
    print(f"\n| {title} (speed relative to the first row) | {column} |\n|---|---:|")
    for name, ns in zip(rows, best):
        print(f"| {name} | {ns:.3g} ({best[0] / ns:.3g}) |")


def segments(workload, rows):
    in_cpp = ctypes.CDLL(BUILD / "tests/bench/libtimed_batch.so").seconds_of_batch
    in_cpp.argtypes, in_cpp.restype = [ctypes.c_void_p, ctypes.c_size_t], ctypes.c_double
    out, some = np.empty_like(rows), rows[: len(rows) // 100].tolist()
    one_by_one = timed(lambda: [clipcheck.clip(segment, UNIT) for segment in some])
    ways = {
        "clip_batch in C++": lambda: in_cpp(rows.ctypes.data, len(rows)),
        "clip_batch": timed(lambda: clipcheck.clip_batch(rows, UNIT)),
        "clip_batch with out": timed(lambda: clipcheck.clip_batch(rows, UNIT, out=out)),
        "clip": lambda: 100 * one_by_one(),
    }
    table("ns a segment", workload, len(rows), ways)


def countries():
    """The valid polygons, by each tile of 11.25 degrees that their bounding box meets."""
    tiles = defaultdict(list)
    for line in (BUILD / "countries.txt").read_text().splitlines():
        rings = [np.array(ring.split(), float).reshape(-1, 2) for ring in line.split(";")[:-1]]
        polygon = shapely.Polygon(rings[0], rings[1:])
        x1, y1, x2, y2 = (int(v // 11.25) for v in polygon.bounds)
        for x, y in product(range(x1, x2 + 1), range(y1, y2 + 1)) if polygon.is_valid else ():
            tiles[tuple(11.25 * v for v in (x, y, x + 1, y + 1))].append((polygon, rings))
    return tiles


def polygons(column, tiles):
    arrays = [(np.array([p for p, _ in some]), tile) for tile, some in tiles.items()]
    ragged = [(*shapely.to_ragged_array(array)[1:], tile) for array, tile in arrays]
    singly = [(*one, tile) for tile, some in tiles.items() for one in some]
    rect = shapely.clip_by_rect
    ways = {
        "shapely.intersection": lambda: [
            shapely.intersection(a, shapely.box(*tile)) for a, tile in arrays
        ],
        "shapely.clip_by_rect": lambda: [rect(a, *tile) for a, tile in arrays],
        "clip_geometry": lambda: [clipcheck.clip_geometry(*each) for each in arrays],
        "clip_polygons": lambda: [clipcheck.clip_polygons(*each) for each in ragged],
        "clip_polygon": lambda: [clipcheck.clip_polygon(r, tile) for _, r, tile in singly],
    }
    vertices = sum(len(coords) for coords, _, _ in ragged)
    table("ns a vertex", column, vertices, {k: timed(v) for k, v in ways.items()})


random = np.random.default_rng(1)
segments("uniform", random.uniform(-3, 3, (1_000_000, 4)))
starts = random.uniform(-10, 10, (1_000_000, 2))
segments("mostly outside", np.hstack([starts, starts + random.uniform(-2, 2, starts.shape)]))
if hasattr(shapely, "clip_by_rect"):
    under = countries()
    world = list(
        {
            id(polygon): (polygon, rings) for some in under.values() for polygon, rings in some
        }.values()
    )
    polygons("the whole map in each call", dict.fromkeys(list(under)[::40], world))
    polygons("only those near the tile", under)
else:
    sys.exit("The polygons need shapely 2, as in Debian 13. Set PYTHON to one that has it.")
