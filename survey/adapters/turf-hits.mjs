import { booleanIntersects } from "@turf/boolean-intersects";

/** @type {(rings: number[][][]) => import("geojson").Polygon} */
const polygonOf = (rings) => ({ type: "Polygon", coordinates: rings.map((r) => [...r, r[0]]) });

/** @type {(window: number[]) => import("geojson").Polygon} */
const boxOf = ([x0, y0, x1, y1]) => polygonOf([[[x0, y0], [x1, y0], [x1, y1], [x0, y1]]]);

/** @type {(points: number[][], window: number[]) => boolean} */
export const polyline_hit = (coordinates, window) =>
  booleanIntersects({ type: "LineString", coordinates }, boxOf(window));

/** @type {(rings: number[][][], window: number[]) => boolean} */
export const polygon_hit = (rings, window) => booleanIntersects(polygonOf(rings), boxOf(window));
