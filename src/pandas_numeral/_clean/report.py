"""`Report`: what `clean` does with each column, as data, as text and as HTML."""

import copy
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from .._diagnostics.quoting import plain
from .._recipes.columns import ColumnRecipe, Contents, TableFacts, from_format_5
from .._recipes.recipe import Recipe
from .._standard.errors import quote
from .entries import Entry
from .report_html import as_html
from .report_text import as_text

_COUNTS = ("read", "missing", "refused")


class Report:
    """What `clean` does with each text column, and why. It is returned by `report`.

    Print it, or show it in a notebook.

    Attributes
    ----------
    options : dict
        The options of `to_number` for each converted column.
    questions : dict
        The possible answers for each column that has a question.
    answers : dict
        The likeliest answer to each question.
    recipe : Recipe
        Converts later tables in the same way.
    cautious_recipe : Recipe
        A recipe that leaves open questions unanswered. It is rarely needed.

    Examples
    --------
    >>> found = report(pd.DataFrame({"mass": ["5 kg", "7 kg"], "votes": ["41,250", "38,900"]}))
    >>> found.options
    {'mass': {'unit': ['kg'], 'dtype': 'Int64'}}
    >>> found.questions
    {'votes': [{'thousands': ','}, {'decimal': ','}]}
    """

    __module__ = "pandas_numeral"

    def __init__(
        self,
        entries: list[Entry],
        is_table: bool,
        answers: dict[Hashable, Any] | None = None,
        note: str = "",
        columns: list[ColumnRecipe] | None = None,
        marks_in_doubt: Sequence[Hashable] = (),
        table: TableFacts | None = None,
    ) -> None:
        # Plain data alone, so that a pickle does not depend on private classes.
        self._entries = entries
        self._is_table = is_table
        self._answers = answers or {}
        self._note = note
        self._columns = columns
        self._table = table
        self._marks_in_doubt = list(marks_in_doubt)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A report of 0.3.0 has no extremes, and its first answers stand for the likeliest."""
        entries: Any = [{"extremes": None, "rescued": ""} | each for each in state["_entries"]]
        asked = (each for each in entries if each["status"] == "question")
        firsts = {e["label"]: e["answers"][0][1] if e["answers"] else None for e in asked}
        later: dict[str, Any] = {"_answers": firsts, "_note": "", "_columns": None, "_table": None}
        self.__dict__.update(later | {"_marks_in_doubt": []} | state, _entries=entries)

    @property
    def options(self) -> dict[Any, Any]:
        """The options of the converted columns, for ``to_number(columns=..., errors="coerce")``.

        For one column, they are the keywords of `to_number`. JSON and TOML can hold them.
        """
        converted = (each for each in self._entries if each["status"] == "converted")
        options = [(each["label"], copy.deepcopy(each["options"])) for each in converted]
        return dict(options) if self._is_table else options[0][1] if options else {}

    @property
    def questions(self) -> dict[Hashable, list[dict[str, Any]]]:
        """For each label with a question, its answers for `overrides`, the likeliest first."""
        return {
            each["label"]: [copy.deepcopy(o) for _, o in each["answers"] if o is not None]
            for each in self._entries
            if each["status"] == "question"
        }

    @property
    def answers(self) -> dict[Hashable, dict[str, Any] | None]:
        """The likeliest answer to each question, for ``clean(overrides=...)``.

        None keeps a column as text. No question is open after that call.

        Examples
        --------
        >>> table = pd.DataFrame({"votes": ["41,250", "38,900"], "price": ["$5", "€7"]})
        >>> report(table).answers
        {'votes': {'thousands': ','}, 'price': None}
        """
        return copy.deepcopy(self._answers)

    @property
    def recipe(self) -> Recipe:
        """The `Recipe` that converts later tables in the same way, or reports what has changed.

        It covers every column. If a question is open, it raises a ValueError with the answers.
        """
        return self._recipe_unless(list(self.questions))

    @property
    def cautious_recipe(self) -> Recipe:
        """A `Recipe` that answers no question, for a job that has nobody to ask.

        It refuses the unusual cells that a question is about. A column stays text if its first
        answer is None, or if those cells cannot be told apart from the others. If the separators
        of a column are ambiguous, it raises a ValueError.
        """
        return self._recipe_unless(self._marks_in_doubt)

    def _recipe_unless(self, asked: list[Hashable]) -> Recipe:
        if self._columns is None:
            raise ValueError(
                "this report was saved by a release that had no recipes: "
                "call report() again, or use Recipe(report.options), which checks less"
            )
        if asked:
            entries = [each for each in self._entries if each["label"] in set(asked)]
            lines = [f"- {quote(each['label'])}: {plain(each['why'])}" for each in entries]
            raise ValueError(
                "\n".join(["a recipe needs an answer to each question:", *lines])
                + f"\nFor the likeliest answers, call report(overrides={self.answers!r})"
            )
        columns = copy.deepcopy(self._columns)
        if self._table is None:  # from 0.5.0
            columns = list(map(from_format_5, columns))
        return Recipe._of(Contents.of(columns, self._table or TableFacts(has_all_columns=True)))

    def to_frame(self) -> pd.DataFrame:
        """Return one row for each text column, indexed by its label.

        Returns
        -------
        DataFrame
            With `status`; the counts `read`, `missing` and `refused`; an `example` and its
            `reading`; and `why`.

        Examples
        --------
        >>> report(pd.Series(["۱۲", "-"], name="n")).to_frame()[["status", "read", "missing"]]
              status  read  missing
        n  converted     1        1
        """
        names = ("status", *_COUNTS, "example", "reading", "why")
        rows = np.empty((len(self._entries), len(names)), object)
        for row, entry in enumerate(self._entries):
            values: dict[str, object] = {**entry, "why": plain(entry["why"])}
            for column, name in enumerate(names):
                rows[row, column] = values[name]
        labels = [entry["label"] for entry in self._entries]
        index = pd.Index(
            labels, dtype=None if _are_levels(labels) else object, tupleize_cols=_are_levels(labels)
        )
        return pd.DataFrame(rows, index, list(names), object).astype(
            dict.fromkeys(_COUNTS, np.int64)
        )

    def __repr__(self) -> str:
        return as_text(self._entries, self._note)

    def _repr_html_(self) -> str:
        return as_html(self._entries, self._note)


def _are_levels(labels: list[Hashable]) -> bool:
    lengths = {len(label) if isinstance(label, tuple) else 0 for label in labels}
    return len(lengths) == 1 and 0 not in lengths
