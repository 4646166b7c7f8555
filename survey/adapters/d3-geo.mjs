import { geoClipRectangle } from "d3-geo";

/** @type {(paths: number[][][], window: number[], isPolygon: boolean) => number[][][]} */
function stream(paths, [xmin, ymin, xmax, ymax], isPolygon) {
  /** @type {number[][][]} */
  const out = [];
  const clipped = geoClipRectangle(xmin, ymin, xmax, ymax)({
    point: (x, y) => void out[out.length - 1].push([x, y]),
    lineStart: () => void out.push([]),
    lineEnd() {},
    polygonStart() {},
    polygonEnd() {},
  });
  if (isPolygon) clipped.polygonStart();
  for (const path of paths) {
    clipped.lineStart();
    for (const [x, y] of path) clipped.point(x, y);
    clipped.lineEnd();
  }
  if (isPolygon) clipped.polygonEnd();
  return out;
}

/** @type {(points: number[][], window: number[]) => number[][][]} */
export const polyline = (points, window) => stream([points], window, false);

/** @type {(rings: number[][][], window: number[]) => number[][][]} */
export const polygon = (rings, window) => stream(rings, window, true);
