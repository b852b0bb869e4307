"""Recipes: what a report saw of a table, and what differs in the next one."""
