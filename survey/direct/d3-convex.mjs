import d3 from "d3";

const [subject, clipper] = JSON.parse(process.argv[2]);
console.log(d3.geom.polygon(clipper.reverse()).clip(subject).flat().join(" "));
