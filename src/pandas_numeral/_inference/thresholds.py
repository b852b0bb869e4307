"""Every number that the docs state, each with its reason."""

# Proof outweighs the rows that show the opposite so many times: real columns have a few typos.
OUTWEIGHS = 20
# One proving row serves so many that read both ways. Past that it may be a typo itself.
TWO_WAY_ROWS_EACH = 50
# So many values with several marks are no typos, however long the column is.
SURE_PROOFS = 10
# A form on fewer than one row in so many is an accident, and says nothing of its column.
RARE = 20
# One odd row against so many that read both ways is a slip of the hand, as `13,5000` is.
SLIP_AGAINST = 10
# Against so many, it is still believed, but with a warning.
ASSUMED_AGAINST = 3
# A proof that overturns the opposite one for so many times its rows may be the typo.
OVERTURNED_EACH = 10
# Fewer bare hundreds beside `1,238` may be decimals that happen to be whole.
FEWEST_HUNDREDS = 5

# A converted column loses at most one in so many of its cells with digits.
REFUSED_ONE_IN = 10
# A word that no list has is dropped if at most one number in so many lacks it. The same share
# must have a sign behind before that is believed.
LACKING_ONE_IN = 10
# A statement has its currency on the first and last row only, so a currency may be this rare.
CURRENCY_ONE_IN = 50
# A measure that is rarer than this is more often another quantity: an area among room counts.
MEASURE_ONE_IN = 4
# So many words, such as "unknown", may fill most of a column of numbers.
PLACEHOLDER_WORDS = 2
# But then it needs so many numbers, as fewer may be strays among words. Two do in a short column.
FEWEST_NUMBERS, FEWEST_NUMBERS_IF_SHORT = 3, 2
SHORT_COLUMN_CELLS = 8
# But if several words leave fewer than one cell in so many to bare numbers, it is a category.
CATEGORY_ONE_IN = 5
# So many rows such as `2C`, and one in so many, are no typos: the whole numbers are classes too.
FEWEST_CLASSES, CLASSES_ONE_IN = 3, 100
# Half the cells of a column of amounts have one of so many wordings. Names have more.
MOST_WORDINGS = 8
# A number this short, touched by a letter, is more often a code than an amount.
CODE_DIGITS = 2
YEAR_DIGITS = 4
# More unknown words than this behind a number are a remark, and no unit.
MOST_UNIT_WORDS = 2
# The likeliest answer loses at most one in so many cells with digits. Else the text is kept.
LOST_ONE_IN = 5
# Where more numbers than one in so many have a remark, and none has a unit, they are names.
REMARKS_ONE_IN = 5
# The same text round fewer different numbers than this makes names, as in `Category 5`.
FEWEST_DIFFERENT = 3
# With no unit in that text, one number in so many must have a mark, as no serial number has.
WITH_SEPARATORS_ONE_IN = 3
# A point groups beside so many whole numbers. One may be a decimal that happens to be whole.
FEWEST_WHOLE = 2
# An answer may bring up a further question. This bounds the time that their trials take.
MOST_TRIALS = 24
# No one reads more answers to a question, or more words in an answer.
MOST_ANSWERS = 6

# An ASCII word of up to so many letters means something in some language by chance.
SHORT_WORD = 3
# Longer text beside a number is a remark, and a longer cell is prose.
LONGEST_UNIT = 40
LONGEST_CELL = 200
# So many of the commonest texts are tried as the unit, which bounds the time on names.
MOST_TEXTS = 8
# `extract` looks at each shape of a sentence, unless most cells are sentences and they have more
# shapes than this. That bounds its time on prose.
MOST_SENTENCES = 1024
# A cell with more spaces or bytes than these is a sentence, even with no four words in a row.
SENTENCE_SPACES, SENTENCE_BYTES = 6, 90

# Phone numbers without their national prefix, as a spreadsheet leaves them.
PHONE_LENGTHS = range(10, 13)
# With a plus and a country code, they are at least so long.
SHORTEST_PHONE = 8
# Fewer numbers share a length by chance.
FEWEST_PHONES = 3

# A double that was printed in full has up to so many digits, and more places than money does.
PRINTED_DIGITS = 17
MONEY_PLACES = 4
