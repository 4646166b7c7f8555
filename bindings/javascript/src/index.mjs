// Exact clipping to a closed, axis-aligned window [xmin, ymin, xmax, ymax].
//
// Hit or miss is exact, and each cut is the exact one, rounded to nearest: to a float if the
// coordinates are in a Float32Array, to an integer if in an Int32Array, and else to a double.
// An argument of the wrong form is a TypeError. A window that is not finite, or has min > max, is a
// RangeError. So is a polygon with NaN or infinity, but such a segment is clipped to nothing.
import { checkRings, countOf, isFlat, putPoints, putRings, putSegment, putSegments, putWindow, refuse, widthOf } from "./arguments.mjs";
import { clipped, meets } from "./geometries.mjs";
import { library, withLibrary } from "./library.mjs";

/** @typedef {Float64Array | Float32Array | Int32Array} Flat The coordinates, one after another. */
/** @typedef {ReadonlyArray<number> | Flat} Numbers */
/** @typedef {ReadonlyArray<Numbers> | Flat} Path Each point is [x, y], and may have z and m, unless the path is flat. */
/**
 * A result is flat if its input is.
 * @template P
 * @typedef {P extends Float32Array ? Float32Array
 *   : P extends Int32Array ? Int32Array
 *   : P extends Flat ? Float64Array
 *   : P extends ReadonlyArray<readonly [number, number, number]> ? [number, number, number][]
 *   : P extends ReadonlyArray<readonly [number, number, number, number]> ? [number, number, number, number][]
 *   : [number, number][]} PathLike
 */
/** @typedef {{ type: string }} GeoJson A geometry, a Feature or a FeatureCollection. */
/** @typedef {{ type: string, coordinates?: any, geometries?: any[], bbox?: number[] }} Geometry */
/**
 * The same, with another geometry in the place of each.
 * @template G
 * @typedef {0 extends 1 & G ? any
 *   : G extends { features: ReadonlyArray<infer F> } ? Omit<G, "features"> & { features: Clipped<F>[] }
 *   : G extends { geometry: unknown } ? Omit<G, "geometry"> & { geometry: Geometry | null }
 *   : Geometry | null} Clipped
 */

/** The members of a clipcheck_pieces, by their places in it. */
const [XY, PATH_OFFSETS, PATHS, POLYGON_OFFSETS, POLYGONS] = [0, 2, 3, 4, 5];
const ASSUME_VALID = 1;

/**
 * The part of [x1, y1, x2, y2] in the window, in its direction, or null.
 * @param {Numbers} segment
 * @param {Numbers} window
 * @returns {[number, number, number, number] | null}
 */
export function clip(segment, window) {
  const c = library();
  const scalar = c.scalarOf(segment);
  putSegment(c, scalar, segment);
  putWindow(c, scalar, window);
  if (!scalar.call.clip(c.segment, c.window, c.out)) return null;
  const { heap } = scalar;
  const at = c.out >> scalar.shift;
  return [heap[at], heap[at + 1], heap[at + 2], heap[at + 3]];
}

/**
 * Where the ends of `clip`'s piece lie on the segment, from 0 at its start to 1 at its end, or null.
 * @param {Numbers} segment
 * @param {Numbers} window
 * @returns {[number, number] | null}
 */
export function clipInterval(segment, window) {
  const c = library();
  const scalar = c.scalarOf(segment);
  putSegment(c, scalar, segment);
  putWindow(c, scalar, window);
  if (!scalar.call.interval(c.segment, c.window, c.out)) return null;
  const { heap, shift } = scalar === c.i32 ? c.f64 : scalar;
  return [heap[c.out >> shift], heap[(c.out >> shift) + 1]];
}

/**
 * `clip` of each segment. Where `visible[i]` is 1, the four numbers from `pieces[4 * i]` on are its
 * piece. The others are NaN, or for integers 0.
 * @template {ReadonlyArray<Numbers> | Flat} S
 * @param {S} segments Each is [x1, y1, x2, y2], unless they are flat.
 * @param {Numbers} window
 * @returns {{ pieces: S extends Flat ? PathLike<S> : Float64Array, visible: Uint8Array }}
 */
export function clipBatch(segments, window) {
  return withLibrary((c) => {
  const scalar = c.scalarOf(segments);
  const count = countOf("segments", segments, 4);
  const address = c.room(33 * count);
  const at = address >> scalar.shift;
  putSegments(scalar.heap, at, segments);
  putWindow(c, scalar, window);
  scalar.call.batch(address, count, c.window, address, address + 32 * count);
  const pieces = /** @type {any} */ (scalar.heap.slice(at, at + 4 * count));
  return { pieces, visible: new Uint8Array(scalar.heap.buffer, address + 32 * count, count).slice() };
  });
}

/**
 * @param {import("./library.mjs").Library} c
 * @param {import("./library.mjs").Scalar} scalar
 * @param {boolean} flat
 * @param {number} width
 * @returns {any[]}
 */
function pathsOfPieces({ words, pieces }, { heap, shift }, flat, width) {
  const xy = words[(pieces >> 2) + XY] >> shift;
  const offsets = words[(pieces >> 2) + PATH_OFFSETS] >> 2;
  const paths = [];
  for (let i = 0; i < words[(pieces >> 2) + PATHS]; i++) {
    const start = xy + width * words[offsets + i];
    const end = xy + width * words[offsets + i + 1];
    if (flat) {
      paths.push(heap.slice(start, end));
      continue;
    }
    const points = new Array((end - start) / width);
    for (let k = 0, at = start; at < end; at += width)
      points[k++] = width === 2 ? [heap[at], heap[at + 1]] : Array.from(heap.subarray(at, at + width));
    paths.push(points);
  }
  return paths;
}

