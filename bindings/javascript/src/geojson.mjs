// Copies GeoJSON with other geometries in it.
import { refuse } from "./arguments.mjs";
import { eachPosition, types } from "./wkb.mjs";

/**
 * It takes a point, line or polygon or their multi form, and the name by which an error knows it.
 * @typedef {(name: string, geometry: any) => object | null} Change
 */

/** @type {(value: any, take: (position: number[]) => void) => void} */
function eachPositionWithin(value, take) {
  if (value === null) return;
  if (types.includes(value.type)) return eachPosition("", value, take);
  const inner = value.type === "Feature" ? [value.geometry] : value[listOf(value.type)];
  for (const item of inner) eachPositionWithin(item, take);
}

/** @type {(type: string) => string} */
const listOf = (type) => (type === "FeatureCollection" ? "features" : "geometries");

/** Empty if there is no position. @type {(value: any) => number[]} */
function boxOf(value) {
  const least = [Infinity, Infinity, Infinity];
  const most = [-Infinity, -Infinity, -Infinity];
  eachPositionWithin(value, (position) => {
    for (let k = 0; k < 3; k++) {
      least[k] = Math.min(least[k], position[k]);
      most[k] = Math.max(most[k], position[k]);
    }
  });
  return [...least, ...most].filter(Number.isFinite);
}

/**
 * A geometry of which nothing is left becomes null. Other members are shared with `value`.
 * @type {(name: string, value: any, change: Change, keepsCrs?: boolean) => any}
 */
export function changed(name, value, change, keepsCrs = true) {
  if (value === null) return null;
  const type = value?.type;
  const copy = { ...value };
  if (types.includes(type)) {
    const found = change(name, value);
    if (found === null) return null;
    if (!("coordinates" in found)) delete copy.coordinates;
    Object.assign(copy, found);
  } else if (type === "Feature") {
    copy.geometry = changed(`${name}.geometry`, value.geometry ?? null, change, keepsCrs);
  } else if (type === "FeatureCollection" || type === "GeometryCollection") {
    const key = listOf(type);
    const items = value[key];
    if (!Array.isArray(items)) refuse(`${name}.${key}`, "an array", items);
    copy[key] = items.map((item, i) => changed(`${name}.${key}[${i}]`, item, change, keepsCrs));
    if (type === "GeometryCollection" && (copy[key] = copy[key].filter(Boolean)).length === 0) return null;
  } else {
    refuse(name, "a GeoJSON geometry, Feature or FeatureCollection", value);
  }
  if (!keepsCrs && "crs" in copy) delete copy.crs;
  if ("bbox" in copy && (copy.bbox = boxOf(copy)).length === 0) delete copy.bbox;
  return copy;
}
