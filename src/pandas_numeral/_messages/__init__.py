"""What users read: why a cell is refused, and what to pass."""
