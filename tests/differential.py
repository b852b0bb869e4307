"""Hold the column code to the scalar core. The properties and the fuzzer both use this."""

import json
import warnings
from decimal import Decimal
from unittest import mock

import pandas as pd
import pyarrow as pa
import pyarrow.dataset as ds
import pytest
from support import cells, cleaned, identical, is_nan

import pandas_numeral as pn
from pandas_numeral._columns.reading.cells import AMBIGUITIES
from pandas_numeral._columns.reading.read import read_column
from pandas_numeral._core.ambiguity_flags import (
    AMBIGUOUS_COMMA,
    COMMAS_GROUP,
    CONTRARY,
    MAGNITUDE,
    SLASH,
    TWO_WAY,
)
from pandas_numeral._core.characters import WHITE_SPACE, word_key
from pandas_numeral._core.outcomes import convert
from pandas_numeral._diagnostics.reasons import explain
from pandas_numeral._frames import streams
from pandas_numeral._frames.pandas_columns import column_of
from pandas_numeral._inference.cutting.vocabulary import lookup_key, may_be_a_magnitude, words_in
from pandas_numeral._options.read_options import TextOptions
from pandas_numeral._options.read_options import check_reading as check_options
from pandas_numeral._words import entries

TEXT_NAMES = ("zero", *TextOptions.__annotations__)
READ_OPTIONS = [
    {},
    {},
    {"zero": "۰"},
    {"zero": "0", "strict": True},
    {"zero": "০", "strict": True},
    {"decimal": ","},
    {"decimal": "."},
    {"decimal": "/"},
    {"thousands": "."},
    {"thousands": ""},
    {"thousands": " ", "grouping": 4},
    {"locale": "de"},
    {"locale": "fa"},
    {"unit": ["kg", "$", "ر.س.", "m2"]},
    {"unit": {"kg": 1000, "$": Decimal("0.25"), "m2": -3, "%": 1}, "decimal": "."},
    {"unit": {"": 0.01, "kg": 1}},
    {"na_values": ["0", "-1", "۹۹", "1.5", "kg", "1/2"]},
    {"magnitudes": "fa", "unit": "kg"},
    {"magnitudes": "ja", "thousands": ",", "unit": {"△": -1, "$": 1}},
    {"magnitudes": "ko", "notes": True, "parentheses": "ignore"},
    {"magnitudes": {"lakh": 10**5, "Cr": 10**7, "dozen": 12}, "unit": {"kg": 0.5, "+": 1}},
    {"magnitudes": "fa", "decimal": "/", "words": {"free": 0, "99": 0.5, "1 هزار": -1}},
    {"notes": True, "unit": ["kg", "m2", "$"], "parentheses": "negative"},
    {"notes": "all", "unit": ["kg", "m2", "$"]},
]
TARGETS = [
    {},
    {},
    {"dtype": object},
    {"exact": True},
    {"dtype": "Int64"},
    {"dtype": "UInt64"},
    {"dtype": "Int8"},
    {"dtype": "float64"},
    {"dtype": "float64", "exact": True},
    {"dtype": "float32"},
    {"dtype": "float16"},
    {"dtype": "complex128"},
    {"dtype": "complex64"},
    {"dtype": "decimal(9, 2)"},
    {"dtype": "decimal(18, 0)"},
    {"dtype": "decimal(19, 1)"},
    {"dtype": "decimal(38, 12)"},
    {"dtype": "decimal(60, 25)"},
]
WRITE_OPTIONS = [
    {"zero": "0"},
    {"zero": "۰"},
    {"zero": "adlam"},
    {"zero": "০", "decimal": ","},
    {"zero": "०", "thousands": " "},
    {"zero": "۰", "grouping": (2, 4)},
    {"zero": "۰", "grouping": 5},
    {"locale": "fa"},
    {"locale": "bn"},
    *({"locale": "ar_EG", "places": places} for places in (0, 1, 2, 6, 15, 19, 30, 50)),
    {"locale": "fa", "percent": True},
    {"locale": "tr", "percent": True, "places": 1},
    {"locale": "nl", "currency": "EUR"},
    {"locale": "bn", "currency": "JPY"},
    {"locale": "fr", "compact": "long"},
    {"locale": "ru", "compact": "long", "places": 2},
    {"locale": "ja", "compact": "short"},
    {"locale": "sw", "compact": "long"},
    *({"zero": "۰", "significant": count} for count in (1, 3, 15, 16)),
    {"locale": "fa", "significant": 2, "percent": True, "sign": "negative"},
    {"locale": "ru", "significant": 3, "compact": "long"},
    {"locale": "ja", "significant": 1, "compact": "short", "sign": "except_zero"},
    {"locale": "en", "currency": "EUR", "compact": "short", "sign": "accounting"},
    {"locale": "de", "currency": "KWD", "compact": "short"},
    {"zero": "۰", "sign": "except_zero"},
    {"zero": "০", "sign": "accounting", "places": 1},
    {"locale": "fa", "sign": "always", "percent": True},
    {"locale": "de_CH", "sign": "except_zero", "currency": "USD"},
    {"locale": "ar_EG", "sign": "accounting", "currency": "EUR"},
    {"locale": "fr", "sign": "except_zero", "compact": "long", "places": 0},
    {"locale": "en", "sign": "negative", "places": 2},
    {"zero": "0", "places": 2, "rounding": "half_up"},
    {"zero": "۰", "significant": 3, "rounding": "floor"},
    {"locale": "ja", "compact": "short", "rounding": "ceiling"},
    {"locale": "fa", "places": (0, 2), "min_grouping": 2},
    {"locale": "ru", "significant": (1, 3), "compact": "long"},
]


