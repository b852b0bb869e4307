"""What `suggest` drops: no code, era or date, and all that 0.2.0 read rightly."""

import pandas as pd
import pytest
from support import cleaned

import pandas_numeral as pn


@pytest.mark.parametrize("text", ["SR-14", "1R", "FR1", "300 BC", "17 Nov", "1970s"])
def test_what_only_looks_like_a_unit_is_kept(text):
    assert "unit" not in pn.suggest([text] * 3)
    assert pn.suggest(pd.DataFrame({"x": [text] * 3})) == {}


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["12V", "24V"], [12, 24]),
        (["1500 seats", "2000 seats"], [1500, 2000]),
        (["7"] * 60 + ["$5"], [7] * 60 + [5]),
        (["1", "2", "(6)"], [1, 2, -6]),
        (["USD-5", "USD 7"], [-5, 7]),
        (["5 big old owls"], [5]),
    ],
)
def test_rules_that_only_refuse_or_ask_do_not_bind_suggest(texts, expected):
    options = pn.suggest(pd.DataFrame({"x": texts}))["x"]
    assert pn.to_number(texts, **options) == expected


def test_only_the_inference_knows_a_plural():
    assert pn.report(["194lbs", "1lb", "8ozs"] * 3 + ["7lbs"] * 30).options["unit"] == ["lbs", "lb"]
    assert pn.to_number(["5 ms", "5 lbs"], unit=["m", "lb"], errors="coerce") == [None, None]


@pytest.mark.parametrize(
    "form",
    [
        "{} percent",
        "{} Prozent",
        "{} процентов",
        "{} प्रतिशत",
        "{} শতাংশ",
        "{} في المائة",
        "yüzde {}",
        "百分之{}",
    ],
)
def test_the_word_for_percent_keeps_the_number(form):
    texts = [form.format(12), form.format(5), "7"]
    assert cleaned(texts) == ([12, 5, 7], "")
    assert pn.to_number(texts, **pn.suggest(texts)) == [12, 5, 7]


def test_a_percent_sign_beside_the_word_is_a_question():
    texts = ["12 percent", "5%"]
    assert cleaned(texts, overrides=pn.report(texts).answers)[0] == [12, 5]


@pytest.mark.parametrize("form", ["{} kg/ha", "{} € / m", "${}/kg", "{} تومان/متر"])
def test_one_known_unit_over_another(form):
    assert cleaned([form.format(12), form.format(5)]) == ([12, 5], "")


@pytest.mark.parametrize("form", ["{} k€/m2", "${} mm/yr", "{}万/平米"])
def test_but_no_magnitude_hides_in_it(form):
    assert cleaned([form.format(12), form.format(5)])[0] != [12, 5]


def test_a_common_currency_of_one_letter_gives_no_warning():
    assert cleaned(["R 18.20", "R 7.15"]) == cleaned(["18.20 р", "7.15 р"]) == ([18.2, 7.15], "")


@pytest.mark.parametrize("amount", ["1.20", "$1.20"])
def test_whole_cents_are_hundredths(amount):
    texts = ["99¢", "50¢", amount]
    assert cleaned(texts, overrides=pn.report(texts).answers)[0] == [0.99, 0.5, 1.2]
    assert pn.to_number(texts, errors="coerce", **pn.suggest(texts)) == [None, None, 1.2]


@pytest.mark.parametrize("amount", ["1.2", "12"])
def test_but_only_beside_two_places(amount):
    assert cleaned(["99¢", "50¢", amount]) == ([99, 50, float(amount)], "")
