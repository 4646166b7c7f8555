import LineString from "ol/geom/LineString.js";

const [[points], extent] = JSON.parse(process.argv[2]);
console.log(Number(new LineString(points).intersectsExtent(extent)));
