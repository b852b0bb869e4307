"""The command `pandas-numeral`. Start at `entry`."""
