"""`extract`. Its rules for one cell are in `_inference/extracting`, as `clean` needs them too."""
