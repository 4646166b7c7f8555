import * as ogl from "ogl";

// Its declarations cannot be resolved as those of an ES module.
const { Raycast, Vec3 } = /** @type {any} */ (ogl);

/** @type {(numbers: number[], start: number) => unknown} */
const vector = (numbers, start) => new Vec3().fromArray(numbers, start);

/** @type {(ray: number[], box: number[]) => number | null} */
export function ray_distance(ray, box) {
  const bounds = { min: vector(box, 0), max: vector(box, 3) };
  const t = new Raycast().intersectBox(bounds, vector(ray, 0), vector(ray, 3));
  return t === 0 ? null : t; // 0 is its word for a miss.
}
