import { intersectsSegment } from "ol/extent.js";
import LineString from "ol/geom/LineString.js";
import Polygon from "ol/geom/Polygon.js";

/** @type {(segment: number[], window: number[]) => boolean} */
export const hit = (s, window) => intersectsSegment(window, s.slice(0, 2), s.slice(2));

/** @type {(points: number[][], window: number[]) => boolean} */
export const polyline_hit = (points, window) => new LineString(points).intersectsExtent(window);

/** @type {(rings: number[][][], window: number[]) => boolean} */
export const polygon_hit = (rings, window) =>
  new Polygon(rings.map((ring) => [...ring, ring[0]])).intersectsExtent(window);
