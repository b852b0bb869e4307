"""Hypothesis strategies for numbers, for numerals, and for text that nearly is one."""

from decimal import Decimal

from hypothesis import strategies as st
from support import ASCII, ZEROS, in_digits

import pandas_numeral as pn

digit_sets = st.sampled_from(pn.digit_sets())
zeros = st.sampled_from([*ZEROS, "٠"])

rationals = st.integers() | st.fractions()
exact_complexes = st.builds(pn.ExactComplex, rationals, rationals)
decimals = st.builds(
    "{}e{}".format, st.integers(-(10**22), 10**22) | st.integers(-999, 999), st.integers(-12, 3)
)

_EDGES = [2**7, 2**24, 2**53, 2**63, 2**64, 10**19, 10**22, 65520]
_runs = st.one_of(
    st.text(ASCII, min_size=1, max_size=4),
    st.text(ASCII, min_size=1, max_size=24),
    st.text("09", min_size=1, max_size=22),
    st.builds(lambda edge, off: str(edge + off), st.sampled_from(_EDGES), st.integers(-2, 2)),
)


def _one_of(*texts):
    return st.sampled_from(texts)


def _joined(*parts):
    parts = [st.just(part) if isinstance(part, str) else part for part in parts]
    return st.tuples(*parts).map("".join)


_exponents = _joined(_one_of("e", "E", "e+", "e-"), st.integers(0, 30).map(str) | _runs)
_decimals = _joined(_runs | st.just(""), ".", _runs | st.just(""))
_unsigned = st.one_of(
    _runs,
    _decimals,
    _joined(_runs, "/", _runs),
    _joined(_runs | _decimals, _exponents),
    _one_of("inf.0", "nan.0", "0", "0.0", "1.5"),
)
_signs = _one_of("+", "-")
_reals = _joined(_one_of("", "", "+", "-"), _unsigned)
scheme_numerals = _joined(
    _one_of(*[""] * 8, "#e", "#i", "#d", "#E#d", "#d#i"),
    st.one_of(
        _reals,
        _reals,
        _joined(_reals | st.just(""), _signs, _unsigned | st.just(""), "i"),
        _joined(_reals, "@", _reals),
    ),
)


@st.composite
def _grouped(draw):
    mark = draw(_one_of(",", ",", ".", "٬", "،", " ", "'", "\u202f"))
    size = draw(_one_of(3, 3, 2, 4))
    groups = draw(st.lists(st.text(ASCII, min_size=size, max_size=size), max_size=4))
    first, last = (draw(st.text(ASCII, min_size=least, max_size=3)) for least in (1, 3))
    fraction = draw(st.just("") | _joined(_one_of(".", ",", "٫", "/"), _runs))
    return mark.join([first, *groups, last]) + fraction


_FRAMES = [
    *["{}"] * 6,
    *("-{}", "+{}", "\u200e−{}", "{}-", "({})", " {}\n", "\u202b{}\u202c", "{}%", "٪{}", "-{} %"),
    *("{} kg", "{}kg", "-${}", "$-{}", "{} ر.س.", "{} m2", "{} m3", "m2 {}", "{}م"),
    *("{},-", "{}.–", "{}/-", "$ {},--", "- {}", "( {} )", "){}(", "{}+", "{}‰", "{}½", "△{}%"),
    *("{}/=", "{} 1/2", "3 {}", "{}×10⁶", "{} x 10^-3"),
    *("{}[1]", "{}[b] kg", "{} m2*", "※2 {}", "${} kg"),
]
_figures = st.text(ASCII, min_size=1, max_size=4) | _grouped() | _unsigned
_AMOUNTS = [
    *("{} هزار", "{} میلیارد و {} میلیون", "{} هزار و {}", "{} هزار میلیارد", "هزار {}"),
    *("{}万", "{}億{}万", "{}万{}", "{}億{}千{}百万", "{}억 {}만", "{}억", "{}억 {}천"),
    *("{} lakh", "{} CR {} Lakh", "{} dozen", "{} lakh {} dozen"),
]
_amounts = st.builds(str.format, _one_of(*_AMOUNTS), _figures, _figures, _figures)
_dressed = st.builds(str.format, _one_of(*_FRAMES), _grouped() | _unsigned | _amounts)
_words = _one_of(
    "", " ", "-", "—", "N/A", "nan", "1.#IND", "2.#IND", "inf", "-∞", "kg", "-1", "99", "free"
)
_STRAYS = "0159۰۵٥০.,/+-−eEi@#%() \u200e\0x²_ع\U0001e951"


