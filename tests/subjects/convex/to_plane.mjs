// A clipper to a plane, whose points are objects. FAULT names what is wrong with it.
const { FAULT } = process.env;

export function plane(points, [a, b, c, d]) {
  const side = ([x, y, z]) => a * x + b * y + c * z + d;
  const kept = points.flatMap((q, i) => {
    const p = points.at(i - 1);
    const t = FAULT === "phantom" ? 0.5 : side(p) / (side(p) - side(q));
    const isCut = side(p) >= 0 !== side(q) >= 0 && FAULT !== "lost";
    return [...(isCut ? [p.map((u, k) => u + t * (q[k] - u))] : []), ...(side(q) >= 0 ? [q] : [])];
  });
  const ring = kept.map(([x, y, z]) => ({ x, y, z: FAULT === "non-finite" && kept.length === 4 ? NaN : z }));
  return FAULT === "twice" ? [ring, ring] : ring;
}
