// What a file's names refer to. Each function is one scope, whatever its blocks.

/** @typedef {import("typescript").Node} Node */

const ofCommonJs = ["require", "module", "exports", "arguments", "__dirname", "__filename"];

export class Scopes {
  /** By function, or the file: the names that it declares. @type {Map<Node, Node[]>} */
  #declared = new Map();
  /** @type {Set<Node | undefined>} */
  #used = new Set();

  /**
   * @param {typeof import("typescript")} ts
   * @param {Node[]} names All that stand for a value or a function, or declare one.
   */
  constructor(ts, names) {
    this.ts = ts;
    for (const name of names.filter((n) => this.declares(n))) {
      const [scope] = this.#around(name.parent);
      if (!this.#declared.has(scope)) this.#declared.set(scope, []);
      this.#declared.get(scope)?.push(name);
    }
    for (const name of names.filter((n) => !this.declares(n))) this.#used.add(this.declarationOf(name));
  }

  /** @param {Node} name */
  declares(name) {
    const parent = /** @type {any} */ (name.parent);
    return parent.name === name && !this.ts.isShorthandPropertyAssignment(parent);
  }

  /** @param {Node} use */
  declarationOf(use) {
    return this.#visibleAt(use, (name) => name.getText() === use.getText())[0];
  }

  /** Whether it can be written to. @type {(name: string, at: Node) => boolean} */
  isVariable = (name, at) => {
    const parent = this.#visibleAt(at, (other) => other.getText() === name)[0]?.parent ?? at;
    const { ts } = this;
    const isDeclared = ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent);
    return isDeclared && !(ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const);
  };

  /** Those in scope that take as many arguments as the one that is called. @param {Node} callee */
  functionsLike(callee) {
    const count = (/** @type {any} */ name) => (name?.parent.initializer ?? name?.parent)?.parameters?.length;
    const wanted = count(this.declarationOf(callee));
    const like = wanted === undefined ? [] : this.#visibleAt(callee, (name) => count(name) === wanted);
    return like.sort((a, b) => Math.abs(a.pos - callee.pos) - Math.abs(b.pos - callee.pos)).slice(0, 8).map((name) => name.getText());
  }

  /** @param {Node} use */
  isUndefined(use) {
    const name = use.getText();
    const isKnown = name in globalThis || ofCommonJs.includes(name) || this.ts.isTypeOfExpression(use.parent);
    return !isKnown && !this.declares(use) && !this.declarationOf(use);
  }

  /**
   * The declarations that may have been meant for an undefined name: those of its own function, and
   * any other that nothing uses, as when it is misspelt or repeats another.
   * @param {Node} use
   */
  meantFor(use) {
    const own = this.#declared.get(this.#around(use)[0]) ?? [];
    return this.#visibleAt(use, (name) => own.includes(name) || this.isUnused(name));
  }

  /** @param {Node} declaration */
  isUnused(declaration) {
    const twins = this.#declared.get(this.#around(declaration.parent)[0]) ?? [];
    return twins.some((twin) => twin.getText() === declaration.getText() && !this.#used.has(twin));
  }

  /** The innermost first. @type {(use: Node, test: (name: Node) => boolean) => Node[]} */
  #visibleAt = (use, test) => this.#around(use).flatMap((scope) => this.#declared.get(scope)?.filter(test) ?? []);

  /** @param {Node} node */
  #around(node) {
    const scopes = [];
    for (let at = node.parent; at; at = at.parent) {
      if (this.ts.isFunctionLike(at) || !at.parent) scopes.push(at);
    }
    return scopes;
  }
}
