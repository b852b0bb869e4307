"""The answers to a question. Whatever the library offers, it has tried.

1. `moves` lists what could be passed: other separators, a sign, a factor, a magnitude, and so on.
   `fit` says how well each suits the rest of the column.
2. `trying` runs each through the rules and the real reader, and notes what comes out.
3. `ranking` puts the likeliest first.
4. `together` sees that the first answers of all columns leave no question.
"""
