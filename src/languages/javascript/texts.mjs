// Tells strings and paths, which no edit may change or bring in, from other values.

/** @typedef {import("typescript").Node} Node */

const ofNode = /^(__dirname|__filename|fs|\w+Sync)$/;

/**
 * Whether it is a string, a call of Node's file functions, or is made from one.
 * @param {typeof import("typescript")} ts
 * @param {import("./scopes.mjs").Scopes} scopes
 * @param {Node} start
 */
export function isText(ts, scopes, start) {
  /** @type {Set<Node>} */
  const seen = new Set();
  /** @type {(node: Node | undefined) => boolean} */
  function test(node) {
    if (!node || seen.has(node)) return false;
    seen.add(node);
    if (ts.isIdentifier(node)) {
      if (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) return false;
      const declaration = /** @type {any} */ (scopes.declarationOf(node)?.parent);
      return ofNode.test(node.text) || test(declaration?.initializer) || declaration?.type?.kind === ts.SyntaxKind.StringKeyword;
    }
    if (ts.isCallOrNewExpression(node)) {
      const makesPath = /\b(join|resolve|dirname|URL|fileURLToPath)$/.test(node.expression.getText());
      return test(node.expression) || (makesPath && (node.arguments ?? []).some(test));
    }
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) || ts.isParenthesizedExpression(node)) {
      return test(node.expression);
    }
    if (ts.isBinaryExpression(node)) return node.operatorToken.kind === ts.SyntaxKind.PlusToken && [node.left, node.right].some(test);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].some(test);
    if (ts.isArrayLiteralExpression(node)) return node.elements.some(test);
    return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node) || ts.isMetaProperty(node);
  }
  return test(start);
}
