"""The prefix and suffix of a positive number, a negative one and zero, for each `sign=`."""

from typing import Literal, NamedTuple, TypeAlias

Sign: TypeAlias = Literal["always", "except_zero", "negative", "accounting"]

# The order of the forms.
POSITIVE, NEGATIVE, ZERO = range(3)


class Affixes(NamedTuple):
    """The text before the digits and after them, sign included."""

    prefix: str
    suffix: str
    shows_number: bool = True


class Signs(NamedTuple):
    """The `sign=` option, with the locale's symbols."""

    option: str | None = None
    minus: str = "-"
    plus: str = "+"
    in_parentheses: bool = False

    def forms(self, bare: Affixes, signed: Affixes) -> tuple[Affixes, ...]:
        """Return the forms of a pattern, whose `signed` half has `-` where a sign goes.

        Without a third form, zero takes the sign of the number that was rounded to it.

        >>> forms = Signs("except_zero").forms(Affixes("", "%"), Affixes("-", "%"))
        >>> [f"{form.prefix}0{form.suffix}" for form in forms]
        ['+0%', '-0%', '0%']
        """
        positive, negative = bare, _with_sign(signed, self.minus)
        if self.option in ("always", "except_zero"):
            positive = _with_sign(signed, self.plus)
        if self.in_parentheses:
            negative = bare._replace(prefix=f"({bare.prefix}", suffix=f"{bare.suffix})")
        if self.option in (None, "always"):
            return positive, negative
        return positive, negative, bare


def _with_sign(pattern: Affixes, sign: str) -> Affixes:
    if "-" in pattern.prefix:
        return pattern._replace(prefix=pattern.prefix.replace("-", sign, 1))
    return pattern._replace(suffix=pattern.suffix.replace("-", sign, 1))
