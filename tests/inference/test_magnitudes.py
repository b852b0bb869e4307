"""When a letter multiplies. `suggest` has the same proofs as `clean`."""

import pytest

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("texts", "options", "expected"),
    [
        (["€5m", "€900k"], {}, [5e6, 9e5]),
        (["$5M", "900K"], {}, [5e6, 9e5]),
        (["2.5 B USD"], {}, [2.5e9]),
        (["₹5L", "Rs 2.5 L"], {}, [5e5, None]),
        (["$5L"], {}, [None]),
        (["₺5B"], {}, [None]),
        (["1.2k", "3M"], {}, [1200, 3e6]),
        (["1.2k", "3m"], {}, [None, None]),
        (["12B", "14K"], {}, [None, None]),
        (["T3", "4"], {"locale": "en"}, [None, 4]),
        (["$5M", "M3"], {}, [None, None]),
        (["M1.2"], {"magnitudes": {"M": 10**6}}, [1.2e6]),
        (["850 trieu", "2 ty"], {"locale": "vi"}, [850e6, 2e9]),
    ],
)
def test_letters(texts, options, expected):
    assert pn.to_number(texts, errors="coerce", **pn.suggest(texts, **options)) == expected
