"""Judge a column: suggest its options, explain its bad rows, raise or warn."""
