"""Seeded columns to convert, and the results that Python itself gives for them."""

from fractions import Fraction
from functools import cache
from hashlib import md5
from itertools import cycle
from random import Random
from string import ascii_lowercase

import numpy as np
import pandas as pd

import pandas_numeral as pn

ASCII = "0123456789"
PERSIAN = "۰۱۲۳۴۵۶۷۸۹"
BENGALI = "০১২৩৪৫৬৭৮৯"
ADLAM = "".join(chr(0x1E950 + value) for value in range(10))
WORDS = ["قیمت", "خانه", "در", "خیابان", "آزادی", "با", "متر", "و", "اتاق", "طبقه", "سال", "نوساز"]
JUNK = ["توافقی", "تماس بگیرید", "?", "{0}x{0}", "قبل از {0}", "{0}..", "{0}-{0}"]


def localize(texts, digits=PERSIAN, **marks):
    table = str.maketrans({**dict(zip(ASCII, digits, strict=True)), **marks})
    return [text.translate(table) for text in texts]


@cache
def integers(rows, seed=0):
    """One to nine digits, each length as likely as any other, and half of them negative."""
    random = np.random.default_rng(seed)
    return (10 ** random.uniform(0, 9, rows)).astype(np.int64) * random.choice([-1, 1], rows)


def two_place_floats(rows):
    return integers(rows) / 100


def full_floats(rows):
    random = np.random.default_rng(1)
    return random.normal(size=rows) * 10 ** random.uniform(0, 6, rows)


def plain_text(numbers, digits=PERSIAN):
    return localize(map(repr, numbers.tolist()), digits)


def persian_style(numbers):
    """Groups, two places, and a bidi mark before U+2212, as the `fa` locale has them."""
    texts = (f"{number:,.2f}" for number in numbers.tolist())
    return localize(texts, **{",": "٬", ".": "٫", "-": "\u200e−"})


def prices(numbers):
    return localize((f"{number:,} تومان" for number in numbers.tolist()), **{",": "٬"})


