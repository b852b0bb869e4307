"""A scikit-learn transformer that learns a recipe, and applies it to each later table."""

from __future__ import annotations

from typing import Any, Self

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ._core.locales import LocaleName
from ._frames import engines, polars_data
from ._functions import clean, report
from ._options.read_options import Overrides
from ._recipes.features import features_of
from ._recipes.recipe import Allowed

engines.require("sklearn", "sklearn")

from sklearn.base import BaseEstimator, OneToOneFeatureMixin, TransformerMixin  # noqa: E402
from sklearn.utils.validation import check_array, check_is_fitted, validate_data  # noqa: E402

__all__ = ["NumeralCleaner"]


class NumeralCleaner(OneToOneFeatureMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """Turn the text columns that hold quantities into numbers, the same way for every table.

    A column with a missing or a fractional value comes out as float64 with NaN, as estimators
    expect. So `3.5 kg` is 3.5, even if the training table had only whole numbers.

    Parameters
    ----------
    locale : str, optional
        As for `pandas_numeral.clean`.
    overrides : dict, optional
        As for `pandas_numeral.clean`. The columns of an array are identified by position.
    accept : bool, default False
        Whether to take the likeliest answer to each question. If False, a question is an error.
    allow : list of str, or dict, optional
        As for `pandas_numeral.Recipe.apply`. The output features never change, so a new column is
        dropped, and an absent column is filled with missing values.

    Attributes
    ----------
    recipe_ : Recipe
        The recipe that was learned during `fit`.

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
        allow: Allowed = (),
    ) -> None:
        self.locale = locale
        self.overrides = overrides
        self.accept = accept
        self.allow = allow

    def fit(self, X: Any, y: object = None) -> Self:
        """Learn `recipe_` from a table. Like `clean`, it warns about refused cells and assumptions.

        Parameters
        ----------
        X : DataFrame or array
            A pandas, Polars or pyarrow table, or an array of rows.
        y : object, optional
            Not used.

        Returns
        -------
        NumeralCleaner
            The fitted transformer.

        Examples
        --------
        >>> NumeralCleaner().fit(pd.DataFrame({"mass": ["5 kg"]})).recipe_.options
        {'mass': {'unit': ['kg'], 'dtype': 'Int64'}}
        """
        has_labels = _is_a_frame(X) or _is_arrow(X)
        table, answers = _labelled(X) if has_labels else pd.DataFrame(_rows(X)), self.overrides
        if answers and _is_arrow(X):  # its columns may go by position, as those of an array do
            names = dict(enumerate(table.columns))
            answers = {names.get(label, label): each for label, each in answers.items()}
        found = report(table, locale=self.locale, overrides=answers)
        if self.accept and found.answers:
            answers = {**(answers or {}), **found.answers}
            found = report(table, locale=self.locale, overrides=answers)
        try:
            recipe = found.recipe
        except ValueError as error:
            raise ValueError(f"{error}\nHere, pass those as overrides=, or accept=True") from None
        clean(table, locale=self.locale, overrides=answers)  # for its warning
        validate_data(self, table, skip_check_array=True)
        self.recipe_, self._labels, self._has_labels = recipe, list(table.columns), has_labels
        return self

    def transform(self, X: Any) -> Any:
        """Convert a table with the fitted recipe, or raise `DriftError` if its format has changed.

        Parameters
        ----------
        X : DataFrame or array
            As for `fit`.

        Returns
        -------
        DataFrame or array
            The same type as X, unless `set_output` says otherwise. An Arrow table gives an array.

        Examples
        --------
        >>> NumeralCleaner().fit([["5 kg"]]).transform([["7 kg"]]).tolist()
        [[7.0]]
        """
        check_is_fitted(self)
        if _is_a_frame(X) and self._has_labels:
            return self._features(X)
        if _is_arrow(X) and self._has_labels:
            table = self._features(_labelled(X))
        else:
            rows = _rows(X)
            validate_data(self, X if _is_a_frame(X) else rows, reset=False, skip_check_array=True)
            table = self._features(pd.DataFrame(rows, columns=self._labels))
            if rows.dtype.kind in "biuf" and not self.recipe_.options:
                return rows.copy()
        are_numbers = all(map(pd.api.types.is_numeric_dtype, table.dtypes))
        return table.to_numpy(float if are_numbers else object, na_value=np.nan)

    def _features(self, table: Any) -> Any:
        return features_of(self.recipe_._contents, table, self._labels, self.allow)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.string = tags.input_tags.allow_nan = True
        return tags


def _is_a_frame(data: object) -> bool:
    return isinstance(data, pd.DataFrame) or polars_data.is_a(data, "DataFrame")


def _is_arrow(data: object) -> bool:
    return isinstance(data, pa.Table | pa.RecordBatch)


def _labelled(data: Any) -> Any:
    return data.to_pandas(ignore_metadata=True) if _is_arrow(data) else data


def _rows(data: Any) -> NDArray[Any]:
    # NumPy would turn the numbers of a mixed list into text, and 1.234 could then become 1234.
    rows = np.array(data, object) if isinstance(data, list | tuple) else data
    return np.asarray(check_array(rows, dtype=None, ensure_all_finite=False))
