"""TypeScript as its projects have it, and bundles with their source maps."""

import json
from pathlib import Path

import pytest
from support import BUILD, REPAIR, audit, refusal, shell
from test_modules import QUICK, TYPED, write

pytestmark = pytest.mark.matrix
FAULTY = TYPED.replace("enter > leave", "enter >= leave")
PASS_ON = 'export { clip } from "%s";'
ALIASES = '{"compilerOptions": {"paths": {"@geo/*": ["./src/*"]}}} // with a comment'
# Node cannot tell from this text what it exports.
OPAQUE = "module.exports = Object.fromEntries([['one', 1], %s]);"
TIMES_ONE = FAULTY.replace("[0, 1];", "[0, one];")

PROJECTS = {
    "paths": {"glue.ts": PASS_ON % "@geo/clip", "tsconfig.json": ALIASES},
    "paths from JavaScript": {"glue.mjs": PASS_ON % "@geo/clip", "tsconfig.json": ALIASES},
    "paths from CommonJS": {"glue.cts": PASS_ON % "@geo/clip", "tsconfig.json": ALIASES},
    "paths of a base": {
        "test/glue.ts": PASS_ON % "@geo/clip",
        "test/tsconfig.json": '{"extends": "../base.json"}',
        "base.json": ALIASES,
    },
    "paths of a reference": {
        "glue.ts": PASS_ON % "@geo/clip",
        "tsconfig.json": '{"files": [], "references": [{"path": "./tsconfig.app.json"}]}',
        "tsconfig.app.json": ALIASES,
    },
    "paths before a package": {
        "glue.ts": PASS_ON % "@geo/clip",
        "tsconfig.json": ALIASES,
        "node_modules/@geo/clip/index.js": "exports.clip = () => null;",
    },
    "baseUrl": {
        "glue.ts": PASS_ON % "clip",
        "tsconfig.json": '{"compilerOptions": {"baseUrl": "src"}}',
    },
    "re-exported types": {
        "glue.ts": 'export { clip, Box, Size } from "./src";',
        "src/index.ts": 'import { Size } from "./types";\nexport { Size };\n'
        'export { Box, clip } from "./all";\nexport { Ambient } from "./ambient";',
        "src/all.ts": 'export * from "./types";\nexport * from "./clip.js";',
        "src/types.ts": "export interface Box {}\nexport type Size = number;",
        "src/ambient.d.ts": "export interface Ambient {}",
    },
    "a name from CommonJS": {
        "glue.ts": PASS_ON % "./src/clip",
        "src/clip.ts": 'import { one } from "numbers";\n' + TIMES_ONE,
        "node_modules/numbers/index.js": OPAQUE % "",
    },
    "a namespace and a default from CommonJS": {
        "glue.ts": PASS_ON % "./src/clip",
        "src/clip.ts": 'import * as all from "numbers";\nimport zero from "numbers";\n'
        "const one = all.one + zero;\n" + TIMES_ONE,
        "node_modules/numbers/index.js": OPAQUE % "['__esModule', true], ['default', 0]",
        "tsconfig.json": '{"compilerOptions": {"module": "commonjs", "esModuleInterop": true}}',
    },
    "the variables of CommonJS": {
        "glue.ts": PASS_ON % "./src/clip",
        "src/clip.ts": 'import fs = require("fs");\nconst __filename = `${__dirname}/one`;\n'
        'const one = Number(fs.readFileSync(__filename)) * require("./one.json");\n' + TIMES_ONE,
        "src/one": "1",
        "src/one.json": "1",
    },
    "a computed name of CommonJS, through a namespace": {
        "glue.ts": PASS_ON % "./src/clip",
        "src/clip.ts": 'import * as conf from "./conf.js";\nconst { one } = conf;\n' + TIMES_ONE,
        "src/conf.js": OPAQUE % "",
    },
    "an unused import that is kept for its effect": {
        "glue.ts": PASS_ON % "./src/clip",
        "src/clip.ts": 'import { unused } from "./effect";\n' + TIMES_ONE,
        "src/effect.ts": "(globalThis as any).one = 1;\nexport const unused = 0;",
        "tsconfig.json": '{"compilerOptions": {"verbatimModuleSyntax": true}}',
    },
    "a class field without a value": {
        "glue.ts": PASS_ON % "./src/clip",
        "src/clip.ts": "class A { a?: number }\nconst one = Object.keys(new A()).length;\n"
        + TIMES_ONE,
        "tsconfig.json": '{"compilerOptions": {"module": "nodenext"}}',
    },
    "module.exports beside an import": {
        "glue.ts": 'import { clip } from "./src/clip";\nmodule.exports = { clip };',
    },
    "all the exports of CommonJS": {
        "glue.ts": 'export * from "./common.js";',
        "common.js": 'module.exports = { ...require("./src/clip.ts") };',
    },
    "two files that import each other": {
        "glue.ts": PASS_ON % "./src/clip",
        "src/clip.ts": 'import { one } from "./other";\nexport const zero = 0;\n' + TIMES_ONE,
        "src/other.ts": 'import { zero } from "./clip";\nexport const one = 1, later = () => zero;',
        "tsconfig.json": '{"compilerOptions": {"module": "commonjs"}}',
    },
    "an installed module that reads a file beside it": {
        "glue.ts": PASS_ON % "./src/clip",
        "src/clip.ts": 'import { one } from "numbers/index.mjs";\n' + TIMES_ONE,
        "node_modules/numbers/index.mjs": 'import { readFileSync } from "node:fs";\n'
        'export const one = Number(readFileSync(new URL("./one", import.meta.url)));',
        "node_modules/numbers/one": "1",
    },
    "tsx": {
        "glue.tsx": PASS_ON % "./src/view",
        "src/view.tsx": 'import "./view.css";\nimport { name } from "./about.json";\n'
        "export const View = () => <b>{name}</b>;\n" + PASS_ON % "./clip",
        "src/view.css": "b {}",
        "src/about.json": '{"name": "view"}',
        "tsconfig.json": '{"compilerOptions": {"jsx": "preserve"}}',
    },
}


