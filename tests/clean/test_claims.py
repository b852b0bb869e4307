"""Whatever a report says is true of the table."""

import pandas as pd
import pytest
import strategies
from claims import check_report
from corpus import FILES, labelled_tables
from hypothesis import given
from support import case_file, corpus_file, sweep

import pandas_numeral as pn
from pandas_numeral._clean.finding_words import why
from pandas_numeral._diagnostics.quoting import plain
from pandas_numeral._inference.evidence.draft import Observation
from pandas_numeral._inference.evidence.topics import Topic
from pandas_numeral._inference.judging.finding import Finding

CASES = [*case_file("answers.jsonl"), *case_file("clean.jsonl")]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["why"])
def test_the_cases(case):
    options = {name: each for name, each in case["options"].items() if name != "overrides"}
    check_report(pd.DataFrame(case["table"]), **options)


@pytest.mark.parametrize("cell", ["75 △[23] net", "75 net[23] Dr", "75 kg[23] net", "$75 k[23] a"])
def test_digits_beside_the_number_are_quoted_as_they_stand(cell):
    check_report(pd.DataFrame({"x": [cell, "12", "15"]}))


@given(strategies.known_tables())
def test_made_up_tables(table):
    check_report(pd.DataFrame(table[0], dtype=object))


@given(strategies.troubled_tables())
def test_tables_with_questions(table):
    check_report(pd.DataFrame(table, dtype=object))


@pytest.mark.full
@pytest.mark.parametrize("name", FILES)
def test_real_tables(name):
    tables = sweep(labelled_tables(corpus_file(FILES[name])), 100)
    assert sum(check_report(table) for _, table, _ in tables) > len(tables)


POINTER = "; extract() can split such cells."


@pytest.mark.parametrize(
    ("texts", "why"),
    [
        (
            ["690 €", "1.200 €"],
            "The unit is '€'; the point in '1.200 €' is a thousands separator, "
            "as '690 €' has no decimals.",
        ),
        (["1,200", "12.5"], "The comma in '1,200' is a thousands separator, as '12.5' shows."),
        (
            ["Tk 9,500"],
            "The unit is 'Tk'; the comma in 'Tk 9,500' is a thousands separator, "
            "as is usual beside 'Tk'.",
        ),
        (["11", "12", "07"], "It has leading zeros, as identifiers do: '07'."),
        (["75.2%"], "'%' multiplies by 0.01."),
        (["Price: 5"], "'Price:' is dropped."),
        (["(6.5%)", "7.2%"], "'%' multiplies by 0.01; parentheses mean a negative number."),
        (["6.50-", "7.25"], "The trailing dash in '6.50-' is a minus sign."),
        (["700/-"], "The end of '700/-' means that it has no cents."),
        (["7 1/2"], "'7 1/2' is a fraction."),
        (["41[b]"], "Notes are dropped, as in '41[b]'."),
        (["2 lakh"], "'lakh' is 100,000."),
        (["12", "3.5"], "Each is read as it is written."),
        (["1.2.4"], "It holds other text, such as '1.2.4'."),
        (["3–1", "2–1", "1–2"], "It holds ranges or pairs of numbers, such as '3–1'."),
        (["1-3", "2-5"], "It holds ranges or pairs of numbers, such as '1-3'" + POINTER),
        (["1,200-1,500"], "It holds ranges or pairs of numbers, such as '1,200-1,500'."),
        (
            ["1998 Winter Games"],
            "It holds years followed by words, such as '1998 Winter Games'.",
        ),
        (["5", "6", "5-6"], "Some cells hold two numbers, as '5-6' does" + POINTER),
        (["$5", "€7", "$9"], "'€7' may be in a different unit from '$5'" + POINTER),
        (["99¢", "1.20"], "'99¢' may be hundredths of the unit of '1.20'."),
        (["12%", "18"], "'12%' has a percent sign, and '18' has none."),
        (["5K", "7"], "'K' in '5K' may multiply the number."),
        (["12,5", "3,25", "1.5"], "'3,25' cannot be read with the separators of the other cells."),
    ],
)
def test_the_sentence(texts, why):
    assert pn.report(texts).to_frame()["why"].item() == why


def test_an_open_question_says_what_became_of_its_cell():
    why = pn.report(["(6)", "7"], overrides={None: {}}).to_frame()["why"].item()
    assert why.endswith("a negative number, and '(6)' was read as -6.")


def test_a_new_topic_needs_only_its_words():
    observation = Observation(Topic("{cell} is taken as it stands"), "7")
    finding = Finding("converted", assumptions=[observation])
    assert plain(why(finding)) == "Assumed: '7' is taken as it stands."
