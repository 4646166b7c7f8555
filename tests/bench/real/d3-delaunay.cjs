// The clipper is a private method, which needs only the diagram's bounds.
const { Voronoi } = require("d3-delaunay");

exports.clip = ([x0, y0, x1, y1], [xmin, ymin, xmax, ymax]) => {
  const diagram = Object.assign(Object.create(Voronoi.prototype), { xmin, ymin, xmax, ymax });
  return diagram._clipSegment(x0, y0, x1, y1, diagram._regioncode(x0, y0), diagram._regioncode(x1, y1)) ?? null;
};
