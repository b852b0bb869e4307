"""Whole columns: reading, writing and translating."""

from decimal import Decimal
from fractions import Fraction

import fastnumbers
import icu
import numpy as np
import pandas as pd
import polars as pl
import workloads as w
from contenders import Case, ours, with_duckdb, with_polars
from workloads import ASCII, PERSIAN

import pandas_numeral  # noqa: F401


def reading(name, texts, expected, digits=PERSIAN, swaps=None, dtype="str", **options):
    """`swaps` is what the peers must replace besides digits. They check nothing."""
    options.setdefault("zero", digits[0])
    coerce = options.get("errors") == "coerce"
    whole = coerce or expected.dtype.kind == "i"
    swaps = dict(zip(digits, ASCII, strict=True)) | (swaps or {})
    series = pd.Series(texts, dtype=dtype)
    replaced = pl.col("x").str.replace_many(list(swaps), list(swaps.values()))
    # SQL's translate and str.translate swap single characters, and drop those with no partner.
    singles = {c: new for old, new in swaps.items() for c in old}
    singles = dict(sorted(singles.items(), key=lambda swap: not swap[1]))
    function, sql_type = "try_cast" if coerce else "cast", "bigint" if whole else "double"
    cast = f"{function}(translate(x, ?, ?) as {sql_type})"
    table, errors = str.maketrans(singles), options.get("errors", "raise")
    contenders = ours(lambda: series.numeral.to_number(**options)) | {
        "Polars": with_polars(
            texts, replaced.cast(pl.Int64 if whole else float, strict=not coerce)
        ),
        "DuckDB": with_duckdb(texts, cast, "".join(singles), "".join(singles.values())),
        "pandas": lambda: pd.to_numeric(series.str.translate(table), errors=errors),
    }
    if len(swaps) == len(digits):
        if not coerce:
            contenders["astype"] = lambda: series.astype(int if whole else float)
        kind = {"dtype": float, "on_fail": np.nan} if coerce else {"dtype": expected.dtype}
        contenders["fastnumbers"] = lambda: fastnumbers.try_array(texts, **kind)
    return Case(name, expected, contenders)


def writing(name, numbers, digits=PERSIAN):
    series, table = pd.Series(numbers), str.maketrans(ASCII, digits)
    replaced = pl.col("x").cast(pl.String).str.replace_many(list(ASCII), list(digits))
    contenders = ours(lambda: series.numeral.to_numeral(digits[0])) | {
        "Polars": with_polars(numbers, replaced),
        "DuckDB": with_duckdb(numbers, "translate(x::varchar, ?, ?)", ASCII, digits),
        "pandas": lambda: series.astype(str).str.translate(table),
    }
    return Case(name, w.plain_text(numbers, digits), contenders)


def writing_with_locale(name, numbers):
    series = pd.Series(numbers)
    table = str.maketrans(dict(zip(ASCII + ",.-", [*PERSIAN, "٬", "٫", "\u200e−"], strict=True)))
    formatter = icu.NumberFormat.createInstance(icu.Locale("fa"))
    formatter.setMinimumFractionDigits(2)
    formatter.setMaximumFractionDigits(2)
    contenders = ours(lambda: series.numeral.to_numeral(locale="fa", places=2)) | {
        "pandas": lambda: series.map("{:,.2f}".format).str.translate(table),
        "PyICU": lambda: series.map(formatter.format),
    }
    return Case(name, w.persian_style(numbers), contenders)


def writing_styled(name, numbers, style, **options):
    """In Bengali, for which ICU and Babel have the same patterns below a thousand million."""
    series, formatter = pd.Series(numbers), style(icu.NumberFormatter.withLocale(icu.Locale("bn")))
    contenders = ours(lambda: series.numeral.to_numeral(locale="bn", **options))
    contenders["PyICU"] = lambda: series.map(formatter.formatDouble)
    return Case(name, contenders["PyICU"](), contenders)


def writing_decimals(name, numbers):
    series, table = (
        pd.Series([Decimal(f"{n}e-2") for n in numbers.tolist()]),
        str.maketrans(ASCII, PERSIAN),
    )
    contenders = ours(lambda: series.numeral.to_numeral("۰"))
    contenders["pandas"] = lambda: series.map(str).str.translate(table)
    return Case(name, w.localize(map(str, series)), contenders)


def reading_wide_integers(name, numbers):
    series = pd.Series(w.localize(map(str, numbers)), dtype="str")
    return Case(
        name, numbers, ours(series.numeral.to_number) | {"map(int)": lambda: series.map(int)}
    )


