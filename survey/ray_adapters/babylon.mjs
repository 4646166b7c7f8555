import { Ray } from "@babylonjs/core/Culling/ray.core.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";

/** @type {(ray: number[], box: number[]) => boolean} */
export function ray_hit(ray, box) {
  const cast = new Ray(Vector3.FromArray(ray), Vector3.FromArray(ray, 3));
  return cast.intersectsBoxMinMax(Vector3.FromArray(box), Vector3.FromArray(box, 3));
}
