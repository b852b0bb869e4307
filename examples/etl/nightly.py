"""The nightly job in Python: nightly.py FILE RECIPE OUTPUT.parquet"""

import sys

import pandas_numeral as pn

file, recipe_file, output = sys.argv[1:]
table = pn.read_file(file)
try:
    recipe = pn.Recipe.load(recipe_file).update(table)
except pn.DriftError as error:
    sys.exit(f"A person has to look at {file}, as {error}")
recipe.apply(table).to_parquet(output)
recipe.save(recipe_file)
print(f"{len(table)} rows written to {output}")
