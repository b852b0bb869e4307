"""Type checkers accept what users write, and know what comes back."""

import re
import sysconfig
import venv
from pathlib import Path

import pytest
from support import output_of

USER_CODE = """
from decimal import Decimal
from fractions import Fraction
from typing import Any, assert_type

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.dataset as ds
from numpy.typing import NDArray

import pandas_numeral as pn

Number = int | Fraction | float | complex | pn.ExactComplex

def use(
    text: "pd.Series[str]", frame: pd.DataFrame, index: "pd.Index[str]", array: NDArray[np.str_],
    polars: pl.Series, arrow: pa.StringArray, chunked: "pa.ChunkedArray[pa.StringScalar]",
    table: pa.Table, dataset: ds.Dataset,
) -> None:
    assert_type(pn.to_number(text, "۰", unit={"k": 1000}, errors="coerce"), "pd.Series[Any]")
    assert_type(text.pipe(pn.to_number), "pd.Series[Any]")
    assert_type(pn.to_numeral(pn.to_number(text), locale="fa", places=2), "pd.Series[str]")
    assert_type(pn.to_number(frame, columns=["a"]), pd.DataFrame)
    assert_type(pn.translate(index), "pd.Index[str]")
    assert_type(pn.to_number(array), NDArray[Any])
    assert_type(pn.to_number(polars), pl.Series)
    assert_type(pn.to_number(arrow), "pa.Array[Any]")
    assert_type(pn.to_number(chunked), "pa.ChunkedArray[Any]")
    assert_type(pn.to_numeral([1, 2], "beng"), list[str | None])
    assert_type(pn.to_numeral(Fraction(1, 3), 0x6F0), str)
    assert_type(pn.translate("۱"), str)
    assert_type(pn.to_number("۱"), Number | Decimal | None)
    assert_type(pn.number_to_numeral(1.5, pn.digit_sets()[2]), str)
    assert_type(pn.formatter("۰")(1), str)
    assert_type(pn.to_number(frame, columns=pn.suggest(frame)), pd.DataFrame)
    assert_type(pn.to_number(text, magnitudes="fa", notes=True), "pd.Series[Any]")
    assert_type(pn.to_number(polars.to_frame()), pl.DataFrame)
    assert_type(pn.to_number(polars.to_frame().lazy(), columns="a"), pl.LazyFrame)
    assert_type(pn.to_numeral(pl.col("a"), locale="fa", compact="long"), pl.Expr)
    assert_type(pn.to_number(table), pa.Table)
    assert_type(pn.to_number(table.to_reader(), columns="a"), pa.RecordBatchReader)
    assert_type(pn.problems(polars), pd.DataFrame)
    assert_type(pn.profile(table), pd.DataFrame)
    assert_type(pn.clean(frame, overrides={"a": {"unit": "kg"}, "b": None}), pd.DataFrame)
    assert_type(pn.clean(text, locale="fa"), "pd.Series[Any]")
    assert_type(pn.clean(table), pa.Table)
    assert_type(pn.clean(polars.to_frame().lazy()), pl.LazyFrame)
    assert_type(pn.clean(dataset), pa.RecordBatchReader)
    assert_type(pn.report(table.to_reader()), pn.Report)
    assert_type(pn.report(frame).to_frame(), pd.DataFrame)
    assert_type(pn.report(frame).recipe.apply(frame, allow=["size"], rescue="x"), pd.DataFrame)
    assert_type(pn.clean(polars.to_frame()), pl.DataFrame)
    assert_type(pn.extract(text, thousands=","), pd.DataFrame)
    assert_type(pn.extract(chunked), pa.Table)
    pn.clean(frame, errors="coerce")  # type: ignore[call-overload]
    pn.to_number(text, errors="ignore")  # type: ignore[call-overload]
    pn.to_number(text, thousand=",")  # type: ignore[call-overload]
"""


@pytest.mark.full
def test_user_code(tmp_path):
    (tmp_path / "user.py").write_text(USER_CODE, "utf-8")
    assert "Success" in output_of("-m", "mypy", "--strict", "user.py", cwd=tmp_path)


@pytest.mark.full
@pytest.mark.parametrize("checker", ["mypy", "pyright"])
def test_user_code_without_the_stubs_of_pyarrow(tmp_path, checker):
    """Few users have them. The lines about Arrow's own types are left out.

    So is a `Series[Any]` as an argument: to mypy it then fits two overloads, which gives Any.
    """
    venv.create(tmp_path / "bare", symlinks=True)
    (packages,) = tmp_path.glob("bare/lib/*/site-packages")
    for each in Path(sysconfig.get_path("purelib")).iterdir():
        if not each.name.startswith(("pyarrow-stubs", "pyarrow_stubs")):
            (packages / each.name).symlink_to(each)
    about_arrow = re.compile(
        r"import pyarrow|\b(arrow|chunked|table|dataset)\b|type: ignore|\(pn.to_number\(text\),"
    )
    code = USER_CODE.replace("polars: pl.Series, arrow", "polars: pl.Series,\n arrow")
    lines = [line for line in code.splitlines() if not about_arrow.search(line)]
    (tmp_path / "user.py").write_text("\n".join(lines), "utf-8")
    flag = {"mypy": "--python-executable", "pyright": "--pythonpath"}[checker]
    printed = output_of("-m", checker, flag, tmp_path / "bare/bin/python", "user.py", cwd=tmp_path)
    assert re.search(r"^(Success|0 errors)", printed, re.MULTILINE)
