"""Every option, checked once for all kinds of data, before any row is read."""
