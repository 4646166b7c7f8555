/** exact.wasm in base64. scripts/package writes the module, so that no bundler needs a loader. */
declare const base64: string;
export default base64;
