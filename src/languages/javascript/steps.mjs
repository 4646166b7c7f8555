// Notes what a copy with probes computes on a case: its comparisons of numbers, and the sums in which
// infinity or NaN arises.
import { readFileSync, writeFileSync } from "node:fs";

/** @typedef {{ path: string, line: number, text: string, operation: string, minor: boolean }} Probe */

/** @type {Record<string, (a: any, b: any) => any>} */
export const operations = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a == b,
  "!=": (a, b) => a != b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

/** @type {(a: unknown, b: unknown, result: unknown) => string | undefined} */
function sortOf(a, b, result) {
  const isNumber = (/** @type {unknown} */ v) => typeof v === "number" || typeof v === "bigint";
  if (typeof result === "boolean") return isNumber(a) && isNumber(b) ? "comparison" : undefined;
  if (Number.isNaN(result)) return Number.isNaN(a) || Number.isNaN(b) ? undefined : "nan";
  return (result === Infinity || result === -Infinity) && Number.isFinite(a) && Number.isFinite(b) ? "infinity" : undefined;
}

export class Steps {
  /** Null between cases. @type {{ probe: number }[] | null} */
  #events = null;

  /** @param {{ probes: string, log: string, most: number }} order */
  constructor(order) {
    this.order = order;
    /** @type {Probe[]} */
    this.probes = JSON.parse(readFileSync(order.probes, "utf8"));
  }

  /** @type {(probe: number, a: unknown, b: unknown) => unknown} */
  saw = (probe, a, b) => {
    const result = operations[this.probes[probe].operation](a, b);
    const sort = this.#events && sortOf(a, b, result);
    if (!this.#events || !sort) return result;
    if (this.#events.length === this.order.most) throw Error("too long to trace");
    // JSON has no NaN or infinity, so the numbers go as text.
    const values = [a, b].every((v) => typeof v === "number" || typeof v === "bigint") ? [a, b].map((v) => (Object.is(v, -0) ? "-0" : String(v))) : [];
    const event = { probe, sort, values, result: sort === "comparison" ? result : null };
    this.#events.push(event);
    return result;
  };

  begin() {
    this.#events = [];
  }

  end() {
    const events = this.#events ?? [];
    this.#events = null;
    const probes = Object.fromEntries(events.map(({ probe }) => [probe, this.probes[probe]]));
    writeFileSync(this.order.log, JSON.stringify({ probes, events }));
  }
}
