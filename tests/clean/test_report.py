"""The report as data, in a terminal, and in a browser."""

import io
import json
import pickle
import re
import unicodedata
from html import unescape

import pandas as pd
import pytest
from support import cleaned, run_chromium

import pandas_numeral as pn

MARKUP = "<img src=x onerror=document.title='run'>"
TABLE = pd.DataFrame(
    {
        "id": ["007", "012", "031"],
        "قیمت": ["۳ میلیارد و ۴۰۰ میلیون تومان", "۹۸۰ میلیون تومان", "توافقی"],
        "ভোট": ["১২,৪৫,৩০০", "—", "৪,১০০"],
        "冊数" * 30: ["35" + "冊" * 20] * 3,
        'it\'s "odd"': ["△75", "310", "42"],
        MARKUP: ["1", "2", "<img onerror=x>"],
        "<b>": ["5 <i>", "7 <i>", "9"],
    }
)
REPORT = TABLE.numeral.report()


def test_as_a_frame():
    frame = REPORT.to_frame()
    assert frame.index.tolist() == TABLE.columns.tolist()
    assert frame.loc["قیمت"].tolist()[:6] == ["converted", 2, 0, 1, TABLE["قیمت"][0], 3_400_000_000]
    assert frame.loc["id"].tolist()[:6] == ["text", 0, 0, 0, "007", None]
    assert frame.columns.tolist() == [
        "status",
        "read",
        "missing",
        "refused",
        "example",
        "reading",
        "why",
    ]
    assert all(why.endswith(".") and "\n" not in why for why in frame["why"])


def test_it_can_be_stored_and_not_changed():
    REPORT.options["قیمت"]["unit"].clear()
    copy = pickle.loads(pickle.dumps(REPORT))
    assert copy.options["قیمت"]["unit"] == ["تومان"]
    assert json.loads(json.dumps(copy.options)) == REPORT.options
    assert (str(copy), copy.questions) == (repr(REPORT), REPORT.questions)


def test_in_a_terminal_questions_come_first_and_lines_fit():
    text = str(REPORT)
    assert text.index("QUESTIONS") < text.index("CONVERTED") < text.index("LEFT AS TEXT")
    widths = [
        sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in line)
        for line in text.split("\n")
    ]
    assert max(widths) < 80
    assert "Refused: 'توافقی'." in text


def test_each_printed_answer_can_be_pasted():
    expected = [
        {label: each}
        for label, answers in REPORT.questions.items()
        for each in (answers if REPORT.answers[label] is not None else [None, *answers])
    ]
    assert [eval(each) for each in re.findall(r"overrides=(.*)", str(REPORT))] == expected
    codes = re.findall("<code>(.*?)</code>", REPORT._repr_html_())
    assert [
        eval(unescape(re.sub("<.*?>", "", each)).removeprefix("overrides=")) for each in codes
    ] == expected


def test_the_html_needs_nothing_and_isolates_each_cell():
    html = REPORT._repr_html_()
    tags = {
        "div",
        "style",
        "p",
        "b",
        "table",
        "thead",
        "tbody",
        "tr",
        "th",
        "td",
        "bdi",
        "span",
        "code",
    }
    assert set(re.findall(r"<(\w+)", html)) == tags
    assert not re.search("url\\(|@import|http", html)
    assert not re.search("[\u0600-\u06ff]", re.sub("<bdi.*?</bdi>", "", html))


PAGE = """<!doctype html><meta charset="utf-8"><title>quiet</title>
<body style="background:{0};color:{1};width:700px">{2}<pre id="found"></pre>
<script>onload = () => {{
  const all = selector => [...document.querySelectorAll(selector)];
  found.textContent = JSON.stringify({{
    title: document.title,
    images: all("img, i").length,
    cells: all("bdi").map(each => each.textContent),
    colours: [...new Set(all("td, th, code").map(each => getComputedStyle(each).color))],
    bars: all(".pn-bar")[0] && [...all(".pn-bar")[0].children].map(each => each.offsetWidth),
    width: all(".pn-report")[0].scrollWidth,
    height: all(".pn-report")[0].offsetHeight,
  }});
}}</script>"""


@pytest.mark.full
@pytest.mark.parametrize("theme", [("white", "rgb(0, 0, 0)"), ("black", "rgb(230, 230, 230)")])
@pytest.mark.parametrize("copies", [1, 29])
def test_in_a_browser(tmp_path, theme, copies):
    table = pd.concat([TABLE.add_suffix("'" * each) for each in range(copies)], axis=1)
    page = tmp_path / "report.html"
    page.write_text(PAGE.format(*theme, table.numeral.report()._repr_html_()), "utf-8")
    dom = run_chromium(page, "--dump-dom")
    found = json.loads(unescape(re.search('<pre id="found">(.*?)</pre>', dom)[1]))
    assert (found["title"], found["images"], found["colours"]) == ("quiet", 0, [theme[1]])
    assert {"<img onerror=x>", "توافقی", "১২,৪৫,৩০০"} <= set(found["cells"])
    assert found["bars"][0] == pytest.approx(2 * found["bars"][1], abs=2)
    assert found["width"] <= 700
    assert found["height"] < 1200


