"""Whole columns, on NumPy and Arrow. A row that cannot be done exactly goes to the core."""
