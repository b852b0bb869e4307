"""The thresholds of the inference rules, each with its reason."""

# Separators.

# Evidence for one reading wins if it is this many times as common as evidence for the other. Real
# columns have a few typos.
OUTWEIGHS = 20
# One unambiguous value can settle the separators for up to this many ambiguous ones. If it is
# rarer than that, it may be a typo itself.
AMBIGUOUS_ROWS_EACH = 50
# This many values with several separators are not typos, however long the column is.
SURE_PROOFS = 10
# A form that appears on fewer than one row in this many is an accident, and is ignored.
RARE = 20
# One unusual value such as `13,5000` is a typo if there are this many ambiguous values beside it.
TYPO_AGAINST = 10
# From this many ambiguous values up to that limit, the unusual value is trusted, with a warning.
ASSUMED_AGAINST = 3
# If one row suggests a decimal comma and this many suggest a thousands separator, `clean` asks.
OVERTURNED_EACH = 10
# `1,238` is assumed to be 1238 if this many whole numbers from 100 to 999 are beside it. Fewer
# could be decimals that happen to be whole.
FEWEST_HUNDREDS = 5

# Units, and the choice between numbers and text.

# A column is converted only if at most one in this many of its cells with digits is refused.
REFUSED_ONE_IN = 10
# An unknown word is treated as a unit if at most one number in this many lacks it. The same limit
# applies to trailing signs, as in `18+`.
LACKING_ONE_IN = 10
# A currency is accepted on as few as one row in this many, because a financial statement shows it
# only on its first and last rows.
CURRENCY_ONE_IN = 50
# A measure must be on one row in this many. A rarer one is often a different quantity, such as an
# area in a column of room counts.
MEASURE_ONE_IN = 4
# Up to this many different words, such as "unknown", may fill most of a column of numbers.
PLACEHOLDER_WORDS = 2
# Such a column needs this many numbers, or they may be stray cells. A short column needs fewer.
FEWEST_NUMBERS, FEWEST_NUMBERS_IF_SHORT = 3, 2
SHORT_COLUMN_CELLS = 8
# A column with several words is a category if fewer than one cell in this many is a bare number.
CATEGORY_ONE_IN = 5
# Cells such as `2C` are not typos if there are this many, and at least one in this many rows. The
# whole numbers in that column are then classes too.
FEWEST_CLASSES, CLASSES_ONE_IN = 3, 100
# In a column of amounts, this many wordings cover half of the cells. Names vary more.
MOST_WORDINGS = 8
# A number with up to this many digits that touches a letter is usually a code, such as `12V`.
CODE_DIGITS = 2
YEAR_DIGITS = 4
# A suffix of more than this many unknown words is a remark, not a unit.
MOST_UNIT_WORDS = 2
# The likeliest answer may lose one in this many cells with digits. Otherwise the text is kept.
LOST_ONE_IN = 5
# Numbers without a unit are names if more than one in this many has a remark.
REMARKS_ONE_IN = 5
# The same text around fewer than this many different numbers makes names, such as `Category 5`.
FEWEST_DIFFERENT = 3
# If that text has no unit, one number in this many must have a separator. Serial numbers have none.
WITH_SEPARATORS_ONE_IN = 3
# A point is likely a thousands separator beside this many whole numbers. A single one may be a
# decimal that happens to be whole.
FEWEST_WHOLE = 2
# An answer can raise a further question. This limits the time spent on trying answers.
MOST_TRIALS = 24
# Nobody reads more than this many answers to a question, or words in an answer.
MOST_ANSWERS = 6

# Lengths of text.

# Almost any ASCII word of up to this many letters means something in some language.
SHORT_WORD = 3
# A longer prefix or suffix is a remark, and a longer cell is prose.
LONGEST_UNIT = 40
LONGEST_CELL = 200
# Only this many of the most common texts are tried as the unit, which limits the time on names.
MOST_TEXTS = 8
# `extract` skips sentences if they fill most of a column and have more than this many shapes.
# That limits its time on prose.
MOST_SENTENCES = 1024
# A cell with more spaces or bytes than this is a sentence, even without four words in a row.
SENTENCE_SPACES, SENTENCE_BYTES = 6, 90

# Phone numbers.

# Their lengths after a spreadsheet has removed the leading zero.
PHONE_LENGTHS = range(10, 13)
# Their minimum length with a plus and a country code.
SHORTEST_PHONE = 8
# Fewer numbers than this may have the same length by chance.
FEWEST_PHONES = 3

# Floats.

# A float printed in full has up to this many digits, and more decimal places than money has.
PRINTED_DIGITS = 17
MONEY_PLACES = 4
