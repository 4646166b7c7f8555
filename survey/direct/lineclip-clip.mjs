import { clipPolyline } from "lineclip";

const [[points], box] = JSON.parse(process.argv[2]);
console.log(clipPolyline(points, box).flat(2).join(" "));
