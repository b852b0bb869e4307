"""Words that people write beside numbers and CLDR lacks. All are in the form of `lookup_key`."""

# Each with the mark that groups wherever it is at home, or "".
CURRENCIES = {
    **dict.fromkeys(("toman", "tomans", "تومان", "تومن", "ت", "ریال", "rial", "rials"), ","),
    **dict.fromkeys(("tk", "taka", "টাকা", "৳", "bdt"), ","),
    **dict.fromkeys(("rs", "re", "₨", "inr", "rupee", "rupees", "nrs", "pkr"), ","),
    **dict.fromkeys(("रु", "रू", "रुपये", "रुपए", "रुपैयाँ", "روپے", "ကျပ်", "ks", "kyat"), ","),
    **dict.fromkeys(("円", "元", "圓", "块", "원", "yen", "yuan", "rmb", "won"), ","),
    **dict.fromkeys(("บาท", "baht", "฿", "rm", "gbp"), ","),
    **dict.fromkeys(("tl", "₺", "rp", "rupiah", "idr", "đ", "đồng", "vnd", "vnđ", "reais"), "."),
    **dict.fromkeys(("usd", "eur", "chf", "dollar", "dollars", "euro", "euros", "fr"), ""),
    **dict.fromkeys(("peso", "pesos", "pound", "pounds", "lira", "lei", "zl", "kr"), ""),
    **dict.fromkeys(("dirham", "dirhams", "dh", "dhs", "aed", "sr", "riyal", "dinar"), ""),
    **dict.fromkeys(("دلار", "دولار", "درهم", "دینار", "جنیه", "افغانی", "لیرة"), ""),
    **dict.fromkeys(("руб", "р", "рубль", "рубля", "рублей", "грн", "тг", "сум", "лв"), ""),
}

MEASURES = (
    *("m2", "m3", "km2", "cm2", "cm3", "ft2", "ft3", "м2", "м3", "م2", "㎡", "㎢", "㎞", "㎏"),
    *("sqm", "sq m", "sq.m", "sq. m", "sqft", "sq.ft", "sq. ft", "sq.km", "sq. km", "qm"),
    *("kms", "kgs", "gm", "gms", "cc", "kmpl", "bhp", "ps", "rpm", "mah", "kmh", "pcs"),
    *("متری", "مترمربع", "کیلو", "کیلومتری", "坪", "평", "平米"),
    *("千米", "平方千米", "千克", "千瓦", "千瓦时", "千卡", "千焦", "千升", "千帕", "百帕", "兆瓦"),
)
# Never absent from a row, but a magnitude straight in front of one is a word of its own.
COUNTERS = (*"人名件戸户台個个株回本部社点枚次명개건회대주", "世帯", "가구", "คน", "ครั้ง")

# Their power is unclear, or depends on the trade. Like the letters, they are never dropped.
UNCLEAR_MAGNITUDES = (
    *("mil", "mils", "bil", "bill", "mill", "tn", "trn", "thou", "thous", "ths", "lk", "lks"),
    *("crs", "dozen", "dozens", "doz", "myriad", "w", "همت", "میلیونی", "هزاری"),
)
# With the powers that they usually have.
LETTERS = {"K": [3], "k": [3], "M": [6], "m": [6], "B": [9], "b": [9], "T": [3, 12], "L": [5]}
# Millimetres and miles, or millions.
MAGNITUDES_BESIDE_MONEY = ("mm", "mi", "g", "t", "l")
SAFE_ABBREVIATIONS = ("lac", "bn", "mn")

SIGNS = "△▲▽▼▵▴▿▾↑↓⬆⬇"
BOUNDS = "<>≤≥≦≧＜＞~～〜∼≈≒≃±∓"
# South and west, credit (Haben) and debit (Soll).
SIGN_LETTERS = ("S", "H", "W")
SIGN_WORDS = (
    *("dr", "cr", "debit", "minus", "negative", "neg", "moins", "menos", "meno", "eksi", "âm"),
    *("منفی", "منهای", "سالب", "ناقص", "минус", "мінус", "ऋण", "माइनस", "ঋণাত্মক", "মাইনাস"),
    *("マイナス", "负", "負", "零下", "마이너스", "영하", "ลบ", "အနုတ်"),
)
# They add to the number.
HALVES = ("half", "نیم", "ونیم", "نصف", "ونصف", "साढ़े", "साढे", "সাড়ে", "半", "반", "ครึ่ง", "ခွဲ")
