"""Hold each sentence of a report to the table. These tests share no code with the rules."""

import math
import re
import unicodedata
import warnings
from fractions import Fraction

import pandas as pd
from support import cells, cleaned

import pandas_numeral as pn
from pandas_numeral._diagnostics.quoting import shown

MARKS = {"the comma": ",", "the point": r"\.", "the slash": "/"}
SCALING = "[%٪％‰؉]"
DASH = "[-−–－‐‑]"


def numbers_of(texts, options):
    with warnings.catch_warnings(action="ignore"):
        return cells(pn.to_number(pd.Series(texts, dtype=object), **options, errors="coerce"))


def is_same(printed, number):
    if number is None or printed == repr(number):
        return number is not None
    digits = printed.removeprefix("Decimal('").removesuffix("')")
    return math.isclose(Fraction(digits), number, rel_tol=1e-15)


def in_ascii(text):
    visible = (each for each in text if unicodedata.category(each) != "Cf")
    return "".join(str(unicodedata.decimal(each, each)) for each in visible)


def has(pattern):
    return lambda cell: re.search(pattern, in_ascii(cell), re.DOTALL)


def groups(mark, cell):
    """The mark stands before three digits."""
    return re.search(rf"\d{mark}\d\d\d", in_ascii(cell))


def proves_a_group(mark, cell):
    """It has a second mark, or a closing dash."""
    return groups(mark, cell) and re.search(r"\d\D\d+\D(\d|[-–−—=])", in_ascii(cell))


def proves_a_decimal(mark, cell):
    """It cannot be a group: by its places, its whole part, a second mark, or an exponent."""
    by_places = rf"{mark}(\d\d?|\d{{4,}})(?!\d)"
    by_whole_part = rf"(\d{{4}}|(?<!\d)0\d*|\d\D\d\d\d|(?<!\d)){mark}\d"
    return re.search(
        rf"{by_places}|{by_whole_part}|{mark}\d+ ?[eE×x*·]|{mark}[-–−—]", in_ascii(cell)
    )


# What the words around a quoted cell, at the @, claim of it. M stands for a mark.
CLAIMS = {
    "leading zeros, as identifiers do: @": has(r"(?<![\d.,])0\d"),
    "phone numbers or identifiers, such as @": lambda cell: sum(map(str.isdigit, cell)) >= 8,
    "ip addresses, such as @": has(r"\d+\.\d+\.\d+\.\d+"),
    "dates or times, such as @": has(r"\d:\d\d|\d{4}|\d/\d+/\d\d|[^\W\d]"),
    "years followed by words, such as @": has(r"\d{4}.*[^\W\d]"),
    "ordinal numbers, such as @": has(r"[^\W\d]"),
    "ranges or pairs of numbers, such as @": has(r"[\d½¼¾]\D*[\d½¼¾]"),
    "two numbers, as @ does": has(r"[\d½¼¾]\D+[\d½¼¾]"),
    "codes, such as @": has(r"(?=.*\d)(?=.*[A-Za-z])"),
    "classes, some with a letter, such as @": has(r"\d[^\W\d]|[^\W\d]\d"),
    "parts of names, as in @": has(r"(?=.*[\d½¼¾])(?=.*[^\W\d])"),
    "the parentheses in @ may": has(r"[(（]"),
    "every number is like @": has(r"[(（]"),
    "@ has a remark in brackets": has(r"\S.*[(（]"),
    "the dash in @ may be a minus": has(rf"\d.*{DASH}"),
    "the trailing dash in @": has(DASH),
    "@ has a percent sign": has(SCALING),
    "@ has none": lambda cell: not re.search(SCALING, cell),
    "the slash in @": has("/"),
    "@ is a fraction": has("/"),
    "@ has no decimals": has(r"^\D*\d{3}(\D|$)"),
    "the m in @ is metres": has(r"\sm"),
    "notes are dropped, as in @": has(r"[\[［(（*†‡※＊]"),
}
MARK_CLAIMS = {
    "M is the thousands separator, as @ shows": proves_a_group,
    "M is the decimal separator, as @ shows": proves_a_decimal,
    "M is the decimal separator, though only @ shows": proves_a_decimal,
    "M in @ is a thousands separator": groups,
    "M in @ may be a thousands": groups,
    "M in @ is a decimal separator": groups,
}


