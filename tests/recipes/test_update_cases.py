"""`update` gives the same on every kind of table."""

import pyarrow as pa
import pytest
from kinds import as_lists, changes_of
from support import each_case

import pandas_numeral as pn

pytestmark = pytest.mark.filterwarnings("error::pandas_numeral.AmbiguousFormatWarning")


@each_case("updates.jsonl")
def test_case(case, make):
    def repeated(name, times):
        return {label: column * times for label, column in case[name].items()}

    def text(name, times):
        return pa.table({k: pa.array(v, pa.string()) for k, v in repeated(name, times).items()})

    first, later = text("first", case["times"][0]), text("next", case["times"][1])
    recipe = pn.report(make(first)).recipe
    assert recipe == pn.report(first.to_pandas()).recipe
    if case["changes"]:
        with pytest.raises(pn.DriftError) as caught:
            recipe.update(make(later), **case["options"])
        found = {"" if k is None else k: v for k, v in changes_of(caught.value.changes).items()}
        assert found.keys() == case["changes"].keys()
        assert all(set(changes) <= set(found[label]) for label, changes in case["changes"].items())
        with pytest.raises(pn.DriftError) as in_pandas:
            recipe.update(later.to_pandas(), **case["options"])
        assert str(caught.value) == str(in_pandas.value)
    else:
        updated = recipe.update(make(later), **case["options"])
        assert updated == recipe.update(later.to_pandas(), **case["options"])
        assert as_lists(updated.apply(make(later))) == repeated("expect", case["times"][1])
