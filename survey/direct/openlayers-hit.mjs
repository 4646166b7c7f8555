import { intersectsSegment } from "ol/extent.js";

const [[[start, end]], extent] = JSON.parse(process.argv[2]);
console.log(Number(intersectsSegment(extent, start, end)));
