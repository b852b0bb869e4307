"""Words for magnitudes that people write and CLDR lacks, each with its power of ten."""

# In listings from South Asia, whatever their language.
LAKHS_AND_CRORES = {
    **dict.fromkeys(("lac", "lacs", "lakh", "lakhs"), 5),
    **dict.fromkeys(("crore", "crores"), 7),
    "arab": 9,
    "kharab": 11,
}
SOUTH_ASIA = ("BD", "IN", "LK", "NP", "PK")

# CLDR starts at 万 for Chinese and Japanese, and has either script's words under its own name.
_HAN = {"十": 1, "百": 2, "千": 3, "万": 4, "萬": 4, "亿": 8, "億": 8}

BY_LANGUAGE: dict[str, dict[str, int]] = {
    # The plurals and the accusative, and spellings without the hamza.
    "ar": {
        **dict.fromkeys(("الف", "ألفا", "ألفاً", "الاف"), 3),
        **dict.fromkeys(("مليونا", "مليوناً"), 6),
        **dict.fromkeys(("مليارات", "مليارا", "ملياراً", "بليون"), 9),
        "تريليون": 12,
    },
    "bn": {"শত": 2, "লক্ষ": 5, "মিলিয়ন": 6, "বিলিয়ন": 9},
    "ckb": {"هەزار": 3, "ملیۆن": 6, "ملیار": 9},  # CLDR has only K, M and G for it
    "de": {"Tsd.": 3},
    "en": {
        **dict.fromkeys(("hundred", "hundreds"), 2),
        **dict.fromkeys(("thousands", "grand"), 3),
        **dict.fromkeys(("millions", "mn"), 6),
        **dict.fromkeys(("billions", "bn"), 9),
        "trillions": 12,
    },
    "fa": {"صد": 2, "ملیون": 6, "ملیارد": 9},
    "hi": {"सौ": 2, "हजार": 3, "करोड": 7},  # often typed without the nukta
    "id": {"milyar": 9, "trilyun": 12},
    "ja": _HAN,
    "ko": {"십": 1, "백": 2},
    "ne": {"सय": 2, "करोड़": 7, "अर्ब": 9, "खर्ब": 11, "नील": 13},
    "vi": {"ngàn": 3, "tỉ": 9},
    "yue": _HAN,
    "zh": _HAN,
}

# "And", between the parts of a sum. A mapping of magnitudes names no language, so all serve.
JOINERS = (
    *("and", "dan", "e", "en", "et", "i", "ja", "na", "och", "og", "und", "ve", "və", "và", "y"),
    *("și", "και", "и", "і", "та", "و", "اور", "ו", "और", "र", "आणि", "ও", "এবং"),
    *("နှင့်", "และ", "零"),
)
