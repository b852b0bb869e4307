"""Apply a recipe to an open file, and write the result batch by batch."""

import codecs
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet as pq
from tqdm import tqdm

from .._columns.blocks import is_text
from .._files.layout import Layout
from .._files.opening import opened
from .._files.source import Source
from .._recipes import applying
from .._recipes.recipe import Recipe
from .._standard.exact_complex import ExactComplex
from .background import read_ahead, write_behind
from .side_file import SideFile
from .spreadsheet_safety import guarded, guarded_cells

# Arrow's limit of 1 MB is never reached in a row group of one batch. It would then build a
# dictionary even for unique prices, which is slower and makes the file larger.
_DICTIONARY_BYTES = 2**16


@contextmanager
def with_progress(path: Path, layout: Layout, step: str) -> Iterator[Source]:
    """Yield the open file. A bar shows how far it is read, if standard error is a terminal."""
    size = path.stat().st_size or None  # a pipe has none
    with (
        tqdm(desc=step, total=size, unit="B", unit_scale=True, disable=None, leave=False) as bar,
        opened(path, layout, bar.update) as source,
        read_ahead(source.batches) as batches,
    ):
        # A thread that waits for a pipe could not be stopped.
        yield replace(source, batches=batches) if path.is_file() else source


def write_table(
    source: Source,
    recipe: Recipe,
    allow: object,
    writer_for: Callable[[pa.Schema], Any],
    side: SideFile | None,
    advise: applying.Adviser,
) -> int:
    """Return how many rows were written. With a side file, a row with a refused cell goes there."""
    names = [*source.schema.names, *map(str, recipe.options), ""]
    rescue = "refused " + "_" * max(map(len, names)) if side else None
    result = applying.apply(recipe._contents, source.data(), allow, rescue, advise)
    if isinstance(result, pd.DataFrame):
        source.latest = next(source.batches) if side else None
        table = _as_arrow(result)
        result = pa.RecordBatchReader.from_batches(table.schema, [table])
    schema, written = pa.schema([each for each in result.schema if each.name != rescue]), 0
    with writer_for(schema) as writer, write_behind(writer.write_batch) as write:
        for batch in result:
            if side:
                # The recipe returns one batch for each that it takes, so these are the same rows.
                assert source.latest
                rescued, batch = batch.columns[-1], batch.select(range(len(schema)))
                side.add(source.latest, rescued)
                batch = (
                    batch.filter(rescued.is_null()) if rescued.null_count < len(batch) else batch
                )
            write(batch)
            written += len(batch)
    return written


def parquet_writer(path: Path, schema: pa.Schema) -> pq.ParquetWriter:
    """Tell pandas the dtypes, or it would round an integer column with a missing cell to floats."""
    empty = schema.empty_table().to_pandas(types_mapper={pa.int64(): pd.Int64Dtype()}.get)
    metadata = pa.Table.from_pandas(empty, schema, preserve_index=False).schema.metadata
    return pq.ParquetWriter(
        path, schema.with_metadata(metadata), dictionary_pagesize_limit=_DICTIONARY_BYTES
    )


def _as_arrow(frame: pd.DataFrame) -> pa.RecordBatch:
    """A column that Arrow has no type for is written as text: mixed cells, or fractions."""
    columns = []
    for _, column in frame.items():
        kinds = set(map(type, column.dropna())) if column.dtype.kind in "Oc" else {int}
        is_mixed = len(kinds) != 1 or bool(kinds & {Fraction, complex, ExactComplex})
        array = pa.array(
            column.map(str, "ignore") if is_mixed else column, pa.string() if is_mixed else None
        )
        array = array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array
        columns.append(array.cast(pa.string()) if is_text(array.type) else array)
    return pa.record_batch(columns, names=list(map(str, frame.columns)))


class CsvWriter:
    """Writes CSV that a spreadsheet opens as UTF-8, and in which it runs no cell."""

    def __init__(self, path: Path, schema: pa.Schema) -> None:
        self._names = guarded_cells(schema.names)
        self._file = path.open("wb")
        self._file.write(codecs.BOM_UTF8)
        self._writer = pyarrow.csv.CSVWriter(
            self._file, pa.schema(zip(self._names, schema.types, strict=True))
        )

    def write_batch(self, batch: pa.RecordBatch) -> None:
        columns = [guarded(each) if is_text(each.type) else each for each in batch.columns]
        self._writer.write_batch(pa.record_batch(columns, names=self._names))

    def __enter__(self) -> "CsvWriter":
        return self

    def __exit__(self, *_: Any) -> None:
        with self._file:
            self._writer.close()
