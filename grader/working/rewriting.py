"""A copy of a formula's tree with some of its pieces replaced."""

import ast
from collections.abc import Callable, Collection
from copy import copy
from typing import Any


def rewritten(tree: ast.expr, replacement: Callable[[ast.expr], ast.expr | None]) -> ast.expr:
    """Outer pieces are offered first, and nothing inside a piece that was replaced."""
    if (new := replacement(tree)) is not None:
        return new
    if isinstance(tree, (ast.Name, ast.Constant)):
        return tree
    if isinstance(tree, ast.BinOp):
        left, right = rewritten(tree.left, replacement), rewritten(tree.right, replacement)
        is_same = left is tree.left and right is tree.right
        return tree if is_same else ast.BinOp(left, tree.op, right)
    if isinstance(tree, ast.UnaryOp):
        return ast.UnaryOp(tree.op, rewritten(tree.operand, replacement))
    node = copy(tree)
    for name, value in ast.iter_fields(tree):
        if not (name == "func" and isinstance(value, ast.Name)):
            setattr(node, name, _field(value, replacement))
    return node


def without_ones(tree: ast.expr, ones: Collection[str]) -> ast.expr:
    """Without these factors and divisors, which are each 1."""

    def visit(node: ast.expr) -> ast.expr | None:
        match node:
            case ast.BinOp(left, ast.Mult() | ast.Div(), ast.Name(id=name)) if name in ones:
                return rewritten(left, visit)
            case ast.BinOp(ast.Name(id=name), ast.Mult(), right) if name in ones:
                return rewritten(right, visit)
        return None

    return rewritten(tree, visit)


def _field(value: Any, replacement: Callable[[ast.expr], ast.expr | None]) -> Any:
    if isinstance(value, list):
        return [_field(item, replacement) for item in value]
    if isinstance(value, ast.keyword):
        return ast.keyword(value.arg, rewritten(value.value, replacement))
    return rewritten(value, replacement) if isinstance(value, ast.expr) else value