def reading_sums(name, rows):
    """Beside as many prices of one part."""
    sums, plain, expected = w.sums(rows)
    series, simple = pd.Series(sums, dtype="str"), pd.Series(plain, dtype="str")
    contenders = ours(lambda: series.numeral.to_number(unit="تومان", magnitudes="fa"))
    contenders["one part"] = lambda: simple.numeral.to_number(unit="تومان")
    return Case(name, expected, contenders, yardstick="one part")


def translating(name, texts, expected, old=PERSIAN, new=ASCII):
    series, table = pd.Series(texts, dtype="str"), str.maketrans(old, new)
    contenders = ours(lambda: series.numeral.translate(new[0])) | {
        "Polars": with_polars(texts, pl.col("x").str.replace_many(list(old), list(new))),
        "DuckDB": with_duckdb(texts, "translate(x, ?, ?)", old, new),
        "pandas": lambda: series.str.translate(table),
    }
    return Case(name, expected, contenders)


def against_pandas(name, texts, expected, finish, dtype="str", **options):
    """`finish` is what the idiom does after `str.translate`."""
    series, table = pd.Series(texts, dtype=dtype), str.maketrans(PERSIAN + "i", ASCII + "j")
    contenders = ours(lambda: series.numeral.to_number(**options))
    contenders["pandas"] = lambda: finish(series.str.translate(table))
    return Case(name, expected, contenders)


