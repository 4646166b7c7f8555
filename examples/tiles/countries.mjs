// Prints each polygon of the world's countries on a line: longitude and latitude of each vertex,
// with a semicolon after each ring. The shell comes first.
// The data is Natural Earth's, which is in the public domain, from the npm package world-atlas.
// Usage: node countries.mjs 10m|50m|110m
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const world = require(`world-atlas/countries-${process.argv[2] ?? "110m"}.json`);
const { features } = require("topojson-client").feature(world, world.objects.countries);

/**
 * A ring that crosses the antimeridian is drawn beyond it, and one round a pole is closed there.
 * @param {number[][]} ring
 */
function unwrapped(ring) {
  let [last] = ring[0];
  const points = ring.map(([x, y]) => [(last = x + 360 * Math.round((last - x) / 360)), y]);
  const [first] = points[0];
  return Math.abs(last - first) < 180 ? points : [...points, [last, -90], [first, -90], points[0]];
}

for (const { geometry } of features) {
  /** @type {number[][][][]} */
  const polygons = geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
  for (const rings of polygons) {
    console.log(rings.map((ring) => `${unwrapped(ring).flat().join(" ")} ;`).join(" "));
  }
}