def is_ambiguous(outcomes):
    def some(ambiguity):
        return any(outcome.ambiguity & ambiguity for outcome in outcomes)

    if any(each.ambiguity & SLASH and each.ambiguity & MAGNITUDE for each in outcomes):
        return True
    return (some(CONTRARY) and some(TWO_WAY)) or (some(AMBIGUOUS_COMMA) and not some(COMMAS_GROUP))


def check_reading(series, values, options):
    """`values` are the cells of `series`."""
    request = check_options(options)
    outcomes = [convert(value, request.reader, request.target) for value in values]
    flags = read_column(column_of(series), request.reader, request.target).flags & AMBIGUITIES
    for value, outcome, ambiguity in zip(values, outcomes, flags.tolist(), strict=True):
        assert ambiguity == outcome.ambiguity, (value, ambiguity, outcome.ambiguity)
    if is_ambiguous(outcomes):
        with pytest.raises(pn.AmbiguousFormatError):
            pn.to_number(series, errors="coerce", **options)
        return

    result = pn.to_number(series, errors="coerce", **options)
    for value, outcome, got in zip(values, outcomes, cells(result), strict=True):
        assert _stands_for(got, outcome.number, result.dtype), (value, got, outcome.number)

    bad = [row for row, each in enumerate(outcomes) if each.number is None and not each.missing]
    problems = series.numeral.problems(**options)
    assert problems.index.tolist() == series.index[bad].tolist()
    for value, reason in problems.itertuples(index=False):
        assert reason == explain(value, request.reader, request.target), value
    if bad:
        with pytest.raises(pn.NumeralError) as caught:
            pn.to_number(series, **options)
        assert (caught.value.label, caught.value.count) == (series.index[bad[0]], len(bad))


def _stands_for(got, expected, dtype):
    if expected is None or is_nan(expected):
        return got is None or (is_nan(got) and is_nan(expected))
    if pd.api.types.is_object_dtype(dtype) or (
        type(got) is type(expected) and not isinstance(got, Decimal)
    ):
        return identical(got, expected)
    return got == expected  # Python compares an int with a float exactly


def check_one_value(text, options):
    request = check_options(options)
    outcome = convert(text, request.reader, request.target)
    if is_ambiguous([outcome]):
        with pytest.raises(pn.AmbiguousFormatError):
            pn.to_number(text, errors="coerce", **options)
    else:
        assert identical(pn.to_number(text, errors="coerce", **options), outcome.number), text


def check_writing(column, numbers, options):
    try:
        expected = [pn.to_numeral(number, **options) for number in numbers]
    except pn.NumeralError:  # a style has no form for a complex number
        with pytest.raises(pn.NumeralError):
            pn.to_numeral(column, **options)
        return
    assert cells(pn.to_numeral(column, **options)) == expected


