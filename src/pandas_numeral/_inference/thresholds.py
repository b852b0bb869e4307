"""When the values of a column prove the role of a mark."""

_OUTWEIGHS = 20
_TWO_WAY_VALUES_EACH = 50


def is_proof(showing: int, contrary: int, two_way: int) -> bool:
    """So many rows show the role, so many show the other, and so many would read either way."""
    return 0 < showing >= _OUTWEIGHS * contrary and showing * _TWO_WAY_VALUES_EACH >= two_way