@st.composite
def _near_miss(draw, texts):
    text = draw(texts)
    at = draw(st.integers(0, len(text)))
    return text[:at] + draw(st.text(_STRAYS, max_size=1)) + text[at + draw(st.integers(0, 1)) :]


def _localized(texts):
    return st.builds(in_digits, texts, zeros)


strict_text = scheme_numerals | _near_miss(scheme_numerals)
_plausible = _localized(st.one_of(_dressed, _dressed, scheme_numerals, _words))
messy_text = st.one_of(_plausible, _plausible, _near_miss(_plausible))


@st.composite
def messy_columns(draw):
    """With rows that share a shape and differ in their digits, as the rows of a plan do."""
    texts = draw(st.lists(messy_text, min_size=1, max_size=6))
    random = draw(st.randoms(use_true_random=True))
    twins = [with_other_digits(text, random) for text in texts * 3]
    return draw(st.permutations(texts + twins + [None] * draw(st.integers(0, 2))))


def with_other_digits(text, random):
    choices = random.choice([range(10), [0, 0, 0, 1], [9], [0]])
    return "".join(
        each
        if (value := pn.digit_value(each)) is None
        else chr(ord(each) - value + random.choice(choices))
        for each in text
    )


_RANGES = [
    "{}-{}",
    "{} – {}",
    "{} to {}",
    "از {} تا {}",
    "{}～{}",
    "between {} and {}",
    "{} থেকে {}",
]
_BOUNDS = {"<{}": 1, "up to {}": 1, "{}以下": 1, "{}+": 0, "от {}": 0, "{} or more": 0}
_WORDINGS = {"{}": 1, "${}": 1, "{} kg": 1, "{} million": 10**6, "{}万円": 10**4, "{} هزار": 1000}


@st.composite
def ranges(draw):
    """Texts in any digit set, the options that state their marks, and the ends of each."""
    zero, (wording, factor) = draw(digit_sets).zero, draw(st.sampled_from([*_WORDINGS.items()]))
    decimal, thousands = draw(_one_of(".,", ",.", "٫٬"))
    places, texts, expected = draw(st.integers(0, 3)), [], []
    numbers = st.integers(0, 10**8).map(lambda number: Decimal(number).scaleb(-places))
    for ends in draw(st.lists(st.tuples(numbers, numbers).map(sorted), min_size=1, max_size=4)):
        marks = {ord("."): decimal, ord(","): thousands}
        low, high = (wording.format(in_digits(f"{end:,f}".translate(marks), zero)) for end in ends)
        values, frame = [float(end * factor) for end in ends], draw(_one_of(*_RANGES, *_BOUNDS))
        texts.append(frame.format(low, high))
        expected.append(
            tuple(values)
            if frame in _RANGES
            else (None, values[0])
            if _BOUNDS[frame]
            else (values[0], None)
        )
    return texts, {"decimal": decimal, "thousands": thousands}, expected


_CELL_WORDS = _one_of(
    *("5", "12", "1.5", "۳۴", "1,200", "7 1/2", "-", "–", "~", "+", "<", ">=", "%", "$", "€", "·"),
    *("to", "from", "and", "about", "or more", "تا", "以上", "kg", "m", "m2", "K", "million", "万"),
    *("zebra", "qux", "Жук", "猫", "زرد", "(", ")", "[", "]", "May", "/", ":", "\u200e", "\n", "△"),
)
wordy_cells = st.lists(st.tuples(_CELL_WORDS, _one_of(" ", " ", "")).map("".join), max_size=7).map(
    "".join
)


