import { Clipper } from "clipper2-ts";

const [rings, [left, top, right, bottom]] = JSON.parse(process.argv[2]);
const paths = Array.from(rings, (ring) => Clipper.makePath(ring.flat()));
const clipped = Clipper.rectClip({ left, top, right, bottom }, paths);
console.log(clipped.flat().flatMap((p) => [p.x, p.y]).join(" "));
