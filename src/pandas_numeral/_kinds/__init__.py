"""One module for each kind of data, and what all tables share."""
