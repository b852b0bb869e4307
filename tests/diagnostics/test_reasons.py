"""A reason blames the part of the cell that is at fault."""

import pytest

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("text", "options", "start"),
    [
        ("120 m2", {}, "'m2' is next to"),
        ("۱۲۰ م۲", {}, "'م۲' is next to"),
        ("7 km2*", {"notes": True}, "'km2' is next to"),
        ("9 €/ft3 net", {}, "'€/ft3 net' is next to"),
        ("120 m5", {}, "it holds more than one number, with ' m' between"),
        ("RM2", {}, "'RM' is next to"),
        ("41[2] kg", {}, "'kg' is next to"),
        ("41[2] kg", {"notes": True}, "'kg' is next to"),
        ("41[2] kg", {"unit": "kg"}, "'[2]' is next to the number, and may be a footnote"),
        ("41 kg[12][b]", {"unit": "kg"}, "'[12][b]' is next to"),
        ("१५, ०००/-", {}, "it has a space beside ','"),
        ("15. 5,-", {}, "it has a space beside '.'"),
        ("Rs 1,50,00/-", {"unit": "Rs"}, "its digit groups have the wrong size"),
        ("-1,50,00/-", {}, "its digit groups have the wrong size"),
        ("Rs 500/-", {}, "'Rs' is next to"),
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


@pytest.mark.parametrize(
    ("text", "options", "ending"),
    [
        ("۲۰۰-۳۰۰", {}, "extract() reads it as a range, if the first number is smaller"),
        ("3-1", {}, "extract() reads it as a range, if the first number is smaller"),
        ("$53K to $91K", {}, "extract() reads it as a range, if the first number is smaller"),
        ("<0.05", {}, "extract() reads it as a bound"),
        ("500+", {}, "extract() reads it as a bound"),
        ("about 5", {}, "extract() reads it as an approximate number"),
        ("€7", {"unit": "$"}, "extract() keeps each unit"),
        ("€7", {}, "is not listed in unit="),
        ("7 kg", {}, "is not listed in unit="),
        ("7 strokes", {}, "is not a known unit"),
        ("2024-03-01", {}, "between them"),
    ],
)
def test_problems_and_errors_point_to_extract_where_it_helps(text, options, ending):
    with pytest.raises(pn.NumeralError) as caught:
        pn.to_number([text], **options)
    assert caught.value.reason.endswith(ending)
    assert pn.problems([text], **options)["reason"].tolist() == [caught.value.reason]


@pytest.mark.parametrize(
    "texts",
    [
        ["$53K-$91K", "$60K-$80K"],
        ["۱۰ تا ۱۵ میلیون", "از ۲۰ تا ۳۰ میلیون"],
        ["年収400万円～700万円"] * 2,
        ["215 km (134 mi)", "90 km (56 mi)"],
        ["<0.05", "<0.1"],
        ["under 5", "over 9"],
        ["0.5", "<0.05", "2.5"],
        ["5 kg", "700 g", "2 kg"],
    ],
)
def test_the_report_points_to_extract(texts):
    (row,) = pn.report(texts).to_frame().itertuples()
    assert row.status != "converted"
    assert "extract()" in row.why


def test_the_places_of_a_prefixed_number_are_no_zeros_in_front():
    assert pn.report(["#i.0075", "#i.0125"]).to_frame()["reading"].item() == 0.0075
