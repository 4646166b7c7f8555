// Makes a copy of a file in which each comparison and sum in a function is a call of `clipcheckSaw`,
// with the number of its probe and its two operands.
import { compiler } from "./compiler.mjs";
import { operations } from "./steps.mjs";

/** @typedef {import("typescript").Node} Node */

/** @type {(origins: import("./origins.mjs").Origins, probes: import("./steps.mjs").Probe[]) => string} */
export function withProbes(origins, probes) {
  const { file } = origins;
  const ts = compiler(file.fileName);
  let [text, done] = ["", 0];
  const replace = (/** @type {number} */ begin, /** @type {string} */ words, end = begin) => {
    text += file.text.slice(done, begin) + words;
    done = end;
  };

  /** Whether reading it twice does no harm. @type {(node: Node) => boolean} */
  const isPlain = (node) =>
    ts.isToken(node) ||
    (ts.isPropertyAccessExpression(node) && isPlain(node.expression)) ||
    (ts.isElementAccessExpression(node) && isPlain(node.expression) && isPlain(node.argumentExpression));

  /** @type {(node: Node) => boolean} */
  function isCounter(node) {
    const { parent } = node;
    if (ts.isForStatement(parent)) return node !== parent.statement;
    return ts.isBinaryExpression(parent) && isCounter(parent);
  }

  /** @type {(node: Node, isInFunction: boolean) => void} */
  function visit(node, isInFunction) {
    if (ts.isEnumDeclaration(node)) return;
    const token = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
    const isAssignment = /^[-+*/]=$/.test(token);
    const operation = isAssignment ? token[0] : token;
    if (!isInFunction || !ts.isBinaryExpression(node) || !Object.hasOwn(operations, operation) || (isAssignment && !isPlain(node.left))) {
      return ts.forEachChild(node, (child) => visit(child, isInFunction || ts.isFunctionLike(node)));
    }
    const { path, line } = origins.of(node.operatorToken.getStart());
    const code = file.text.slice(node.getStart(), Math.min(node.end, node.getStart() + 300));
    const call = ` clipcheckSaw(${probes.push({ path, line, text: code, operation, minor: isCounter(node) }) - 1}, `;
    if (!isAssignment) replace(node.getStart(), call);
    visit(node.left, true);
    replace(node.operatorToken.getStart(), isAssignment ? `=${call}${node.left.getText()},` : ",", node.operatorToken.end);
    visit(node.right, true);
    replace(node.end, ")");
  }
  visit(file, false);
  return text + file.text.slice(done);
}
