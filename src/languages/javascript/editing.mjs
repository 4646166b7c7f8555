// Finds the tokens on some lines that an edit could change, and the names that are in scope.
import { existsSync, readFileSync } from "node:fs";

import { compiler, parse } from "./compiler.mjs";
import { Origins } from "./origins.mjs";
import { Scopes } from "./scopes.mjs";
import { isText } from "./texts.mjs";

/** @typedef {import("typescript").Node} Node */
/** @typedef {{ spots: object[], tokens: object[], guards: object[], routines: object[], unread: object[] }} Found */

/**
 * A file's text, with `_` for each byte that is not UTF-8, so that the text has as many bytes.
 * @param {string} path
 */
function textOf(path) {
  const keep = (/** @type {string} */ run) => {
    const bytes = Buffer.from(run, "latin1");
    return bytes.equals(Buffer.from(bytes.toString())) ? run : "_".repeat(run.length);
  };
  return Buffer.from(readFileSync(path, "latin1").replace(/[\x80-\xff]+/g, keep), "latin1").toString();
}

/**
 * The bytes of a token in the file that people edit, if it stands there as it is.
 * @type {(origin: { path: string, line: number, column: number }, text: string) => object | undefined}
 */
function stretchInSource({ path, line, column }, text) {
  const lines = existsSync(path) ? textOf(path).split(/(?<=\n|\r(?!\n))/) : [];
  const row = lines[line - 1] ?? "";
  const places = [...row].map((_, i) => i).filter((i) => row.startsWith(text, i));
  const at = places.sort((a, b) => Math.abs(a - column) - Math.abs(b - column))[0];
  if (!(Math.abs(at - column) <= 2)) return undefined;
  const begin = Buffer.byteLength([...lines.slice(0, line - 1), row.slice(0, at)].join(""));
  return { path, begin, end: begin + Buffer.byteLength(text) };
}

