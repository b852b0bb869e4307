"""`Recipe`: how to read a table, and what that table was like."""

from __future__ import annotations

import copy
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, TypeAlias, overload

from .. import _lazy
from .columns import Contents, TableFacts, columns_of_options, from_format_5

if TYPE_CHECKING:
    import pandas as pd

# Names of changes. A list of plain `str` is to pass a type checker too.
Allowed: TypeAlias = str | Iterable[str] | Mapping[Any, str | Iterable[str]]


class Recipe:
    """How to convert a table, and what the table was like, so that later changes are noticed.

    Get one from `Report.recipe`, or from a file with `Recipe.load`.

    Parameters
    ----------
    options : dict
        Options for each column, such as `Report.options`. A recipe made this way has not seen a
        table, so it parses as `to_number` does, and detects only ``absent`` and ``refused``.

    Attributes
    ----------
    options : dict
        The options of `to_number` for each column that is converted.

    Examples
    --------
    >>> recipe = report(pd.DataFrame({"share": ["12%", "7%", "30%"]})).recipe
    >>> recipe.apply(pd.DataFrame({"share": ["9%"]}))["share"].tolist()
    [0.09]
    >>> recipe.check(pd.DataFrame({"share": ["9"]}))["change"].tolist()
    ['refused']
    """

    __module__ = "pandas_numeral"

    def __init__(self, options: Mapping[Any, Any]) -> None:
        self._contents = Contents.of(columns_of_options(options), TableFacts())

    @classmethod
    def _of(cls, contents: Contents) -> Self:
        recipe = cls.__new__(cls)
        recipe._contents = contents
        return recipe

    def __getstate__(self) -> dict[str, Any]:
        return {"columns": self._contents.columns, "table": self._contents.table}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "table" not in state:  # from 0.5.0
            table = TableFacts(has_all_columns=state["has_all_columns"])
            state = {"columns": list(map(from_format_5, state["columns"])), "table": table}
        self._contents = Contents.of(state["columns"], state["table"])

    @property
    def options(self) -> dict[Any, dict[str, Any]]:
        """The options of `to_number` for each column that is converted."""
        columns = copy.deepcopy(self._contents.columns)
        return {each["label"]: each["options"] for each in columns if each["options"] is not None}

    def check(self, data: Any) -> pd.DataFrame:
        """List the ways in which a table differs from this recipe.

        Parameters
        ----------
        data : DataFrame, or another table or column
            As for `apply`. A stream is consumed.

        Returns
        -------
        DataFrame
            One row for each change, with its `column`, the name of the `change`, the number of
            `cells` affected, and a `detail`. It is empty if nothing has changed.

        Examples
        --------
        >>> recipe = report(pd.DataFrame({"mass": ["5 kg"]})).recipe
        >>> recipe.check(pd.DataFrame({"mass": ["5 lb"], "tax": ["1"]}))[["column", "change"]]
          column   change
        0   mass  refused
        1    tax      new
        """
        return _lazy.applying.check(self._contents, data)

    @overload
    def apply(
        self, data: pd.DataFrame, *, allow: Allowed = ..., rescue: str | None = ...
    ) -> pd.DataFrame: ...
    @overload
    def apply(self, data: pd.Series[Any], *, allow: Allowed = ...) -> pd.Series[Any]: ...
    @overload
    def apply(self, data: object, *, allow: Allowed = ..., rescue: str | None = ...) -> Any: ...
    def apply(self, data: Any, *, allow: Allowed = (), rescue: str | None = None) -> Any:
        """Convert a table, or raise `DriftError` if it differs from the recipe.

        Parameters
        ----------
        data : DataFrame, or another table or column
            Anything that `clean` takes, or an Arrow stream. A lazy table is scanned once to check
            it. A stream is checked while it is read, and raises the error before it ends.
        allow : list of str, or dict, optional
            Changes to accept in this call: "absent", "new", "type", "refused", "unreadable",
            "emptied" or "size". Refused cells then become missing. A dict accepts them for some
            columns only: ``{"price": ["refused"]}``.
        rescue : str, optional
            Name of a new column that keeps the text of refused cells, as JSON. It allows them.

        Returns
        -------
        DataFrame, or another table or column
            The same type that `clean` returns, with the labels, order and dtypes of the recipe.

        Raises
        ------
        DriftError
            If there is a change that is not allowed.

        Examples
        --------
        >>> recipe = report(pd.DataFrame({"mass": ["5 kg"]})).recipe
        >>> recipe.apply(pd.DataFrame({"mass": ["7 lb"]}), rescue="refused")
           mass               refused
        0  <NA>  {"mass": "7 lb"}
        """
        return _lazy.applying.apply(self._contents, data, allow, rescue)

    def update(
        self,
        data: Any,
        *,
        allow: Allowed = (),
        overrides: Mapping[Any, Mapping[str, Any] | None] | None = None,
        rename: Mapping[Any, Any] | None = None,
    ) -> Self:
        """Return a recipe that has learned from the next file of the same feed.

        It learns harmless changes by itself, such as a first thousands separator or a larger
        magnitude, and stops if the meaning of the data may have changed. It compares the table
        with the last one that was accepted, so it is stricter about scale than `apply` is.

        Parameters
        ----------
        data : DataFrame, or another table or column
            As for `apply`. A stream is consumed.
        allow : list of str, or dict, optional
            Changes to accept from now on: those of `apply`, "rows" and "dtype". A dict accepts them
            for some columns only. In a dict, "rows" goes under the label None.
        overrides : dict, optional
            Maps a label to more options of `to_number` for that column, or to None to keep it as
            text. The key "forms" lists more forms to read, such as "exponent".
        rename : dict, optional
            Maps a new name to the recipe's label. The result keeps the recipe's label, and files
            with the old name still apply.

        Returns
        -------
        Recipe
            A new recipe that can be applied to `data`. It gives the same number for every cell
            that this recipe reads, unless `overrides` says otherwise.

        Raises
        ------
        DriftError
            If there is a change that is not allowed. Its message has calls that you can paste.

        Examples
        --------
        >>> recipe = report(pd.DataFrame({"sales": ["$12K", "$980K"]})).recipe
        >>> today = pd.DataFrame({"sales": ["$1.2M", "n.a."]})
        >>> recipe.update(today).apply(today)["sales"].tolist()
        [1200000, <NA>]
        """
        return self._of(_lazy.updating.update(self._contents, data, allow, overrides, rename))

    def diff(self, old: Recipe) -> pd.DataFrame:
        """List the settings in which this recipe differs from an older one.

        Parameters
        ----------
        old : Recipe
            The recipe to compare with.

        Returns
        -------
        DataFrame
            A row for each setting, with its `column`, the name of the `setting` in the file, and
            its `old` and `new` value. A setting of the whole table has the column None.

        Examples
        --------
        >>> old = report(pd.DataFrame({"stay": ["5 days"]})).recipe
        >>> changes = old.update(pd.DataFrame({"stay": ["5 day"]})).diff(old)
        >>> changes.to_numpy().tolist()
        [['stay', 'unit', ['days'], ['days', 'day']]]
        """
        if not isinstance(old, Recipe):
            raise TypeError(f"diff takes another Recipe, not a {type(old).__name__}")
        return _lazy.diffing.diff(self._contents, old._contents)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the recipe as TOML, which people can read and edit.

        Parameters
        ----------
        path : str or Path
            An existing file is replaced, and keeps its permissions and, where possible, its
            owner. It is never left half written.

        Examples
        --------
        >>> report(pd.DataFrame({"mass": ["5 kg"]})).recipe.save(folder / "mass.toml")
        """
        _lazy.drafts.save_text(Path(path), str(self))

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Self:
        """Read a recipe from its TOML file. This runs no code.

        Parameters
        ----------
        path : str or Path
            A file from `save`, or one with a table of options for each column.

        Returns
        -------
        Recipe
            It reads the same numbers as the one that was saved.

        Raises
        ------
        ValueError
            If a key is mistyped, or the file is of a newer format.

        Examples
        --------
        >>> Recipe({"mass": {"unit": "kg", "dtype": "Int64"}}).save(folder / "mass.toml")
        >>> Recipe.load(folder / "mass.toml").options
        {'mass': {'unit': 'kg', 'dtype': 'Int64'}}
        """
        data = Path(path).read_bytes()
        try:
            return cls._of(_lazy.toml_reading.from_bytes(data))
        except (TypeError, ValueError) as error:
            raise ValueError(f"{os.fspath(path)} is not a valid recipe: {error}") from None

    def __str__(self) -> str:
        """Return the text of its file."""
        return _lazy.toml_writing.as_text(self._contents)

    def __repr__(self) -> str:
        return f"<Recipe that converts {list(self.options)}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Recipe) and self._settings() == other._settings()

    def __hash__(self) -> int:
        return hash(self._settings())

    def _settings(self) -> str:
        return _lazy.toml_writing.as_text(self._contents, with_comments=False)
