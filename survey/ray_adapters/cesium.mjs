import { AxisAlignedBoundingBox, Cartesian3, IntersectionTests, Ray } from "@cesium/core";

/** @type {(ray: number[], box: number[]) => number[] | undefined} */
export function ray_interval(ray, box) {
  const cast = new Ray(Cartesian3.unpack(ray));
  Cartesian3.unpack(ray, 3, cast.direction);
  const bounds = new AxisAlignedBoundingBox(Cartesian3.unpack(box), Cartesian3.unpack(box, 3));
  const t = IntersectionTests.rayAxisAlignedBoundingBox(cast, bounds, undefined);
  return t && [t.start, t.stop];
}
