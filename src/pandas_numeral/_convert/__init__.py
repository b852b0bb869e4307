"""`to_number`, `problems` and `profile` on one column, whichever library it comes from."""
