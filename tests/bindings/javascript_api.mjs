// The npm package's own behaviour. test_npm_package.py runs this where the package is.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import test from "node:test";
import { runInNewContext } from "node:vm";

import { clip, clipBatch, clipGeometry, clipInterval, clipPolygon, clipPolyline, clipTile, intersects } from "clipcheck";
import { audit, AuditError } from "clipcheck/audit";

const w = [0, 0, 4, 4];
const triangle = [[0, 0], [4, 0], [0, 4]];

test("arrays give arrays", () => {
  assert.deepEqual([clip([2, 2, 4, 6], w), clip([5, 5, 6, 6], w)], [[2, 2, 3, 4], null]);
  assert.deepEqual(clipInterval([2, 2, 4, 6], w), [0, 0.5]);
  const { pieces, visible } = clipBatch([[5, 5, 6, 6], [2, 2, 4, 6]], w);
  assert.deepEqual([...pieces, ...visible], [NaN, NaN, NaN, NaN, 2, 2, 3, 4, 0, 1]);
  assert.deepEqual(clipPolyline([[1, 1], [NaN, 0], [3, 3], [3, 9]], w), [[[1, 1]], [[3, 3], [3, 4]]]);
  const lengths = (rings) => clipPolygon(rings, w).map((piece) => piece.map((ring) => ring.length));
  assert.deepEqual(lengths([triangle, [[1, 1], [1, 2], [2, 1]]]), [[4, 4]]);
  assert.deepEqual(lengths([[[0, 2], [2, 6], [4, 2], [2, 10]]]), [[4], [4]]);
  assert.deepEqual([clipPolyline([], w), clipPolygon([], w), intersects([], w)], [[], [], false]);
});

test("a typed array chooses the type, even one from another realm", () => {
  const foreign = runInNewContext("Int32Array.of(0, 0, 6, 4)");
  assert.deepEqual(clipPolyline(foreign, w), [Int32Array.of(0, 0, 4, 3)]);
  assert.deepEqual(clipBatch(Float32Array.from(foreign), w).pieces, Float32Array.of(0, 0, 4, 8 / 3));
  assert.deepEqual(clipPolyline(Int16Array.from(foreign), w), [Float64Array.of(0, 0, 4, 8 / 3)]);
});

test("results outlive later calls, and memory that grows or runs out", () => {
  const [first] = clipPolyline(Float64Array.of(1, 1, 2, 2), w);
  const zigzag = Float64Array.from({ length: 2_000_000 }, (_, i) => i % 3);
  assert.deepEqual(clipPolyline(zigzag, w), [zigzag]);
  assert.deepEqual(first, Float64Array.of(1, 1, 2, 2));
  assert.throws(() => clipPolyline(new Array(2 ** 27), w), /RangeError: clipcheck is out of memory/);
  assert.deepEqual(clip([2, 2, 4, 6], w), [2, 2, 3, 4]);
});

test("a large input does not run out of memory for what earlier calls have kept", () => {
  const outside = (vertices) => new Float64Array(2 * vertices).fill(9);
  assert.equal(clipPolyline(Float64Array.from({ length: 4e7 }, (_, i) => i % 3), w).length, 1);
  assert.deepEqual(clipPolyline(outside(1e8), w), []);
});

test("any rings give valid pieces, with their z", () => {
  const pieces = clipPolygon([[[4, 0, 4], [0, 4, 0], [0, 0, 0], [4, 4, 4]]], w);
  assert.deepEqual(pieces.map(([shell]) => shell.filter(([x, , z]) => x === z).length), [4, 4]);
  assert.deepEqual(clipPolyline([[0, 0, 1, 2], [8, 0, 9, 4]], w), [[[0, 0, 1, 2], [4, 0, 5, 3]]]);
  assert.deepEqual(clipPolygon([triangle], w, { assumeValid: true }), clipPolygon([triangle], w));
});

test("a feature keeps all else, and its geometry is what its type says", () => {
  const line = { type: "LineString", coordinates: [[2, 2, 1], [2, 6, 3], [3, 6]], k: 1 };
  const one = { type: "Feature", id: 2n ** 70n, properties: { a: 1 }, geometry: line };
  const far = { type: "Feature", geometry: { type: "Point", coordinates: [9, 9] } };
  const given = { type: "FeatureCollection", bbox: [2, 2, 9, 9], crs: 1, features: [one, far] };
  const before = structuredClone(given);
  const features = [{ ...one, geometry: { ...line, coordinates: [[2, 2, 1], [2, 4, 2]] } }, { ...far, geometry: null }];
  assert.deepEqual(clipGeometry(given, w), { ...given, bbox: [2, 2, 1, 2, 4, 2], features });
  const tile = clipTile(given, w, { extent: 8, buffer: 1 });
  assert.deepEqual([tile.features[0].geometry.coordinates, tile.crs], [[[4, 4], [4, -1]], undefined]);
  assert.deepEqual(given, before);
  const touch = { type: "LineString", coordinates: [[-1, 1], [0, 2], [-1, 3], [1, 3]] };
  assert.deepEqual(clipGeometry(touch, w).geometries.map((g) => g.type), ["Point", "LineString"]);
  const coordinates = [[[-1, -1], [9, -1], [9, 9], [-1, 9]]];
  assert.deepEqual(["Polygon", "MultiLineString"].map((type) => intersects({ type, coordinates }, w)), [true, false]);
});

