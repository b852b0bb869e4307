"""Text to numbers, one shape at a time."""
