"""Notes what a subject computes on a case: its comparisons of numbers, and the sums in which
infinity or NaN arises. `a < b` is compiled as `end(begin(probe), operand(a) < operand(b))`."""

from __future__ import annotations

import ast
import builtins
import importlib.util
import json
import math
import numbers
from types import CodeType
from typing import Any, cast

OPERATIONS = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
}


def call(name: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(ast.Name("clipcheck_" + name, ast.Load()), list(arguments), [])


class Prober(ast.NodeTransformer):
    def __init__(self, path: str, source: str, probes: list[dict[str, Any]]) -> None:
        self.path, self.probes = path, probes
        self.lines = [line.encode() for line in source.split("\n")]

    def begin(self, node: Any, operators: list[Any]) -> ast.expr | None:
        if any(type(one) not in OPERATIONS for one in operators):
            return None
        rows = self.lines[slice(node.lineno - 1, node.end_lineno)]
        rows[-1] = rows[-1][: node.end_col_offset]
        text = b" ".join(rows)[slice(node.col_offset, None)].decode(errors="replace")
        operation = " ".join(OPERATIONS[type(one)] for one in operators)
        self.probes.append(
            {"path": self.path, "line": node.lineno, "text": text, "operation": operation}
        )
        return call("begin", ast.Constant(len(self.probes) - 1))

    def operand(self, node: ast.expr) -> ast.expr:
        return call("operand", self.visit(node))

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        begin = self.begin(node, node.ops)
        if begin is None:
            return self.generic_visit(node)
        node.left, *node.comparators = map(self.operand, [node.left, *node.comparators])
        return ast.copy_location(call("end", begin, node), node)

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        begin = self.begin(node, [node.op])
        if begin is None:
            return self.generic_visit(node)
        node.left, node.right = self.operand(node.left), self.operand(node.right)
        return ast.copy_location(call("end", begin, node), node)

    def visit_MatchValue(self, node: ast.AST) -> ast.AST:
        return node


def as_float(value: Any) -> float | None:
    try:
        is_number = isinstance(value, numbers.Real) and not isinstance(value, bool)
        return float(value) if is_number else None
    except OverflowError:
        return None


def sort_of(operation: str, values: list[float], result: Any) -> str | None:
    if operation[0] in "<>=!":
        return "comparison"
    made = as_float(result) or 0
    if math.isnan(made):
        return None if any(map(math.isnan, values)) else "nan"
    return "infinity" if math.isinf(made) and all(map(math.isfinite, values)) else None


class Steps:
    def __init__(self, order: dict[str, Any]) -> None:
        self.order = order
        self.probes: list[dict[str, Any]] = []
        self.open: list[tuple[int, list[Any]]] = []  # Expressions under way, with their operands.
        self.events: list[dict[str, Any]] | None = None  # None between cases.
        for name in ("begin", "operand", "end"):
            setattr(builtins, "clipcheck_" + name, getattr(self, "on_" + name))

    def compiled(self, path: str) -> CodeType:
        with open(path, "rb") as file:
            source = file.read()
        text = importlib.util.decode_source(source)
        tree = Prober(path, text, self.probes).visit(ast.parse(source, path))
        return cast(
            CodeType, compile(ast.fix_missing_locations(tree), path, "exec", dont_inherit=True)
        )

    def on_begin(self, probe: int) -> int:
        self.open.append((probe, []))
        return len(self.open) - 1

    def on_operand(self, value: Any) -> Any:
        if self.open:
            self.open[-1][1].append(value)
        return value

    def on_end(self, depth: int, result: Any) -> Any:
        ended, self.open = self.open[depth:], self.open[:depth]
        if ended and self.events is not None:
            if len(self.events) == self.order["most"]:
                raise TimeoutError("the run is too long to trace")
            self.note(*ended[0], result)
        return result

    def note(self, probe: int, operands: list[Any], result: Any) -> None:
        values = [value for value in map(as_float, operands) if value is not None]
        if len(values) < max(2, len(operands)) or self.events is None:
            return
        if sort := sort_of(self.probes[probe]["operation"], values, result):
            # JSON has no NaN or infinity, so the numbers go as text.
            texts = [
                str(int(exact)) if isinstance(exact, numbers.Integral) else repr(value)
                for exact, value in zip(operands, values)
            ]
            event = {"probe": probe, "sort": sort, "values": texts}
            self.events.append({**event, "result": bool(result) if sort == "comparison" else None})

    def begin(self) -> None:
        self.open, self.events = [], []

    def end(self) -> None:
        # Python throws where others give infinity, and leaves that division under way.
        for probe, operands in self.open[-1:]:
            if self.probes[probe]["operation"] == "/" and list(map(as_float, operands[1:])) == [0]:
                self.note(probe, operands, math.inf)
        events, self.events = self.events or [], None
        probes = {event["probe"]: self.probes[event["probe"]] for event in events}
        with open(self.order["log"], "w") as log:
            json.dump({"probes": probes, "events": events}, log)
