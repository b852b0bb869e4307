"""What one value says about its column, as bit flags. They are combined over all rows."""

# The roles of points and commas, if the call states no separators. If it states only `thousands`,
# the first flag means a decimal separator before three digits.
TWO_WAY = 1 << 0  # 9.999 or 9,999: it would read differently with them swapped
CONTRARY = 1 << 1  # 12,5: it reads only with them swapped
AMBIGUOUS_COMMA = 1 << 2  # an ambiguous 9,999 in digits whose writers often use a decimal comma
COMMAS_GROUP = 1 << 3  # 1,234,567 or 1,234.5: it shows that commas group

# A point whose role the call did not settle.
UNSURE_POINT = 1 << 4  # 24.500
ENDS_IN_ZERO = 1 << 5  # beside UNSURE_POINT
SHORT_FRACTION = 1 << 6  # 24.5, which could be 24.500 without its zeros
POINT_SPLITS = 1 << 7  # 0.125 or 1,234.5
POINT_GROUPS = 1 << 8  # 1.234.567, refused
ARABIC_POINT = 1 << 9  # beside the five above: the point is U+066B

SLASH = 1 << 10  # ۳/۵۰, which may be three and a half
OTHER_COMMA = 1 << 11  # ۱،۲۵۰ where another comma is the decimal separator
SEPARATOR_GROUPS = 1 << 12  # ۲٬۲۵۰, with U+066C
SEPARATOR_SPLITS = 1 << 13  # ۱۴٬۵, refused
PERCENT = 1 << 14  # divided by a sign that `unit` does not name
PARENTHESES = 1 << 15  # negative for them, though the call did not say so
TRAILING_MINUS = 1 << 16
TRAILING_PLUS = 1 << 17  # refused for it

MAGNITUDE = 1 << 18  # it has a magnitude word, which may be
MYRIAD = 1 << 19  # 만 or 万,
HUNDRED_MILLION = 1 << 20  # or 억, 億 or 亿

# Only for a reader that `flags_identifiers`, to choose the columns of a table.
NATIVE_DIGITS = 1 << 21
LEADING_ZERO = 1 << 22  # 007
HAS_SLASH = 1 << 23  # 1402/05

BITS = 24
