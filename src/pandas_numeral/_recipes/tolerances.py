"""The numbers that decide whether a column has changed, each with its reason."""

# In fewer rows, a share or a median moves a lot by chance.
FEWEST_ROWS = 20
# `clean` converts a column that loses a tenth of its cells, so a smaller rise is noise.
RISE_ONE_IN = 10
# Real columns fill up and thin out by half. To fall to under a fifth takes a fault.
EMPTIED_ONE_IN = 5
# Where fewer numbers were to be expected, none may come by chance.
FEWEST_EXPECTED = 10
# Prices may grow tenfold, and a lost unit is a thousandfold. This lies between.
SIZE_FACTOR = 100
# Fewer numbers may all have a percent sign by chance.
FEWEST_PERCENTAGES = 3
# More words than these are free text, and would make the file hard to read.
MOST_MISSING_WORDS = 20
