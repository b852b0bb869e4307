"""Keep text from running as a formula when a CSV file is opened in a spreadsheet."""

import pyarrow as pa
import pyarrow.compute as pc

# An apostrophe is guarded too, so that one in the data can be told from ours.
_FORMULA = r"^[\s\pZ]*[-+=@＝＠－＋']"
_SIGNED_NUMBER = r"^[\s\pZ]*[-+－＋][0-9.,]*$"


def guarded(text: pa.Array) -> pa.Array:
    """Return the cells, with an apostrophe before one such as `=1+1`. `-5` needs none."""
    is_formula = pc.match_substring_regex(text, _FORMULA)
    if not pc.any(is_formula).as_py():
        return text
    is_formula = pc.and_not(is_formula, pc.match_substring_regex(text, _SIGNED_NUMBER))
    return pc.if_else(is_formula, pc.utf8_replace_slice(text, 0, 0, "'"), text)


def guarded_cells(cells: list[str]) -> list[str]:
    return list(guarded(pa.array(cells, pa.string())).to_pylist())
