import { Cartesian3, IntersectionTests, Plane } from "@cesium/core";

const [triangle, coefficients] = JSON.parse(process.argv[2]);
const plane = new Plane(Cartesian3.unpack(coefficients), coefficients[3]);
const [p0, p1, p2] = Cartesian3.unpackArray(triangle.flat());
/** @type {any} */
const { positions, indices } = IntersectionTests.trianglePlaneIntersection(p0, p1, p2, plane);
// The triangles in front are the last: two of the three if one vertex is behind, and otherwise one.
const behind = [p0, p1, p2].filter((p) => Cartesian3.dot(plane.normal, p) + plane.distance < 0);
for (const i of indices.slice(3 * behind.length)) console.log(Cartesian3.pack(positions[i], []).join(" "));