_CONVENTIONS = [".,", ",.", ", ", ".'", "٫٬", ".", ","]
_DRESSES = {
    **dict.fromkeys(("{}", "{}", "${}", "{} €", "{} kg", "{} تومان", "Price: {}", "{} widgets"), 1),
    "{}%": Decimal("0.01"),
    "{} million": 10**6,
    "€{}M": 10**6,
    "{}万円": 10**4,
    "{} هزار": 1000,
}
# Each with its value, if it has one.
_STRAY_CELLS = {
    **dict.fromkeys(("", "-", "..", "n/a", "unknown", "5-7", "<5", "2020-01-02", "T3", "SR-14")),
    "△5": -5,
    "5K": 5000,
    "7 dozen": 84,
    "#DIV/0!": None,
    None: None,
}


@st.composite
def known_tables(draw):
    """A table of text in one convention, and for each label the values of its cells."""
    (decimal, *thousands), zero = draw(_one_of(*_CONVENTIONS)), draw(_one_of("0", "0", "۰", "০"))
    marks, rows = {ord("."): decimal, ord(","): "".join(thousands)}, draw(st.integers(1, 14))
    texts, values = {}, {}
    for label in "abc"[: draw(st.integers(1, 3))]:
        dress, factor = draw(st.sampled_from([*_DRESSES.items()]))
        # In these digits, a lone 9,999 is a group by the released rules.
        places = draw(
            _one_of(0, 0, 1, 2, 2 if decimal == "," and (zero != "0" or "万" in dress) else 3)
        )
        numbers = st.integers(-999, draw(_one_of(999, 99_999, 10**9)))
        cells = []
        for _ in range(rows):
            number = Decimal(draw(numbers)).scaleb(-places)
            text = dress.format(in_digits(f"{number:,f}".translate(marks), zero))
            is_stray = not draw(st.integers(0, 11))
            cells.append(
                draw(st.sampled_from([*_STRAY_CELLS.items()]))
                if is_stray
                else (text, number * factor)
            )
        texts[label], values[label] = map(list, zip(*cells, strict=True))
    return texts, values


# Forms that bring up a question or an assumption, each with a place for a figure.
_TROUBLES = [
    *("{}", "{}", "{}", "({})", "{}-", "{}+", "{}%", "${}", "€{}", "{}¢", "△{}", "<{}", "{} D"),
    *("{}k", "{}K", "{}M", "{}G", "{} m", "{}L", "₹{}Cr", "{} kg", "{} g", "{}lbs", "{} p", "{} C"),
    *("{}/5", "{} km (3 mi)", "{} (a)", "{}[2]", "{}-99", "{}C", "{} ﻣﻴﻠﻴﻮﻥ", "{} درصد", "{} €/m2"),
    *("{} owls", "{} லட்சம்", "1万{}", "{}/100g", "Price: {}", "yes", "no", "NULL", "..", "$ -"),
]
_FIGURES = [
    *("7", "07", "42", "748", "1994", "7720", "0.5", "3.25", "1,5", "9.267", "18.000"),
    *("41,250", "0,803", "1,234.5", "2.182.763", "1,0875", "3e-350"),
]


@st.composite
def troubled_columns(draw, length):
    """A few forms and figures, mixed in any proportion."""
    forms = draw(st.lists(st.sampled_from(_TROUBLES), min_size=1, max_size=3))
    figures = draw(st.lists(st.sampled_from(_FIGURES), min_size=1, max_size=4))
    cell = st.builds(str.format, st.sampled_from(forms), st.sampled_from(figures))
    zero, texts = draw(st.sampled_from("000۰")), st.lists(cell, min_size=length, max_size=length)
    return [in_digits(each, zero) for each in draw(texts)]


@st.composite
def troubled_tables(draw):
    length = draw(st.integers(1, 14))
    return {name: draw(troubled_columns(length)) for name in "abc"[: draw(st.integers(1, 3))]}
