"""Write `_words/cldr.json` from Babel's CLDR data, which takes seconds to load.

Run it after an upgrade of Babel. A test says when.
"""

import json
import re
from collections import defaultdict
from pathlib import Path

import babel
from babel.core import get_global
from babel.languages import get_official_languages
from babel.localedata import locale_identifiers
from babel.numbers import get_currency_precision, get_territory_currencies

from pandas_numeral._core.characters import is_letter, word_key
from pandas_numeral._core.magnitudes import (
    all_patterns,
    case_key,
    keeps_case,
    listed_spellings,
    of_locale,
)
from pandas_numeral._inference.cutting.vocabulary import (
    find_listed,
    has_no_spaces,
    keys_of,
    lookup_key,
    may_be_a_magnitude,
    script_of,
    words_in,
)
from pandas_numeral._words import listed

TABLE = Path(__file__).parents[2] / "src/pandas_numeral/_words/cldr.json"
# They scale the number, so they may not be absent from some rows.
RATIOS = ("percent", "permille", "permyriad", "permillion", "portion", "part")
# As the headings of `sizes.txt`.
SIZES = {
    "mass-milligram": "mass -3",
    "mass-gram": "mass 0",
    "mass-kilogram": "mass 3",
    "mass-tonne": "mass 6",
    "mass-metric-ton": "mass 6",
    "length-millimeter": "length -3",
    "length-centimeter": "length -2",
    "length-meter": "length 0",
    "length-kilometer": "length 3",
    "area-square-meter": "area 0",
    "area-hectare": "area 4",
    "area-square-kilometer": "area 6",
    "volume-milliliter": "volume -3",
    "volume-liter": "volume 0",
    "volume-cubic-meter": "volume 3",
    "digital-kilobyte": "storage 3",
    "digital-megabyte": "storage 6",
    "digital-gigabyte": "storage 9",
    "digital-terabyte": "storage 12",
}
LANGUAGES = {
    *("en", "fa", "ar", "hi", "bn", "zh", "ja", "ko", "ru"),
    *("tr", "vi", "id", "th", "de", "fr", "es", "pt"),
}


def magnitudes(locales):
    """Each word with every power that it has; and those that stand in front of the number."""
    powers, prefixes = defaultdict(set), set()
    for locale in locales:
        # Our own words are added when the table is loaded, so a new one needs no new table.
        ours = {lookup_key(word) for word in listed_spellings(str(locale))}
        for word, value in of_locale(str(locale)).words:
            if lookup_key(word) not in ours:
                powers[case_key(word)].add(len(str(value)) - 1)
        for pattern in all_patterns(str(locale)):
            prefix, suffix = map(word_key, pattern.positive)
            if prefix and not suffix and pattern.shows_number:
                prefixes.add(case_key(prefix))
    return {word: sorted(each) for word, each in powers.items()}, prefixes & powers.keys()


def magnitudes_by_language(locales):
    """Each language's words of more than a letter, as CLDR spells them, by their power."""
    found = defaultdict(lambda: defaultdict(set))
    for locale in locales:
        for pattern in all_patterns(str(locale)):
            word = case_key(word_key("".join(pattern.positive)))
            if pattern.power and word and not keeps_case(word):
                found[locale.language][pattern.power].add(word)
    return {
        language: ";".join(f"{power} {joined(words[power])}" for power in sorted(words))
        for language, words in found.items()
    }


def measures(locale):
    """Across all languages, short ASCII symbols are ordinary words too: those come from English."""
    units = locale._data["unit_patterns"]  # Babel has no public list of them
    patterns = (
        pattern
        for unit, lengths in units.items()
        if not any(ratio in unit.split("-") for ratio in RATIOS)
        for forms in lengths.values()
        for form, pattern in forms.items()
        if form != "per"
    )
    for pattern in patterns:
        prefix, number, suffix = map(word_key, pattern.partition("{0}"))
        key = lookup_key(suffix)
        short = key.isascii() and len(key) <= 3
        usable = number and suffix and not prefix and "{" not in key and len(key.split()) <= 2
        if usable and (locale.language == "en" or not short):
            yield key


def unit_spellings(locales):
    """Return every text that some locale writes behind a number as its unit."""
    patterns = {
        pattern
        for locale in locales
        for lengths in locale._data["unit_patterns"].values()
        for forms in lengths.values()
        for pattern in forms.values()
    }
    return {word_key(each[3:]) for each in patterns if each.startswith("{0}")} - {""}


def holds_a_value(unit):
    """Whether a word of the unit, or a part of an unspaced word, is a magnitude or a sign."""
    words = words_in(unit)
    starts = (word[:stop] for word in words if has_no_spaces(word) for stop in range(len(word)))
    has_a_sign = find_listed(unit, keys_of("signs", "word")) or {*words} & {
        *listed("signs", "letter")
    }
    first = [unit, *words[:1]] if unit[0].isalpha() else [unit]
    return bool(has_a_sign) or any(map(may_be_a_magnitude, filter(None, [*first, *starts])))


def sizes(locales):
    """The metric words of the languages with digits of their own, under their size."""
    found = defaultdict(set)
    for locale in locales:
        systems = {locale.default_numbering_system, locale.other_numbering_systems.get("native")}
        for unit, size in SIZES.items() if systems - {"latn", None} else ():
            for forms in locale._data["unit_patterns"].get(unit, {}).values():
                for pattern in (each for form, each in forms.items() if form != "per"):
                    prefix, number, suffix = map(word_key, pattern.partition("{0}"))
                    if number and not prefix and not suffix.isascii():
                        found[lookup_key(suffix)].add(size)
    by_size = defaultdict(set)
    for word, (size, *others) in found.items():
        if not others:
            by_size[size].add(word)
    return {size: joined(words) for size, words in by_size.items()}


