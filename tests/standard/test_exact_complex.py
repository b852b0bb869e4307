import numbers
import pickle
import sys
from fractions import Fraction
from operator import add, mul, truediv

import pytest
from hypothesis import given
from hypothesis import strategies as st
from strategies import exact_complexes, rationals

from pandas_numeral import ExactComplex

HALF = Fraction(1, 2)
# Frames that users have stored hold these bytes, so they must always load.
STORED = b"cpandas_numeral\nExactComplex\n(cfractions\nFraction\n(I1\nI2\ntRI-3\ntR."


def test_known_results():
    z = ExactComplex(1, 2)
    assert isinstance(z, numbers.Complex)
    assert z * ExactComplex(3, -4) == ExactComplex(11, 2)
    assert 1 / z == z**-1 == ExactComplex(Fraction(1, 5), Fraction(-2, 5))
    assert (HALF - z, z**2, z**0) == (ExactComplex(-HALF, -2), ExactComplex(-3, 4), 1)
    assert (z.conjugate(), abs(ExactComplex(3, 4))) == (ExactComplex(1, -2), 5)
    assert not ExactComplex()


def test_sums_quotients_and_powers():
    z = ExactComplex(2, 3)
    assert z + ExactComplex(1, 1) == ExactComplex(3, 4)
    assert 13 / z == ExactComplex(2, -3)
    assert z**3 == ExactComplex(-46, 9)
    assert ExactComplex(0) ** 0 == 1
    assert 2 ** ExactComplex(3) == ExactComplex(8)


@pytest.mark.parametrize("operation", [add, mul, truediv, pow])
@pytest.mark.parametrize("other", [1.5, 2j])
def test_an_inexact_operand_on_either_side_acts_as_with_a_complex(operation, other):
    assert operation(ExactComplex(2, 3), other) == operation(2 + 3j, other)
    assert operation(other, ExactComplex(2, 3)) == operation(other, 2 + 3j)


@pytest.mark.parametrize("exponent", [HALF, ExactComplex(2, 1)], ids=str)
def test_a_power_that_is_not_whole_is_inexact(exponent):
    assert ExactComplex(2, 3) ** exponent == (2 + 3j) ** complex(exponent)


def test_it_prints_whole_parts_as_integers():
    assert repr(ExactComplex(HALF, Fraction(4, 2))) == "ExactComplex(Fraction(1, 2), 2)"
    assert str(ExactComplex(1, 0)) == "1+0i"


@given(exact_complexes, exact_complexes | rationals)
def test_arithmetic_is_exact(a, b):
    assert a + b - b == a
    assert not b or a * b / b == a
    assert isinstance(b * a, ExactComplex)


def test_an_inexact_operand_gives_a_complex():
    z = ExactComplex(1, 2)
    results = [z + 0.5, 0.5 - z, z * 1j, z / 2.0, z**0.5]
    assert results == [1.5 + 2j, -0.5 - 2j, -2 + 1j, 0.5 + 1j, (1 + 2j) ** 0.5]
    assert {type(each) for each in results} == {complex}


@given(st.complex_numbers(allow_nan=False, allow_infinity=False))
def test_compares_and_hashes_as_complex_does(number):
    exact = ExactComplex(Fraction(number.real), Fraction(number.imag))
    assert exact == number
    assert hash(exact) == hash(number)


@given(rationals)
def test_compares_and_hashes_as_a_real_does(number):
    assert {number: "found"}[ExactComplex(number)] == "found"
    assert ExactComplex(number, 1) != number


def test_its_hash_is_never_minus_one():
    number = complex(-sys.hash_info.imag - 1, 1)
    assert hash(ExactComplex(int(number.real), 1)) == hash(number) == -2


def test_is_not_equal_to_a_rounded_value():
    assert ExactComplex(Fraction(1, 3), 1) != complex(1 / 3, 1)


def test_refusals():
    with pytest.raises(TypeError, match="int or Fraction"):
        ExactComplex(0.5)
    with pytest.raises(TypeError, match="int or Fraction"):
        ExactComplex(1, 0.5)
    with pytest.raises(AttributeError):
        ExactComplex(1).real = 2
    with pytest.raises(ZeroDivisionError):
        ExactComplex(1) / 0
    with pytest.raises(TypeError):
        sorted([ExactComplex(1), ExactComplex(2)])


def test_pickles_under_its_public_name():
    z = ExactComplex(HALF, -3)
    assert b"_core" not in pickle.dumps(z)
    assert pickle.loads(pickle.dumps(z)) == pickle.loads(STORED) == z
