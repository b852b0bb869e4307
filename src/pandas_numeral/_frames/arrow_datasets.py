"""A pyarrow Dataset. Whoever holds one has imported `pyarrow.dataset`."""

import sys
from contextlib import suppress
from copy import copy
from functools import partial
from itertools import islice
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
        scan = partial(
            self._dataset.to_batches, use_threads=False, batch_readahead=1, fragment_readahead=1
        )
        done = 0
        if options := _without_pre_buffer(self._dataset):
            # The copied options lack the keys of an encrypted file. Other errors come again below.
            with suppress(OSError):
                # Arrow caches a file's footer from its first reading, so that must have the keys.
                self._dataset.count_rows(use_threads=False)
                for batch in scan(fragment_scan_options=options):
                    yield batch
                    done += 1
                return
        yield from islice(scan(), done, None)


def _without_pre_buffer(dataset: Any) -> Any:
    """Return a changed copy of a Parquet dataset's scan options, or None for another format."""
    file_format: Any = getattr(dataset, "format", None)
    if getattr(file_format, "default_extname", None) != "parquet":
        return None
    options = copy(file_format.default_fragment_scan_options)
    options.pre_buffer = False
    return options
