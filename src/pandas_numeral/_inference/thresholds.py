"""Every number that the docs state, each with its reason."""

# Proof outweighs the rows that show the opposite so many times: real columns have a few typos.
OUTWEIGHS = 20
# One proving row serves so many that read both ways. Past that it may be a typo itself.
TWO_WAY_ROWS_EACH = 50
# A form on fewer than one row in so many is an accident, and says nothing of its column.
RARE = 20

# An ASCII word of up to so many letters means something in some language by chance.
SHORT_WORD = 3
# Longer text beside a number is a remark, and a longer cell is prose.
LONGEST_UNIT = 40
LONGEST_CELL = 200
# So many of the commonest texts are tried as the unit, which bounds the time on names.
MOST_TEXTS = 8

# Phone numbers without their national prefix, as a spreadsheet leaves them.
PHONE_LENGTHS = range(10, 13)
# With a plus and a country code, they are at least so long.
SHORTEST_PHONE = 8
# Fewer numbers share a length by chance.
FEWEST_PHONES = 3

# A double that was printed in full has up to so many digits, and more places than money does.
PRINTED_DIGITS = 17
MONEY_PLACES = 4


def is_proof(showing: int, contrary: int, two_way: int) -> bool:
    """So many rows show a mark's role, so many show the other, and so many read either way."""
    return 0 < showing >= OUTWEIGHS * contrary and showing * TWO_WAY_ROWS_EACH >= two_way
