"""Helpers that many test files use."""

import json
import math
import os
import random
import shutil
import subprocess
import sys
import warnings
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import pandas_numeral as pn

ROOT = Path(__file__).parents[1]
ASCII = "0123456789"
# One set for each UTF-8 width.
ZEROS = ["0", "۰", "০", "\U0001e950"]

TEXT_DTYPES = {
    "object": object,
    "str": pd.Series([""]).dtype,
    "string[python]": pd.StringDtype("python"),
    "string[pyarrow]": pd.StringDtype("pyarrow"),
    "arrow string": pd.ArrowDtype(pa.string()),
    "arrow large_string": pd.ArrowDtype(pa.large_string()),
    "arrow string_view": pd.ArrowDtype(pa.string_view()),
    "arrow dictionary": pd.ArrowDtype(pa.dictionary(pa.int32(), pa.string())),
    "category": "category",
}
each_text_dtype = pytest.mark.parametrize("form", TEXT_DTYPES)
# `.ci/run all` sets this. Without it, each sweep runs on a seeded sample.
IS_EXHAUSTIVE = bool(os.environ.get("NUMERAL_EXHAUSTIVE"))


def sweep(items, size):
    """All the items in an exhaustive run, and otherwise the same `size` of them each time."""
    items = list(items)
    if IS_EXHAUSTIVE or len(items) <= size:
        return items
    return [items[at] for at in sorted(random.Random(0).sample(range(len(items)), size))]


def text_series(cells, form="str", **arguments):
    dtype = TEXT_DTYPES[form]
    if isinstance(dtype, pd.ArrowDtype):
        array = pa.array(cells, dtype.pyarrow_dtype)
        return pd.Series(pd.arrays.ArrowExtensionArray(array), **arguments)
    return pd.Series(cells, dtype=object, **arguments).astype(dtype)


def stream_of(texts, rows):
    """A column `x`, in batches of so many rows."""
    return pa.table({"x": pa.array(texts, pa.string())}).to_reader(rows)


def in_digits(text, zero):
    return text.translate({ord(digit): ord(zero) + int(digit) for digit in ASCII})


def cells(column):
    """Python values, with None for missing."""
    if isinstance(getattr(column, "dtype", None), pd.ArrowDtype):
        column = pa.array(column.array)
    if isinstance(column, pa.Array | pa.ChunkedArray):
        return column.to_pylist()
    return [None if pd.isna(cell) else cell for cell in column.tolist()]


def identical(left, right):
    """Equal and of one type, where NaN equals NaN and -0.0 is not 0.0."""
    if type(left) is not type(right):
        return False
    if isinstance(left, complex):
        return identical(left.real, right.real) and identical(left.imag, right.imag)
    if isinstance(left, float | np.floating):
        return float(left).hex() == float(right).hex()
    if isinstance(left, Decimal):
        return left.as_tuple() == right.as_tuple()
    return left == right


def is_nan(number):
    return isinstance(number, float | complex) and math.isnan(abs(number.real) + abs(number.imag))


def json_lines(path):
    return [json.loads(line) for line in path.read_text("utf-8").split("\n") if line]


def case_file(name):
    return json_lines(ROOT / "tests/cases" / name)


def each_case(name):
    return pytest.mark.parametrize("case", case_file(name), ids=lambda case: case["why"])


def expected_of(case):
    return [Fraction(each) if isinstance(each, str) else each for each in case["expect"]]


@contextmanager
def doubts():
    """The messages of the AmbiguousFormatWarnings in the block, once it has ended."""
    messages = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", pn.AmbiguousFormatWarning)
        yield messages
    messages += [str(each.message) for each in caught]


def cleaned(data, **options):
    """What `clean` gives, and the message of its warning or "". It may give no other warning."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = (
            data.numeral.clean(**options) if hasattr(data, "numeral") else pn.clean(data, **options)
        )
    assert [each.category for each in caught] in ([], [pn.CleaningWarning])
    return result, "".join(str(each.message) for each in caught)


def status_of(texts, **options):
    return pn.report(texts, **options).to_frame()["status"].item()


def corpus_file(name):
    folder = os.environ.get("NUMERAL_CORPUS")
    if not folder:
        pytest.skip("NUMERAL_CORPUS is not set")
    return Path(folder, name)


def run_python(*arguments, **options):
    command = [sys.executable, "-X", "utf8", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=600, **options)


def output_of(*arguments, **options):
    result = run_python(*arguments, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def run_chromium(page, *flags):
    """Opens a local file, with no network. Gives what the browser prints."""
    names = ("chromium", "chromium-browser", "google-chrome")
    browser = next(filter(None, map(shutil.which, names)), None)
    assert browser, "this needs Chromium on PATH"
    quiet = [
        *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
        *("--disable-background-networking", "--disable-component-update"),
        f"--user-data-dir={page.parent / 'profile'}",
        *["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0),  # root cannot have one
    ]
    command = [browser, *quiet, *flags, page.as_uri()]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120).stdout


def has_an_answer_for_pandas_alone(texts):
    """Whether an answer gives complex numbers or fractions, which Arrow has no type for."""
    answers = pn.report(pd.DataFrame({"x": texts})).questions.get("x", [])
    return any((each or {}).get("dtype") in ("object", "complex128") for each in answers)
