"""What `convert` writes, and when it writes nothing."""

import csv
import gzip
import io
import stat
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq
import pytest

import pandas_numeral as pn
from pandas_numeral._files import opening


def column_of(path, name):
    return pq.read_table(path)[name].to_pylist()


def rows_of(path):
    return list(csv.reader(io.StringIO(Path(path).read_text("utf-8-sig"))))


def in_format(table, kind):
    if kind == "xlsx":
        table.to_excel(book := io.BytesIO(), index=False)
        return book.getvalue()
    text = (table.to_html if kind == "html" else table.to_csv)(index=False).encode()
    return gzip.compress(text) if kind == "gz" else text


each_format = pytest.mark.parametrize("kind", ["csv", "gz", "xlsx", "html"])


@each_format
def test_with_no_recipe_it_works_as_clean(run, kind):
    table = pd.DataFrame({"id": ["۰۱", "۰۲"], "price": ["۶۴.۵۰۰ تومان", "۳.۱۴۹.۰۰۰ تومان"]})
    Path("in").write_bytes(in_format(table, kind))
    assert run("convert in out.parquet")[:2] == (0, "2 rows written to out.parquet\n")
    assert pq.read_table("out.parquet").to_pydict() == pn.clean(table).to_dict("list")


def test_an_open_question_stops_it_until_it_is_answered(run):
    Path("in.csv").write_text("price\n۶۴.۵۰۰\n۱۲.۲۵۰\n", "utf-8")
    status, out, err = run("convert in.csv out.parquet")
    assert (status, "--accept" in err, "overrides=" in out) == (1, True, False)
    answer = next(line for line in out.splitlines() if "64500" in line or "64,500" in line)
    assert run(f"convert in.csv out.parquet {answer[answer.index('--override') :]}").status == 0
    assert column_of("out.parquet", "price") == [64500, 12250]


def test_pandas_reads_back_large_integers_beside_a_missing_cell(run):
    Path("in.csv").write_text('debt,note\n"$9,007,199,254,740,993",a\n-,b\n"$1,250,000",c\n')
    assert run("convert in.csv out.parquet").status == 0
    assert pd.read_parquet("out.parquet")["debt"].tolist() == [2**53 + 1, pd.NA, 1_250_000]


def test_a_word_becomes_missing_with_a_warning(run):
    Path("in.csv").write_text("price\n" + "$5\n" * 20 + "on request\n")
    status, _, err = run("convert in.csv out.parquet")
    assert (status, "'on request'" in err) == (0, True)
    assert column_of("out.parquet", "price") == [5] * 20 + [None]


@each_format
def test_a_refused_cell_stops_it_unless_its_row_may_go_to_the_side_file(run, recipe, kind):
    sales = ["$9K", "$5K or $6K", "$7K"]
    table = pd.DataFrame({"id": ["01", "02", "03"], "town": ["a", "@b", "c"], "sales": sales})
    Path("in").write_bytes(in_format(table, kind))
    status, _, err = run("convert in out.parquet --recipe r.toml")
    assert (status, "'$5K or $6K'" in err, "--allow refused" in err) == (1, True, True)
    status, out, _ = run("convert in out.parquet --recipe r.toml --allow refused")
    assert (status, out) == (0, "2 rows written to out.parquet, and 1 to out.refused.csv\n")
    assert column_of("out.parquet", "sales") == [9000, 7000]
    header, (line, reason, *cells) = rows_of("out.refused.csv")
    assert header == ["line", "reason", "id", "town", "sales"]
    assert (line, reason[:7], cells) == ("3", "sales: ", ["02", "'@b", "$5K or $6K"])


def test_the_side_file_has_the_right_lines_of_many_blocks(run, recipe, monkeypatch):
    monkeypatch.setattr(opening, "BLOCK_BYTES", 500)
    rows = [f"0{n};Ulm;${100 + n % 800}K\n" for n in range(2, 2000)]
    rows[1000], rows[1500] = "07;Ulm;$1K-2\n", "08;Ulm;$5K;extra\n"
    Path("in.csv").write_text("id;town;sales\n" + "".join(rows))
    assert run("convert in.csv out.parquet --recipe r.toml").status == 2
    assert run("convert in.csv out.parquet --recipe r.toml --allow refused rows").status == 0
    assert [row[0] for row in rows_of("out.refused.csv")] == ["line", "1002", "1502"]
    assert len(column_of("out.parquet", "id")) == len(rows) - 2


