import { BoundingBox, Ray, Vec3 } from "playcanvas";

/** @type {(ray: number[], box: number[], point?: Vec3) => boolean} */
function cast(ray, box, point) {
  const bounds = new BoundingBox();
  bounds.setMinMax(new Vec3(box.slice(0, 3)), new Vec3(box.slice(3)));
  return bounds.intersectsRay(new Ray(new Vec3(ray.slice(0, 3)), new Vec3(ray.slice(3))), point);
}

/** @type {(ray: number[], box: number[]) => boolean} */
export const ray_hit = (ray, box) => cast(ray, box);

/** @type {(ray: number[], box: number[]) => Vec3 | null} */
export function ray_entry(ray, box) {
  const point = new Vec3();
  return cast(ray, box, point) ? point : null;
}
