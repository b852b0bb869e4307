"""The work on whole tables. One code serves every kind of them."""
