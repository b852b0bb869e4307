"""A report for a notebook. It has no script, and all of the user's text is escaped."""

import re
from collections.abc import Callable
from html import escape
from typing import Any

from .._diagnostics.pasting import shown_number
from .._diagnostics.quoting import Sentence, shown
from .entries import (
    Entry,
    groups_of,
    how_to_accept,
    name_of,
    override,
    refusals_of,
    span_of,
    summary,
    why_of,
)

_STRING = re.compile(r"""('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")""")
_CODE_WIDTH = 200
# A part with more columns than this scrolls, so that all three stay in sight.
_FEW_COLUMNS = 12
# Text takes the page's own colour, and the rest is see-through, so any theme suits. Blue and
# vermilion differ for readers who cannot tell red from green.
_STYLE = """<style>
.pn-report{font:13px/1.45 system-ui,sans-serif;max-width:62em}
.pn-report .pn-scroll{max-height:26em;overflow:auto;margin-bottom:1em;
 scrollbar-color:rgba(128,128,128,.55) transparent}
.pn-report table{border-collapse:collapse;table-layout:fixed;width:100%;margin:0 0 1em;
 color:inherit;font:inherit}
.pn-report table tr,.pn-report table tbody tr:nth-child(n){background:none}
.pn-report table th,.pn-report table td{text-align:left;vertical-align:top;padding:.45em .7em;
 border:0;border-bottom:1px solid rgba(128,128,128,.25);overflow-wrap:anywhere;white-space:normal}
.pn-report table thead th{font-weight:400;border-bottom:2px solid var(--pn-colour)}
.pn-report table th:first-child{width:17%;font-weight:600}
.pn-report p{margin:0 0 .7em}
.pn-report code{font:12px ui-monospace,monospace;color:inherit;white-space:pre-wrap;
 user-select:all;background:rgba(128,128,128,.15);padding:.1em .35em;border-radius:3px}
.pn-report .pn-cell{background:rgba(128,128,128,.15);padding:0 .3em;border-radius:3px}
.pn-report .pn-line{margin-top:.3em}
.pn-report .pn-soft{opacity:.75}
.pn-report .pn-tag{border:1px solid #e69f00;border-radius:1em;padding:0 .5em;font-size:11px;
 font-weight:400;white-space:nowrap}
.pn-report .pn-bar{display:flex;gap:1px;height:.7em;margin:.35em 0}
.pn-report .pn-bar span{min-width:3px;border-radius:2px}
.pn-report .pn-key{display:inline-block;width:.65em;height:.65em;margin-right:.3em}
.pn-report .pn-count{white-space:nowrap;margin-right:.6em}
.pn-report .pn-read{background:#2b8cd0}
.pn-report .pn-missing{background:rgba(128,128,128,.55)}
.pn-report .pn-refused{background:#e0592a}
</style>"""


def as_html(entries: list[Entry], note: str) -> str:
    accepting, none = how_to_accept(entries)
    accepting = accepting.replace(".", "The report’s .")
    headings = ["Questions", f"{accepting} the first of each. {none} keeps the text."]
    questions = _table("#e69f00", headings, groups_of(entries, "question"), _question)
    headings = ["Converted", "Cells", "Example", "Why"]
    converted = _table("#2b8cd0", headings, groups_of(entries, "converted"), _converted)
    headings = ["Left as text", "Why"]
    text = _table("rgba(128,128,128,.55)", headings, groups_of(entries, "text"), _text)
    return (
        f'<div class="pn-report tex2jax_ignore mathjax_ignore" dir="ltr">{_STYLE}'
        f"<p><b>{summary(entries)}</b> {_isolated(note)}</p>"
        f"{questions}{converted}{text}</div>"
    )


def _table(
    colour: str,
    headings: list[str],
    groups: list[list[Entry]],
    cells_of: Callable[[list[Entry]], list[str]],
) -> str:
    if not groups:
        return ""
    head = "".join(f'<th scope="col">{each}</th>' for each in headings)
    body = "".join(
        f'<tr><th scope="row">{name}</th><td>{"</td><td>".join(cells)}</td></tr>'
        for name, *cells in map(cells_of, groups)
    )
    inner = f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody>"
    table = f'<table style="--pn-colour:{colour}">{inner}</table>'
    is_long = sum(map(len, groups)) > _FEW_COLUMNS
    return f'<div class="pn-scroll">{table}</div>' if is_long else table


def _question(group: list[Entry]) -> list[str]:
    answers = (_answer(group[0], _escaped(effect), each) for effect, each in group[0]["answers"])
    return [_names(group), _sentence(why_of(group)) + "".join(answers)]


def _answer(entry: Entry, effect: str, options: dict[str, Any] | None) -> str:
    code = _code(override(entry, options, _CODE_WIDTH))
    return f'<div class="pn-line"><code>{code}</code> <span class="pn-soft">{effect}</span></div>'


def _converted(group: list[Entry]) -> list[str]:
    (entry,) = group
    tag = ' <span class="pn-tag">assumed</span>' if entry["is_assumed"] else ""
    why = _sentence(entry["why"])
    for effect, options in entry["answers"]:
        with_cell = _escaped(effect).replace(" it ", f" {_cell(entry['rescued'])} ", 1)
        why += _answer(entry, with_cell, options)
    return [_names(group) + tag, _bar(entry), _examples(entry), why]


def _bar(entry: Entry) -> str:
    counts = {"read": entry["read"], "missing": entry["missing"], "refused": entry["refused"]}
    counts = {name: count for name, count in counts.items() if count}
    bar = "".join(f'<span class="pn-{name}" style="flex:{n}"></span>' for name, n in counts.items())
    keys = " ".join(
        f'<span class="pn-count"><span class="pn-key pn-{name}"></span>{count:,} {name}</span>'
        for name, count in counts.items()
    )
    return f'<div class="pn-bar">{bar}</div>{keys}'


def _examples(entry: Entry) -> str:
    html = ""
    if entry["reading"] is not None:
        html = (
            f"{_cell(shown(entry['example']))} → <b>{_escaped(shown_number(entry['reading']))}</b>"
        )
    if span := span_of(entry):
        html += f'<div class="pn-line pn-soft">{_escaped(span)}</div>'
    if entry["refusals"]:
        cells = _sentence(refusals_of(entry))
        html += f'<div class="pn-line"><span class="pn-soft">refused:</span> {cells}</div>'
    return html


def _text(group: list[Entry]) -> list[str]:
    return [_names(group), _sentence(why_of(group))]


def _names(group: list[Entry]) -> str:
    return ", ".join(_isolated(name_of(entry)) for entry in group)


def _sentence(sentence: Sentence) -> str:
    return "".join(_cell(part) if at % 2 else _escaped(part) for at, part in enumerate(sentence))


def _cell(text: str) -> str:
    return f'<bdi class="pn-cell">{_escaped(text)}</bdi>'


def _isolated(text: str) -> str:
    """Return the text as HTML that cannot reorder its neighbours, as right-to-left text would."""
    return f"<bdi>{_escaped(text)}</bdi>"


def _code(text: str) -> str:
    """Return the code as HTML.

    Each string is isolated by markup, so that what is copied has no invisible marks.
    """
    return "".join(
        _isolated(part) if at % 2 else _escaped(part) for at, part in enumerate(_STRING.split(text))
    )


def _escaped(text: str) -> str:
    """Return the text as HTML.

    A notebook takes the text between two dollar signs for a formula, unless tags part them.
    """
    return escape(text).replace("$", "<span>$</span>")
