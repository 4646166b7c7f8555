// Where the code of a file was written: in the file itself, or where its source map says.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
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

/**
 * An index map has sections, each with a map of its own. Any other map is one such section.
 * @type {(payload: any, line?: number, column?: number) => { payload: any, line: number, column: number }[]}
 */
function sectionsOf(payload, line = 0, column = 0) {
  if (!payload?.sections) return payload?.sources ? [{ payload, line, column }] : [];
  return payload.sections.flatMap((/** @type {any} */ { map, offset }) =>
    sectionsOf(map, line + offset.line, (offset.line === 0 ? column : 0) + offset.column),
  );
}

/**
 * Webpack names a source `webpack://PACKAGE/./PATH`, from a folder that the map does not give. It is
 * taken to be the nearest one above the map that has the file.
 * @type {(source: string, root: string, folder: string) => string}
 */
function pathOf(source, root, folder) {
  const url = /^[\w-]+:/.test(source) || !root ? source : `${root.replace(/\/$/, "")}/${source}`;
  if (url.startsWith("file:")) return fileURLToPath(url);
  const relative = /^[\w-]+:\/\/(?:@[^/]*\/)?[^/]*\/([^?]*)/.exec(url)?.[1];
  if (relative === undefined) return resolve(folder, url);
  for (let above = folder; ; above = dirname(above)) {
    if (existsSync(resolve(above, relative))) return resolve(above, relative);
    if (above === dirname(above)) return resolve(folder, relative);
  }
}

export class Origins {
  /** The text of each source that only the map holds. @type {Record<string, string>} */
  texts = {};
  #sections;

  /** @param {import("typescript").SourceFile} file */
  constructor(file) {
    this.file = file;
    const { payload, folder = "" } = mapOf(file.fileName, file.text) ?? {};
    this.#sections = sectionsOf(payload).map(({ payload, line, column }) => {
      /** @type {Map<string, string>} */
      const paths = new Map();
      for (const [i, source] of payload.sources.entries()) {
        const path = pathOf(source ?? "", payload.sourceRoot ?? "", folder);
        const content = payload.sourcesContent?.[i];
        if (statSync(path, { throwIfNoEntry: false })?.isFile()) {
          paths.set(source, realpathSync(path));
        } else if (content) {
          paths.set(source, path);
          this.texts[path] = content;
        }
      }
      return { line, column, paths, map: new SourceMap(payload) };
    });
  }

  /**
   * Lines count from 1, and columns from 0.
   * @param {number} position
   */
  of(position) {
    const { line, character } = this.file.getLineAndCharacterOfPosition(position);
    const here = { path: this.file.fileName, line: line + 1, column: character };
    const section = this.#sections.filter((s) => s.line < line || (s.line === line && s.column <= character)).at(-1);
    if (!section) return here;
    const [row, column] = [line - section.line, character - (line === section.line ? section.column : 0)];
    /** @type {any} */
    const entry = section.map.findEntry(row, column);
    const path = entry?.generatedLine === row && section.paths.get(entry.originalSource);
    if (!path) return here;
    return { path, line: entry.originalLine + 1, column: entry.originalColumn + column - entry.generatedColumn };
  }
}
