import { L } from "./load-leaflet.mjs";

/** @param {number[]} window */
const bounds = ([xmin, ymin, xmax, ymax]) => L.bounds([xmin, ymin], [xmax, ymax]);

/** @param {number[]} point */
const pixel = ([x, y]) => L.point(x, y);

/** @type {(segment: number[], window: number[]) => L.Point[] | false} */
export const clip = (s, window) =>
  L.LineUtil.clipSegment(pixel(s), pixel(s.slice(2)), bounds(window), false, true);

/** @type {(points: number[][], window: number[]) => L.Point[][]} */
export function polyline(points, window) {
  const ring = points.map(pixel);
  const layer = Object.assign(Object.create(L.Polyline.prototype), {
    _renderer: { _bounds: bounds(window) },
    _rings: [ring],
    _pxBounds: L.bounds(ring),
  });
  layer._clipPoints();
  return layer._parts;
}

/** @type {(rings: number[][][], window: number[]) => L.Point[][]} */
export const polygon = (rings, window) =>
  rings.map((ring) => L.PolyUtil.clipPolygon(ring.map(pixel), bounds(window), true));
