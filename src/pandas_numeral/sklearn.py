"""A scikit-learn transformer that makes a recipe, and then holds each table to it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._core.locales import LocaleName
from ._frames import engines, polars_data
from ._functions import report
from ._options.read_options import Overrides
from ._recipes.columns import Change

engines.require("sklearn", "sklearn")

from sklearn.base import BaseEstimator, OneToOneFeatureMixin, TransformerMixin  # noqa: E402
from sklearn.utils.validation import check_array, check_is_fitted, validate_data  # noqa: E402

__all__ = ["NumeralCleaner"]


class NumeralCleaner(OneToOneFeatureMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """Turn the text columns that hold quantities into numbers, the same way for every table.

    Parameters
    ----------
    locale : str, optional
        As for `pandas_numeral.clean`.
    overrides : dict, optional
        As for `pandas_numeral.clean`. The columns of an array go by their position.
    accept : bool, default False
        Take the likeliest answer to each question. Without it, a question is an error.
    allow : list of str, optional
        As for `pandas_numeral.Recipe.apply`. The features never change, so a new column is
        dropped, and an absent one is missing.

    Attributes
    ----------
    recipe_ : Recipe
        What `fit` saw.

    Examples
    --------
    >>> cleaner = NumeralCleaner().fit(pd.DataFrame({"mass": ["5 kg", "7 kg"]}))
    >>> cleaner.transform(pd.DataFrame({"mass": ["۹ kg"]}))["mass"].tolist()
    [9]
    """

    def __init__(
        self,
        locale: LocaleName | None = None,
        overrides: Overrides | None = None,
        accept: bool = False,
        allow: Iterable[Change] = (),
    ) -> None:
        self.locale = locale
        self.overrides = overrides
        self.accept = accept
        self.allow = allow

    def fit(self, X: Any, y: object = None) -> Self:
        """Make `recipe_` from a table.

        Parameters
        ----------
        X : DataFrame or array
            From pandas or Polars, or an array of rows.
        y : object, optional
            Not used.

        Returns
        -------
        NumeralCleaner
            This one.

        Examples
        --------
        >>> NumeralCleaner().fit(pd.DataFrame({"mass": ["5 kg"]})).recipe_.options
        {'mass': {'unit': ['kg'], 'dtype': 'Int64'}}
        """
        table = X if _is_a_frame(X) else pd.DataFrame(_rows(X))
        found = report(table, locale=self.locale, overrides=self.overrides)
        if self.accept and found.answers:
            answers = {**(self.overrides or {}), **found.answers}
            found = report(table, locale=self.locale, overrides=answers)
        try:
            recipe = found.recipe
        except ValueError as error:
            raise ValueError(f"{error}\nHere, pass those as overrides=, or accept=True") from None
        validate_data(self, table, skip_check_array=True)
        self.recipe_, self._labels, self._has_labels = recipe, list(table.columns), table is X
        return self

    def transform(self, X: Any) -> Any:
        """Convert a table, even one of a single row, unless it has changed.

        Parameters
        ----------
        X : DataFrame or array
            As for `fit`.

        Returns
        -------
        DataFrame or array
            Of the same kind, unless `set_output` says otherwise.

        Examples
        --------
        >>> NumeralCleaner().fit([["5 kg"]]).transform([["7 kg"]]).tolist()
        [[7.0]]
        """
        check_is_fitted(self)
        if _is_a_frame(X) and self._has_labels:
            return self._with_features(self.recipe_.apply(X, allow=self.allow))
        rows = _rows(X)
        validate_data(self, X if _is_a_frame(X) else rows, reset=False, skip_check_array=True)
        table = self.recipe_.apply(pd.DataFrame(rows, columns=self._labels), allow=self.allow)
        if rows.dtype.kind in "biuf" and not self.recipe_.options:
            return rows.copy()
        are_numbers = all(map(pd.api.types.is_numeric_dtype, table.dtypes))
        return table.to_numpy(float if are_numbers else object, na_value=np.nan)

    def _with_features(self, table: Any) -> Any:
        labels = list(table.columns)
        if pd.Index(labels).equals(pd.Index(self._labels)):
            return table
        if isinstance(table, pd.DataFrame):
            return table.reindex(columns=self._labels)
        absent = {label: None for label in self._labels if label not in labels}
        return table.with_columns(**absent).select(self._labels)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.string = tags.input_tags.allow_nan = True
        return tags


def _is_a_frame(data: object) -> bool:
    return isinstance(data, pd.DataFrame) or polars_data.is_a(data, "DataFrame")


def _rows(data: Any) -> NDArray[Any]:
    # NumPy would print the numbers of a list that has text too, and 1.234 may then be a group.
    rows = np.array(data, object) if isinstance(data, list | tuple) else data
    return np.asarray(check_array(rows, dtype=None, ensure_all_finite=False))
