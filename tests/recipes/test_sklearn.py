import pickle

import numpy as np
import pandas as pd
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
