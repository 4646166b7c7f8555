// The npm package beside lineclip and turf. Usage: node bindings.mjs UNPACKED_PACKAGE countries.txt
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { bboxClip } from "@turf/bbox-clip";
import { clipPolyline as lineclip } from "lineclip";

const { clip, clipBatch, clipGeometry, clipPolyline } = await import(resolve(process.argv[2], "src/index.mjs"));

/** Prints the best of 12 interleaved passes of each row, for each of so many items. */
function table(title, column, items, rows) {
  const best = Object.fromEntries(Object.keys(rows).map((name) => [name, Infinity]));
  for (let pass = 0; pass < 12; pass++) {
    for (const [name, run] of Object.entries(rows)) {
      const start = performance.now();
      if (!(run() > 0)) throw Error(`${name} finds nothing visible`);
      best[name] = Math.min(best[name], (1e6 * (performance.now() - start)) / items);
    }
  }
  console.log(`\n| ${title} (speed relative to the first row) | ${column} |\n|---|---:|`);
  const [first] = Object.values(best);
  for (const [name, ns] of Object.entries(best))
    console.log(`| ${name} | ${ns.toPrecision(3)} (${(first / ns).toFixed(2)}) |`);
}

/** The tiles of 11.25 degrees that the bounding box meets. */
function tilesUnder(points) {
  const cells = (axis) => {
    const all = points.map((point) => Math.floor(point[axis] / 11.25));
    const [low, high] = [Math.min, Math.max].map((extreme) => all.reduce((a, b) => extreme(a, b)));
    return Array.from({ length: high - low + 1 }, (_, i) => low + i);
  };
  return cells(0).flatMap((x) => cells(1).map((y) => [x, y, x + 1, y + 1].map((v) => v * 11.25)));
}

const countries = readFileSync(process.argv[3], "utf8")
  .trim()
  .split("\n")
  .map((polygon) => polygon.split(";").slice(0, -1).map(lineOf));
const lines = countries.flat();

/** @param {string} ring */
function lineOf(ring) {
  const flat = Float64Array.from(ring.trim().split(" "), Number);
  const points = Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
  return { flat, points, tiles: tilesUnder(points) };
}

const overTiles = (cut) => () => {
  let pieces = 0;
  for (const line of lines) for (const tile of line.tiles) pieces += cut(line, tile).length;
  return pieces;
};
table(
  "ns a vertex",
  "1:10m countries",
  lines.reduce((sum, line) => sum + line.points.length * line.tiles.length, 0),
  {
    lineclip: overTiles((line, tile) => lineclip(line.points, tile)),
    "clipPolyline, on the same arrays": overTiles((line, tile) => clipPolyline(line.points, tile)),
    "clipPolyline, on a Float64Array": overTiles((line, tile) => clipPolyline(line.flat, tile)),
  },
);

/** Each geometry is cut into the tiles under it, as a Feature. */
function features(column, geometries) {
  let vertices = 0;
  const jobs = geometries.flatMap((geometry) => {
    const points = geometry.coordinates.flat(geometry.type === "Polygon" ? 1 : 2);
    const tiles = tilesUnder(points);
    vertices += points.length * tiles.length;
    return tiles.map((tile) => [{ type: "Feature", properties: {}, geometry }, tile]);
  });
  const overJobs = (cut) => () => jobs.filter(([feature, tile]) => cut(feature, tile).geometry).length;
  table("ns a vertex", column, vertices, { "turf's bboxClip": overJobs(bboxClip), clipGeometry: overJobs(clipGeometry) });
}
const world = execFileSync("node", [fileURLToPath(new URL("../../examples/tiles/world.mjs", import.meta.url)), "10m"], { maxBuffer: Infinity });
features("whole countries", JSON.parse(`${world}`).features.map((feature) => feature.geometry));
features(
  "each of their polygons",
  countries.map((rings) => ({ type: "Polygon", coordinates: rings.map((ring) => ring.points) })),
);

// The workload "uniform", from the generator of Park and Miller.
let state = 1;
const coordinate = () => 6 * ((state = (state * 48271) % 0x7fffffff) / 0x7fffffff) - 3;
const flat = Float64Array.from({ length: 4_000_000 }, coordinate);
const segments = Array.from({ length: flat.length / 4 }, (_, i) =>
  Array.from(flat.subarray(4 * i, 4 * i + 4)),
);
const pairs = segments.map((s) => [s.slice(0, 2), s.slice(2)]);
const unit = [-1, -1, 1, 1];
table("ns a segment", "uniform", segments.length, {
  lineclip: () => pairs.reduce((sum, pair) => sum + lineclip(pair, unit).length, 0),
  clip: () => segments.reduce((sum, segment) => sum + (clip(segment, unit) ? 1 : 0), 0),
  clipBatch: () => clipBatch(flat, unit).visible.length,
});
