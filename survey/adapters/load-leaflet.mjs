// Leaflet inspects the browser as it loads, so this gives it an empty one.
import { createRequire } from "node:module";

const navigator = { userAgent: "", platform: "" };
const document = { documentElement: { style: {} }, createElement: () => ({}) };
for (const [name, value] of Object.entries({ window: { screen: {} }, document, navigator })) {
  Object.defineProperty(globalThis, name, { value, configurable: true });
}

/** @type {typeof import("leaflet")} */
export const L = createRequire(import.meta.url)("leaflet");
