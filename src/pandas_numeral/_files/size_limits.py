"""Limits that keep a small hostile or broken file from filling the memory."""

from .layout import InputError

# No cell of a table of numbers is near this. An unclosed quote soon is.
LONGEST_CELL = 2**24
# Real tables compress up to a few dozen times, and a hostile file a thousand times.
MOST_EXPANSION = 200
# Up to this size any file may expand, as a small one of repeated rows can compress very well.
FREE_EXPANSION = 100 * 2**20
# A sheet is held in memory as Python objects, even its empty cells. These take some gigabytes.
MOST_SHEET_CELLS = 50_000_000


def check_expansion(expanded: int, compressed: int) -> None:
    if expanded > max(FREE_EXPANSION, MOST_EXPANSION * compressed):
        raise InputError(
            f"the file expands to more than {MOST_EXPANSION} times its size, and past "
            f"{FREE_EXPANSION >> 20} MB. If you trust it, unpack it or save it as CSV first"
        )


def check_sheet_size(rows: int, columns: int) -> None:
    if rows * columns > MOST_SHEET_CELLS:
        raise InputError(
            f"the table spans {rows:,} rows and {columns:,} columns, and the limit is "
            f"{MOST_SHEET_CELLS:,} cells. Delete any stray cell far from it, or save it as CSV"
        )
