// Its sources are written for the Closure library, of which this one needs only the names.
globalThis.goog = { provide() {}, require() {} };
globalThis.ol = { extent: {} };
require("openlayers/src/ol/extent.js");

exports.hit = (s, window) => globalThis.ol.extent.intersectsSegment(window, s.slice(0, 2), s.slice(2));
