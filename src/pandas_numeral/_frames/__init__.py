"""One adapter for each dataframe library. Start at `interfaces`."""
