"""Fuzzing: python tests/fuzz/fuzz.py core|columns|clean|extract -max_total_time=600"""

import contextlib
import random
import re
import sys
import warnings
from pathlib import Path

import atheris
import pandas as pd
import pyarrow as pa

sys.path.insert(0, str(Path(__file__).parents[1]))

with atheris.instrument_imports(include=["pandas_numeral"]):
    import pandas_numeral as pn

    # These would otherwise be imported on first use, and give no coverage.
    from pandas_numeral._lazy import inspecting, pipeline, result_frame  # noqa: F401

from claims import check_report
from differential import (
    READ_OPTIONS,
    TARGETS,
    TEXT_NAMES,
    check_cleaning,
    check_extracting,
    check_lazy_cleaning,
    check_one_value,
    check_reading,
    check_translating,
)
from strategies import with_other_digits
from support import ZEROS, cleaned, identical, in_digits, is_nan

# Each input byte picks a token, so that most inputs are close to numbers.
TOKENS = [
    *"0123456789" * 3,
    *"..,,++--/eeEi@()% ٫٬،−'\u200e\u202f\n\0۵٥০\U0001e951∞xİ",
    *("#e", "#i", "#d", "inf.0", "nan.0", "inf", "N/A", "kg", "$", "m2", "ر.س.", "000", "999"),
    *(",000", ".000", "9007199254740992", "9223372036854775807", "18446744073709551615", "e308"),
    *(" هزار", " میلیون", " و ", "万", "億", "千", "억", "만", " lakh", "Cr", "dozen", "free"),
    *(",-", "/-", "[", "]", "[1]", "*", "※", "½", "⁄", "‰", "△"),
    *("/=", " 1/2", "×10", "⁶", "^", "K", "M", " m", "€", "Rp ", " rooms", "th", " BC", " May"),
    *(":", "?", " to ", " تا ", "～", "<", "about ", " or more", "以上", "·", '"'),
    *("G", "T", "L", "₹", "¢", " D", " C", " g", "lbs", "/5", "/m2", " (1)", "（万）", " p", "yes"),
    *(" லட்சம்", " ﻣﯿﻠﯿﻮن", " نویلیم", "ـ", " درصد", "元/平米", "â‚¹", "k-", "e-350", "Null"),
    *(" KWD", " DT", "IDR ", " Billion", " Milliarden", "tn", " mn", " min", "兆", "焦", "J", "O"),
    *(
        "ဝ",
        "〇",
        "ห้า",
        " پنج",
        "‐",
        "—",
        " DR",
        " [loss]",
        " [kg]",
        " (000s)",
        " GB",
        "nicht über ",
    ),
]
PLAIN_FLOAT = re.compile(r"[+-]?([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")


def pick(choices, byte):
    return choices[byte % len(choices)]


def decode(data):
    """A zero, options, and ASCII-digit texts."""
    zero, reading, target, *rest = data.ljust(3)
    texts = ["".join(pick(TOKENS, byte) for byte in row) for row in bytes(rest).split(b"\xff")]
    return pick(ZEROS, zero), pick(READ_OPTIONS, reading) | pick(TARGETS, target), texts


def core(data):
    zero, options, (plain, *_) = decode(data)
    text = in_digits(plain, zero)
    number = pn.numeral_to_number(text, zero)
    if PLAIN_FLOAT.fullmatch(plain) and len(plain) < 10_000:
        assert identical(number, float(plain))
    if number is not None and not is_nan(number):
        assert identical(pn.to_number(text), number)
        with contextlib.suppress(pn.NumeralError):  # 1e-9999 is longer as a fraction
            assert identical(pn.numeral_to_number(pn.number_to_numeral(number, zero), zero), number)
    for each in (text, data.decode(errors="surrogateescape")):
        check_one_value(each, options)


def columns(data):
    zero, options, texts = decode(data)
    texts = [in_digits(text, zero) for text in texts]
    twins = random.Random(data)
    texts += [with_other_digits(text, twins) for text in texts * 2]
    check_reading(pd.Series(texts), texts, options)
    suggested = pn.suggest(texts, **options)
    with contextlib.suppress(pn.AmbiguousFormatError):
        pn.to_number(texts, errors="coerce", **suggested)
    check_translating(texts, twins.choice(ZEROS))


def clean(data):
    zero, options, texts = decode(data)
    options = {name: each for name, each in options.items() if name in TEXT_NAMES}
    texts = [in_digits(text, zero) for text in texts]
    twins = random.Random(data)
    columns = {
        "a": texts * 2,
        "b": [with_other_digits(text, twins) for text in texts[:1] * len(texts) + texts],
    }
    _, _, statuses = check_cleaning(columns, **options)
    stream = pa.table({label: each[::-1] for label, each in columns.items()}).to_reader(1)
    assert pn.report(stream, **options).to_frame()["status"].equals(statuses)
    check_report(pd.DataFrame(columns, dtype=object), **options)
    check_lazy_cleaning(columns, 2, **options)
    table = pd.DataFrame(columns, dtype=object)
    answers = pn.report(table, **options).answers
    recipe = pn.report(table, overrides=answers, **options).recipe
    if isinstance(options.get("magnitudes", {}), dict):  # a recipe has only a locale's words
        expected = cleaned(table, overrides=answers, **options)[0]
        assert recipe.apply(table, allow="refused").equals(expected)


def extract(data):
    zero, options, texts = decode(data)
    check_extracting([in_digits(text, zero) for text in texts], options)


if __name__ == "__main__":
    target = {"core": core, "columns": columns, "clean": clean, "extract": extract}[sys.argv.pop(1)]
    warnings.simplefilter("ignore", pn.AmbiguousFormatWarning)
    atheris.Setup([*sys.argv, "-max_len=64", "-len_control=0"], target)
    atheris.Fuzz()
