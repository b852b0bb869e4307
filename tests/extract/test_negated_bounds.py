"""A bound is read only if no word near it can reverse it."""

import pytest
from support import doubts, sweep

import pandas_numeral as pn
from pandas_numeral._words import entries, listed

BOUNDS = [
    (heading[0], heading[1], word)
    for heading, word in entries("relations")
    if heading[0] in ("prefix", "suffix") and heading[1] != "~"
]


def relations(texts):
    with doubts():
        return pn.extract(texts)["relation"].fillna("").tolist()


@pytest.mark.parametrize("negation", sweep(listed("relations", "not"), 20))
def test_each_bound_with_each_negation(negation):
    verb = " be " if negation.isascii() else " "
    texts, directions = [], []
    for side, relation, word in BOUNDS:
        bound = f"{word} 50" if side == "prefix" else f"50 {word}"
        texts += [f"{negation}{verb}{bound}", f"{bound} {negation}"]
        directions += [relation[0]] * 2
    found = zip(texts, directions, relations(texts), strict=True)
    assert [text for text, direction, read in found if read[:1] == direction] == []


def test_a_negation_in_another_clause_or_word_changes_nothing():
    texts = ["must not ever be over 50", "can't be over 50", "over 50, no pets", "不动产价格超过50"]
    assert relations(texts) == ["", "", ">", ">"]


def test_a_cell_that_is_not_understood_gives_no_warning():
    with doubts() as warned:
        parts = pn.extract(["31 +- 10%", "40"])
    assert (parts["relation"].isna().tolist(), warned) == ([True, False], [])
