"""One column and its conversions, which every engine must give as pandas does."""

from decimal import Decimal

import pandas as pd
from support import cells, cleaned

import pandas_numeral as pn

TEXTS = [None, "-", "۱٬۲۵۰", "(۳)", "۹۰۰۷۱۹۹۲۵۴۷۴۰۹۹۳", "১২,৩৪,৫৬৭", None, "۷ kg", "junk", "۲٫۵"]
NUMBERS = [None, None, 1234.5, -0.25, 1e16, 7.0, None, 0.1 + 0.2, 3.0, 4.0]
MONEY = [Decimal("1234.50"), None, Decimal("-0.05")]
READINGS = [
    {"dtype": dtype, "unit": "kg", "errors": "coerce"}
    for dtype in ("int64", "float64", "decimal(20, 2)")
]
BAD_ROW = r"cannot read 'junk': it has no digits"
# The last value shows pandas that commas group. An engine may see the first without it.
SPLIT_EVIDENCE = ["1,234", "1,234,567"]


def read_by_pandas(options):
    return cells(pn.to_number(pd.Series(TEXTS), **options))


WRITTEN = cells(pn.to_numeral(pd.Series(NUMBERS), locale="fa"))
TRANSLATED = cells(pn.translate(pd.Series(TEXTS), "deva"))

# A table as users get it. Only its last rows prove the marks, and no batch may depend on that.
TABLE = pd.DataFrame(
    {
        "name": [f"منطقه {digit}" for digit in "۱۲۳۴۵۶"],
        "price": [
            "۷۵۰ میلیون تومان",
            "۲۴.۵۰۰ تومان",
            "توافقی",
            None,
            "۱ میلیارد و ۲۰۰ میلیون تومان",
            "۱.۳۵۰.۰۰۰ تومان",
        ],
        "rent": ["€ 8.400,-", "€ 1.250", "-", "€ 7", "€ 12[a]", "€ 950,50"],
        "debt": ["1,234", "(5)", "junk", "0", "7", "12,345,678,901,234,567,890"],
    }
)
OPTIONS = pn.suggest(TABLE)
CONVERTED = {
    "name": TABLE["name"].tolist(),
    "price": [750_000_000, 24_500, None, None, 1_200_000_000, 1_350_000],
    "rent": [8400, 1250, None, 7, 12, 950.5],
    "debt": [1234, -5, None, 0, 7, 12_345_678_901_234_567_890],
}
REFUSED = [("price", 2, "توافقی"), ("debt", 2, "junk")]
STYLES = [{"percent": True}, {"currency": "EUR"}, {"compact": "long"}]


def styled(options):
    return [pn.to_numeral(number, locale="fa", **options) for number in NUMBERS]


def refused(problems):
    return sorted(
        zip(problems["column"], problems.index, problems["value"], strict=True), reverse=True
    )


# Only the last row proves the marks of `total`, and only `total` those of `each`.
MESSY = pd.DataFrame(
    {
        "name": ["Ward 1", "Ward 2", "Ward 3", "Ward 4"],
        "total": ["24,500", "unknown", "..", "1,250,000"],
        "each": ["41,500", "(38,250)", "(9,101)", None],
        "dose": ["1", "2", "<6", "4"],
    }
)
CLEANED = {"total": [24_500, None, None, 1_250_000], "each": [41_500, -38_250, -9101, None]}
MESSY_WARNING = cleaned(MESSY)[1]
MESSY_REPORT = pn.report(MESSY)


def assert_is_the_report(report):
    assert (report.options, report.questions) == (MESSY_REPORT.options, MESSY_REPORT.questions)
    pd.testing.assert_frame_equal(
        report.to_frame().iloc[:, :4], MESSY_REPORT.to_frame().iloc[:, :4]
    )
