import { L } from "../../survey/adapters/load-leaflet.mjs";

const [[[a, b]], [left, bottom, right, top]] = JSON.parse(process.argv[2]);
const bounds = new L.Bounds([left, bottom], [right, top]);
const ends = L.LineUtil.clipSegment(L.point(a), L.point(b), bounds, false, true);
console.log((ends || []).flatMap((p) => [p.x, p.y]).join(" "));
