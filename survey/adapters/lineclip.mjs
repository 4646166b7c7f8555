import { clipPolygon, clipPolyline } from "lineclip";

/** @type {(segment: number[], window: number[]) => number[][]} */
export const clip = (s, window) => clipPolyline([s.slice(0, 2), s.slice(2)], window)[0];

export const polyline = clipPolyline;

/** @type {(rings: number[][][], window: number[]) => number[][][]} */
export const polygon = (rings, window) => rings.map((ring) => clipPolygon(ring, window));
