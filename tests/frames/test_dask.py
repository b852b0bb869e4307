import engine_cases as case
import pandas as pd
import pytest
from support import cells, cleaned

import pandas_numeral as pn

pytestmark = pytest.mark.full


@pytest.fixture(scope="module")
def partitioned():
    import dask.dataframe as dd
    from distributed import Client, LocalCluster

    import pandas_numeral.dask  # noqa: F401

    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, processes=True, **options) as cluster, Client(cluster):
        yield lambda values, count=2: dd.from_pandas(pd.Series(values, name="x"), count)


@pytest.mark.parametrize("count", [1, 3, 10])
def test_equals_pandas_and_its_own_meta(partitioned, count):
    text, numbers = partitioned(case.TEXTS, count), partitioned(case.NUMBERS, count)
    for lazy, expected in [
        *((text.numeral.to_number(**each), case.read_by_pandas(each)) for each in case.READINGS),
        (numbers.numeral.to_numeral(locale="fa"), case.WRITTEN),
        (text.numeral.translate("deva"), case.TRANSLATED),
    ]:
        result = lazy.compute()
        assert (cells(result), result.name, result.dtype) == (expected, "x", lazy.dtype)
        assert all(part.compute().dtype == lazy.dtype for part in lazy.partitions)


def test_an_empty_partition_and_a_named_index(partitioned):
    text = partitioned(["۱", "۲", "۳", "۴"]).to_frame().assign(key=1).set_index("key").x
    lazy = text[text == "۴"].numeral.to_number(dtype="int64")
    assert (lazy.compute().tolist(), lazy.index.name) == ([4], "key")


def test_a_bad_row_is_raised_on_compute_and_not_before(partitioned):
    lazy = partitioned(["۱", "۲", "۳", "junk"]).numeral.to_number(dtype="Int64")
    with pytest.raises(pn.NumeralError, match=f"column 'x', row 3: {case.BAD_ROW}") as caught:
        lazy.compute()
    assert caught.value.value == "junk"


def test_nothing_depends_on_the_partitions(partitioned):
    text = partitioned(case.SPLIT_EVIDENCE, 1)
    with pytest.raises(ValueError, match="pass a fixed dtype"):
        text.numeral.to_number()
    with pytest.raises(pn.AmbiguousFormatError):
        text.numeral.to_number(dtype="Int64").compute()
    assert text.numeral.to_number(dtype="Int64", thousands=",").sum().compute() == 1235801


@pytest.mark.parametrize("count", [1, 2, 6])
def test_a_suggested_table(partitioned, count):
    import dask.dataframe as dd

    table = dd.from_pandas(case.TABLE, count)
    assert table.numeral.suggest() == case.OPTIONS
    assert table.rent.numeral.suggest() == case.OPTIONS["rent"]
    lazy = table.numeral.to_number(columns=case.OPTIONS, errors="coerce")
    result = lazy.compute()
    assert {name: cells(result[name]) for name in result} == case.CONVERTED
    assert result.dtypes.tolist() == lazy.dtypes.tolist()
    assert case.refused(table.numeral.problems(columns=case.OPTIONS).compute()) == case.REFUSED
    problems = table.debt.numeral.problems(**case.OPTIONS["debt"]).compute()
    assert problems["reason"].to_dict() == {2: "it has no digits"}
    assert cells(lazy.numeral.to_numeral("0").price.compute())[:2] == ["750000000", "24500"]
    assert table.numeral.translate().compute()["name"][0] == "منطقه 1"
    with pytest.raises(ValueError, match="pass columns="):
        table.numeral.to_number(dtype="Int64")


@pytest.mark.filterwarnings("ignore:Running on a single-machine scheduler")
def test_suggest_computes_each_partition_once():
    import dask
    import dask.dataframe as dd

    import pandas_numeral.dask  # noqa: F401

    made = []

    def make(row):
        made.append(row)
        return case.TABLE.iloc[[row % 6]]

    parts = [dask.delayed(make)(row) for row in range(20)]
    with dask.config.set(scheduler="synchronous"):
        assert dd.from_delayed(parts, case.TABLE[:0]).numeral.suggest() == case.OPTIONS
    assert sorted(made) == list(range(20))


def test_a_converted_index_does_not_keep_the_divisions_of_its_text(partitioned):
    import dask.dataframe as dd

    frame = pd.DataFrame({"x": [10, 100, 2, 9]}, pd.Index(["۱۰", "۱۰۰", "۲", "۹"], name="key"))
    table = dd.from_pandas(frame, 2)
    table.index = table.index.numeral.to_number(dtype="int64")
    assert not table.known_divisions
    assert [table.loc[key].compute().x.tolist() for key in (2, 100)] == [[2], [100]]


@pytest.mark.parametrize("style", case.STYLES)
def test_styles(partitioned, style):
    written = partitioned(case.NUMBERS).numeral.to_numeral(locale="fa", **style)
    assert cells(written.compute()) == case.styled(style)


@pytest.mark.parametrize("count", [1, 4])
def test_clean_and_report(partitioned, count):
    import dask.dataframe as dd

    frame = dd.from_pandas(case.MESSY, count)
    lazy, message = cleaned(frame)
    result = lazy.compute()
    assert (message, lazy.dtypes.tolist()) == (case.MESSY_WARNING, result.dtypes.tolist())
    assert {label: cells(result[label]) for label in case.CLEANED} == case.CLEANED
    case.assert_is_the_report(frame.numeral.report())
    assert cells(cleaned(frame["total"])[0].compute()) == case.CLEANED["total"]
    assert cells(cleaned(frame["name"])[0].compute()) == cells(case.MESSY["name"])
    with pytest.raises(TypeError, match="clean has no option 'errors'"):
        frame.numeral.clean(errors="raise")


def test_labels_may_repeat(partitioned):
    import dask.dataframe as dd

    table = pd.DataFrame([["5 kg", "a", "24.500", "6 kg"], ["7 kg", "b", "1.350.000", "8 kg"]])
    frame = dd.from_pandas(table.set_axis(["x", "name", "n", "x"], axis=1), 2)
    result = frame.numeral.clean().compute()
    assert result.to_numpy().tolist() == [[5, "a", 24_500, 6], [7, "b", 1_350_000, 8]]
    assert frame.numeral.suggest() == frame.numeral.report().options


def test_unknown_categories_go_by_their_true_type():
    import dask.dataframe as dd

    import pandas_numeral.dask  # noqa: F401

    table = pd.DataFrame({"flag": [True, False], "n": [1, 2], "mass": ["5 kg", "7 kg"]})
    frame = dd.from_pandas(table, npartitions=2).astype("category")
    for result in (frame.numeral.clean(), frame.numeral.report().recipe.apply(frame)):
        assert result.compute().to_dict("list") == table.to_dict("list") | {"mass": [5, 7]}
        assert result.dtypes.map(str).tolist() == ["category", "category", "Int64"]
    assert frame["flag"].numeral.clean().compute().tolist() == [True, False]
    assert frame.numeral.to_numeral("۰").compute()["n"].tolist() == ["۱", "۲"]
