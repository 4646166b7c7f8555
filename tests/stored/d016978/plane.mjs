// Written for commit d016978, with --dim 2 --extent segment. It misses what is parallel to an axis.
export function ray_hit(ray, box) {
  let [enter, leave] = [0, 1];
  for (const k of [0, 1]) {
    const run = ray[k + 2] - ray[k];
    if (run === 0) return false;
    const [a, b] = [(box[k] - ray[k]) / run, (box[k + 2] - ray[k]) / run];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return enter <= leave;
}
