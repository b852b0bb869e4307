"""Give a column its status. `column` has the steps, and `table` lets columns teach each other."""
