"""`clean`, `report` and `suggest`. Start at `pipeline`."""
