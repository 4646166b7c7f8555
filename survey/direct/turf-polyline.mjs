import { bboxClip } from "@turf/bbox-clip";

const [[coordinates], box] = JSON.parse(process.argv[2]);
console.log(bboxClip({ type: "LineString", coordinates }, box).geometry.coordinates.flat(2).join(" "));
