"""Write advice with the command's flags, where the library would name Python's arguments."""

import json
import re
import shlex
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from .._recipes.update_advice import Advice

_FLAGS = {"overrides": "--override", "allow": "--allow", "rename": "--rename", "sep": "--delimiter"}
_ARGUMENT = re.compile(rf"\b({'|'.join(_FLAGS)})=")


def as_flag(name: str, value: object = ...) -> str:
    shown = "none" if value is None else "tab" if value == "\t" else shlex.quote(str(value))
    return f"--{name}" if value is ... else f"--{name} {shown}"


def override_flag(label: Hashable, options: Mapping[str, Any] | None) -> str:
    return _pair("--override", label, json.dumps(options, ensure_ascii=False, default=str))


def _pair(flag: str, label: Hashable, value: object) -> str:
    text = f"{label}={value}"
    # Apart from its flag, a label that starts with a dash would be taken for another flag.
    return f"{flag}{'=' if text.startswith('-') else ' '}{shlex.quote(text)}"


def update_command(advice: Advice, start: Sequence[str]) -> str:
    """Return the command line for a piece of advice. `start` has the file and its flags."""
    words = list(start)
    for label, changes in advice.allow.items():
        words += ["--allow rows" if c == "rows" else _pair("--allow", label, c) for c in changes]
    words += [override_flag(label, options) for label, options in advice.overrides.items()]
    words += [_pair("--rename", name, label) for name, label in advice.rename.items()]
    return " ".join(["pandas-numeral update", *words])


def with_flags(message: str) -> str:
    """Return a message of the library about one of its arguments."""
    return _ARGUMENT.sub(lambda found: f"{_FLAGS[found[1]]} ", message).replace("  ", " ")