def one_odd_row(name, numbers, odd):
    """The column beside itself without that row, with a result of the same dtype."""
    texts, expected = w.plain_text(numbers), numbers.tolist()
    without = pd.Series(texts, dtype="str")
    texts[len(texts) // 2], expected[len(texts) // 2] = w.localize([str(odd)])[0], odd
    series, dtype = pd.Series(texts, dtype="str"), None if isinstance(odd, float) else object

    def without_it():
        result = without.numeral.to_number("۰", dtype=dtype)
        result.iloc[len(texts) // 2] = odd
        return result

    return Case(
        name, expected, ours(lambda: series.numeral.to_number("۰")) | {"without it": without_it}
    )


def cases(rows):
    """For each name, a function that makes the case: the data of all would not fit at once."""
    whole, cents, full = w.integers(rows), w.two_place_floats(rows), w.full_floats(rows)
    persian_marks = {"٬": "", "٫": ".", "\u200e": "", "−": "-"}
    repeated = np.resize(w.integers(1000), rows)

    def coerced(series):
        return pd.to_numeric(series, errors="coerce")

    def integers_in(digits, **options):
        return lambda n: reading(n, w.plain_text(whole, digits), whole, digits, **options)

    def from_persian(make):
        return lambda n: translating(n, w.localize(make(rows)), make(rows))

    def writing_like(style, **options):
        return lambda n: writing_styled(n, cents, style, **options)

    def rounding_up(numbers, precision, **options):
        def style(formatter):
            return formatter.precision(precision).roundingMode(icu.DecimalFormat.kRoundHalfUp)

        return lambda n: writing_styled(n, numbers, style, rounding="half_up", **options)

    signs, two_places = icu.UNumberSignDisplay, icu.Precision.fixedFraction(2)
    euro, three_digits = icu.CurrencyUnit("EUR"), icu.Precision.fixedSignificantDigits(3)
    # ICU takes 96.55 for a tie, though that float is a little less. Its neighbour is no tie.
    near_ties = np.nextafter(cents, 0)

    def as_complex(numbers):
        return w.localize(f"{z.real!r}{z.imag:+}i" for z in numbers.tolist())

    return {
        "read integers": integers_in(PERSIAN),
        "read integers of 1 or 2 digits": lambda n: reading(
            n, w.plain_text(abs(whole) % 100), abs(whole) % 100
        ),
        "read two-place floats": lambda n: reading(n, w.plain_text(cents), cents),
        "read full-precision floats": lambda n: reading(n, w.plain_text(full), full),
        "read grouped decimals": lambda n: reading(
            n, w.persian_style(cents), cents, swaps=persian_marks
        ),
        "read prices with a unit": lambda n: reading(
            n, w.prices(abs(whole)), abs(whole), swaps={"٬": "", " تومان": ""}, unit="تومان"
        ),
        "read integers, 1% junk": lambda n: reading(n, *w.with_junk(rows), errors="coerce"),
        "read integers, zero=None": integers_in(PERSIAN, zero=None),
        "read integers, object dtype": integers_in(PERSIAN, dtype=object),
        "read integers, 1-byte digits": integers_in(ASCII),
        "read integers, 3-byte digits": integers_in(w.BENGALI),
        "read integers, 4-byte digits": integers_in(w.ADLAM),
        "read integers of 16 to 24 digits": lambda n: reading_wide_integers(
            n, w.wide_integers(rows)
        ),
        "read sums of magnitudes": lambda n: reading_sums(n, rows),
        "write integers": lambda n: writing(n, whole),
        "write two-place floats": lambda n: writing(n, cents),
        "write full-precision floats": lambda n: writing(n, full[abs(full) >= 1e-4]),
        "write integers, 3-byte digits": lambda n: writing(n, whole, w.BENGALI),
        "write integers, 4-byte digits": lambda n: writing(n, whole, w.ADLAM),
        "write with a locale": lambda n: writing_with_locale(n, cents),
        "write percent": lambda n: writing_styled(
            n,
            whole % 10**5 / 10**4,
            lambda f: (
                f.unit(icu.MeasureUnit.createPercent())
                .scale(icu.Scale.powerOfTen(2))
                .precision(icu.Precision.fixedFraction(2))
            ),
            percent=True,
            places=2,
        ),
        "write currency": writing_like(lambda f: f.unit(euro), currency="EUR"),
        "write compact": writing_like(
            lambda f: f.notation(icu.Notation.compactLong()), compact="long"
        ),
        "write sign": writing_like(
            lambda f: f.sign(signs.ALWAYS).precision(two_places), sign="always", places=2
        ),
        "write sign, negative": writing_like(
            lambda f: f.sign(signs.NEGATIVE).precision(two_places), sign="negative", places=2
        ),
        "write accounting": writing_like(
            lambda f: f.sign(signs.ACCOUNTING).unit(euro), sign="accounting", currency="EUR"
        ),
        "write significant": lambda n: writing_styled(
            n, near_ties, lambda f: f.precision(three_digits), significant=3
        ),
        "write a range of places": writing_like(
            lambda f: f.precision(icu.Precision.minMaxFraction(0, 2)), places=(0, 2)
        ),
        "write a range of significant digits": lambda n: writing_styled(
            n,
            near_ties,
            lambda f: f.precision(icu.Precision.minMaxSignificantDigits(1, 3)),
            significant=(1, 3),
        ),
        "write with rounding": rounding_up(cents * np.pi, two_places, places=2),
        "write with rounding, all ties": rounding_up(
            (whole % 10**8 * 10 + 5) / 1000, two_places, places=2
        ),
        "write with rounding, significant": rounding_up(cents, three_digits, significant=3),
        "write with min_grouping": lambda n: writing_styled(
            n,
            whole % 20_000 / 1.0,
            lambda f: f.grouping(icu.UNumberGroupingStrategy.MIN2),
            min_grouping=2,
            places=0,
        ),
        "write compact currency": writing_like(
            lambda f: f.notation(icu.Notation.compactShort()).unit(euro),
            compact="short",
            currency="EUR",
        ),
        "write Decimal objects": lambda n: writing_decimals(n, whole),
        "translate dates": from_persian(w.dates),
        "translate prose": from_persian(w.prose),
        "translate dates to Persian": lambda n: translating(
            n, w.dates(rows), w.localize(w.dates(rows)), ASCII, PERSIAN
        ),
        "translate prose to Persian": lambda n: translating(
            n, w.prose(rows), w.localize(w.prose(rows)), ASCII, PERSIAN
        ),
        "1,000 categories": lambda n: against_pandas(
            n, w.plain_text(repeated), repeated, pd.to_numeric, "category"
        ),
        "prose, coerced": lambda n: against_pandas(
            n, w.localize(w.prose(rows)), np.full(rows, np.nan), coerced, errors="coerce"
        ),
        "rationals": lambda n: against_pandas(
            n,
            w.localize(map(str, w.rationals(rows))),
            w.rationals(rows),
            lambda s: s.map(Fraction),
            zero="۰",
        ),
        "complex numbers": lambda n: against_pandas(
            n,
            as_complex(w.complexes(rows)),
            w.complexes(rows),
            lambda s: s.astype(object).map(complex),
        ),
        "one rational among integers": lambda n: one_odd_row(n, whole, Fraction(1, 3)),
        "one huge integer": lambda n: one_odd_row(n, whole, 10**30 + 1),
        "one 17-digit float": lambda n: one_odd_row(n, cents, 0.1 + 0.2),
    }
