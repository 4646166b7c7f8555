// GeoJSON's points, lines and polygons as WKB, which the library takes, and back.
import { refuse } from "./arguments.mjs";

/** By the number that WKB gives each, less one. */
export const types = ["Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon"];

/** What ISO adds to that number, by how many numbers a position has. */
const codes = [0, 0, 0, 1000, 3000];

/** How many arrays there are around a position. @type {(kind: number) => number} */
const depthOf = (kind) => (kind % 3) + Math.floor(kind / 3);

/**
 * Calls `take` with each position and its name. Throws where something is not an array.
 * @type {(name: string, geometry: any, take: (position: any, name: string) => void) => void}
 */
export function eachPosition(name, geometry, take) {
  /** @type {(name: string, items: any, depth: number) => void} */
  function visit(name, items, depth) {
    if (depth === 0) return take(items, name);
    if (!Array.isArray(items)) refuse(name, "an array", items);
    for (let i = 0; i < items.length; i++) visit(`${name}[${i}]`, items[i], depth - 1);
  }
  visit(`${name}.coordinates`, geometry.coordinates, depthOf(types.indexOf(geometry.type)));
}

/** Enough bytes for the WKB, or NaN where an array is missing. @type {(items: any, depth: number, width: number) => number} */
function sizeOf(items, depth, width) {
  if (depth === 0) return 5 + 8 * width;
  if (!Array.isArray(items)) return NaN;
  if (depth === 1) return 9 + items.length * (5 + 8 * width);
  let size = 9;
  for (const item of items) size += sizeOf(item, depth - 1, width);
  return size;
}

/**
 * Returns the address after them, or -1 at one that is not [x, y]. Most of a call's time goes here.
 * @type {(view: DataView, at: number, points: any[]) => number}
 */
function writePlanePoints(view, at, points) {
  const { length } = points;
  for (let i = 0; i < length; i++, at = (at + 16) | 0) {
    const point = points[i];
    if (point === null || point === undefined || point.length !== 2) return -1;
    const x = point[0];
    const y = point[1];
    if (typeof x !== "number" || typeof y !== "number") return -1;
    view.setFloat64(at, x, true);
    view.setFloat64((at + 8) | 0, y, true);
  }
  return at;
}

/** @type {(view: DataView, at: number, points: any[], width: number) => number} */
function writePoints(view, at, points, width) {
  if (width === 2) return writePlanePoints(view, at, points);
  for (const point of points) {
    for (let k = 0; k < width; k++, at += 8) view.setFloat64(at, point[k] ?? NaN, true);
  }
  return at;
}

/** @type {(view: DataView, at: number, kind: number, items: any[], width: number) => number} */
function write(view, at, kind, items, width) {
  view.setUint8(at, 1);
  view.setUint32(at + 1, kind + 1 + codes[width], true);
  if (kind === 0) return writePoints(view, at + 5, [items?.length === 0 ? [NaN, NaN] : items], width);
  view.setUint32(at + 5, items.length, true);
  at += 9;
  if (kind === 1) return writePoints(view, at, items, width);
  for (let i = 0; i < items.length && at >= 0; i++) {
    if (kind === 2) view.setUint32(at, items[i].length, true);
    at = kind === 2 ? writePoints(view, at + 4, items[i], width) : write(view, at, kind - 3, items[i], width);
  }
  return at;
}

/** The most numbers that a position has. Throws at one that is none. @type {(name: string, geometry: any) => number} */
function widthOf(name, geometry) {
  let width = 2;
  eachPosition(name, geometry, (position, place) => {
    const isList = Object(position) === position && position.length >= 2 && position.length <= 4;
    if (!isList || !Array.from(position).every((v) => typeof v === "number"))
      refuse(place, "two to four numbers", position);
    width = Math.max(width, position.length);
  });
  return width;
}

/**
 * Returns its address and its size. Where only some positions have z or m, the others get NaN.
 * @type {(library: import("./library.mjs").Library, name: string, geometry: any) => [number, number]}
 */
export function putGeometry(library, name, geometry) {
  const kind = types.indexOf(geometry.type);
  /** @type {(width: number) => [number, number]} */
  function put(width) {
    const size = sizeOf(geometry.coordinates, depthOf(kind), width);
    if (Number.isNaN(size)) return [0, -1];
    const start = library.room(size);
    return [start, write(library.view, start, kind, geometry.coordinates, width) - start];
  }
  const plane = put(2);
  return plane[1] < 0 ? put(widthOf(name, geometry)) : plane;
}

/**
 * Of the WKB that the library wrote at that address. Null if it is empty.
 * @type {(view: DataView, at: number) => any}
 */
export function geometryAt(view, at) {
  const count = () => view.getUint32((at += 4) - 4, true);

  /** @type {(length: number, width: number) => number[][]} */
  function path(length, width) {
    const points = new Array(length);
    for (let i = 0, from = at; i < length; i++, from += 8 * width) {
      const point = (points[i] = [view.getFloat64(from, true), view.getFloat64(from + 8, true)]);
      for (let k = 2; k < width; k++) point.push(view.getFloat64(from + 8 * k, true));
      while (point.length > 2 && Number.isNaN(point.at(-1))) point.pop();
    }
    at += 8 * width * length;
    return points;
  }

  /** @type {() => any} */
  function geometry() {
    at++;
    const code = count();
    const kind = (code % 1000) - 1;
    const width = Math.max(codes.indexOf(code - kind - 1), 2);
    if (kind === 0) {
      const [coordinates] = path(1, width);
      return Number.isNaN(coordinates[0]) ? null : { type: types[kind], coordinates };
    }
    const length = count();
    if (length === 0) return null;
    if (kind === 1) return { type: types[kind], coordinates: path(length, width) };
    const parts = [];
    for (let i = 0; i < length; i++) parts.push(kind === 2 ? path(count(), width) : geometry());
    if (kind === types.length) return { type: "GeometryCollection", geometries: parts };
    return { type: types[kind], coordinates: kind === 2 ? parts : parts.map((part) => part.coordinates) };
  }

  return geometry();
}