def with_junk(rows):
    """Integers of which one in a hundred is replaced; and the numbers, with NaN there."""
    numbers, random = integers(rows), np.random.default_rng(2)
    texts, expected = list(map(str, numbers.tolist())), numbers.astype(float)
    for row in random.choice(rows, rows // 100, replace=False):
        texts[row] = JUNK[random.integers(len(JUNK))].format(abs(numbers[row]))
        expected[row] = np.nan
    return localize(texts), expected


def dates(rows):
    parts = np.random.default_rng(3).integers([1300, 1, 1], [1405, 13, 30], (rows, 3))
    return [f"{year}/{month:02}/{day:02}" for year, month, day in parts.tolist()]


def prose(rows):
    """Seven words and a number: next to no two rows share a shape."""
    random = np.random.default_rng(4)
    words = np.array(WORDS, object)[random.integers(len(WORDS), size=(rows, 8))]
    words[np.arange(rows), random.integers(8, size=rows)] = np.abs(integers(rows)).astype(str)
    return list(map(" ".join, words.tolist()))


def rationals(rows):
    pairs = zip(integers(rows).tolist(), np.abs(integers(rows, 5)).tolist(), strict=True)
    return [Fraction(*pair) for pair in pairs]


def complexes(rows):
    return two_place_floats(rows) + 1j * (integers(rows, 6) / 100)


def wide_integers(rows):
    """Sixteen to twenty-four digits, each length as likely as any other."""
    random = Random(7)
    sizes = (10 ** random.randint(15, 23) for _ in range(rows))
    return [random.randrange(size, 10 * size) for size in sizes]


def sums(rows):
    """Billions and millions of tomans; the same digits as one part; and the sums."""
    pairs = np.random.default_rng(8).integers(1, [100, 1000], (rows, 2))
    texts = localize(f"{a} میلیارد و {b} میلیون تومان" for a, b in pairs.tolist())
    plain = localize(f"{a * 1000 + b} تومان" for a, b in pairs.tolist())
    return texts, plain, pairs @ [10**9, 10**6]


def own_shapes(rows):
    """No two rows share a shape."""
    letters = str.maketrans(ASCII, "abcdfghjno")
    return [f"۱۲ {str(row).translate(letters)}" for row in range(rows)]


def write_listings(path, rows):
    """Write a CSV file, with one price in a hundred that is refused, and a recipe beside it."""
    dtypes = {"price": "int64", "area": "decimal(8, 2)", "change": "float64"}
    recipe = pn.Recipe({name: {"locale": "fa", "dtype": each} for name, each in dtypes.items()})
    recipe.save(path.with_suffix(".toml"))
    with path.open("w", encoding="utf-8") as file:
        file.write("id,price,area,change\n")
        for seed in range(10):
            numbers = abs(pd.Series(integers(rows // 10, seed)))
            numbers = {"id": numbers, "price": numbers, "area": numbers % 10**5 / 100}
            frame = pn.to_numeral(pd.DataFrame(numbers), locale="fa").assign(change="۱٫۵٪")
            frame.loc[::100, "price"] = "۱۲ یا ۱۳"
            frame.to_csv(file, header=False, index=False)


def write_flats(path, rows):
    """Write a CSV file of two text and three number columns, and its recipe. Return the numbers."""
    random = np.random.default_rng(11)
    numbers = pd.DataFrame(
        {
            "price": random.lognormal(21, 1, rows).astype(np.int64),
            "area": random.integers(2000, 40_000, rows) / 100,
            "views": random.integers(1000, size=rows),
        }
    )
    words = pd.Series(WORDS, dtype="str")
    first, second = (words.take(random.integers(len(words), size=rows)).array for _ in range(2))
    codes = "flat " + pd.Series(random.permutation(rows)).astype("str") + "-a"
    table = pd.DataFrame({"code": codes, "title": first + " " + second})
    table = table.join(pn.to_numeral(numbers, locale="fa"))
    table.to_csv(path, index=False)
    keep_text = dict.fromkeys(["code", "title"])
    pn.report(table[:100_000], overrides=keep_text).recipe.save(path.with_suffix(".toml"))
    return [number for name in numbers for number in numbers[name].tolist()]


def salaries(rows):
    """Ranges such as $53K-$91K, and their high ends."""
    lows = np.random.default_rng(9).integers(20, 150, rows)
    highs = lows + np.random.default_rng(10).integers(5, 90, rows)
    return [f"${low}K-${high}K" for low, high in zip(lows, highs, strict=True)], highs * 1000


def with_hashes(rows):
    hashes = [md5(str(row).encode()).hexdigest() for row in range(rows)]
    numbers = np.abs(integers(rows))
    columns = {"hash": hashes, "n price": prices(numbers), "n count": plain_text(numbers % 1000)}
    return pd.DataFrame(columns, dtype="str")


def catalogue(rows, width):
    """A shop's table in English. The label of each column of numbers starts with n."""
    random = Random(rows + width)
    vocabulary = [
        "".join(random.choices(ascii_lowercase, k=random.randint(2, 9))) for _ in range(3000)
    ]

    def words(count):
        return " ".join(random.choices(vocabulary, k=count))

    makers = {
        "title": lambda: (
            f"{words(2).title()} {random.choice(['', '', words(1), random.randint(2, 999)])}"
        ),
        "n price": lambda: f"${random.lognormvariate(5, 2):,.2f}",
        "description": lambda: (
            f"{words(9)} {random.randint(1, 500)} {words(random.randint(3, 20))}."
        ),
        "n reviews": lambda: random.choice(
            [f"{int(random.lognormvariate(5, 3)):,}"] * 30 + ["none"]
        ),
        "date": lambda: (
            f"{random.randint(1990, 2025)}-{random.randint(1, 12):02}-{random.randint(1, 28):02}"
        ),
        "url": lambda: (
            f"https://example.org/{words(2).replace(' ', '/')}/{random.randint(1, 10**6)}"
        ),
        "n weight": lambda: f"{random.randint(1, 999) / 10} kg",
        "brand": lambda: random.choice(vocabulary[:40]),
        "address": lambda: f"{random.randint(1, 2000)} {words(1).title()} Street",
        "n discount": lambda: random.choice([f"{random.randint(1, 70)}%", "-"]),
    }
    chosen = zip(range(width), cycle(makers.items()), strict=False)
    return pd.DataFrame(
        {f"{name} {at}": [make() for _ in range(rows)] for at, (name, make) in chosen}
    )