def percent_words(locale):
    """On either side of the number. Short ASCII ones are ordinary words too."""
    for forms in locale._data["unit_patterns"].get("concentr-percent", {}).values():
        for pattern in forms.values():
            prefix, number, suffix = map(word_key, pattern.partition("{0}"))
            key = lookup_key(prefix or suffix)
            is_a_word = all(is_letter(each) or each == " " for each in key)
            if number and not (prefix and suffix) and is_a_word and len(key.encode()) > 3:
                yield key


def home_currencies(locale):
    official = get_official_languages(locale.territory or "", de_facto=True)
    is_home = any(each.partition("_")[0] == locale.language for each in official)
    return get_territory_currencies(locale.territory) if is_home else []


def currencies(locales):
    """The codes that each symbol or name stands for."""
    codes = defaultdict(set)
    for locale in locales:
        home = home_currencies(locale)
        for code, symbol in locale.currency_symbols.items():
            codes[word_key(symbol).removesuffix(".")].add(code)
        plurals = locale._data["currency_names_plural"]
        for code, name in locale.currencies.items():
            codes[code].add(code)
            for each in {name, *plurals.get(code, {}).values()} - {code}:
                key = lookup_key(word_key(each))
                one_word = re.fullmatch(r"[^ (]+", key) and not (key.isascii() and len(key) <= 3)
                if code in home or str(locale) == "en" or (one_word and len(key) <= 8):
                    codes[key].add(code)
    codes.pop("", None)
    return codes


def thousands_separators(locales):
    """For each currency and each script, the thousands separators of the locales that use it."""
    separators = defaultdict(set)
    for locale in locales:
        mark = locale.number_symbols["latn"]["group"]
        for code in home_currencies(locale):
            separators[code].add(mark)
        written = [locale.display_name or "", *locale.months["format"]["wide"].values()]
        written += [locale.currencies.get("USD", "")]
        for letter in filter(str.isalpha, "".join(written)):
            separators[script_of(letter)].add(mark)
    return separators


def months(locales):
    """Those that are one word, for the languages that have word lists."""
    names = (
        lookup_key(word_key(name))
        for locale in locales
        if locale.language in LANGUAGES
        for context in ("format", "stand-alone")
        for width in ("wide", "abbreviated")
        for name in locale.months[context][width].values()
    )
    return {name for name in names if len(name) > 1 and not re.search(r"[\d ]", name)}


def other_letters(locales, codes_of):
    """For K, M and B: the currencies of one country in which the letter has another value."""
    countries, values = defaultdict(set), defaultdict(set)
    for locale in locales:
        for code in home_currencies(locale):
            countries[code].add(locale.territory)
            words = of_locale(str(locale)).words
            values[code] |= {(word.upper(), value) for word, value in words if len(word) == 1}
    found = defaultdict(set)
    for word, codes in codes_of.items():
        if len(set().union(*(countries[code] for code in codes))) == 1:
            for letter, value in set().union(*(values[code] for code in codes)):
                if letter in "KMB" and value != of_locale("en").value_of(letter):
                    found[f"{letter} {value}"].add(word)
    return {heading: joined(words) for heading, words in found.items()}


def currency_facts(locales, separators):
    """For each currency in use: its places, and its countries' separators and languages."""
    languages = defaultdict(set)
    for locale in locales:
        for code in home_currencies(locale):
            languages[code].add(locale.language)
    return {
        code: "|".join(
            [
                str(get_currency_precision(code)),
                "".join(sorted(separators[code])),
                " ".join(sorted(using_it)),
            ]
        )
        for code, using_it in languages.items()
    }


def vocabulary():
    locales = [babel.Locale.parse(name) for name in sorted(locale_identifiers())]
    powers, prefixes = magnitudes(locales)
    by_language = defaultdict(set)
    for locale in locales:
        by_language[locale.language].update(measures(locale))
    english, seen = by_language.pop("en"), set()
    for words in by_language.values():
        words -= seen | english
        seen |= words
    separators = thousands_separators(locales)
    codes_of, facts = currencies(locales), currency_facts(locales, separators)
    by_codes = defaultdict(set)
    for word, codes in codes_of.items():
        by_codes[" ".join(sorted(codes & facts.keys()))].add(word)
    scripts = {name: min(each) for name, each in separators.items() if each in ({","}, {"."})}
    codes = get_global("all_currencies")
    return {
        "cldr": babel.core.get_cldr_version(),
        "magnitudes": powers,
        "languages": magnitudes_by_language(locales),
        "magnitude prefixes": joined(prefixes),
        "measures": {k: joined(v) for k, v in {"en": english, **by_language}.items() if v},
        "currencies": {codes: joined(words) for codes, words in by_codes.items()},
        "currency facts": facts,
        "percent": joined({word for locale in locales for word in percent_words(locale)}),
        "sizes": sizes(locales),
        "ambiguous units": joined(filter(holds_a_value, unit_spellings(locales))),
        "months": joined(months(locales)),
        "other letters": other_letters(locales, codes_of),
        "scripts": {name: mark for name, mark in scripts.items() if name not in codes},
    }


def joined(words):
    return "|".join(sorted(word for word in words if "|" not in word))


if __name__ == "__main__":
    text = json.dumps(vocabulary(), ensure_ascii=False, indent=0, sort_keys=True)
    TABLE.write_text(re.sub(r"\n(?=[\d\]])", "", text) + "\n", "utf-8")