def check_report(table, **options):
    """Return how many claims about a quoted cell were checked."""
    report = pn.report(table, **options)
    numbers, _ = cleaned(table, **options)
    checked = 0
    for entry in report._entries:
        texts = [each for each in cells(table[entry["label"]]) if isinstance(each, str)]
        checked += check_quotes(entry, texts, table.columns)
        check_answers(entry, table, options)
        if entry["status"] == "converted":
            check_counts(entry, cells(numbers[entry["label"]]))
            check_steps(entry, list(set(texts)))
        if "extract()" in "".join(entry["why"][::2]):
            check_pointer(texts, options)
        if entry["why"][0].startswith("It has no digits"):
            assert not any(map(str.isdecimal, "".join(texts)))
    assert report.answers.keys() >= report.questions.keys()
    assert not pn.report(table, overrides=report.answers, **options).questions
    return checked


def check_quotes(entry, texts, labels):
    why, by_shown = entry["why"], {shown(each): each for each in texts}
    checked = 0
    for at in range(1, len(why), 2):
        before, quoted, suffix = why[at - 1 : at + 2]
        if before.endswith("judging by column "):
            assert quoted in map(shown, labels)
        elif quoted not in by_shown:
            assert any(folded(quoted) in folded(each) for each in texts), why
        else:
            cell = by_shown[quoted]
            if before == " in ":  # a word, and then the cell that has it
                assert folded(why[at - 2]) in folded(cell), why
            results = list(tested_claims(f"{before}@{suffix}".lower(), cell))
            assert all(results), why
            checked += len(results)
    return checked


def tested_claims(words, cell):
    yield from (test(cell) for claim, test in CLAIMS.items() if claim in words)
    for name, mark in MARKS.items():
        made = (test for claim, test in MARK_CLAIMS.items() if claim.replace("M", name) in words)
        yield from (test(mark, cell) for test in made)


def folded(text):
    plain = unicodedata.normalize("NFKC", text).translate(str.maketrans("يىك", "ییک"))
    return re.sub(r"\\[nt]|\\x\w\w|\\u\w{4}|[\s.…ـ]", "", plain).lower()


def check_answers(entry, table, options):
    """Each gives the number that it promises."""
    label = entry["label"]
    quoted = [entry["rescued"]] if entry["rescued"] else entry["why"][1::2]
    rows = [row for row, each in enumerate(cells(table[label])) if shown(each) in quoted]
    for effect, answer in entry["answers"]:
        result = cells(cleaned(table, overrides={label: answer}, **options)[0][label])
        if answer is None:
            assert (effect, result) == ("to keep the text", cells(table[label]))
        elif promised := re.match(r"to read it as ([^, ]+)", effect):
            assert any(is_same(promised[1], result[row]) for row in rows), (effect, entry["why"])
        else:
            assert effect.startswith("to make it missing")
            assert any(result[row] is None for row in rows), (effect, entry["why"])


def check_counts(entry, column):
    numbers = [each for each in column if each is not None]
    assert (entry["read"], entry["missing"] + entry["refused"]) == (
        len(numbers),
        column.count(None),
    )
    assert entry["extremes"] == ((min(numbers), max(numbers)) if numbers else None)
    if entry["reading"] is not None:
        assert [entry["reading"]] == numbers_of([entry["example"]], entry["options"])


def check_steps(entry, texts):
    """The refused cells are refused, and each step that changes a value is named."""
    why = "".join(entry["why"]).lower()
    pairs = zip(texts, numbers_of(texts, entry["options"]), strict=True)
    read = {text: number for text, number in pairs if number is not None}
    assert {cell for cell, _ in entry["refusals"]}.isdisjoint(map(shown, read))
    if any(re.search(SCALING, text) for text in read):
        assert re.search(SCALING, why), why
    if any(number < 0 and not re.search(DASH, text) for text, number in read.items()):
        assert "minus" in why or "a negative number" in why or "by -" in why, why
    if "as it is written" in why:
        assert not any(re.search(r"\d[^\d.．٫eE×x*·^⁄]\d", in_ascii(text)) for text in read), why


def check_pointer(texts, options):
    with warnings.catch_warnings(action="ignore"):
        parts = pn.extract([each for each in texts if re.search(r"\d", each)], **options)
    assert 2 * parts["relation"].count() >= len(parts), texts