@pytest.mark.parametrize("name", PROJECTS)
def test_it_loads_and_has_steps(name):
    glue = write({**PROJECTS[name], "src/clip.ts": PROJECTS[name].get("src/clip.ts", FAULTY)})
    (cause,) = audit(glue, *QUICK, status=1)["causes"]
    assert cause["convention"], "it only drops a touch, unless `one` has gone wrong"
    assert ("src/clip.ts", "enter >= leave") in [(s["file"], s["text"]) for s in cause["steps"]]


@pytest.mark.slow
def test_a_tsx_file_behind_an_alias_is_patched():
    view = "export const View = () => <b>{1 < 2}</b>;\n"
    write({**PROJECTS["paths"], "src/clip.tsx": view + FAULTY})
    audit("glue.ts", *QUICK, *REPAIR, "--patch", "fix.patch")
    shell("git", "apply", "fix.patch")
    assert Path("src/clip.tsx").read_text() == view + TYPED


def test_a_tsconfig_that_cannot_be_parsed_is_named():
    glue = write({"glue.ts": TYPED, "tsconfig.json": '{"compilerOptions": {'})
    assert "tsconfig.json:1" in refusal("audit", glue)


def test_a_missing_module_is_named():
    message = refusal("audit", write({**PROJECTS["paths"]}))
    assert "@geo/clip" in message and "glue.ts" in message


def compiled(text):
    """The JavaScript of src/clip.ts, and its source map."""
    script = """const ts = require("typescript"), text = require("fs").readFileSync(0, "utf8");
        const compilerOptions = { sourceMap: true, inlineSources: true, target: "es2022" };
        console.log(JSON.stringify(ts.transpileModule(text, { compilerOptions })));"""
    folder = BUILD / "libexec/clipcheck/javascript"
    made = json.loads(shell("node", "-e", script, input=text, cwd=folder).stdout)
    return made["outputText"].split("//# source")[0], json.loads(made["sourceMapText"])


@pytest.mark.slow
@pytest.mark.parametrize(
    "source, is_indexed",
    [
        ("../src/clip.ts", True),
        ("webpack://geo/./src/clip.ts", False),
        ("webpack:///./src/clip.ts?1f2e", False),
        ("webpack://@acme/geo/./src/clip.ts", True),
    ],
)
def test_the_source_of_a_bundle_is_named_and_patched(source, is_indexed):
    code, one = compiled(FAULTY)
    one["sources"] = [source]
    banner = "// A banner\n\n" * is_indexed
    index = {"version": 3, "sections": [{"offset": {"line": 2, "column": 0}, "map": one}]}
    bundle = f"{banner}{code}//# sourceMappingURL=geo.map\n"
    whole = json.dumps(index if is_indexed else one)
    write({"dist/geo.mjs": bundle, "dist/geo.map": whole, "src/clip.ts": FAULTY})
    (cause,) = audit("dist/geo.mjs", *QUICK, *REPAIR, "--patch", "fix.patch")["causes"]
    assert {step["file"] for step in cause["steps"]} == {"src/clip.ts"}
    shell("git", "apply", "fix.patch")
    assert Path("src/clip.ts").read_text() == TYPED
    assert Path("dist/geo.mjs").read_text() == bundle


def test_a_source_that_only_the_map_holds_is_named():
    code, one = compiled(FAULTY)
    one["sources"] = ["webpack://geo/./src/clip.ts"]
    write({"geo.mjs": f"{code}//# sourceMappingURL=geo.map\n", "geo.map": json.dumps(one)})
    (cause,) = audit("geo.mjs", *QUICK)["causes"]
    assert {step["file"] for step in cause["steps"]} == {"src/clip.ts"}
