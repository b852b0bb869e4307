"""The numbers that decide whether a column has changed, each with its reason."""

# In fewer rows, a share or a median moves a lot by chance.
FEWEST_ROWS = 20
# `clean` converts a column that loses a tenth of its cells, so a smaller rise is noise.
RISE_ONE_IN = 10
# Real columns fill up and thin out by half. To fall to under a fifth takes a fault.
EMPTIED_ONE_IN = 5
# Where fewer numbers were to be expected, none may come by chance.
FEWEST_EXPECTED = 10
# `apply` compares with a table that may be years old. Prices may grow tenfold in that time, and a
# lost unit is a thousandfold. This lies between.
SIZE_FACTOR = 100
# `update` compares with the last file. A busy day is five times a quiet one, and a rial is a tenth
# of a toman.
UPDATE_SIZE_FACTOR = 7
# Fewer numbers have quartiles that move that far by chance.
FEWEST_FOR_QUARTILES = 10
# Real files shrink by half at weekends. One that has under a fifth of its rows was cut short.
ROWS_ONE_IN = 5
# Whole numbers of this size can grow past 999. Beside smaller ones, `1.250` is likelier a fraction.
NEAR_THOUSANDS = 100
# Advice names a change of scale from this factor on. Under it lies the spread of ordinary data.
NOTED_FACTOR = 3
# The two readings of a separator differ a thousandfold, so the wrong one is further off than this.
OFF_SCALE_FACTOR = 30
# Fewer numbers may all have a percent sign by chance.
FEWEST_PERCENTAGES = 3
# More words or patterns than these are free text, and would make the file hard to read.
MOST_MISSING_WORDS = MOST_PATTERNS = 20
