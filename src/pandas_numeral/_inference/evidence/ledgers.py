"""Debit and credit: two words, such as `D` and `C`, that stand where a sign would."""

from functools import cache

from ..._core.characters import MINUS_SIGNS
from ..._words import entries
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import RowGroup
from ..cutting.vocabulary import is_money, lookup_key

_SIGNS = {"debit": -1, "credit": 1}


def ledger_signs(row_groups: list[RowGroup]) -> dict[str, int]:
    """Return the sign of each text, if the column has both words of a pair. Otherwise it is empty.

    >>> report(["1.234,56 C", "400,00 D"]).answers
    {None: {'unit': {'C': 1, 'D': -1}}}
    """
    marked = [
        (each, text) for each in row_groups for text in (each.texts[0], each.suffix_words) if text
    ]
    words = {_last_word(text) for _, text in marked}
    for pair in _pairs():
        if {pair[word] for word in words & pair.keys()} == {-1, 1}:
            found = [(row_group, text) for row_group, text in marked if _last_word(text) in pair]
            if _look_like_money(found):
                return {text: pair[_last_word(text)] for _, text in sorted(found, key=_by_text)}
    return {}


def has_a_minus(row_group: RowGroup) -> bool:
    """Whether a dash or parentheses make it negative, whatever its words say."""
    notes = row_group.parts.notes if row_group.parts else ""
    return any(sign in row_group.text.replace(notes, "") for sign in MINUS_SIGNS + "(（")


def _by_text(found: tuple[RowGroup, str]) -> str:
    return found[1]


def _last_word(text: str) -> str:
    return lookup_key(text).rpartition(" ")[2]


@cache
def _pairs() -> list[dict[str, int]]:
    """Return the words of each language, with their signs."""
    by_language: dict[str, dict[str, int]] = {}
    for (language, side), word in entries("ledgers"):
        by_language.setdefault(language, {})[lookup_key(word)] = _SIGNS[side]
    return list(by_language.values())


def _look_like_money(found: list[tuple[RowGroup, str]]) -> bool:
    """Whether the cells have no minus of their own, and are not sizes such as `34 D`.

    One letter needs a separator or a currency.
    """
    if any(has_a_minus(row_group) for row_group, _ in found):
        return False
    are_words = all(len(_last_word(text)) > 1 for _, text in found)
    return are_words or any(
        separators_of(each.figure) or is_money(each.texts[0]) for each, _ in found
    )
