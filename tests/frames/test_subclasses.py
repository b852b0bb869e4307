"""A subclass, `attrs` and flags are kept, as `.str` keeps them."""

import pandas as pd
import pytest

import pandas_numeral as pn


class Prices(pd.Series):
    _metadata = [*pd.Series._metadata, "source"]  # noqa: RUF012
    _constructor = property(lambda self: Prices)
    _constructor_expanddim = property(lambda self: PriceTable)


class PriceTable(pd.DataFrame):
    _metadata = ["source"]  # noqa: RUF012
    _constructor = property(lambda self: PriceTable)
    _constructor_sliced = property(lambda self: Prices)


@pytest.mark.filterwarnings("ignore:Passing a \\w*BlockManager")  # pandas 2.2, of any subclass
@pytest.mark.parametrize(
    ("call", "kind"),
    [
        (pn.to_number, Prices),
        (pn.translate, Prices),
        (pn.clean, Prices),
        (lambda column: pn.to_numeral(pn.to_number(column), "০"), Prices),
        (lambda column: pn.report(column).recipe.apply(column), Prices),
        (pn.extract, PriceTable),
    ],
)
def test_a_series(call, kind):
    column = Prices(["۱۲", "۷"], index=["a", "b"], name="x").set_flags(
        allows_duplicate_labels=False
    )
    column.attrs["units"], column.source = ["kg"], "market"
    result = call(column)
    assert (type(result), result.source, result.attrs) == (kind, "market", {"units": ["kg"]})
    assert (list(result.index), result.flags.allows_duplicate_labels) == (["a", "b"], False)
    assert kind is PriceTable or result.name == "x"


@pytest.mark.full
def test_a_recipe_that_renames_the_geometry():
    geopandas = pytest.importorskip("geopandas")

    def table(name):
        points = geopandas.points_from_xy([51], [35], crs=4326)
        return geopandas.GeoDataFrame({"x": ["5 kg"], name: points}, geometry=name)

    result = pn.report(table("shape")).recipe.apply(table("Shape"))
    assert (result.geometry.name, result.crs.to_epsg(), result["x"].tolist()) == (
        "shape",
        4326,
        [5],
    )
