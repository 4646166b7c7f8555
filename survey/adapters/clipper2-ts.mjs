import { Clipper } from "clipper2-ts";

/** @param {number[]} window */
const rectangle = ([left, top, right, bottom]) => ({ left, top, right, bottom });

/** @param {number[][]} points */
const path = (points) => points.map(([x, y]) => ({ x, y }));

/** @type {(points: number[][], window: number[]) => unknown[]} */
export const polyline = (points, window) => Clipper.rectClipLines(rectangle(window), [path(points)]);

/** @type {(rings: number[][][], window: number[]) => unknown[]} */
export const polygon = (rings, window) => Clipper.rectClip(rectangle(window), rings.map(path));
