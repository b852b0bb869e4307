"""When a letter multiplies. `suggest` has the same proofs as `clean`."""

import pytest
from support import cleaned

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


# For each language: its words by their powers of ten, and its currency.
OWN_DIGITS = {
    "as": ({"হাজাৰ": 3, "লাখ": 5, "কোটি": 7}, "টকা"),
    "bo": ({"སྟོང": 3, "ཁྲི": 4, "འབུམ": 5, "ས་ཡ": 6, "བྱེ་བ": 7, "དུང་ཕྱུར": 8, "ཐེར་འབུམ": 9}, "སྒོར"),
    "gu": ({"હજાર": 3, "લાખ": 5, "કરોડ": 7, "અબજ": 9}, "રૂપિયા"),
    "km": ({"ពាន់": 3, "ម៉ឺន": 4, "សែន": 5, "លាន": 6, "ពាន់លាន": 9}, "រៀល"),
    "kn": ({"ಸಾವಿರ": 3, "ಲಕ್ಷ": 5, "ದಶಲಕ್ಷ": 6, "ಕೋಟಿ": 7, "ಶತಕೋಟಿ": 9}, "ರೂಪಾಯಿ"),
    "lo": ({"ພັນ": 3, "ໝື່ນ": 4, "ແສນ": 5, "ລ້ານ": 6, "ຕື້": 9}, "ກີບ"),
    "ml": ({"ആയിരം": 3, "ലക്ഷം": 5, "ദശലക്ഷം": 6, "കോടി": 7}, "രൂപ"),
    "mr": ({"हजार": 3, "लाख": 5, "कोटी": 7, "अब्ज": 9}, "रुपये"),
    "my": ({"ထောင်": 3, "သောင်း": 4, "သိန်း": 5, "သန်း": 6, "ကုဋေ": 7}, "ကျပ်"),
    "or": ({"ହଜାର": 3, "ଲକ୍ଷ": 5, "କୋଟି": 7}, "ଟଙ୍କା"),
    "pa": ({"ਹਜ਼ਾਰ": 3, "ਲੱਖ": 5, "ਕਰੋੜ": 7, "ਅਰਬ": 9}, "ਰੁਪਏ"),
    "si": ({"දහස": 3, "ලක්ෂ": 5, "මිලියන": 6, "කෝටි": 7}, "රුපියල්"),
    "ta": ({"ஆயிரம்": 3, "லட்சம்": 5, "கோடி": 7}, "ரூபாய்"),
    "te": ({"వేలు": 3, "లక్షలు": 5, "లక్షల": 5, "కోట్లు": 7, "కోట్ల": 7}, "రూపాయలు"),
    "th": ({"พัน": 3, "หมื่น": 4, "แสน": 5, "ล้าน": 6, "พันล้าน": 9}, "บาท"),
    "ur": ({"ہزار": 3, "لاکھ": 5, "کروڑ": 7, "ارب": 9}, "روپے"),
}


@pytest.mark.parametrize("form", ["5 {word}", "5 {word} {currency}", "5 {word}{currency}"])
@pytest.mark.parametrize("language", OWN_DIGITS)
def test_a_language_with_its_own_digits_knows_its_words(language, form):
    powers, currency = OWN_DIGITS[language]
    for word, power in powers.items():
        text = form.format(word=word, currency=currency)
        assert cleaned([text]) == ([5 * 10**power], ""), text
        assert pn.to_number(text, magnitudes=language, unit=currency) == 5 * 10**power


@pytest.mark.parametrize(("text", "number"), [("රුපියල් ලක්ෂ 5", 500_000), ("ཁྲི་༥", 50_000)])
def test_sinhala_and_tibetan_words_may_stand_in_front(text, number):
    assert cleaned([text]) == ([number], "")


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["4.0K", "1.5M", "2.1G", "3T"], [4e3, 1.5e6, 2.1e9, 3e12]),
        (["$900M", "$1.2T"], [9e8, 1.2e12]),
        (["₹85K", "₹1.2Cr"], [85e3, 1.2e7]),
        (["250 g", "250 g", "500 G"], [250, 250, 500]),
    ],
)
def test_letters_that_others_prove(texts, expected):
    assert cleaned(texts) == (expected, "")


@pytest.mark.parametrize(
    "texts", [["$85K", "$1.2Cr"], ["₹5K", "₹7 Cr", "₹9.50 Dr"], ["1.5G"] * 20 + ["800M"]]
)
def test_letters_that_stay_a_question(texts):
    assert pn.report(texts).questions


def test_an_answer_for_mega_settles_giga():
    texts = ["1.5G"] * 20 + ["800M"]
    assert cleaned(texts, overrides=pn.report(texts).answers)[0] == [1.5e9] * 20 + [8e8]
