// A slab test that multiplies zero by infinity.
export function hit(s, w) {
  let [enter, leave] = [0, 1];
  for (const i of [0, 1]) {
    const ts = [w[i], w[i + 2]].map((side) => (side - s[i]) * (1 / (s[i + 2] - s[i])));
    enter = Math.max(enter, Math.min(...ts));
    leave = Math.min(leave, Math.max(...ts));
  }
  return enter <= leave;
}
