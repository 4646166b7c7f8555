const { clipPolyline } = require("@math.gl/polygon");

exports.clip = (segment, window) => {
  const [piece] = clipPolyline(segment, window);
  return piece ? [...piece.slice(0, 2), ...piece.slice(-2)] : null;
};
