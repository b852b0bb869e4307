"""Give a column its status. `column` has the steps, and `table` shares what columns prove."""
