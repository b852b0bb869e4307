"""Keep the metadata of an Arrow table true, when its columns get other types or names."""

import json
from collections.abc import Collection, Hashable, Mapping
from typing import Any, TypeAlias

import pyarrow as pa

Metadata: TypeAlias = dict[bytes, bytes | str] | None

_SPARK = b"org.apache.spark.sql.parquet.row.metadata"
# It reads an unsigned integer as the next wider type.
_SPARK_TYPES = {
    "int8": "byte",
    "int16": "short",
    "int32": "integer",
    "int64": "long",
    "uint8": "short",
    "uint16": "integer",
    "uint32": "long",
    "uint64": "decimal(20,0)",
    "halffloat": "binary",
    "float": "float",
    "double": "double",
}
# These describe the old type, as `varchar(20)` does. On another type, they spoil a saved table.
SPARK_TYPE_METADATA = (
    *("__CHAR_VARCHAR_TYPE_STRING", "__COLLATIONS", "CURRENT_DEFAULT", "EXISTS_DEFAULT"),
)
# Other writers' copies of the schema. Without them, a reader goes by the file itself.
_OTHER_SCHEMAS = (b"avro.schema", b"parquet.avro.schema", b"iceberg.schema", b"huggingface")


def retyped_field(field: pa.Field, column: "pa.Array | pa.ChunkedArray") -> pa.Field:
    """Return the field of a converted column. With the old values of an Enum, Polars gives null."""
    kept = {
        key: each for key, each in (field.metadata or {}).items() if not key.startswith(b"_PL_")
    }
    return pa.field(field.name, column.type, metadata=kept or None)


def retyped(metadata: Metadata, types: Mapping[Hashable, pa.DataType]) -> Metadata:
    """Return the metadata of a table in which these columns have new types."""
    if not metadata or not types:
        return metadata
    fixed = _without(metadata, _OTHER_SCHEMAS)
    if b"pandas" in fixed:
        fixed[b"pandas"] = _for_pandas(fixed[b"pandas"], types, {})
    if _SPARK in fixed:
        fixed[_SPARK] = _for_spark(fixed[_SPARK], types)
    return fixed


def rearranged(metadata: Metadata, names: Mapping[Hashable, Hashable]) -> Metadata:
    """Return the metadata of a table whose columns have these names, in a new order."""
    if not metadata:
        return metadata
    fixed = _without(metadata, (_SPARK, *_OTHER_SCHEMAS))
    if b"pandas" in fixed:
        changed = {old: new for old, new in names.items() if old != new}
        fixed[b"pandas"] = _for_pandas(fixed[b"pandas"], {}, changed)
    return fixed


def _without(metadata: dict[bytes, bytes | str], keys: Collection[bytes]) -> dict[bytes, Any]:
    return {key: value for key, value in metadata.items() if key not in keys}


def _for_spark(schema: bytes | str, types: Mapping[Hashable, pa.DataType]) -> str:
    """Return Spark's copy of the schema, updated so that Spark does not take numbers for text."""
    parsed = json.loads(schema)
    for field in parsed["fields"]:
        if (data_type := types.get(field["name"])) is not None:
            kept = {k: v for k, v in field["metadata"].items() if k not in SPARK_TYPE_METADATA}
            field.update(type=_spark_type(data_type), nullable=True, metadata=kept)
    return json.dumps(parsed)


def _spark_type(data_type: pa.DataType) -> str:
    if pa.types.is_decimal(data_type):
        return f"decimal({data_type.precision},{data_type.scale})"
    return _SPARK_TYPES.get(str(data_type), "string")


def _for_pandas(
    notes: bytes | str, types: Mapping[Hashable, pa.DataType], names: Mapping[Hashable, Hashable]
) -> str:
    """Return pandas' metadata, updated so that `to_pandas` does not turn numbers back into text."""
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
