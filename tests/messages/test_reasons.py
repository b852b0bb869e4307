"""A reason blames the part of the cell that is at fault."""

import pytest

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("text", "options", "start"),
    [
        ("120 m2", {}, "'m2' stands beside"),
        ("۱۲۰ م۲", {}, "'م۲' stands beside"),
        ("7 km2*", {"notes": True}, "'km2' stands beside"),
        ("9 €/ft3 net", {}, "'€/ft3 net' stands beside"),
        ("120 m5", {}, "it holds more than one number, with ' m' between"),
        ("RM2", {}, "'RM' stands beside"),
        ("41[2] kg", {}, "'kg' stands beside"),
        ("41[2] kg", {"notes": True}, "'kg' stands beside"),
        ("41[2] kg", {"unit": "kg"}, "'[2]' stands beside the number, and may be a reference"),
        ("41 kg[12][b]", {"unit": "kg"}, "'[12][b]' stands beside"),
        ("१५, ०००/-", {}, "it has a space beside ','"),
        ("15. 5,-", {}, "it has a space beside '.'"),
        ("Rs 1,50,00/-", {"unit": "Rs"}, "its groups of digits are of the wrong size"),
        ("-1,50,00/-", {}, "its groups of digits are of the wrong size"),
        ("Rs 500/-", {}, "'Rs' stands beside"),
    ],
)
def test_what_is_blamed(text, options, start):
    (reason,) = pn.problems([text], **options)["reason"]
    assert reason.startswith(start)


@pytest.mark.parametrize("repeats", [1, 9000])
def test_rows_of_one_shape_are_quoted_with_their_own_digits(repeats):
    texts = ["12 m2", "12 m3", "12 m4", "12[5]", "12[6]"] * repeats
    blamed = [reason.split("'")[1] for reason in pn.problems(texts)["reason"]]
    assert blamed == ["m2", "m3", " m", "[5]", "[6]"] * repeats
