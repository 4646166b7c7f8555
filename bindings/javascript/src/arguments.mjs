// Checks each argument as it puts it into the library's memory.

/** @import { Flat, Library, Scalar } from "./library.mjs" */

/** @type {(value: any) => value is Flat} */
export const isFlat = (value) =>
  ArrayBuffer.isView(value) && "length" in value && typeof (/** @type {any} */ (value)[0] ?? 0) === "number";

/** @type {(value: any) => string} */
function shown(value) {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value))
    return `[${value.slice(0, 5).map(shownWithin).join(", ")}${value.length > 5 ? ", …" : ""}]`;
  if (isFlat(value)) return `${value[Symbol.toStringTag]}(${value.length})`;
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

/** @type {(value: any) => string} */
const shownWithin = (value) => (Array.isArray(value) ? "[…]" : shown(value));

/** @type {(name: string, form: string, value: unknown) => never} */
export function refuse(name, form, value) {
  throw new TypeError(`${name} must be ${form}, not ${shown(value)}`);
}

/** The code of exact.h for a polygon with NaN or infinity. */
export const notFinite = -4;

/** @type {(point: ArrayLike<number>) => boolean} */
export const isFinitePoint = (point) => Number.isFinite(point[0]) && Number.isFinite(point[1]);

/**
 * For the two codes that checked arguments can still get. `name` is that of the vertex, or else of the polygon.
 * @type {(code: number, name: string) => RangeError}
 */
export const errorOf = (code, name) =>
  new RangeError(
    code === notFinite
      ? `${name} has NaN or infinity, which no vertex of a polygon may have`
      : `${name} crosses itself in the window more often than the limit: 500,000 times, and 4 a vertex`,
  );

/** Throws if the code that a function gave for those rings is negative. @type {(code: number, rings: any) => void} */
export function checkRings(code, rings) {
  for (let r = 0; code === notFinite && r < rings.length; r++) {
    const ring = rings[r];
    const i = Array.isArray(ring)
      ? ring.findIndex((point) => !isFinitePoint(point))
      : ring.findIndex((/** @type {number} */ v) => !Number.isFinite(v));
    if (i >= 0) throw errorOf(code, `rings[${r}][${i}]`);
  }
  if (code < 0) throw errorOf(code, "the polygon");
}

/** @type {(heap: Flat, at: number, value: any) => boolean} */
function putFour(heap, at, value) {
  if (value?.length !== 4) return false;
  for (let i = 0; i < 4; i++) {
    if (typeof value[i] !== "number") return false;
    heap[at + i] = value[i];
  }
  return true;
}

/** @type {(library: Library, scalar: Scalar, segment: any) => void} */
export function putSegment(library, { heap, shift }, segment) {
  if (!putFour(heap, library.segment >> shift, segment)) refuse("segment", "[x1, y1, x2, y2]", segment);
}

/** @type {(library: Library, scalar: Scalar, window: any, name?: string) => void} */
export function putWindow(library, scalar, window, name = "window") {
  const { heap } = scalar;
  const at = library.window >> scalar.shift;
  if (!putFour(heap, at, window)) refuse(name, "[xmin, ymin, xmax, ymax]", window);
  const isOrdered = window[0] <= window[2] && window[1] <= window[3];
  const isFinite =
    -Infinity < heap[at] && -Infinity < heap[at + 1] && heap[at + 2] < Infinity && heap[at + 3] < Infinity;
  if (!isOrdered || !isFinite) {
    throw new RangeError(
      `${name} must be finite, with xmin <= xmax and ymin <= ymax, not ${shown(Array.from(window))}`,
    );
  }
  for (let i = 0; i < 4 && scalar === library.i32; i++) {
    if (heap[at + i] !== window[i])
      throw new RangeError(`the window of an Int32Array must be of 32-bit integers, not ${window[i]}`);
  }
}

/**
 * How many points or segments a list holds. A typed array has their numbers one after another.
 * @type {(name: string, items: any, width: 2 | 4) => number}
 */
