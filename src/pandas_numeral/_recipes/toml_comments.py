"""Find the comments of a TOML file, so that they can be written beside the same keys again."""

import re
from typing import Any, TypeAlias

import tomlkit
from tomlkit.items import AoT, Array, Comment, InlineTable, Table

from .toml_writing import END, HEADING

# For the keys and indexes that lead to a line: the comments above it, and the one at its end.
Found: TypeAlias = dict[tuple[Any, ...], tuple[list[str], str]]

# Saving writes the heading anew. The second is that of format 5.
_HEADINGS = (
    HEADING,
    "# A recipe of pandas-numeral. To turn a check off, delete its line under [columns.seen].",
)
# tomlkit has no public way to the comments inside a list, so its strings are skipped here.
_STRING_OR_COMMENT = re.compile(
    r"""(?s:"{3}(?:\\.|[^\\])*?"{3,5}|'{3}.*?'{3,5})|"(?:\\.|[^"\\])*"|'[^']*'|(#[^\r\n]*)"""
)


def comments_in(text: str) -> Found:
    found: Found = {}
    waiting: list[str] = []

    def walk(body: Any, path: tuple[Any, ...]) -> None:
        for key, item in body:
            if isinstance(item, Comment) and item.trivia.comment.rstrip() not in _HEADINGS:
                waiting.append(item.trivia.comment.rstrip())
            elif isinstance(item, AoT):
                for at, table in enumerate(item.body):
                    visit(table, (*path, key.key, at))
            elif key is not None:
                visit(item, (*path, key.key))

    def visit(item: Any, path: tuple[Any, ...]) -> None:
        if isinstance(item, Array | InlineTable):
            waiting.extend(filter(None, _STRING_OR_COMMENT.findall(item.as_string())))
        inline = item.trivia.comment.rstrip()
        is_implied = isinstance(item, Table) and item.is_super_table()
        if (waiting or inline) and not is_implied:
            found[path] = [*waiting], inline
            waiting.clear()
        if isinstance(item, Table):
            walk(item.value.body, path)

    if "#" in text.removeprefix(HEADING):
        walk(tomlkit.parse(text).body, ())
    return found | {END: (waiting, "")} if waiting else found
