"""Errors, warnings and advice: why a cell is refused, and what to pass."""
