import { Box3, Triangle, Vector3 } from "three";

/** @type {(triangle: number[], box: number[]) => boolean} */
export function triangle_hit(triangle, box) {
  const [a, b, c, min, max] = [0, 3, 6, 9, 12].map((i) => new Vector3().fromArray([...triangle, ...box], i));
  return new Box3(min, max).intersectsTriangle(new Triangle(a, b, c));
}
