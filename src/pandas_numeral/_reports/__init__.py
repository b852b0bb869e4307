"""`Report`, which holds what `clean` decides, and gives its recipe."""
