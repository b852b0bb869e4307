"""A pyarrow Dataset. Whoever holds one has imported `pyarrow.dataset`."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .streams import ArrowBatches, Batches


def is_a_dataset(data: object) -> bool:
    module = sys.modules.get("pyarrow.dataset")
    return module is not None and isinstance(data, module.Dataset)


class ArrowDataset(ArrowBatches):
    def __init__(self, dataset: Any) -> None:
        super().__init__(dataset.schema)
        self._dataset = dataset

    def _opened(self) -> Batches:
        """By default Arrow reads far ahead, and keeps all that it has read of a Parquet file."""
        with _without_pre_buffer(self._dataset):
            yield from self._dataset.to_batches(
                use_threads=False, batch_readahead=1, fragment_readahead=1
            )


@contextmanager
def _without_pre_buffer(dataset: Any) -> Iterator[None]:
    """Change the dataset's own options for a while. A copy would lack its keys for decryption."""
    file_format: Any = getattr(dataset, "format", None)
    is_parquet = getattr(file_format, "default_extname", None) == "parquet"
    options = file_format.default_fragment_scan_options if is_parquet else None
    if options is None or not options.pre_buffer:
        yield
        return
    options.pre_buffer = False
    try:
        yield
    finally:
        options.pre_buffer = True