/**
 * The visible pieces, in order. A lone touch is a piece of one point. A point with NaN or infinity
 * is a gap.
 * @template {Path} P
 * @param {P} points
 * @param {Numbers} window
 * @returns {PathLike<P>[]}
 */
export function clipPolyline(points, window) {
  return withLibrary((c) => {
    const scalar = c.scalarOf(points);
    const count = countOf("points", points, 2);
    const width = widthOf(points);
    const xy = c.room(8 * width * count + 8);
    const offsets = xy + 8 * width * count;
    putPoints(scalar.heap, xy >> scalar.shift, "points", points, width);
    putWindow(c, scalar, window);
    c.words[offsets >> 2] = 0;
    c.words[(offsets >> 2) + 1] = count;
    scalar.call.polylines_with(xy, count, offsets, 1, c.window, width - 2, 0, c.pieces);
    return pathsOfPieces(c, scalar, !Array.isArray(points), width);
  });
}

/**
 * The visible part of any rings, by the even-odd rule, as the coordinates of a valid GeoJSON
 * MultiPolygon: each piece is a shell and its holes, and each ring repeats its first point. The
 * input's rings need not. `assumeValid` saves time on a shell and holes that are valid by OGC's
 * rules, and may give a wrong answer for others.
 * @template {Path} P
 * @param {ReadonlyArray<P>} rings
 * @param {Numbers} window
 * @param {{ assumeValid?: boolean }} [options]
 * @returns {PathLike<P>[][]}
 */
export function clipPolygon(rings, window, options) {
  return withLibrary((c) => {
    const width = widthOf(rings?.[0]);
    const { scalar, xy, vertices, offsets, polygon } = putRings(c, rings, width);
    putWindow(c, scalar, window);
    const flags = options?.assumeValid === true ? ASSUME_VALID : 0;
    const code = scalar.call.polygons_with(xy, vertices, offsets, rings.length, polygon, 1, c.window, width - 2, flags, c.pieces);
    checkRings(code, rings);
    const found = pathsOfPieces(c, scalar, !Array.isArray(rings[0]), width);
    const { words, pieces } = c;
    const shells = words[(pieces >> 2) + POLYGON_OFFSETS] >> 2;
    const polygons = [];
    for (let i = 0; i < words[(pieces >> 2) + POLYGONS]; i++)
      polygons.push(found.slice(words[shells + i], words[shells + i + 1]));
    return polygons;
  });
}

/**
 * The visible part of a GeoJSON geometry, Feature or FeatureCollection, as a new one. It has z and m,
 * and is valid by OGC's rules whatever the input. Where nothing is visible, a geometry is null. A
 * feature keeps its other members.
 * @template {GeoJson | null} G
 * @param {G} geojson
 * @param {Numbers} window
 * @returns {Clipped<G>}
 */
export function clipGeometry(geojson, window) {
  return clipped(geojson, window);
}

/**
 * `clipGeometry`, onto the grid of a vector tile. The bounds map to 0…extent, with y turned downward,
 * and `buffer` more cells are kept on each side. Coordinates are whole numbers, without z or m, and
 * polygons are valid as they stand.
 * @template {GeoJson | null} G
 * @param {G} geojson
 * @param {Numbers} bounds
 * @param {{ extent?: number, buffer?: number }} [options]
 * @returns {Clipped<G>}
 */
export function clipTile(geojson, bounds, options = {}) {
  const { extent = 4096, buffer = 0, ...others } = options;
  if (typeof options !== "object" || Object.keys(others).length > 0)
    refuse("options", "an object with only extent and buffer", options);
  return clipped(geojson, bounds, [extent, buffer]);
}

/**
 * Whether a shape shares a point with the window. GeoJSON is what its type says. Otherwise an array of
 * numbers is a segment, a path is a polyline, and an array of paths is a polygon's shell and holes.
 * @template {GeoJson} G
 * @param {G | Numbers | Path | ReadonlyArray<Path>} shape
 * @param {Numbers} window
 * @returns {boolean}
 */
export function intersects(shape, window) {
  const first = Array.isArray(shape) ? shape[0] : undefined;
  if (typeof first === "number") {
    const c = library();
    putSegment(c, c.f64, shape);
    putWindow(c, c.f64, window);
    return c.f64.call.hit(c.segment, c.window) === 1;
  }
  if (Object(shape) === shape && "type" in shape) return meets(shape, window);
  const isPolygon = Array.isArray(first) ? typeof first[0] !== "number" : isFlat(first) && first.length !== 2;
  return withLibrary((c) => {
    if (isPolygon) {
      const { scalar, xy, offsets } = putRings(c, shape, 2);
      putWindow(c, scalar, window);
      const code = scalar.call.polygon_hit(xy, offsets + 4, /** @type {Path[]} */ (shape).length, c.window);
      checkRings(code, shape);
      return code === 1;
    }
    const scalar = c.scalarOf(shape);
    const count = countOf("shape", shape, 2);
    const xy = c.room(16 * count);
    putPoints(scalar.heap, xy >> scalar.shift, "shape", shape, 2);
    putWindow(c, scalar, window);
    return scalar.call.polyline_hit(xy, count, c.window) === 1;
  });
}
