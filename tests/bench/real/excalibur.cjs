// The engine looks for a browser as it loads.
globalThis.window = globalThis;
const { BoundingBox } = require("excalibur");

exports.ray_hit = ([x, y, dx, dy], box) => new BoundingBox(...box).rayCast({ pos: { x, y }, dir: { x: dx, y: dy } });