def check_translating(texts, zero):
    expected = [
        text
        and "".join(
            each if (value := pn.digit_value(each)) is None else chr(ord(zero) + value)
            for each in text
        )
        for text in texts
    ]
    result = pn.translate(pa.array(texts, pa.string()), zero)
    result.validate(full=True)
    assert result.to_pylist() == expected


def check_extracting(texts, options):
    """No row raises, and each word is a figure, a known word, or in the unit or the note."""
    options = {name: each for name, each in options.items() if name in TEXT_NAMES}
    try:
        frame = pn.extract(texts, **options)
    except pn.AmbiguousFormatError:
        return
    request = check_options(options)
    known = [word for _, word in entries("relations")] + [w for _, w in entries("joiners")]
    known += [unit.text for unit in request.reader.settings.units] + [*"eExX", "inf"]
    known += [word for word, _ in request.reader.settings.magnitudes.words]
    for text, row in zip(texts, frame.itertuples(), strict=True):
        if not (pd.isna(row.low) or pd.isna(row.high)):
            assert row.low == row.high or row.low < row.high, text  # complex ones have no order
        outcome = convert(text, request.reader, request.target)
        if pd.isna(row.relation):
            assert outcome.missing or row.note == text.strip(WHITE_SPACE), text
        elif word_key(text) not in request.reader.words:
            kept = [word_key(each) for each in (row.unit, row.note) if isinstance(each, str)]
            words = {lookup_key(word) for each in known + kept for word in words_in(each)}
            for word in words_in(word_key(text)):
                is_a_dash = not word.strip("ـ")  # a tatweel, as in ۱۰ـ۱۵
                assert is_a_dash or _is_made_of(word, words), (text, word)


def _is_made_of(word, words):
    def is_known(start):
        return (
            lookup_key(start) in words
            or may_be_a_magnitude(start)
            or lookup_key(start) + "s" in words
            or lookup_key(start).removesuffix("s") in words
        )

    starts = (word[:stop] for stop in range(1, len(word) + 1))
    return not word or any(
        is_known(each) and _is_made_of(word[len(each) :], words) for each in starts
    )


def check_cleaning(texts, **options):
    """For a dict of columns. Gives the result, the warning and the statuses."""
    table = pd.DataFrame(texts, dtype=object)
    result, message = cleaned(table, **options)
    report = pn.report(table, **options)
    stored = json.loads(json.dumps(report.options, default=float))  # a Decimal that was passed
    pd.testing.assert_frame_equal(pn.to_number(table, columns=stored, errors="coerce"), result)
    frame = report.to_frame()
    for row in frame.itertuples():
        if row.status == "converted":
            assert row.read + row.missing + row.refused == len(table)
            assert message or not row.refused
    for label, answers in report.questions.items():
        assert answers
        assert message
        for answer in answers:
            answered = pn.report(table, overrides={label: answer}, **options).to_frame()
            assert answered["status"][label] == "converted", answer
    assert str(report)
    assert report._repr_html_()
    return result, message, frame["status"]


def check_lazy_cleaning(texts, rows, **options):
    """A dataset in batches of so many rows gives what pandas does. Return the warning."""
    table = pa.table({label: pa.array(each, pa.string()) for label, each in texts.items()})
    frame, dataset = table.to_pandas(), ds.dataset(table.to_batches(rows), table.schema)
    expected, message = cleaned(frame, **options)
    with mock.patch.object(streams, "RUN_ROWS", 1):
        stream, lazy_message = cleaned(dataset, **options)
        report = pn.report(dataset, **options)
    with warnings.catch_warnings(action="error"):
        result = stream.read_all()
    assert lazy_message == message
    for label in texts:
        assert [None if is_nan(each) else each for each in cells(result[label])] == cells(
            expected[label]
        )
    whole = pn.report(frame, **options)
    assert (report.options, report.questions, report.answers) == (
        whole.options,
        whole.questions,
        whole.answers,
    )
    pd.testing.assert_frame_equal(report.to_frame().iloc[:, :4], whole.to_frame().iloc[:, :4])
    return message