def test_like_columns_share_an_entry():
    asked = {f"q{at}": ["41,250", f"38,90{at}"] for at in range(9)}
    names = {f"n{at}": ["Oslo", "Bern"] for at in range(9)}
    report = pd.DataFrame(asked | names).numeral.report()
    text = str(report)
    assert (text.count("may be a thousands"), text.count("no digits")) == (1, 1)
    assert ", ".join(asked) in text
    assert f"{', '.join(names)}: Each has no digits." in text
    assert report._repr_html_().count('<th scope="row">') == 2
    assert len(report.to_frame()) == 18


@pytest.mark.parametrize("repeats", [1, 100])
@pytest.mark.parametrize(
    ("texts", "span"),
    [
        (["(1,250.5)", "(1,450.5)", "70", "90", "80"], "from -1450.5 to 90.0"),
        (["9e1", "1e9", "5e0"], "from 5.0 to 1000000000.0"),
        (["۹۰۰", "۲ هزار", "۷ هزار"], "from 900 to 7000"),
    ],
)
def test_a_converted_column_shows_its_extremes(texts, span, repeats):
    report = pd.Series(texts * repeats).numeral.report()
    assert span in " ".join(str(report).split())
    assert span in report._repr_html_()


def test_a_refused_cell_gets_an_answer():
    report = pd.DataFrame({"x": ["3"] * 20 + ["5+"]}).numeral.report()
    assert "- to read '5+' as 5: overrides={'x': {'unit': ['+']}}" in str(report)
    assert (report.questions, report.answers) == ({}, {})


@pytest.mark.parametrize(("columns", "scrolls"), [(12, False), (13, True)])
def test_a_part_of_many_columns_scrolls_even_if_they_share_an_entry(columns, scrolls):
    table = pd.DataFrame({f"n{at}": ["Oslo"] for at in range(columns)})
    assert ('<div class="pn-scroll">' in table.numeral.report()._repr_html_()) is scrolls


def why(column):
    return pn.report(pd.Series(column, dtype=object)).to_frame()["why"].item()


@pytest.mark.parametrize(
    ("cell", "kind"),
    [
        ("2018-02", "dates or times"),
        ("2011-12", "ranges or pairs"),
        ("RE201802-135", "codes"),
        ("5' 6\"", "other text"),
        ("$5-$7", "ranges or pairs"),
        (pd.Timestamp("2026-01-02"), "neither text nor numbers"),
    ],
)
def test_the_kind_of_a_text(cell, kind):
    assert why([cell]).startswith(f"It holds {kind}")


def test_a_word_is_printed_in_the_letters_of_the_data():
    assert "The unit is 'جنيه'" in why(["625,000 جنيه", "1,250,000 جنيه"])
    assert "'جنيه' is next" in pn.problems(["5 ألف جنيه"], magnitudes="ar")["reason"].item()
    assert pn.report(["5", "6", "غير متاح"]).recipe.options[None]["na_values"] == ["غير متاح"]


def test_money_is_not_called_a_percentage():
    assert why(["12%", "$55.0"]) == "'12%' has a percent sign, and '$55.0' has none."


def test_the_example_has_the_commonest_shape():
    assert pn.report(["1,250,000,000.5", "10", "12", "7"]).to_frame()["example"].item() in (
        "10",
        "12",
    )


def test_a_dash_before_a_measure_is_missing():
    assert cleaned(["5 kg", "- kg", "7 kg", "–kg"]) == ([5, None, 7, None], "")


@pytest.mark.parametrize(
    ("content", "separator"),
    [
        ("a;b\nx;5", ";"),
        ("a;b\nx;1,5", ";"),
        ("a\tb\nx\t5", "\t"),
        ("a;b, c\nx;1,5", ";"),
        ("a;b,c\nx,5", ""),
    ],
)
def test_a_file_that_was_read_with_the_wrong_separator(content, separator):
    message = cleaned(pd.read_csv(io.StringIO(content), dtype=str))[1]
    assert f"sep={separator!r}" in message if separator else not message


def test_the_extremes_of_a_complex_column_are_those_of_its_real_numbers():
    table = pd.DataFrame({"x": ["1+2i", "3", "5", "4"]})
    report = pn.report(table, overrides={"x": {"dtype": "complex128"}})
    assert "from 3.0 to 5.0" in " ".join(str(report).split())
    assert report.recipe.apply(table)["x"].tolist() == [1 + 2j, 3, 5, 4]


def test_a_group_of_text_columns_says_whose_example_it_shows():
    table = pd.DataFrame({"id": ["007", "012"], "zip": ["01067", "04109"]})
    assert "'007'. The example is from id." in " ".join(str(pn.report(table)).split())


@pytest.mark.parametrize("label", ["قیمت", "מחיר", "price ٢"])
def test_counts_are_named_and_kept_off_the_line_of_a_right_to_left_label(label):
    text = str(pn.report(pd.DataFrame({label: ["$5"] * 120 + ["-"]})))
    assert f"\n  {label}\n    read 120, missing 1, refused 0\n" in text
    assert text.replace("\n", "").isprintable()
