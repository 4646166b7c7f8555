// <clipcheck/exact.h> in WebAssembly, and the memory through which it is called.
import base64 from "./wasm.mjs";

/** @typedef {Float64Array | Float32Array | Int32Array} Flat */
/** @typedef {(...addressesAndCounts: number[]) => number} CFunction */
/** @typedef {Record<(typeof names)[number], CFunction>} Functions */

const names = /** @type {const} */ ([
  "clip",
  "hit",
  "interval",
  "batch",
  "polylines_with",
  "polygons_with",
  "polyline_hit",
  "polygon_hit",
]);

/** The C functions of one type of coordinate, and all of the memory as numbers of that type. */
export class Scalar {
  /** @type {Float64ArrayConstructor | Float32ArrayConstructor | Int32ArrayConstructor} */
  Array;
  /** @type {Flat} */
  heap;
  /** @type {Functions} */
  call;

  /**
   * @param {Scalar["Array"]} array
   * @param {string} suffix
   * @param {any} exports
   */
  constructor(array, suffix, exports) {
    this.Array = array;
    this.heap = new array(exports.memory.buffer);
    /** An address, shifted right by this, is a place in `heap`. */
    this.shift = Math.log2(array.BYTES_PER_ELEMENT);
    const entries = names.map((name) => [name, exports[`clipcheck_exact_${name}${suffix}`]]);
    this.call = /** @type {Functions} */ (Object.fromEntries(entries));
  }
}

class OutOfMemory extends RangeError {}

/** @returns {never} */
function outOfMemory() {
  current = undefined; // The call has stopped half way, so the next one starts a new instance.
  throw new OutOfMemory("clipcheck is out of memory: WebAssembly gives it 2 GiB at most");
}

/** @type {WebAssembly.Module | undefined} */
let compiled;

/** One instance. Its views of the memory change whenever a call makes that grow. */
export class Library {
  #exports;
  #room = { address: 0, size: 0 };

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    // It calls on the system only to exit, when memory runs out.
    const imports = {
      env: { emscripten_notify_memory_growth: () => this.#renewViews() },
      wasi_snapshot_preview1: new Proxy({}, { get: () => outOfMemory }),
    };
    const exports = /** @type {any} */ (new WebAssembly.Instance(compiled, imports).exports);
    this.#exports = exports;
    this.f64 = new Scalar(Float64Array, "", exports);
    this.f32 = new Scalar(Float32Array, "_f32", exports);
    this.i32 = new Scalar(Int32Array, "_i32", exports);
    /** size_t and pointers. */
    this.words = new Uint32Array(exports.memory.buffer);
    this.view = new DataView(exports.memory.buffer);
    /** @type {CFunction} */
    this.clipGeometries = exports.clipcheck_exact_geometries;
    /** @type {CFunction} */
    this.tileGeometries = exports.clipcheck_exact_tile_geometries;
    /** @type {CFunction} */
    this.hitGeometries = exports.clipcheck_exact_geometries_hit;
    exports._initialize();

    // The addresses of what has a fixed size: three times four numbers, a clipcheck_pieces and a
    // clipcheck_geometries.
    this.window = /** @type {number} */ (exports.malloc(5 * 32));
    this.segment = this.window + 32;
    this.out = this.window + 64;
    this.pieces = this.window + 96;
    this.geometries = this.window + 128;
    this.words.fill(0, this.pieces >> 2, (this.pieces >> 2) + 16);
  }

  #renewViews() {
    const { buffer } = this.#exports.memory;
    for (const scalar of [this.f64, this.f32, this.i32]) scalar.heap = new scalar.Array(buffer);
    this.words = new Uint32Array(buffer);
    this.view = new DataView(buffer);
  }

  /**
   * The address of so many bytes, which are the caller's until the next call.
   * @param {number} size
   */
  room(size) {
    if (size > this.#room.size) {
      this.#exports.free(this.#room.address);
      const address = size < 2 ** 31 ? this.#exports.malloc(size) : 0;
      this.#room = { address: address || outOfMemory(), size };
    }
    return this.#room.address;
  }

  /**
   * A typed array of floats or of 32-bit integers chooses that type, and all else is doubles.
   * @param {unknown} coordinates
   */
  scalarOf(coordinates) {
    if (Array.isArray(coordinates)) return this.f64;
    // Unlike instanceof, the tag also knows an array from another frame, or from a test's sandbox.
    const tag = /** @type {any} */ (coordinates)?.[Symbol.toStringTag];
    return tag === "Float32Array" ? this.f32 : tag === "Int32Array" ? this.i32 : this.f64;
  }
}

/** @type {Library | undefined} */
let current;

/** It starts at the first call, so that an import costs nothing. */
export const library = () => (current ??= new Library());

/**
 * Earlier calls keep memory, and leave it in fragments. So a call that runs out of it is made once
 * more in a new instance, and only its own input decides whether it fails.
 * @type {<T>(call: (library: Library) => T) => T}
 */
export function withLibrary(call) {
  try {
    return call(library());
  } catch (error) {
    if (error instanceof OutOfMemory) return call(library());
    throw error;
  }
}
