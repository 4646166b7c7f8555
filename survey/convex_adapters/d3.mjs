import d3 from "d3";

/**
 * d3 wants the window counter-clockwise on a screen, where y points down.
 * @type {(points: number[][], window: number[][]) => number[][]}
 */
export const convex = (points, window) => d3.geom.polygon(window.reverse()).clip(points);
