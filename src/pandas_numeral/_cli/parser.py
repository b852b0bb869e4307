"""The subcommands and their flags."""

import argparse
import json
import re
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

from .._files.layout import HeaderOption
from .._recipes.allowing import Allowed
from .._recipes.columns import CHANGES, Change

_STATUS = """\
exit status:
  0  success
  1  the table has changed, or a question is open
  2  the file or an argument is invalid
"""
_COMMANDS = {
    "report": (
        "show how each column would be read, and save that as a recipe",
        "report january.csv --accept --save prices.toml",
    ),
    "check": (
        "list the ways in which a file differs from a recipe",
        "check february.csv --recipe prices.toml --json",
    ),
    "update": (
        "let a recipe learn from the next file, and print what it learned",
        "update february.csv --recipe prices.toml --rename 'Open Price=Open'",
    ),
    "convert": (
        "write a file's numbers to Parquet or CSV",
        "convert february.csv february.parquet --recipe prices.toml --update",
    ),
}


def parse(words: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    arguments = parser.parse_args(words)
    if arguments.command == "convert":
        if arguments.update and not arguments.recipe:
            parser.error("--update needs --recipe")
        if arguments.recipe and (arguments.accept or arguments.locale):
            parser.error("--accept and --locale are for a run without --recipe")
        if (arguments.rename or (arguments.override and arguments.recipe)) and not arguments.update:
            parser.error("--rename and --override change the recipe, so they need --update")
    pairs = [pair for each in arguments.allow for pair in each]
    labels = dict.fromkeys(label for label, _ in pairs)
    changes = {each: tuple(c for label, c in pairs if label == each) for each in labels}
    arguments.allow = Allowed(changes.pop(None, ()), changes)
    return arguments


def _parser() -> argparse.ArgumentParser:
    style: dict[str, Any] = {
        "formatter_class": argparse.RawDescriptionHelpFormatter,
        "allow_abbrev": False,
    }
    examples = "".join(f"  pandas-numeral {example}\n" for _, example in _COMMANDS.values())
    parser = argparse.ArgumentParser(
        "pandas-numeral",
        description="Convert tables of numbers written in any of the world's digits.",
        epilog=f"examples:\n{examples}\n{_STATUS}",
        **style,
    )
    parser.add_argument("--version", action="version", version=version("pandas-numeral"))
    commands = parser.add_subparsers(dest="command", required=True)
    for name, (purpose, example) in _COMMANDS.items():
        epilog = f"example:\n  pandas-numeral {example}\n\n{_STATUS}"
        command = commands.add_parser(
            name,
            help=purpose,
            description=f"{purpose[0].upper()}{purpose[1:]}.",
            epilog=epilog,
            **style,
        )
        command.set_defaults(allow=[], override=[], rename=[])
        _add_arguments(name, command)
        _add_file_flags(command.add_argument_group("how to read FILE"))
    return parser


def _add_arguments(name: str, command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("file", type=Path, metavar="FILE", help="CSV or TSV (also gzipped), xlsx or HTML")
    if name == "report":
        add("--save", type=Path, metavar="RECIPE", help="save the recipe, if no question is open")
        add("--html", type=Path, metavar="PAGE", help="also write the report as a web page")
    else:
        add("--recipe", type=Path, required=name != "convert", help="a file from report --save")
    if name == "check":
        add("--json", action="store_true", help="print the changes as a JSON list")
    if name == "convert":
        add("output", type=Path, metavar="OUTPUT", help="a name that ends in .parquet or .csv")
        add("--update", action="store_true", help="update the recipe first, and save it on success")
    if name in ("report", "convert"):
        add("--accept", action="store_true", help="take the likeliest answer to each question")
        add("--locale", help="also read the separators of this locale, such as de")
    if name in ("update", "convert"):
        add(
            "--allow",
            type=_changes,
            nargs="+",
            action="extend",
            metavar="[COLUMN=]CHANGE",
            help=f"changes to accept: {', '.join(CHANGES)}",
        )
        add(
            "--rename",
            type=_renaming,
            nargs="+",
            action="extend",
            metavar="NEW=OLD",
            help="another name for a column of the recipe",
        )
    if name != "check":
        add(
            "--override",
            type=_override,
            nargs="+",
            action="extend",
            metavar="COLUMN=JSON",
            help="""options, as in 'price={"thousands": "."}'; null keeps the text""",
        )


def _add_file_flags(group: Any) -> None:
    add = group.add_argument
    add("--encoding", help="by default UTF-8, or what a byte-order mark says")
    add("--delimiter", type=delimiter, help="one character, or 'tab'")
    add("--header", type=_header, default="infer", metavar="LINE", help="counted from 1, or 'none'")
    add("--sheet", type=_sheet, default=0, help="the name of a sheet, or a position from 0")


def delimiter(text: str) -> str:
    character = "\t" if text in ("tab", r"\t") else text
    if len(character) != 1 or character in '"\r\n':
        raise argparse.ArgumentTypeError(f"{text!r} must be one character, or 'tab'")
    return character


def _header(text: str) -> HeaderOption:
    if text.lower() in ("none", "infer"):
        return None if text.lower() == "none" else "infer"
    return line_number(text)


def line_number(text: str) -> int:
    if not re.fullmatch("0*[1-9][0-9]{0,17}", text):
        raise argparse.ArgumentTypeError(f"{text!r} must be the number of a line, counted from 1")
    return int(text)


def _sheet(text: str) -> int | str:
    return int(text) if re.fullmatch("0|[1-9][0-9]{0,17}", text) else text


def _changes(text: str) -> list[tuple[str | None, Change]]:
    label, has_a_label, names = text.rpartition("=")
    changes: Any = names.replace(",", " ").split()
    if not changes or not set(changes) <= set(CHANGES):
        raise argparse.ArgumentTypeError(f"{names!r} is unknown: choose from {', '.join(CHANGES)}")
    return [(label if has_a_label else None, change) for change in changes]


def _renaming(text: str) -> tuple[str, str]:
    name, _, label = text.rpartition("=")
    if not (name and label):
        raise argparse.ArgumentTypeError(f"{text!r} must be like 'Open Price=Open'")
    return name, label


def _override(text: str) -> tuple[str, Any]:
    """Both the label and the JSON may have an equals sign, so each one is tried."""
    for found in re.finditer(r"=\s*(?=\{|null\s*$)", text):
        try:
            return text[: found.start()], json.loads(text[found.end() :])
        except (ValueError, RecursionError):
            continue
    example = """'price={"thousands": "."}'"""
    raise argparse.ArgumentTypeError(f"{text!r} must be a label and JSON, as in {example}")
