"""A file that is open, as rows of text with the line on which each starts."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd
import pyarrow as pa

from .._columns.buffers import Rows


class Row(NamedTuple):
    line: int
    cells: list[str]


class Batch(NamedTuple):
    """`text` has no blank rows. Those with the wrong number of cells are `misshapen`."""

    text: pa.RecordBatch
    lines: Rows
    misshapen: list[Row]


@dataclass
class Source:
    """`preamble` is what stands above the header, such as a title."""

    schema: pa.Schema
    preamble: list[Row]
    batches: Iterator[Batch]
    # A sheet is in memory, and has real numbers too. Its one batch shows them as text.
    frame: pd.DataFrame | None = None
    latest: Batch | None = None

    def data(self) -> "pd.DataFrame | pa.RecordBatchReader":
        """Return the cells. Of a stream, `latest` is the batch that it gave last."""

        def record_batches() -> Iterator[pa.RecordBatch]:
            for batch in self.batches:
                self.latest = batch
                yield batch.text

        if self.frame is not None:
            return self.frame
        return pa.RecordBatchReader.from_batches(self.schema, record_batches())
