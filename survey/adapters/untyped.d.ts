declare module "lineclip" {
  export function clipPolyline(points: number[][], bbox: number[]): number[][][];
  export function clipPolygon(points: number[][], bbox: number[]): number[][];
}
