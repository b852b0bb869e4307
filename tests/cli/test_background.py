"""The threads that read and write: order, bounded queues, and how each stage stops the others."""

import threading
from itertools import count
from pathlib import Path

import pyarrow.parquet as pq
import pytest

from pandas_numeral._cli.background import QUEUE_LENGTH, read_ahead, write_behind
from pandas_numeral._files import csv_rows, opening
from pandas_numeral._frames.arrow_data import ArrowTable

ROWS = 2000


def test_items_keep_their_order():
    written = []
    with read_ahead(iter(range(50))) as items, write_behind(written.append) as write:
        for item in items:
            write(item)
    assert written == list(range(50))


def test_an_endless_source_is_read_only_a_little_ahead():
    source = count()
    with read_ahead(source) as items:
        assert next(items) == 0
    assert next(source) <= 1 + QUEUE_LENGTH


def test_a_slow_writer_holds_the_producer_back():
    written = []
    with write_behind(lambda item: threading.Event().wait(0.002) or written.append(item)) as write:
        for item in range(10):
            write(item)
            assert item + 1 - len(written) <= QUEUE_LENGTH


def test_an_error_in_the_last_write_is_raised():
    with pytest.raises(ZeroDivisionError), write_behind(lambda item: 1 / item) as write:
        write(0)


@pytest.fixture
def long_file(monkeypatch, recipe):
    monkeypatch.setattr(opening, "BLOCK_BYTES", 200)
    rows = (f"0{row};Kiel;${row % 90 + 10}K\n" for row in range(ROWS))
    Path("long.csv").write_text("id;town;sales\n" + "".join(rows))


@pytest.mark.usefixtures("long_file")
def test_many_batches_arrive_in_order(run):
    assert run("convert long.csv out.parquet --recipe r.toml").status == 0
    sales = pq.read_table("out.parquet")["sales"].to_pylist()
    assert sales == [(row % 90 + 10) * 1000 for row in range(ROWS)]


@pytest.mark.usefixtures("long_file")
@pytest.mark.parametrize(("error", "status"), [(OSError("disk"), 2), (KeyboardInterrupt(), 130)])
@pytest.mark.parametrize(
    "stage",
    [(csv_rows, "_read_plain"), (ArrowTable, "replaced"), (pq.ParquetWriter, "write_batch")],
    ids=["read", "convert", "write"],
)
def test_a_failure_in_any_stage_stops_the_others(run, folder, monkeypatch, stage, error, status):
    blocks_read, calls = count(), count()
    read = csv_rows._read_plain
    monkeypatch.setattr(csv_rows, "_read_plain", lambda *a: (next(blocks_read), read(*a))[1])
    working = getattr(*stage)

    def failing(*arguments):
        if next(calls) == 3:
            raise error
        return working(*arguments)

    monkeypatch.setattr(*stage, failing)
    files, threads = set(folder.iterdir()), set(threading.enumerate())
    assert run("convert long.csv out.parquet --recipe r.toml").status == status
    assert set(folder.iterdir()) == files
    assert not [each for each in set(threading.enumerate()) - threads if not each.daemon]
    assert next(blocks_read) < 15
