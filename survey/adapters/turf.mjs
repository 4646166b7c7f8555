import { bboxClip } from "@turf/bbox-clip";

/** @type {(points: number[][], window: import("geojson").BBox) => unknown[]} */
export function polyline(coordinates, window) {
  const { geometry } = bboxClip({ type: "LineString", coordinates }, window);
  return geometry.type === "LineString" ? [geometry.coordinates] : geometry.coordinates;
}

/** @type {(rings: number[][][], window: import("geojson").BBox) => unknown[]} */
export function polygon(rings, window) {
  const coordinates = rings.map((ring) => [...ring, ring[0]]);
  return bboxClip({ type: "Polygon", coordinates }, window).geometry.coordinates;
}
