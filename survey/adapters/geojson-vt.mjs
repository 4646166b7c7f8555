// The package exports only its tiler, whose clipping step is loaded here by its path.
const source = new URL("../../node_modules/geojson-vt/src/", import.meta.url);
const { default: clipAxis } = await import(`${source}clip.js`);
const { createFeature, LINE, POLYGON } = await import(`${source}feature.js`);

/**
 * It keeps paths in one array: for each its length, its size, and then x, y and z of each vertex.
 * @type {(type: number, paths: number[][][], window: number[]) => number[][][]}
 */
function clipFeature(type, paths, window) {
  const packed = paths.flatMap((path) => [path.length, 1, ...path.flatMap(([x, y]) => [x, y, 0])]);
  let features = [createFeature(0, type, Float64Array.from(packed), null)];
  for (const axis of [0, 1]) {
    features = clipAxis(features, window[axis], window[axis + 2], axis, -Infinity, Infinity, {}) ?? [];
  }
  const all = features[0]?.geometry ?? [];
  const out = [];
  for (let i = 0; i < all.length; i += 2 + 3 * all[i]) {
    out.push(Array.from({ length: all[i] }, (_, k) => [all[i + 2 + 3 * k], all[i + 3 + 3 * k]]));
  }
  return out;
}

/** @type {(points: number[][], window: number[]) => number[][][]} */
export const polyline = (points, window) => clipFeature(LINE, [points], window);

/** @type {(rings: number[][][], window: number[]) => number[][][]} */
export const polygon = (rings, window) =>
  clipFeature(POLYGON, rings.map((ring) => [...ring, ring[0]]), window);
