import pickle

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import pandas_numeral as pn

pytestmark = pytest.mark.full
TRAIN = pd.DataFrame({"area": ["۱۲۰ متر", "۸۰ متر", "۱۰۰ متر"], "rooms": [3, 1, 2]})


@pytest.fixture
def cleaner():
    from pandas_numeral.sklearn import NumeralCleaner

    return NumeralCleaner


@pytest.mark.filterwarnings("ignore:X .* feature names")  # some checks mix frames and arrays
def test_the_estimator_checks_of_scikit_learn(cleaner):
    from sklearn.utils import estimator_checks as checks

    checks.check_estimator(cleaner(), on_skip=None)
    for check in (
        checks.check_transformer_get_feature_names_out,
        checks.check_transformer_get_feature_names_out_pandas,
        checks.check_set_output_transform,
        checks.check_set_output_transform_pandas,
        checks.check_global_output_transform_pandas,
    ):
        check("NumeralCleaner", cleaner())


def test_a_pipeline_predicts_for_one_row(cleaner):
    from sklearn.linear_model import LinearRegression
    from sklearn.pipeline import make_pipeline

    model = make_pipeline(cleaner(), LinearRegression()).fit(TRAIN[["area"]], [240, 160, 200])
    model = pickle.loads(pickle.dumps(model))
    assert model.predict(pd.DataFrame({"area": ["۵۰ متر"]})) == pytest.approx([100])
    assert model[:-1].get_feature_names_out().tolist() == ["area"]
    with pytest.raises(pn.DriftError, match="۵۰ هکتار"):
        model.predict(pd.DataFrame({"area": ["۵۰ هکتار"]}))


def test_a_question_is_an_error_unless_its_answer_is_accepted(cleaner):
    table = pd.DataFrame({"votes": ["41,250"], "id": ["12"]})
    with pytest.raises(ValueError, match="accept=True"):
        cleaner().fit(table)
    for each in (cleaner(accept=True, overrides={"id": None}), cleaner("en", {"id": None})):
        assert each.fit_transform(table).to_numpy().tolist() == [[41250, "12"]]


@pytest.mark.parametrize("output", ["default", "pandas", "polars"])
@pytest.mark.parametrize("kind", ["pandas", "polars"])
def test_the_features_never_change(cleaner, kind, output):
    import polars as pl

    make = {"pandas": pd.DataFrame, "polars": pl.DataFrame}[kind]
    fitted = cleaner(allow=["new", "absent"]).set_output(transform=output).fit(TRAIN)
    result = fitted.transform(make({"tax": ["x"], "AREA": ["۵ متر"]}))
    assert list(result.columns) == ["area", "rooms"]
    assert np.asarray(result["area"]).tolist() == [5]
    assert pd.isna(np.asarray(result["rooms"])).all()


def test_rows_keep_their_numbers(cleaner):
    rows = [["1.234.567", "a"], [1.234, "b"]]
    assert cleaner().fit_transform(rows).tolist() == [[1234567, "a"], [1.234, "b"]]


@pytest.mark.parametrize("kind", ["pandas", "polars"])
@pytest.mark.parametrize(("cell", "number"), [("-", np.nan), (None, np.nan), ("3.5 kg", 3.5)])
def test_a_column_transformer_takes_a_missing_or_a_fractional_value(cleaner, kind, cell, number):
    import polars as pl
    from sklearn.compose import ColumnTransformer

    make = {"pandas": pd.DataFrame, "polars": pl.DataFrame}[kind]
    model = ColumnTransformer([("n", cleaner(), ["x"])]).fit(make({"x": ["5 kg", "7 kg"]}))
    later = make({"x": ["6 kg", cell]})
    np.testing.assert_array_equal(model.transform(later), [[6], [number]])
    assert np.asarray(model.named_transformers_["n"].transform(later)["x"]).dtype == np.float64


def test_whole_numbers_stay_exact_and_swapped_separators_are_still_refused(cleaner):
    fitted = cleaner(locale="en").fit(pd.DataFrame({"x": ["12,500"]}))
    assert fitted.transform(pd.DataFrame({"x": [str(2**60 + 1)]}))["x"].tolist() == [2**60 + 1]
    with pytest.raises(pn.DriftError, match=r"set_params\(allow=\['refused'\]\)") as caught:
        fitted.transform(pd.DataFrame({"x": ["64.000"]}))
    assert "update(" not in str(caught.value)


def test_decimals_come_out_as_floats(cleaner):
    table = pd.DataFrame({"x": ["1.25"]})
    result = cleaner(overrides={"x": {"dtype": "decimal(9, 2)"}}).fit_transform(table)
    assert (result["x"].dtype, result["x"].tolist()) == (np.float64, [1.25])


def test_it_warns_in_fit_and_never_raises_on_its_training_table(cleaner):
    table = pd.DataFrame({"x": ["5"] * 20 + ["<5"]})
    with pytest.warns(pn.CleaningWarning, match="1 cell was refused"):
        assert cleaner().fit_transform(table)["x"].isna().sum() == 1


@pytest.mark.parametrize("train", [pd.DataFrame, pa.table])
def test_the_columns_of_an_arrow_table_go_by_name(cleaner, train):
    fitted = cleaner().fit(train({"a": ["1"], "b": ["2"]}))
    assert fitted.transform(pa.table({"b": ["20"], "a": ["10"]})).tolist() == [[10, 20]]
    assert fitted.get_feature_names_out().tolist() == ["a", "b"]


def test_a_polars_name_is_no_pattern(cleaner):
    import polars as pl

    fitted = cleaner(allow=["new"]).fit(pl.DataFrame({"^a.*$": ["5 kg"], "b": ["1"]}))
    result = fitted.transform(pl.DataFrame({"b": ["2"], "ab": ["x"], "^a.*$": ["7.5 kg"]}))
    assert (result.columns, result.row(0)) == (["^a.*$", "b"], (7.5, 2))
