"""Run the calls that an error prints, as a user would."""

import re

import pandas_numeral as pn


def error_of(call, data, **arguments):
    try:
        call(data, **arguments)
    except pn.DriftError as error:
        return error
    return None


def followed(error, recipe, data):
    """Yield what each piece of advice says that it does, and the recipe that it gives."""
    advice = re.findall(
        r"^(To .*):\n    recipe = (recipe\.update\(.*\))$", str(error), re.MULTILINE
    )
    assert advice
    for words, call in advice:
        yield words, eval(call, {"recipe": recipe, "data": data})
