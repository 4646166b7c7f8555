import { Cartesian3, IntersectionTests, Plane } from "@cesium/core";

/**
 * Cesium lists the triangles behind the plane first: one for each vertex that is behind it.
 * @type {(points: number[][], plane: number[]) => unknown[]}
 */
export function plane(points, [a, b, c, d]) {
  const cutter = new Plane(new Cartesian3(a, b, c), d);
  const [p, q, r] = points.map((point) => Cartesian3.unpack(point));
  const behind = [p, q, r].filter((point) => Plane.getPointDistance(cutter, point) < 0).length;
  /** @type {any} */
  const split = IntersectionTests.trianglePlaneIntersection(p, q, r, cutter);
  if (!split) return behind > 0 ? [] : [points];
  const vertices = split.indices.map((/** @type {number} */ i) => split.positions[i]);
  return [0, 3, 6].slice(behind).map((start) => vertices.slice(start, start + 3));
}
