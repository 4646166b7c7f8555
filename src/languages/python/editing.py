"""Finds the tokens on some lines that an edit could change, and the names that are in scope."""

from __future__ import annotations

import ast
import builtins
import tokenize
from typing import Any, Iterator

from scopes import FUNCTIONS, bound_in, free_in, locals_of, names_in
from source import Source
from texts import text_in, text_names

SIMPLE = (ast.Assign, ast.AugAssign, ast.Return, ast.Expr, ast.Break, ast.Continue)
WORDS = {"True", "False", "break", "continue"}


def is_check(node: ast.AST) -> bool:
    """Whether it throws if its test so decides."""
    is_guard = isinstance(node, ast.If) and isinstance(node.body[-1], ast.Raise)
    return is_guard or isinstance(node, ast.Assert)


class File(Source):
    def __init__(self, path: str, wanted: list[int], found: dict[str, Any]) -> None:
        super().__init__(path)
        self.path, self.wanted, self.found = path, set(wanted), found
        self.attributes = names_in(self.tree)[2]
        self.constants = {
            target.id
            for statement in self.tree.body
            if isinstance(statement, ast.Assign)
            for target in ast.walk(statement)
            if isinstance(target, ast.Name) and isinstance(target.ctx, ast.Store)
        }

    def stands_alone(self, node: Any) -> bool:
        begin, end = self.span(node)
        before = self.data[slice(self.starts[node.lineno], begin)]
        return not before.strip() and not self.data[end:].lstrip(b" ").startswith(b";")

    def spots_in(self, node: ast.AST) -> Iterator[ast.AST]:
        for field, value in ast.iter_fields(node):
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, FUNCTIONS) or field in ("annotation", "returns", "pattern"):
                    continue
                if field == "test" and is_check(node):
                    continue
                if isinstance(child, SIMPLE) and self.stands_alone(child):
                    yield child
                elif isinstance(child, ast.expr):
                    if not isinstance(getattr(child, "ctx", ast.Load()), (ast.Store, ast.Del)):
                        yield child
                elif isinstance(child, ast.AST):
                    yield from self.spots_in(child)

    def add_declarations(self, scopes: list[ast.AST], undefined: set[str]) -> None:
        """Where a name is undefined, the slip may be in a parameter or in a function's name."""
        for scope in scopes:
            used = free_in(scope)
            functions = [n for n in ast.iter_child_nodes(scope) if isinstance(n, FUNCTIONS)]
            names = [n.name for n in functions]
            parameters = scope.args.args if isinstance(scope, FUNCTIONS) else []
            for node in [*functions, *parameters]:
                name = node.arg if isinstance(node, ast.arg) else getattr(node, "name")
                is_suspect = name not in used or names.count(name) > 1
                if not is_suspect and node not in parameters:
                    continue
                start = self.span(node)[0]
                at, token = next(t for t in self.tokens if t[0] >= start and t[1].string == name)
                item: dict[str, Any] = {
                    "sort": "name",
                    "likely": sorted(filter(self.can_hold, undefined)),
                }
                item.update(self.stretch(at, at + self.size(name)), text=name)
                self.found["tokens"].append({**item, "line": token.start[0], "suspect": is_suspect})

    def like(self, name: str) -> list[str]:
        """The file's functions that take as many arguments as its function of that name."""
        counts = {n.name: len(n.args.args) for n in self.tree.body if isinstance(n, FUNCTIONS)}
        return [other for other, count in counts.items() if count == counts.get(name)]

    def add_function(self, scopes: list[ast.AST], outer: set[str]) -> None:
        function: Any = scopes[-1]
        lines = {"first_line": function.lineno, "last_line": function.end_lineno}
        self.found["routines"].append(
            {**self.stretch(*self.span(function)), **lines, "name": function.name}
        )
        values, called, attributes = names_in(function)
        defined = set(dir(builtins)).union(*map(bound_in, scopes))
        undefined = set() if "*" in defined else free_in(function) - defined
        if undefined:
            self.add_declarations(scopes, undefined)
        texts = text_names(scopes)
        for spot in self.spots_in(function):
            begin, end = self.span(spot)
            nodes = list(ast.walk(spot))
            if any(isinstance(node, (ast.NamedExpr, ast.JoinedStr)) for node in nodes):
                continue
            names = {self.span(n)[0]: n for n in nodes if isinstance(n, ast.Name)}
            members = {self.span(n)[1] for n in nodes if isinstance(n, ast.Attribute)}
            callees = {
                self.span(n.func)[0]
                for n in nodes
                if isinstance(n, ast.Call) and isinstance(n.func, ast.Name)
            }
            prefixes = {self.span(n)[0] for n in nodes if isinstance(n, ast.UnaryOp)}
            of_text = [range(*self.span(n)) for n in text_in(nodes, texts)]
            for at, token in self.tokens:
                text = token.string
                item: dict[str, Any] = {"sort": "prefix" if at in prefixes else "operator"}
                is_wanted = begin <= at < end and token.start[0] in self.wanted
                if not is_wanted or not self.may_change(spot, at, text):
                    continue
                if any(at in span for span in of_text):
                    continue
                if token.type == tokenize.NUMBER:
                    item = {"sort": "number"}
                elif at in names and at in callees:
                    item = {"sort": "name", "likely": self.like(text), "unlikely": sorted(called)}
                elif at in names and isinstance(names[at].ctx, ast.Load):
                    others = sorted(outer | self.constants)
                    item = {"sort": "value", "likely": sorted(values), "unlikely": others}
                elif at in names:
                    item = {"sort": "name", "likely": sorted(locals_of(function) | undefined)}
                elif at + self.size(text) in members:
                    others = sorted(self.attributes)[:40]
                    item = {"sort": "name", "likely": sorted(attributes), "unlikely": others}
                elif text in WORDS:
                    item = {"sort": "name"}
                for key in item.keys() & {"likely", "unlikely"}:
                    item[key] = [
                        name for name in item[key] if name not in texts and self.can_hold(name)
                    ]
                item.update(self.stretch(at, at + self.size(text)), text=text)
                item.update(line=token.start[0], spot=len(self.found["spots"]))
                self.found["tokens"].append(item)
            statement = isinstance(spot, ast.stmt)
            self.found["spots"].append({**self.stretch(begin, end), "statement": statement})

    def may_change(self, spot: ast.AST, at: int, text: str) -> bool:
        """One edit that does not parse would cost the others of its place."""
        if text == "=":
            if not isinstance(spot, ast.Assign) or len(spot.targets) > 1:
                return False
            is_single = not isinstance(spot.targets[0], (ast.Tuple, ast.List))
            return is_single and at < self.span(spot.value)[0]
        if text == "*":
            return all(self.span(n)[0] != at for n in ast.walk(spot) if isinstance(n, ast.Starred))
        return True

    def stretch(self, begin: int, end: int) -> dict[str, Any]:
        return {"path": self.path, "begin": begin, "end": end}

    def add_all(self, node: ast.AST, scopes: list[ast.AST], outer: set[str]) -> None:
        for child in ast.iter_child_nodes(node):
            if not isinstance(child, FUNCTIONS):
                self.add_all(child, scopes, outer)
            elif self.wanted & set(range(child.lineno, (child.end_lineno or 0) + 1)):
                self.add_function([*scopes, child], outer)
                self.add_all(child, [*scopes, child], outer | names_in(child)[0])


def tokens_on(lines: dict[str, list[int]]) -> dict[str, Any]:
    found: dict[str, Any] = {"spots": [], "tokens": [], "routines": [], "unread": []}
    for path, wanted in lines.items():
        before = {key: list(items) for key, items in found.items()}
        try:
            file = File(path, wanted, found)
            file.add_all(file.tree, [file.tree], set())
        except Exception as error:
            found = before
            found["unread"].append({"path": path, "reason": repr(error)})
    return found
