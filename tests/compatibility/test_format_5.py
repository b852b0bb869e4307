"""What users stored with 0.5.0 opens and works. That release wrote the files in `format_5`."""

import json
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from support import cells

import pandas_numeral as pn

STORED = Path(__file__).with_name("format_5")
RESULTS = json.loads((STORED / "results.json").read_text("utf-8"))
LATER = pd.read_csv(STORED / "later.csv", dtype=str)


def load(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


def numbers_of(table):
    return {label: cells(column) for label, column in table.items()}


@pytest.fixture(params=["file", "pickle", "report"])
def recipe(request):
    if request.param == "file":
        return pn.Recipe.load(STORED / "sales.toml")
    return (
        load("recipe")["report"] if request.param == "pickle" else load("report")["answered"].recipe
    )


def test_a_recipe_gives_the_same_numbers_and_dtypes(recipe):
    result = recipe.apply(LATER)
    assert numbers_of(result) == RESULTS["numbers"]
    assert {label: str(result[label].dtype) for label in recipe.options} == RESULTS["dtypes"]


def test_a_recipe_keeps_its_checks(recipe):
    changed = LATER.assign(share="12", reach="5", tax="1").drop(columns="mass")
    assert recipe.check(changed)[["column", "change"]].to_numpy().tolist() == [
        ["mass", "absent"],
        ["share", "refused"],
        ["share", "unreadable"],
        ["reach", "size"],
        ["tax", "new"],
    ]


def test_a_recipe_can_be_saved_again(recipe, tmp_path):
    recipe.save(tmp_path / "again.toml")
    assert pn.Recipe.load(tmp_path / "again.toml") == pn.Recipe.load(STORED / "sales.toml")


def test_a_recipe_from_options():
    for recipe in (pn.Recipe.load(STORED / "options.toml"), load("recipe")["options"]):
        result = recipe.apply(pd.DataFrame({2023: ["6 third"], ("a", "b"): ["1"]}))
        assert result.to_numpy().tolist() == [[2, "1"]]


def test_a_report():
    asked = load("report")["asked"]
    assert asked.answers == RESULTS["answers"]
    assert asked.to_frame().loc["price"].tolist()[:4] == ["converted", 23, 0, 1]
    assert all("41,250" in view for view in (str(asked), asked._repr_html_()))


@pytest.mark.full
@pytest.mark.skipif(np.__version__ < "2", reason="NumPy 2 wrote the names of the features")
@pytest.mark.filterwarnings("ignore:Trying to unpickle estimator")
def test_a_fitted_cleaner():
    cleaner = load("cleaner")
    result = cleaner.transform(LATER.assign(tax="1"))
    assert numbers_of(result) == RESULTS["numbers"]
    dtypes = RESULTS["dtypes"] | {"price": "float64"}  # it has a missing value, which is now NaN
    assert {label: str(result[label].dtype) for label in dtypes} == dtypes
    assert cleaner.get_feature_names_out().tolist() == list(LATER)


def test_every_public_name():
    stored = load("public_names")
    assert len(stored) == 23
    assert stored == {name: getattr(pn, name) for name in stored}
