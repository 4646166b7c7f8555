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
function refuse(name, form, value) {
  throw new TypeError(`${name} must be ${form}, not ${shown(value)}`);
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

/** @type {(library: Library, scalar: Scalar, window: any) => void} */
export function putWindow(library, scalar, window) {
  const { heap } = scalar;
  const at = library.window >> scalar.shift;
  if (!putFour(heap, at, window)) refuse("window", "[xmin, ymin, xmax, ymax]", window);
  const isOrdered = window[0] <= window[2] && window[1] <= window[3];
  const isFinite =
    -Infinity < heap[at] && -Infinity < heap[at + 1] && heap[at + 2] < Infinity && heap[at + 3] < Infinity;
  if (!isOrdered || !isFinite) {
    throw new RangeError(
      `window must be finite, with xmin <= xmax and ymin <= ymax, not ${shown(Array.from(window))}`,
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

/** @type {(heap: Flat, at: number, name: string, points: any) => void} */
export function putPoints(heap, at, name, points) {
  if (!Array.isArray(points)) return heap.set(points, at);
  const copied = copyPoints(heap, at, points);
  if (copied < points.length) refuse(`${name}[${copied}]`, "[x, y]", points[copied]);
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
 */
export function putRings(library, rings) {
  if (!Array.isArray(rings)) refuse("rings", "an array of a shell and its holes", rings);
  const scalar = library.scalarOf(rings[0]);
  const starts = [0];
  for (let r = 0; r < rings.length; r++) {
    starts.push(starts[r] + countOf(`rings[${r}]`, rings[r], 2));
    if (library.scalarOf(rings[r]) !== scalar) refuse(`rings[${r}]`, "of the shell's type", rings[r]);
  }
  const vertices = starts[rings.length];
  const xy = library.room(16 * vertices + 4 * (starts.length + 2));
  for (let r = 0; r < rings.length; r++)
    putPoints(scalar.heap, (xy >> scalar.shift) + 2 * starts[r], `rings[${r}]`, rings[r]);
  const offsets = xy + 16 * vertices;
  const polygon = offsets + 4 * starts.length;
  starts.push(0, rings.length);
  library.words.set(starts, offsets >> 2);
  return { scalar, xy, vertices, offsets, polygon };
}