/** @type {(path: string, lines: Record<string, number[]>, found: Found) => void} */
function addFile(path, lines, found) {
  const ts = compiler(path);
  const file = parse(path, textOf(path));
  const origins = new Origins(file);
  const isAscii = Buffer.byteLength(file.text) === file.text.length;
  const bytes = (/** @type {number} */ at) => (isAscii ? at : Buffer.byteLength(file.text.slice(0, at)));
  const stretch = (/** @type {number} */ begin, end = begin) => ({ path, begin: bytes(begin), end: bytes(end) });
  const isWanted = (/** @type {Node} */ node) => {
    const origin = origins.of(node.getStart());
    return lines[origin.path]?.includes(origin.line);
  };

  /** @type {(node: Node, list?: Node[]) => Node[]} */
  function below(node, list = []) {
    if (!ts.isTypeNode(node)) {
      list.push(node);
      ts.forEachChild(node, (child) => void below(child, list));
    }
    return list;
  }

  /** @type {(node: Node) => "member" | "method" | "callee" | "value" | undefined} */
  function roleOf(node) {
    if (!ts.isIdentifier(node)) return undefined;
    const parent = /** @type {any} */ (node.parent);
    const isCalled = (/** @type {any} */ n) => ts.isCallOrNewExpression(n.parent) && n.parent.expression === n;
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
      return isCalled(parent) ? "method" : "member";
    }
    if (ts.isShorthandPropertyAssignment(parent) || parent.propertyName === node) return undefined;
    if (parent.name === node && !ts.isVariableDeclaration(parent) && !ts.isParameter(parent)) {
      return ts.isBindingElement(parent) ? "value" : undefined;
    }
    return isCalled(node) ? "callee" : "value";
  }

  /** Of a variable, function, class or import, where it is used or declared. @param {Node} node */
  function isName(node) {
    const parent = /** @type {any} */ (node.parent);
    if (!ts.isIdentifier(node) || parent.propertyName === node || parent.label === node) return false;
    const isMember = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isClassElement(parent);
    return parent.name !== node || !(isMember || ts.isEnumMember(parent) || ts.isMetaProperty(parent));
  }

  /** @type {Map<Node, boolean>} */
  const texts = new Map();

  /**
   * Whether it is text, a function that is given text, or a part of either.
   * @type {(node: Node) => boolean}
   */
  function ofText(node) {
    if (ts.isSourceFile(node) || ts.isFunctionLike(node)) return false;
    const { parent } = node;
    const given = ts.isCallOrNewExpression(parent) && parent.expression === node ? parent.arguments ?? [] : [];
    if (!texts.has(node)) texts.set(node, [node, ...given].some((n) => isText(ts, scopes, n)) || ofText(parent));
    return texts.get(node) === true;
  }

  /** @type {(nodes: Node[], role: string) => string[]} */
  const namesIn = (nodes, role) => [...new Set(nodes.filter((n) => roleOf(n) === role && !ofText(n)).map((n) => n.getText()))];

  /** @type {(node: Node) => boolean} */
  function isWritten(node) {
    const { parent } = node;
    if (ts.isBinaryExpression(parent)) {
      return parent.left === node && parent.operatorToken.kind >= ts.SyntaxKind.FirstAssignment && parent.operatorToken.kind <= ts.SyntaxKind.LastAssignment;
    }
    if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
      return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
    }
    const wrappers = [ts.isArrayLiteralExpression, ts.isObjectLiteralExpression, ts.isPropertyAssignment, ts.isSpreadElement,
      ts.isSpreadAssignment, ts.isParenthesizedExpression, ts.isNonNullExpression];
    return wrappers.some((is) => is(parent)) && isWritten(parent);
  }

  /**
   * Whether `!` can stand before it. In `a.b[0]` that would negate the whole chain.
   * @type {(node: Node) => boolean}
   */
  function isNegatable(node) {
    const parent = /** @type {any} */ (node.parent);
    const links = [ts.isPropertyAccessExpression, ts.isElementAccessExpression, ts.isCallExpression, ts.isNonNullExpression];
    if (parent.expression === node && links.some((is) => is(parent))) return isNegatable(parent);
    const isBase = parent.left === node && parent.operatorToken?.kind === ts.SyntaxKind.AsteriskAsteriskToken;
    const isConstructor = ts.isNewExpression(parent) && parent.expression === node;
    return !isWritten(node) && !isBase && !isConstructor && !ts.isPrefixUnaryExpression(parent);
  }

  /** @type {(node: Node, own: Node[], around: Node[]) => object | undefined} */
  function describe(node, own, around) {
    const role = roleOf(node);
    const { parent } = node;
    if (role) {
      const sort = role === "value" && isNegatable(node) ? "value" : "name";
      // A write to `Math` or to a function would spoil the copy for every later choice.
      const fits = (/** @type {string} */ name) => role !== "value" || !isWritten(node) || scopes.isVariable(name, node);
      const [near, far] = [namesIn(own, role).filter(fits), namesIn(around, role).filter(fits).slice(0, 40)];
      const isCall = role === "callee" || role === "method";
      return isCall ? { sort, likely: role === "callee" ? scopes.functionsLike(node) : [], unlikely: near } : { sort, likely: near, unlikely: far };
    }
    if (ts.isNumericLiteral(node)) {
      return /** @type {any} */ (parent).name === node ? undefined : { sort: "number" };
    }
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) return { sort: "name" };
    // One edit that does not parse would cost the others of its place.
    if (!ts.isBinaryExpression(parent) || parent.operatorToken !== node) return undefined;
    return ts.isArrayLiteralExpression(parent.left) || ts.isObjectLiteralExpression(parent.left) || isWritten(parent) && node.getText() === "="
      ? undefined
      : { sort: "operator" };
  }

  /** @type {(node: Node) => boolean} */
  function overwritesFunction(node) {
    const isAssigned = roleOf(node) === "value" && isWritten(node);
    return isAssigned && ts.isFunctionDeclaration(scopes.declarationOf(node)?.parent ?? node);
  }

  /** @type {(item: object, begin: number, end: number) => void} */
  function addToken(item, begin, end) {
    const [origin, text] = [origins.of(begin), file.text.slice(begin, end)];
    const source = origin.path === path ? undefined : stretchInSource(origin, text);
    found.tokens.push({ ...item, ...stretch(begin, end), text, line: origin.line, line_path: origin.path, source });
  }

  /** Where a name is undefined, the slip may be in its declaration. @param {Node[]} uses */
  function addDeclarations(uses) {
    /** @type {Map<Node, Set<string>>} */
    const meant = new Map();
    for (const use of uses.filter((n) => isName(n) && scopes.isUndefined(n))) {
      for (const name of scopes.meantFor(use)) meant.set(name, (meant.get(name) ?? new Set()).add(use.getText()));
    }
    for (const [name, texts] of meant) {
      addToken({ sort: "name", likely: [...texts], suspect: scopes.isUnused(name) }, name.getStart(), name.end);
    }
  }

  /** @type {(node: Node) => boolean} */
  function startsStatement(node) {
    return ts.isExpressionStatement(node.parent) || (!ts.isSourceFile(node.parent) && node.parent.pos === node.pos && startsStatement(node.parent));
  }

  /** @type {(spot: Node, own: Node[], around: Node[]) => void} */
  function addSpot(spot, own, around) {
    for (const node of below(spot).filter((n) => isWanted(n) && !ofText(n))) {
      let [begin, end] = [node.getStart(), node.end];
      let item = describe(node, own, around);
      if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
        const { length } = ts.tokenToString(node.operator) ?? "";
        [begin, end] = ts.isPrefixUnaryExpression(node) ? [begin, begin + length] : [end - length, end];
        item = { sort: "prefix" };
      }
      // Each edit of such a write needs a process in which the original has not run.
      if (overwritesFunction(node)) addToken({ ...item, unlikely: [], suspect: true }, begin, end);
      else if (item) addToken({ ...item, spot: found.spots.length }, begin, end);
    }
    found.spots.push({ ...stretch(spot.getStart(), spot.end), statement: startsStatement(spot) });
  }

  /** @type {(node: Node) => boolean} */
  function isSpot(node) {
    const parent = /** @type {any} */ (node.parent);
    const isLeft = ts.isBinaryExpression(parent) && isWritten(node);
    const isCallee = ts.isCallOrNewExpression(parent) && parent.expression === node;
    const isTarget = ts.isForOfStatement(parent) || ts.isForInStatement(parent) ? parent.initializer === node : false;
    const isPart = isLeft || isCallee || isTarget || parent.name === node || parent.propertyName === node || parent.label === node;
    const isValue = ts.isExpression(node) && !ts.isSpreadElement(node) && !ts.isOmittedExpression(node) && !ts.isStringLiteral(node);
    const isOpaque = (/** @type {Node} */ n) => ts.isFunctionLike(n) || ts.isClassLike(n);
    return isValue && !isPart && node.kind !== ts.SyntaxKind.SuperKeyword && !below(node).some(isOpaque);
  }

  /** Whether it decides if an error is thrown. @type {(node: Node) => boolean} */
  function isCheck(node) {
    const { parent } = node;
    if (ts.isCallExpression(node)) return /^(console\.)?(assert|invariant)\b/.test(node.expression.getText());
    if (!ts.isIfStatement(parent) || parent.expression !== node) return false;
    const last = ts.isBlock(parent.thenStatement) ? parent.thenStatement.statements.at(-1) : parent.thenStatement;
    return last !== undefined && ts.isThrowStatement(last);
  }

  /** @param {Node} node */
  function addRoutine(node) {
    // It may be named by what it is given to: `const f =`, `{ f: ` or `a.f =`.
    const { name: given, left } = /** @type {any} */ (node.parent);
    const name = /** @type {any} */ (node).name ?? given ?? left?.name;
    if (!name) return;
    const { path: line_path, line: first_line } = origins.of(name.getStart());
    const last = origins.of(node.end - 1);
    const lines = { line_path, first_line, last_line: last.path === line_path ? last.line : first_line };
    found.routines.push({ ...stretch(node.getStart(), node.end), ...lines, name: name.getText() });
  }

  const all = below(file);
  const ranHere = all.filter((node) => ts.isIdentifier(node) && isWanted(node));
  const scopes = new Scopes(ts, all.filter(isName));

  /** @type {(node: Node, own: Node[]) => void} */
  function visit(node, own) {
    if (ts.isTypeNode(node) || (node.parent && isCheck(node))) return;
    const body = ts.isFunctionLike(node) ? /** @type {any} */ (node).body : undefined;
    if (body) {
      const inner = below(node);
      if (!inner.some((n) => ts.isToken(n) && isWanted(n))) return;
      addRoutine(node);
      // A small callback shares the names of its function. A bundle's wrapper has too many.
      return visit(body, own.length < 600 ? [...inner, ...own] : inner);
    }
    if (own.length > 0 && isSpot(node)) return addSpot(node, own, ranHere);
    const loop = ts.isIterationStatement(node, false) && own.length > 0 ? node.statement : undefined;
    if (loop) found.guards.push({ ...stretch(loop.getStart()), text: "{clipcheckTurn();" });
    ts.forEachChild(node, (child) => visit(child, own));
    if (loop) found.guards.push({ ...stretch(loop.end), text: "}" });
  }
  visit(file, []);
  addDeclarations(ranHere);
}

/** @type {(order: { ran: string[], lines: Record<string, number[]> }) => Found} */
export function tokensOn({ ran, lines }) {
  /** @type {Found} */
  const found = { spots: [], tokens: [], guards: [], routines: [], unread: [] };
  for (const path of ran) {
    const before = { spots: [...found.spots], tokens: [...found.tokens], guards: [...found.guards], routines: [...found.routines] };
    try {
      addFile(path, lines, found);
    } catch (error) {
      Object.assign(found, before).unread.push({ path, reason: String(error) });
    }
  }
  return found;
}
