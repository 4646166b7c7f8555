// Cases as a function's arguments, and what it returns as a reply.
import { inspect } from "node:util";

/** What is wrong with a returned value, as opposed to an error that the subject throws. */
class Unreadable extends Error {}

/**
 * One for each field of the case.
 * @type {(line: string, order: { fields: [key: string, form: string, width: number][] }) => unknown[]}
 */
export function argumentsOf(line, { fields }) {
  const isJson = line[0] === "{";
  const all = isJson ? JSON.parse(line) : line.split(" ").map(Number);
  return fields.map(([key, form, width]) => (!isJson ? all.splice(0, width) : form === "paths" ? all[key][0] : all[key]));
}

/** @type {(value: any) => any[]} */
function items(value) {
  if (Array.isArray(value)) return value;
  if (typeof value !== "object" || !value?.[Symbol.iterator]) throw new Unreadable();
  return Array.from(value);
}

/** @type {(value: unknown) => boolean} */
const isNumber = (value) => typeof value === "number" || typeof value === "bigint";

/**
 * Points may be nested lists, or objects with x, y and perhaps z and w.
 * @type {(value: any, dimensions: number) => number[]}
 */
function numbers(value, dimensions) {
  if (isNumber(value)) return [Number(value)];
  if (value === undefined) return [NaN];
  if (typeof value === "object" && value !== null && !Array.isArray(value) && "x" in value) {
    const axes = ["x", "y", "z", "w"].slice(0, dimensions);
    return axes.filter((axis) => axis in value).map((axis) => Number(value[axis]));
  }
  const list = items(value);
  return list.every((item) => typeof item === "number") ? list : list.flatMap((v) => numbers(v, dimensions));
}

/** @type {(geojson: any) => any[]} */
function pathsOfGeoJson({ type, coordinates, geometry, geometries, features }) {
  if (type === "Feature") return geometry ? pathsOfGeoJson(geometry) : [];
  if (geometries ?? features) return items(geometries ?? features).flatMap(pathsOfGeoJson);
  if (type === "Point") return items(coordinates).length > 0 ? [[coordinates]] : [];
  if (type === "MultiPoint") return items(coordinates).map((point) => [point]);
  if (type === "LineString") return [coordinates];
  if (type === "MultiLineString" || type === "Polygon") return items(coordinates);
  if (type === "MultiPolygon") return items(coordinates).flat();
  throw new Unreadable();
}

/**
 * A path is a list of points, or a typed array with the numbers of each in turn.
 * @type {(path: any, dimensions: number) => string[]}
 */
function pathTexts(path, dimensions) {
  if (typeof path?.type === "string") return pathsOfGeoJson(path).flatMap((p) => pathTexts(p, dimensions));
  const list = items(path);
  if (list.length === 0) return [];
  if (isNumber(list[0])) {
    if (list.length % dimensions !== 0 || Array.isArray(path)) throw new Unreadable();
    return [`[${list.flatMap((_, i) => (i % dimensions === 0 ? [`[${list.slice(i, i + dimensions)}]`] : []))}]`];
  }
  if (Array.isArray(list[0]) && typeof list[0][0] === "object") return list.flatMap((p) => pathTexts(p, dimensions));
  return [`[${list.map((point) => `[${numbers(point, dimensions).join()}]`)}]`];
}

/** @type {(value: any) => boolean} */
const isPoint = (value) => isNumber(Array.isArray(value) ? value[0] : value?.x);

/** @type {(form: string, value: any, dimensions?: number) => string} */
export function replyLine(form, value, dimensions = 2) {
  if (value === "skip") return value;
  const isNothing = value === null || value === undefined || value === false;
  try {
    if (form === "flag") {
      if (value && value !== true && value !== 1) throw new Unreadable();
      return value ? "yes" : "no";
    }
    if (form === "paths" || form === "pieces") {
      if (isNothing || value === 0) return "[]";
      const paths = typeof value.type === "string" ? [value] : items(value);
      // One polygon may stand for a list of one.
      return `[${(form === "pieces" && isPoint(paths[0]) ? [paths] : paths).flatMap((p) => pathTexts(p, dimensions))}]`;
    }
    if (isNothing || (value === 0 && form !== "number")) return "none";
    return numbers(value, dimensions).join(" ") || "none";
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return inspect(value, { breakLength: Infinity }).slice(0, 200).replace(/\s+/g, " ").replace(/^/, "the value ");
  }
}
