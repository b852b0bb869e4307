"""The numbers that decide whether a column has changed, each with its reason."""

# With fewer rows than this, a share or a median moves a lot by chance.
FEWEST_ROWS = 20
# `clean` converts a column that loses a tenth of its cells, so a smaller rise is noise.
RISE_ONE_IN = 10
# Real columns get half as full or twice as full. A fall to under a fifth suggests a fault.
EMPTIED_ONE_IN = 5
# If fewer numbers than this were expected, there may be none by chance.
FEWEST_EXPECTED = 10
# `apply` compares with a table that may be years old. Prices may grow tenfold in that time, while
# a lost unit changes them a thousandfold. This factor lies between the two.
SIZE_FACTOR = 100
# `update` compares with the last file. A busy day is five times a quiet one, and a rial is a tenth
# of a toman.
UPDATE_SIZE_FACTOR = 7
# With fewer numbers than this, the quartiles can move that far by chance.
FEWEST_FOR_QUARTILES = 10
# Real files shrink by half at weekends. One that has under a fifth of its rows was cut short.
ROWS_ONE_IN = 5
# Whole numbers of this size can grow past 999. Among smaller ones, `1.250` is likelier a decimal.
NEAR_THOUSANDS = 100
# Advice mentions a change of scale of at least this factor. Ordinary data varies by less.
NOTED_FACTOR = 3
# The two readings of a separator differ a thousandfold, so the wrong one is further off than this.
OFF_SCALE_FACTOR = 30
# Fewer numbers than this may all have a percent sign by chance.
FEWEST_PERCENTAGES = 3
# More words or patterns than these are free text, and would make the file hard to read.
MOST_MISSING_WORDS = MOST_PATTERNS = 20
