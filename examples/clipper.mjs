// A clipper as a plain function: clipcheck audit examples/clipper.mjs
import { createInterface } from "node:readline";

/**
 * @param {number[]} segment x1 y1 x2 y2
 * @param {number[]} window xmin ymin xmax ymax
 * @returns {number[] | null}
 */
export function clip(segment, window) {
  const run = [segment[2] - segment[0], segment[3] - segment[1]];
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const [toLow, toHigh] = [window[axis] - segment[axis], window[axis + 2] - segment[axis]];
    if (run[axis] !== 0) {
      enter = Math.max(enter, Math.min(toLow / run[axis], toHigh / run[axis]));
      leave = Math.min(leave, Math.max(toLow / run[axis], toHigh / run[axis]));
    } else if (toLow > 0 || toHigh < 0) {
      return null;
    }
  }
  if (enter > leave) return null;
  return [enter, leave].flatMap((t) => [segment[0] + t * run[0], segment[1] + t * run[1]]);
}

// Only for --exec 'node examples/clipper.mjs': the line protocol, as any language can speak it.
if (process.argv[1].endsWith("clipper.mjs")) {
  createInterface({ input: process.stdin }).on("line", (line) => {
    const numbers = line.split(" ").map(Number);
    console.log(clip(numbers.slice(0, 4), numbers.slice(4))?.join(" ") ?? "none");
  });
}
