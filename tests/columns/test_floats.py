"""Floats against `float` and `repr`. NUMERAL_FLOATS=5000000 makes the long check."""

import math
import os
from decimal import Context, Decimal

import numpy as np
import pyarrow as pa
import pytest

import pandas_numeral as pn

COUNT = int(os.environ.get("NUMERAL_FLOATS", 20_000))


def bit_patterns(random):
    floats = random.integers(0, 2**64, COUNT, np.uint64).view(np.float64)
    return floats[np.isfinite(floats)]


def everyday(random):
    return random.normal(size=COUNT) * 10 ** random.uniform(-6, 18, COUNT)


def few_places(random):
    return random.integers(-(10**7), 10**7, COUNT) / 10.0 ** random.integers(0, 6, COUNT)


def next_to_powers(_):
    powers = np.array([2.0**n for n in range(-1074, 1024)] + [10.0**n for n in range(-30, 30)])
    return np.concatenate([powers, np.nextafter(powers, 0), np.nextafter(powers, np.inf)])


@pytest.fixture(params=[bit_patterns, everyday, few_places, next_to_powers])
def floats(request):
    return request.param(np.random.default_rng(218))


def scheme_spelling(number):
    digits, _, exponent = repr(number).partition("e")
    return digits + ".0" * ("." not in digits) + (exponent and f"e{int(exponent)}")


def assert_read_as_float_does(texts):
    result = pn.to_number(pn.translate(pa.array(texts), "۰"), "۰").to_numpy()
    assert result.tobytes() == np.array(list(map(float, texts))).tobytes()


def test_writing_has_the_digits_of_repr(floats):
    expected = list(map(scheme_spelling, floats.tolist()))
    assert pn.to_numeral(pa.array(floats), "0").to_pylist() == expected


@pytest.mark.parametrize("places", [0, 2, 5])
def test_places_round_as_format_does(floats, places):
    floats = floats[np.abs(floats) < 1e22]
    expected = [format(number, f".{places}f") for number in floats.tolist()]
    assert pn.to_numeral(pa.array(floats), "0", places=places).to_pylist() == expected


@pytest.mark.parametrize("spelling", ["{!r}", "{:.18e}", "{:.14e}"])
def test_reading_is_correctly_rounded(floats, spelling):
    assert_read_as_float_does(list(map(spelling.format, floats.tolist())))


@pytest.mark.full
def test_reading_at_and_beside_halfway_points(floats):
    exact, texts = Context(prec=1200), []
    for number in floats[: COUNT // 5].tolist():
        neighbour = math.nextafter(number, 0)
        half = exact.divide(exact.add(Decimal(number), Decimal(neighbour)), 2)
        near = (Context(19, rounding).plus(half) for rounding in ("ROUND_UP", "ROUND_DOWN"))
        texts += [f"{each:e}" for each in (half, *near)]
    assert_read_as_float_does(texts)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"places": 2},
        {"places": 2, "rounding": "half_up"},
        {"significant": 2},
        {"significant": 2, "rounding": "up"},
        {"compact": "short"},
    ],
    ids=str,
)
def test_half_floats_are_written_as_each_is_alone(options):
    values = np.array([0.1, -0.145, 2.675, 1250, 65504, -0.0], np.float16)
    expected = [pn.to_numeral(each, locale="en", **options) for each in values]
    assert pn.to_numeral(values, locale="en", **options).tolist() == expected


@pytest.mark.parametrize("options", [{}, {"places": 1}, {"significant": 2}], ids=str)
def test_a_signalling_nan_is_written_without_a_warning(options):
    values = np.array([0x7F800001, 0x3F800000], np.uint32).view(np.float32)
    assert pn.to_numeral(pa.array(values), "0", **options).to_pylist() == ["+nan.0", "1.0"]
