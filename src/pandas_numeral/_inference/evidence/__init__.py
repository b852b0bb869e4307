"""What the cells of a column show. Nothing here changes an option."""