def test_a_side_file_of_an_earlier_run_is_emptied(run, recipe):
    Path("in.csv").write_text("id;town;sales\n01;a;$90K\n02;b;$5K-6\n03;c;$70K\n")
    assert run("convert in.csv out.parquet --recipe r.toml --allow refused").status == 0
    assert run("convert jan.csv out.parquet --recipe r.toml").status == 0
    assert len(rows_of("out.refused.csv")) == 1


def test_update_saves_the_recipe_only_with_the_output(run, recipe):
    status, _, err = run("convert feb.csv out.parquet --recipe r.toml")
    assert (status, "add --update" in err) == (1, True)
    assert run("convert feb.csv nowhere/out.parquet --recipe r.toml --update").status == 2
    status, out, _ = run("convert feb.csv out.parquet --recipe r.toml --update")
    assert (status, out.startswith("sales: magnitudes")) == (0, True)
    assert column_of("out.parquet", "sales") == [1_200_000, 40_000]
    assert run("check feb.csv --recipe r.toml").status == 0


def test_csv_output_runs_no_formula(run):
    notes = ["=1+1", " @x", "+a", "-5", "'q", "plain"]
    pd.DataFrame({"=name": notes, "n": ["-$5"] * 6}).to_csv("in.csv", index=False)
    for _ in range(2):  # the second run replaces its own output
        assert run("convert in.csv out.csv").status == 0
    names, numbers = zip(*rows_of("out.csv"), strict=True)
    assert names == ("'=name", "'=1+1", "' @x", "'+a", "-5", "''q", "plain")
    assert numbers == ("n", *["-5"] * 6)


@pytest.mark.parametrize(
    "line",
    [
        "convert jan.csv feb.csv",
        "convert jan.csv jan.csv",
        "convert jan.csv mine.parquet",
        "convert jan.csv out.parquet",
        "report jan.csv --save feb.csv",
        "report jan.csv --html feb.csv",
        "report jan.csv --save r.toml",
    ],
)
def test_it_replaces_no_file_that_is_not_its_own(run, recipe, line):
    for name in ("mine.parquet", "out.refused.csv"):
        Path(name).write_text("mine")
    recipe.write_text(recipe.read_text("utf-8") + "# Checked in March\n", "utf-8")
    status, _, err = run(line)
    assert (status, "name another output" in err) == (2, True)
    assert Path("feb.csv").read_text().startswith("Sales")


def test_a_rerun_keeps_permissions_and_writes_through_a_symlink(run, folder):
    assert run("convert jan.csv real.parquet").status == 0
    Path("real.parquet").chmod(0o640)
    Path("link.parquet").symlink_to("real.parquet")
    assert run("convert feb.csv link.parquet").status == 0
    assert Path("link.parquet").is_symlink()
    assert stat.S_IMODE(Path("real.parquet").stat().st_mode) == 0o640
    assert column_of("real.parquet", "sales") == [1_200_000, 40_000]


def test_exact_numbers_of_a_sheet_are_written_as_text(run):
    table = pd.DataFrame({"share": ["1/3", "2/3"], "z": ["(2+5j)", "(1.5-2j)"]})
    Path("in").write_bytes(in_format(table, "xlsx"))
    assert run("convert in out.parquet --accept").status == 0
    assert pq.read_table("out.parquet").to_pydict() == table.to_dict("list")


@pytest.mark.parametrize(("distinct", "is_kept"), [(5000, True), (20_000, False)])
def test_only_a_small_dictionary_is_kept_in_parquet(run, distinct, is_kept):
    prices = [10**12 + row % distinct * 7919 for row in range(60_000)]
    Path("in.csv").write_text("price\n" + "".join(f"${each}\n" for each in prices))
    assert run("convert in.csv out.parquet").status == 0
    assert column_of("out.parquet", "price") == prices
    column = pq.read_metadata("out.parquet").row_group(0).column(0)
    assert (column.total_uncompressed_size < 6 * len(prices)) == is_kept
