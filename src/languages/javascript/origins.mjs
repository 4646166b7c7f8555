// Where the code of a file was written: in the file itself, or where its source map says.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { SourceMap } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {(path: string, text: string) => { payload: any, folder: string } | undefined} */
function mapOf(path, text) {
  const url = [...text.matchAll(/^\/\/[#@] sourceMappingURL=(\S+)/gm)].at(-1)?.[1];
  try {
    if (url?.startsWith("data:")) {
      const json = Buffer.from(url.slice(url.indexOf(",") + 1), "base64").toString();
      return { payload: JSON.parse(json), folder: dirname(path) };
    }
    const file = resolve(dirname(path), url ?? "");
    return { payload: JSON.parse(readFileSync(file, "utf8")), folder: dirname(file) };
  } catch {
    return undefined;
  }
}

export class Origins {
  /** The text of each source that only the map holds. @type {Record<string, string>} */
  texts = {};
  /** @type {Map<string, string>} */
  #paths = new Map();

  /** @param {import("typescript").SourceFile} file */
  constructor(file) {
    this.file = file;
    const { payload, folder = "" } = mapOf(file.fileName, file.text) ?? {};
    this.map = payload?.sources && new SourceMap(payload);
    for (const [i, source] of (payload?.sources ?? []).entries()) {
      const plain = source.startsWith("file:") ? fileURLToPath(source) : source;
      const path = resolve(folder, payload.sourceRoot ?? "", plain);
      const content = payload.sourcesContent?.[i];
      if (existsSync(path)) {
        this.#paths.set(source, realpathSync(path));
      } else if (content) {
        this.#paths.set(source, path);
        this.texts[path] = content;
      }
    }
  }

  /**
   * Lines count from 1, and columns from 0.
   * @param {number} position
   */
  of(position) {
    const { line, character } = this.file.getLineAndCharacterOfPosition(position);
    const entry = this.map?.findEntry(line, character);
    const path = entry?.generatedLine === line && this.#paths.get(entry.originalSource);
    if (!path) return { path: this.file.fileName, line: line + 1, column: character };
    const column = entry.originalColumn + character - entry.generatedColumn;
    return { path, line: entry.originalLine + 1, column };
  }
}
