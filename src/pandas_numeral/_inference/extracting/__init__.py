"""Find the ends, the unit and the note of a cell, for `extract`."""
