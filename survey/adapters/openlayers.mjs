import { intersectsSegment } from "ol/extent.js";

/** @type {(segment: number[], window: number[]) => boolean} */
export const hit = (s, window) => intersectsSegment(window, s.slice(0, 2), s.slice(2));
