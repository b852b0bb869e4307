"""A bound points one way, and the words beside it may turn it round."""

from ..cutting.vocabulary import has_no_spaces, keys_of, lookup_key, words_in
from .surroundings import Side


def may_be_turned(front: Side, behind: Side, text: str) -> bool:
    """Whether a word that is not understood may change the direction of a bound, or make one.

    >>> extract(["nicht über 50", "antes de 1990", "Price: from 5"])["relation"].notna().tolist()
    [False, False, True]
    """
    before, after = text[: front.edge].rstrip(), text[behind.edge :].lstrip()
    words = [] if before.endswith((":", "：")) else words_in(before)
    bound = text[slice(*front.relation_at)] if _is_a_bound(front) else ""
    if _is_turned(bound, words[::-1], "front"):
        return True
    bound = text[slice(*behind.relation_at)] if _is_a_bound(behind) else ""
    return bool(bound) and _is_turned(bound, words_in(after), "behind")


def _is_a_bound(side: Side) -> bool:
    return side.relation not in ("", "~")


def _is_turned(bound: str, words: list[str], side: str) -> bool:
    """Whether the `words` beyond the bound, the nearest first, may turn it round."""
    if not bound:  # `de` is no bound by itself
        return len(words) > 1 and _means_than(words[0], side)
    return bool(words) and (_means_than(bound, side) or any(_negates(w, side) for w in words[:2]))


def _means_than(word: str, side: str) -> bool:
    return lookup_key(word) in keys_of("relations", "than", side)


def _negates(word: str, side: str) -> bool:
    negations = keys_of("relations", "not", side)
    if has_no_spaces(word):
        return (
            word.endswith(tuple(negations)) if side == "front" else any(map(word.count, negations))
        )
    return lookup_key(word) in negations
