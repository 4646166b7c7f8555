// Each task through the npm package. GIVEN is `list`, or the name of a typed array.
import * as exact from "clipcheck";

const name = globalThis.GIVEN ?? process.env.GIVEN;
const given = (numbers) => (name === "list" ? numbers : globalThis[name].from(numbers.flat()));

export const clip = (segment, window) => exact.clip(given(segment), window);
export const hit = (shape, window) => exact.intersects(given(shape), window);
export const interval = (segment, window) => exact.clipInterval(given(segment), window);
export const polyline = (points, window) => exact.clipPolyline(given(points), window);
export const polygon = (rings, window) => exact.clipPolygon(rings.map(given), window).flat();
export const polyline_hit = hit;
export const polygon_hit = (rings, window) => exact.intersects(rings.map(given), window);

export function clip_in_batch(segment, window) {
  const { pieces, visible } = exact.clipBatch(given([window, segment]), window);
  return visible[1] ? pieces.subarray(4) : null;
}
