"""Series, Index and DataFrame: dtypes, labels and the accessors."""
