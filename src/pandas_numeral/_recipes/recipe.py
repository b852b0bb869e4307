"""`Recipe`: how to read a table, and what that table was like."""

from __future__ import annotations

import copy
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, TypeAlias, overload

from .. import _lazy
from .columns import ColumnRecipe, Contents, columns_of_options, request_of

if TYPE_CHECKING:
    import pandas as pd

# Names of changes. A list of plain `str` is to pass a type checker too.
Allowed: TypeAlias = str | Iterable[str]


class Recipe:
    """How to read a table, and what it was like, so that a change in the next one is noticed.

    Take one from `Report.recipe`, or from a file with `Recipe.load`.

    Parameters
    ----------
    options : dict
        Such as `Report.options`. A recipe from options has seen no table. So it reads as
        `to_number` does, and knows only the changes ``absent`` and ``refused``.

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
        self._hold(columns_of_options(options), has_all_columns=False)

    @classmethod
    def _of(cls, columns: list[ColumnRecipe], has_all_columns: bool) -> Self:
        recipe = cls.__new__(cls)
        recipe._hold(columns, has_all_columns)
        return recipe

    def _hold(self, columns: list[ColumnRecipe], has_all_columns: bool) -> None:
        self._contents = Contents(columns, list(map(request_of, columns)), has_all_columns)

    def __getstate__(self) -> dict[str, Any]:
        return {
            "columns": self._contents.columns,
            "has_all_columns": self._contents.has_all_columns,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._hold(state["columns"], state["has_all_columns"])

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
            As for `apply`. A stream is used up.

        Returns
        -------
        DataFrame
            A row for each change, with its `column`, the name of the `change`, how many `cells`
            it is about, and a `detail`. It has no row if all is well.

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
        """Convert a table, unless it has changed.

        Parameters
        ----------
        data : DataFrame, or another table or column
            Of any kind that `clean` takes, on any engine; or an Arrow stream. A lazy table is
            read once to check it. A stream is checked as it passes, and raises before it ends.
        allow : list of str, optional
            The changes to go on with: "absent", "new", "type", "refused", "unreadable",
            "emptied" or "size". A refused cell is then missing.
        rescue : str, optional
            Allow refused cells, and keep their text in a new column of this name, as JSON.

        Returns
        -------
        DataFrame, or another table or column
            Of the kind that `clean` gives, with the labels, order and dtypes of the recipe.

        Raises
        ------
        DriftError
            If there is a change that is not allowed.

        Examples
        --------
        >>> recipe = report(pd.DataFrame({"mass": ["5 kg"]})).recipe
        >>> recipe.apply(pd.DataFrame({"mass": ["7 lb"]}), rescue="bad")
           mass               bad
        0  <NA>  {"mass": "7 lb"}
        """
        return _lazy.applying.apply(self._contents, data, allow, rescue)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the recipe as TOML, which people can read and edit.

        Parameters
        ----------
        path : str or Path
            A file that is there is replaced. It is never left half written.

        Examples
        --------
        >>> report(pd.DataFrame({"mass": ["5 kg"]})).recipe.save(folder / "mass.toml")
        """
        _lazy.toml_file.save(Path(path), str(self))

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
            return cls._of(*_lazy.toml_file.from_text(data.decode("utf-8-sig")))
        except (TypeError, ValueError) as error:
            raise ValueError(f"{os.fspath(path)} is no recipe: {error}") from None

    def __str__(self) -> str:
        """Return the text of its file."""
        return _lazy.toml_file.as_text(self._contents.columns, self._contents.has_all_columns)

    def __repr__(self) -> str:
        return f"<Recipe that converts {list(self.options)}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Recipe) and str(self) == str(other)

    def __hash__(self) -> int:
        return hash(str(self))
