"""Keep the metadata of an Arrow table true, when its columns get other types or names."""

import json
from collections.abc import Hashable, Mapping
from typing import TypeAlias

import pyarrow as pa

Metadata: TypeAlias = dict[bytes, bytes | str] | None


def retyped_field(field: pa.Field, column: "pa.Array | pa.ChunkedArray") -> pa.Field:
    """Return the field of a column that was converted."""
    return field.with_type(column.type).with_nullable(True)


def mended(
    metadata: Metadata,
    types: Mapping[Hashable, pa.DataType] = {},
    names: Mapping[Hashable, Hashable] = {},
) -> Metadata:
    """Return the metadata of a table whose columns now have these types and names."""
    names = {old: new for old, new in names.items() if old != new}
    if metadata and b"pandas" in metadata and (types or names):
        return metadata | {b"pandas": _for_pandas(metadata[b"pandas"], types, names)}
    return metadata


def _for_pandas(
    notes: bytes | str, types: Mapping[Hashable, pa.DataType], names: Mapping[Hashable, Hashable]
) -> str:
    """With the old dtypes in them, `to_pandas` would turn the numbers back into text."""
    parsed = json.loads(notes)
    for entry in parsed["columns"]:
        old_name = entry.get("field_name", entry["name"])
        if (data_type := types.get(old_name)) is not None:
            name = str(data_type)
            # A nullable dtype, since floats would round the integers beside a null.
            dtype = name.title().replace("Ui", "UI") if pa.types.is_integer(data_type) else "object"
            entry.update(pandas_type=name.partition("(")[0], numpy_type=dtype, metadata=None)
        if old_name in names:
            entry.update(name=names[old_name], field_name=names[old_name])
    parsed["index_columns"] = [
        names.get(each, each) if isinstance(each, str) else each
        for each in parsed.get("index_columns", ())
    ]
    return json.dumps(parsed)
