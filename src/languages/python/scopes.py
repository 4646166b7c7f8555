"""The names that a function or module defines and uses."""

from __future__ import annotations

import ast

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def names_in(function: ast.AST) -> tuple[set[str], set[str], set[str]]:
    """Its values, the functions that it calls, and the attributes that it uses."""
    nodes = list(ast.walk(function))
    annotations = [getattr(n, key, None) for n in nodes for key in ("annotation", "returns")]
    types = {id(part) for node in annotations if node for part in ast.walk(node)}
    called = {n.func.id for n in nodes if isinstance(n, ast.Call) and isinstance(n.func, ast.Name)}
    values = {n.id for n in nodes if isinstance(n, ast.Name) and id(n) not in types}
    values |= {n.arg for n in nodes if isinstance(n, ast.arg)}
    return values - called, called, {n.attr for n in nodes if isinstance(n, ast.Attribute)}


def locals_of(function: ast.AST) -> set[str]:
    """To assign any other name would make it local, and unbound, under every choice."""
    found = set()
    for node in ast.iter_child_nodes(function):
        if isinstance(node, ast.arg):
            found.add(node.arg)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            found.add(node.id)
        elif not isinstance(node, (*FUNCTIONS, ast.Lambda, ast.comprehension)):
            found |= locals_of(node)
    return found


def bound_in(node: ast.AST) -> set[str]:
    """The names that a function or module may define, but not those of functions within it."""
    found = set()
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.Name) and not isinstance(child.ctx, ast.Load):
            found.add(child.id)
        elif isinstance(child, ast.arg):
            found.add(child.arg)
        elif isinstance(getattr(child, "name", None), str):
            found.add((getattr(child, "asname", None) or getattr(child, "name")).split(".")[0])
        if not isinstance(child, FUNCTIONS):
            found |= bound_in(child)
    return found


def free_in(node: ast.AST) -> set[str]:
    """The names that it reads, but for those that a function within it defines for itself."""
    found = set()
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.Name) and isinstance(child.ctx, ast.Load):
            found.add(child.id)
        found |= free_in(child) - (bound_in(child) if isinstance(child, FUNCTIONS) else set())
    return found
