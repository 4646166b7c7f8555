"""Tells strings and paths, which no edit may change or bring in, from other values."""

from __future__ import annotations

import ast
from typing import Iterator

from scopes import FUNCTIONS, bound_in

MAKERS = {"__file__", "open", "os", "Path", "pathlib", "shutil", "str", "tempfile"}


def is_text(node: ast.AST, names: set[str]) -> bool:
    """Whether it is a string or one of `names`, or is made from one."""
    if isinstance(node, ast.Constant):
        return isinstance(node.value, (str, bytes))
    if isinstance(node, ast.Name):
        return node.id in names
    parts: list[ast.expr] = []
    if isinstance(node, (ast.Attribute, ast.Subscript)):
        parts = [node.value]
    elif isinstance(node, ast.Call):
        parts = [node.func]
    elif isinstance(node, ast.BinOp):
        parts = [node.left, node.right]
    elif isinstance(node, ast.IfExp):
        parts = [node.body, node.orelse]
    elif isinstance(node, (ast.List, ast.Tuple)):
        return bool(node.elts) and all(is_text(part, names) for part in node.elts)
    return isinstance(node, ast.JoinedStr) or any(is_text(part, names) for part in parts)


def text_in(nodes: list[ast.AST], names: set[str]) -> Iterator[ast.AST]:
    """Those that are text, and the functions that are given text."""
    for node in nodes:
        if is_text(node, names):
            yield node
        elif isinstance(node, ast.Call) and any(is_text(given, names) for given in node.args):
            yield node.func


def bindings_in(scope: ast.AST) -> Iterator[tuple[ast.AST, ast.AST]]:
    """Each target, with its value or its type."""
    for node in ast.iter_child_nodes(scope):
        if isinstance(node, ast.Assign):
            yield from ((target, node.value) for target in node.targets)
        elif isinstance(node, ast.AnnAssign) and node.value:
            yield node.target, node.value
        elif isinstance(node, (ast.For, ast.comprehension)):
            yield node.target, node.iter
        elif isinstance(node, ast.withitem) and node.optional_vars:
            yield node.optional_vars, node.context_expr
        elif isinstance(node, ast.arguments):
            yield from zip(reversed(node.args), reversed(node.defaults))
        elif isinstance(node, ast.arg) and isinstance(node.annotation, ast.Name):
            yield node, node.annotation
        if not isinstance(node, FUNCTIONS):
            yield from bindings_in(node)


def text_names(scopes: list[ast.AST]) -> set[str]:
    """Those that stand for text, or make it, in the last of the nested scopes."""
    names = set(MAKERS)
    for scope in scopes:
        if isinstance(scope, FUNCTIONS):
            names -= bound_in(scope)
        for target, value in bindings_in(scope):
            if is_text(value, names):
                parts = getattr(target, "elts", [target])
                names |= {getattr(part, "id", getattr(part, "arg", "")) for part in parts}
    return names
