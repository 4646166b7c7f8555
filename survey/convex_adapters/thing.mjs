import { sutherlandHodgeman } from "@thi.ng/geom-clip-poly";

/** @type {(points: number[][], window: number[][]) => unknown} */
export const convex = (points, window) => sutherlandHodgeman(points, window);