export function countOf(name, items, width) {
  if (Array.isArray(items)) return items.length;
  if (!isFlat(items)) refuse(name, "an array or a typed array of numbers", items);
  if (items.length % width !== 0) refuse(name, `a multiple of ${width} numbers long`, items);
  return items.length / width;
}

/**
 * Returns how many it has copied before the first that is no point. Most of a call's time goes
 * here, and the loop is a tenth faster with no message to make.
 * @type {(heap: Flat, at: number, points: any[]) => number}
 */
function copyPoints(heap, at, points) {
  const { length } = points;
  for (let i = 0; i < length; i++) {
    const point = points[i];
    if (point === null || point === undefined || point.length !== 2) return i;
    const x = point[0];
    const y = point[1];
    if (typeof x !== "number" || typeof y !== "number") return i;
    heap[at++] = x;
    heap[at++] = y;
  }
  return length;
}

/** The same for points that have z, or z and m. @type {(heap: Flat, at: number, points: any[], width: number) => number} */
function copyWidePoints(heap, at, points, width) {
  for (let i = 0; i < points.length; i++) {
    if (points[i]?.length !== width) return i;
    for (let k = 0; k < width; k++) {
      if (typeof points[i][k] !== "number") return i;
      heap[at++] = points[i][k];
    }
  }
  return points.length;
}

/** How many numbers each point has: as many as the first. @type {(points: any) => number} */
export function widthOf(points) {
  const length = Array.isArray(points) ? points[0]?.length : 2;
  return length === 3 || length === 4 ? length : 2;
}

/** @type {(heap: Flat, at: number, name: string, points: any, width: number) => void} */
export function putPoints(heap, at, name, points, width) {
  const form = width === 2 ? "[x, y]" : width === 3 ? "[x, y, z]" : "[x, y, z, m]";
  if (!Array.isArray(points)) return width === 2 ? heap.set(points, at) : refuse(name, `an array of ${form}`, points);
  const copied = width === 2 ? copyPoints(heap, at, points) : copyWidePoints(heap, at, points, width);
  if (copied < points.length) refuse(`${name}[${copied}]`, form, points[copied]);
}

/** @type {(heap: Flat, at: number, segments: any) => void} */
export function putSegments(heap, at, segments) {
  if (!Array.isArray(segments)) return heap.set(segments, at);
  for (let i = 0; i < segments.length; i++) {
    if (!putFour(heap, at + 4 * i, segments[i])) refuse(`segments[${i}]`, "[x1, y1, x2, y2]", segments[i]);
  }
}

/**
 * Puts the points, then the offsets of the rings, and then the two offsets of the one polygon.
 * @param {Library} library
 * @param {any} rings
 * @param {number} width
 */
export function putRings(library, rings, width) {
  // Typed arrays that are all too short to be rings are the points of one bare ring.
  const isPoint = (/** @type {unknown} */ ring) => isFlat(ring) && ring.length > 0 && ring.length <= 4;
  if (!Array.isArray(rings) || (rings.length > 0 && rings.every(isPoint)))
    refuse("rings", "an array of a shell and its holes", rings);
  const scalar = library.scalarOf(rings[0]);
  const starts = [0];
  for (let r = 0; r < rings.length; r++) {
    starts.push(starts[r] + countOf(`rings[${r}]`, rings[r], 2));
    if (library.scalarOf(rings[r]) !== scalar) refuse(`rings[${r}]`, "of the shell's type", rings[r]);
  }
  const vertices = starts[rings.length];
  const xy = library.room(8 * width * vertices + 4 * (starts.length + 2));
  for (let r = 0; r < rings.length; r++)
    putPoints(scalar.heap, (xy >> scalar.shift) + width * starts[r], `rings[${r}]`, rings[r], width);
  const offsets = xy + 8 * width * vertices;
  const polygon = offsets + 4 * starts.length;
  starts.push(0, rings.length);
  library.words.set(starts, offsets >> 2);
  return { scalar, xy, vertices, offsets, polygon };
}
