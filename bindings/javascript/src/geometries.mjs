// The exact clippers of whole geometries. index.mjs has their contracts.
import { errorOf, isFinitePoint, notFinite, putWindow, refuse } from "./arguments.mjs";
import { changed } from "./geojson.mjs";
import { library, withLibrary } from "./library.mjs";
import { eachPosition, geometryAt, putGeometry } from "./wkb.mjs";

const maxTileSize = 2 ** 30;

/** @type {(code: number, name: string, geometry: any) => void} */
function check(code, name, geometry) {
  if (code === notFinite) {
    eachPosition(name, geometry, (position, place) => {
      if (!isFinitePoint(position)) throw errorOf(code, place);
    });
  }
  if (code < 0) throw errorOf(code, name);
}

/**
 * With a `grid`, which is an extent and a buffer, it makes a tile.
 * @type {(geojson: any, window: any, grid?: [number, number]) => any}
 */
export function clipped(geojson, window, grid) {
  const windowName = grid ? "bounds" : "window";
  putWindow(library(), library().f64, window, windowName);
  if (grid) checkTile(window, ...grid);
  /** @type {import("./geojson.mjs").Change} */
  const change = (name, geometry) =>
    withLibrary((c) => {
      const [wkb, size] = putGeometry(c, name, geometry);
      putWindow(c, c.f64, window, windowName);
      // A clipcheck_tile_grid is a window, and then these.
      if (grid) c.words.set(grid, (c.window + 32) >> 2);
      check((grid ? c.tileGeometries : c.clipGeometries)(wkb, size, c.window, c.geometries), name, geometry);
      return geometryAt(c.view, c.words[c.geometries >> 2]);
    });
  return changed("geojson", geojson, change, !grid);
}

/** @type {(bounds: any, extent: number, buffer: number) => void} */
function checkTile(bounds, extent, buffer) {
  if (!Number.isInteger(extent)) refuse("extent", "an integer", extent);
  if (!Number.isInteger(buffer)) refuse("buffer", "an integer", buffer);
  if (bounds[0] === bounds[2] || bounds[1] === bounds[3]) throw new RangeError("bounds must have area");
  if (extent < 1 || buffer < 0 || extent + buffer > maxTileSize) {
    throw new RangeError(
      `extent must be positive, buffer not negative, and their sum ${maxTileSize} at most, not ${extent} and ${buffer}`,
    );
  }
}

/** @type {(geojson: any, window: any) => boolean} */
export function meets(geojson, window) {
  putWindow(library(), library().f64, window);
  let found = false;
  changed("shape", geojson, (name, geometry) =>
    withLibrary((c) => {
      const [wkb, size] = putGeometry(c, name, geometry);
      putWindow(c, c.f64, window);
      const code = c.hitGeometries(wkb, size, c.window);
      check(code, name, geometry);
      found ||= code === 1;
      return null;
    }),
  );
  return found;
}
