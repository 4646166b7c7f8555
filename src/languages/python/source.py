"""A file's tree and tokens, with their places in bytes, whatever its encoding and line ends."""

from __future__ import annotations

import ast
import codecs
import itertools
import re
import tokenize
from typing import Any


class Source:
    def __init__(self, path: str) -> None:
        with open(path, "rb") as file:
            self.data = file.read()
        start = len(codecs.BOM_UTF8) if self.data.startswith(codecs.BOM_UTF8) else 0
        rows = self.data[start:].splitlines(True)
        self.starts = [0, *itertools.accumulate(map(len, rows), initial=start)]
        head = (re.sub(rb"[\x80-\xff]", b"_", row) for row in rows)
        self.encoding = tokenize.detect_encoding(lambda: next(head, b""))[0]
        # Python passes over a stray byte in a comment, and its tokenize module does not.
        texts = (row.rstrip(b"\r\n").decode(self.encoding, "surrogateescape") for row in rows)
        self.lines = ["", *(re.sub("[\udc80-\udcff]", "_", text) + "\n" for text in texts)]
        self.tree = ast.parse("".join(self.lines))
        lines = iter(self.lines[1:])
        self.tokens = [
            (self.offset(*token.start), token)
            for token in tokenize.generate_tokens(lambda: next(lines, ""))
            if token.type in (tokenize.NAME, tokenize.NUMBER, tokenize.OP)
        ]

    def size(self, text: str) -> int:
        return len(text.encode(self.encoding))

    def can_hold(self, name: str) -> bool:
        """An edit is written in UTF-8."""
        return self.encoding == "utf-8" or name.isascii()

    def offset(self, row: int, column: int) -> int:
        return self.starts[row] + self.size(self.lines[row][:column])

    def span(self, node: Any) -> tuple[int, int]:
        """The tree counts columns in bytes of UTF-8."""
        begin, end = (
            self.offset(row, len(self.lines[row].encode()[:column].decode()))
            for row, column in (
                (node.lineno, node.col_offset),
                (node.end_lineno, node.end_col_offset),
            )
        )
        return begin, end
