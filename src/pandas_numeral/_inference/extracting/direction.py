"""Whether the words beside a bound may reverse its direction."""

import re

from ..cutting.vocabulary import has_no_spaces, keys_of, lookup_key, words_in
from .surroundings import Side

_CLAUSE_END = re.compile("[,;，；،؛]")
_CONTRACTED = re.compile(r"n['’]t\b", re.IGNORECASE)
# The letters of a verb such as "should", which may stand between a negation and its bound.
_NEAR = 3


def may_be_turned(prefix: Side, suffix: Side, text: str) -> bool:
    """Whether a word that is not understood may change the direction of a bound, or make one.

    >>> extract(["nicht über 50", "antes de 1990", "Price: from 5"])["relation"].notna().tolist()
    [False, False, True]
    """
    before, after = text[: prefix.edge].rstrip(), text[suffix.edge :].lstrip()
    before = "" if before.endswith((":", "：")) else before
    bounds = [
        text[slice(*side.relation_at)] if _is_a_bound(side) else "" for side in (prefix, suffix)
    ]
    unit = text[slice(*suffix.unit)] if suffix.unit else ""  # `pas` is not a plural of Pa
    rest = _CLAUSE_END.split(after)[0]
    if any(bounds) and _has_a_negation(_CLAUSE_END.split(before)[-1], f"{rest} {unit}"):
        return True
    words = words_in(before)
    if not bounds[0] and len(words) > 1 and _means_than(words[-1], "prefix"):  # `antes de`
        return True
    sides = zip(bounds, (words, words_in(after)), ("prefix", "suffix"), strict=True)
    return any(beyond and _means_than(bound, side) for bound, beyond, side in sides)


def _is_a_bound(side: Side) -> bool:
    return side.relation not in ("", "~")


def _means_than(word: str, side: str) -> bool:
    return lookup_key(word) in keys_of("relations", "than", side)


def _has_a_negation(before: str, after: str) -> bool:
    """Whether a negation stands anywhere in the clause: `cannot be more than 50`."""
    negations = keys_of("relations", "not")
    if _CONTRACTED.search(f"{before} {after}"):
        return True
    spaced = (word for word in words_in(f"{before} {after}") if not has_no_spaces(word))
    if not negations.isdisjoint(map(lookup_key, spaced)):
        return True
    # Without spaces, a negation further away may be a part of any word, as 不 is of 不动产.
    unspaced = [each for each in negations if has_no_spaces(each)]
    closing = keys_of("relations", "not", "suffix")
    # After the number it must be nearly the whole word: 不含税 only says that there is no tax.
    next_word = "".join(words_in(after)[:1])
    return any(
        each in before[-len(each) - _NEAR :]
        or (each in after if each in closing else next_word in (each, each + next_word[-1:]))
        for each in unspaced
    )
