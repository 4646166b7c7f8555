import { Box3, Ray, Vector3 } from "three";

/** @type {(ray: number[], box: number[]) => unknown} */
export function ray_entry(ray, box) {
  const bounds = new Box3(new Vector3(...box.slice(0, 3)), new Vector3(...box.slice(3)));
  const cast = new Ray(new Vector3(...ray.slice(0, 3)), new Vector3(...ray.slice(3)));
  return cast.intersectBox(bounds, new Vector3());
}
