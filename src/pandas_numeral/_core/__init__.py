"""One value at a time, on the standard library: the only place that knows what a number is."""
