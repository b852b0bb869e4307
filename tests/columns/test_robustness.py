"""Hostile input gets a right result or a clear error."""

import gc
import sys
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from support import cells, output_of

import pandas_numeral as pn

# The kernel ends the process if it passes a cap. Work that is linear stays far below both.
CAPPED = """
import resource
from decimal import Decimal
import pandas as pd, pyarrow as pa, pandas_numeral as pn

pd.Series(["1"]).numeral.to_number(locale="fa")
in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + 2**31, in_use + 2**31))
resource.setrlimit(resource.RLIMIT_CPU, (90, 90))

def refused(call, *arguments, **options):
    try:
        call(*arguments, **options)
    except ValueError as error:
        print(len(str(error)))

M = 10**6
for text in ["۹" * 20 * M, "#e1e999999999", "#e1e-999999999", "1e" + "9" * M,
             *(each * M + "x" for each in ("٬", "1,", " ", "(", "\\u200e", "1.", "-"))]:
    assert pn.numeral_to_number(text, "۰") is pn.numeral_to_number(text, "0") is None
    refused(pn.to_number, text)
    refused(pn.to_number, pa.array(["1", text]), unit="kg")
    refused(pn.to_number, pd.Series([text], dtype=object), dtype="decimal")
    assert len(pd.Series([text]).numeral.profile()) == 1
for huge in (Decimal("1e999999999"), Decimal("1e-999999999"), 1 << 10**8):
    refused(pn.to_numeral, [huge], "۰")
    refused(pn.to_number, [huge], dtype="int64")
refused(pn.to_numeral, [1.5], "۰", places=10**9)
refused(pn.to_numeral, [Decimal("1e999999999")], "۰", places=2)
refused(pn.to_number, ["1"], unit={"k": Decimal("1e999999999")})
"""

FORKED = """
import os, signal, threading, warnings
import numpy as np, pyarrow as pa, pandas_numeral as pn

pa.set_cpu_count(2)
numbers = pa.array(np.arange(300_000))
def round_trip():
    return pn.to_number(pn.to_numeral(numbers, "۰")).equals(numbers)

assert round_trip()
warnings.simplefilter("ignore", DeprecationWarning)
if os.fork() == 0:
    signal.alarm(120)
    os._exit(0 if round_trip() and threading.active_count() == 2 else 1)
print(os.wait()[1])
"""

AT_EXIT = """
import atexit, pyarrow as pa, pandas_numeral as pn

pa.set_cpu_count(2)
atexit.register(lambda: print(pn.to_numeral(pa.array(range(300_000)), "۰")[-1]))
"""
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="uses fork or /proc")


@pytest.mark.full
@on_linux
def test_huge_values_get_a_short_refusal_under_caps():
    lengths = list(map(int, output_of("-c", CAPPED).split()))
    assert len(lengths) == 11 * 3 + 3 * 2 + 3
    assert max(lengths) < 600


@pytest.mark.full
@on_linux
def test_a_forked_child_has_threads_of_its_own():
    assert output_of("-c", FORKED) == "0\n"


def test_a_call_while_python_shuts_down():
    assert output_of("-c", AT_EXIT) == "۲۹۹۹۹۹\n"


def test_calls_from_several_threads():
    def round_trip(seed):
        numbers = pa.array(np.random.default_rng(seed).integers(-(10**9), 10**9, 150_000))
        text = pn.to_numeral(numbers, pn.digit_sets()[seed * 9], thousands=" ")
        return pn.to_number(pn.translate(text, "۰")).equals(numbers)

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(round_trip, range(8))) == [True] * 8


@pytest.mark.parametrize("junk", ["\ud800", "۱\udc00۲", "\0", "۱\0", "۱\0۲"])
def test_surrogates_and_nul_are_bad_values(junk):
    column = pd.Series(["۱", junk], dtype=object)
    with pytest.raises(pn.NumeralError) as caught:
        column.numeral.to_number()
    assert caught.value.value == junk
    assert str(caught.value).isprintable()
    assert cells(column.numeral.to_number(errors="coerce")) == [1, None]
    assert column.numeral.translate()[1] == junk.replace("۱", "1").replace("۲", "2")
    assert column.numeral.profile()["count"].tolist() == [1, 1]


def raw_strings(rows, valid=None):
    buffers = pa.array(rows, pa.binary()).buffers()
    bitmap = None if valid is None else pa.array(valid).buffers()[1]
    return pa.Array.from_buffers(pa.string(), len(rows), [bitmap, *buffers[1:]])


@pytest.mark.parametrize(
    "rows", [[b"1\xff", b"\xc0\xb1"], [b"1\xdb", b"\xb12"], [b"\xdb", b"\xed\xa0\x80"]]
)
def test_invalid_utf8_is_a_bad_value(rows):
    column = raw_strings([*rows, "۷".encode()])
    with pytest.raises(pn.NumeralError, match="not valid UTF-8") as caught:
        pn.to_number(column)
    assert (caught.value.value, caught.value.count) == (rows[0], 2)
    assert pn.to_number(column, errors="coerce").to_pylist() == [None, None, 7]


def test_translate_never_joins_bytes_of_two_rows():
    with pytest.raises(pn.NumeralError, match=r"row 0.*not valid UTF-8"):
        pn.translate(raw_strings([b"1\xdb", b"\xb12"]))
    passed_on = pn.translate(raw_strings([b"\xff\xdb\xb1\xdb", b"2"]))
    assert passed_on.cast(pa.binary()).to_pylist() == [b"\xff1\xdb", b"2"]


@pytest.mark.parametrize("zero", ["0", "٠", "০"])
def test_junk_under_null_slots_is_ignored(zero):
    rows = [b"12,5", "۱.۲۳۴".encode(), b"\xff\xdb", b"\xb1", b"7", b"\xb1\xe0\xa7"]
    column = raw_strings(rows, [False, True, False, False, True, False])
    assert pn.to_number(column).to_pylist() == [None, 1.234, None, None, 7, None]
    expected = [text and pn.translate(text, zero) for text in column.to_pylist()]
    assert pn.translate(column, zero).to_pylist() == expected
    floats = pa.array(np.array([np.inf, 1.5, 1e300]), mask=np.array([True, False, True]))
    assert pn.to_numeral(floats, "۰", places=1).to_pylist() == [None, "۱.۵", None]


@pytest.mark.full
@pytest.mark.sweep(0)  # it has no smaller form
def test_text_that_passes_2_gib_once_widened():
    row = "0123456789" * 1000
    result = pn.translate(pa.repeat(row, 55_000), "adlam")
    assert result.nbytes > 2**31
    assert result.type == pa.large_string()
    assert result[0].as_py() == result[-1].as_py() == pn.translate(row, "adlam")


@pytest.mark.parametrize("form", ["{}", "5 {}", "{} 5"])
@pytest.mark.parametrize("length", [15_000, 500_000])
def test_no_cache_keeps_a_long_cell(form, length):
    def use(letter):
        column = [form.format("x" * length + letter), "5 kg", "6 kg", "7"]
        for call in (pn.report, pn.extract, pn.problems):
            call(column)
        pn.report(column + ["8"] * 200)

    def bytes_kept(letters):
        tracemalloc.start()
        try:
            for letter in letters:
                use(letter)
            gc.collect()
            return tracemalloc.get_traced_memory()[0]
        finally:
            tracemalloc.stop()

    use("a")
    # A cache that other tests filled may resize its table once. A leak shows in each round.
    assert any(bytes_kept(letters) < 3 * length for letters in ("bcdefg", "hijklm", "nopqrs"))
