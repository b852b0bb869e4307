"""Read a file of any supported format without changing a cell. Start at `opening`."""
