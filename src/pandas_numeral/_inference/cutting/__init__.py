"""Cut a cell into figures and words, before any option says what they are."""
