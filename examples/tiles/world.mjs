// Prints the world's countries as a GeoJSON FeatureCollection, each with its id and name.
// The data is Natural Earth's, which is in the public domain, from the npm package world-atlas.
// Usage: node world.mjs 10m|50m|110m
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const world = require(`world-atlas/countries-${process.argv[2] ?? "110m"}.json`);
console.log(JSON.stringify(require("topojson-client").feature(world, world.objects.countries)));