test("a bad argument is named", async () => {
  const torn = [[1, 1], [3, 1], [NaN, 3]];
  const scribble = Array.from({ length: 9000 }, (_, i) => [(i * i * 0.61803) % 4, (i * i * 0.41421) % 4]);
  for (const [message, call] of [
    [/TypeError: segment must be \[x1, y1, x2, y2\], not \[1, 2, 3\]/, () => clip([1, 2, 3], w)],
    [/TypeError: segment .* not \["1", /, () => clip(["1", 2, 3, 4], w)],
    [/TypeError: window .* not undefined/, () => clip(w)],
    [/RangeError: window must be finite/, () => clip(w, [4, 0, 0, 4])],
    [/RangeError: window must be finite/, () => clip(w, [0, 0, NaN, 4])],
    [/RangeError: window must be finite/, () => clip(new Float32Array(4), [0, 0, 1e39, 4])],
    [/RangeError: .* integers, not 0.5/, () => clip(new Int32Array(4), [0, 0, 0.5, 4])],
    [/TypeError: points\[1\] must be \[x, y\]/, () => clipPolyline([[0, 0], [1, 1, 1]], w)],
    [/TypeError: points\[0\] .* not null/, () => clipPolyline([null], w)],
    [/TypeError: points must be a multiple of 2/, () => clipPolyline(new Float64Array(3), w)],
    [/TypeError: points must be an array/, () => clipPolyline(new BigInt64Array(2), w)],
    [/TypeError: segments\[0\]/, () => clipBatch(w, w)],
    [/TypeError: rings\[0\]\[0\]/, () => clipPolygon(triangle, w)],
    [/TypeError: rings\[1\] must be of the shell's/, () => clipPolygon([triangle, new Int32Array(6)], w)],
    [/TypeError: shape must/, () => intersects({}, w)],
    [/TypeError: shape.coordinates must/, () => intersects({ type: "Polygon" }, w)],
    [/TypeError: rings must/, () => clipPolygon(triangle.map((p) => Float64Array.from(p)), w)],
    [/TypeError: rings must/, () => clipPolygon(Float64Array.from(triangle.flat()), w)],
    [/RangeError: rings\[1\]\[2\] has NaN/, () => clipPolygon([triangle, torn], w)],
    [/RangeError: rings\[0\]\[2\] has NaN/, () => intersects([torn], w)],
    [/RangeError: geojson.coordinates\[0\]\[2\] has/, () => clipTile({ type: "Polygon", coordinates: [torn] }, w)],
    [/RangeError: .* more often than the limit/, () => clipPolygon([scribble], w)],
    [/TypeError: geojson must be a GeoJSON/, () => clipGeometry(triangle, w)],
    [/TypeError: geojson.coordinates\[1\] must/, () => clipGeometry({ type: "MultiPoint", coordinates: [[1, 1], [1]] }, w)],
    [/RangeError: bounds must have area/, () => clipTile(null, [0, 0, 0, 1])],
    [/RangeError: extent must be positive/, () => clipTile(null, w, { extent: 0 })],
    [/TypeError: options must/, () => clipTile(null, w, 256)],
  ]) {
    assert.throws(call, message);
  }
  await assert.rejects(audit(clip), /TypeError: subject must be the path/);
  await assert.rejects(audit("exact", { count: {} }), /TypeError: count must/);
  await assert.rejects(audit("exact", { cuont: 1 }), (e) => e instanceof AuditError && /--cuont/.test(e.message));
});

test("a report has causes with steps that replay, and serves as a baseline", async () => {
  const write = (limit) =>
    writeFileSync("wrong.ts", `import * as exact from "clipcheck";
export const clip = (s: number[], w: number[]) => (s[0] > ${limit} ? null : exact.clip(s, w));`);
  const terms = { allow: ["touch", "border"], maxMagnitude: 1e6, noCorpus: true, repair: false };
  write(3);
  const report = await audit("wrong.ts", { ...terms, count: 2000, json: "known.json" });
  assert.deepEqual([report.passed, report.grade], [false, "broken"]);
  assert.match(`${report}`, /wrong.ts:2 +s\[0\] > 3/);
  assert.match(report.causes[0].replay, /\| node_modules\/.bin\/clipcheck audit /);
  assert.equal(spawnSync(report.causes[0].replay, { shell: true }).status, 1);
  assert.ok((await audit("wrong.ts", { ...terms, baseline: "known.json" })).passed);
  write(2);
  assert.ok(!(await audit("wrong.ts", { ...terms, baseline: "known.json" })).passed);
});

test("an option that lacks its value does not swallow the next", async () => {
  assert.ok(!(await audit("ray", { noLines: true, html: true, require: "exact", count: 2000 })).passed);
});

test("a file that audits itself is refused", async () => {
  writeFileSync("self.mjs", `import { audit } from "clipcheck/audit";\nawait audit("self.mjs");`);
  await assert.rejects(audit("self.mjs"), /would never end/);
});
