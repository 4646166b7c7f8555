import { geoIdentity, geoPath } from "d3-geo";

const [rings, [left, bottom, right, top]] = JSON.parse(process.argv[2]);
const clip = geoIdentity().clipExtent([[left, bottom], [right, top]]);
const coordinates = Array.from(rings, (ring) => [...ring, ring[0]]);
const pen = { moveTo: console.log, lineTo: console.log, beginPath() {}, closePath() {}, arc() {} };
geoPath(clip, pen)({ type: "Polygon", coordinates });
