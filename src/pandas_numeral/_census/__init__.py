"""Count the rows of a column by shape. The counts add up across batches."""
