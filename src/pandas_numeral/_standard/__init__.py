"""SRFI 218 by itself: digits, the grammar of R7RS, and the numbers that it stands for."""
