"""Between the core's `Target` and the types of NumPy and Arrow."""

import numpy as np
import pyarrow as pa

from .._core.targets import Target

MOST_DECIMAL128_DIGITS = 38
# Polars has these, and Arrow does not: they travel as the decimal that holds them.
INT128 = Target("decimal", "Int128", 256, True, 39)
UINT128 = INT128._replace(name="UInt128", signed=False)


def target_of(data_type: "np.dtype[np.generic] | pa.DataType") -> Target:
    """Return the target for a type of numbers. Any other type raises `ValueError`."""
    if isinstance(data_type, pa.DataType):
        if pa.types.is_decimal(data_type):
            return Target(
                "decimal",
                str(data_type),
                data_type.bit_width,
                True,
                data_type.precision,
                data_type.scale,
            )
        if pa.types.is_integer(data_type) or pa.types.is_floating(data_type):
            return target_of(np.dtype(data_type.to_pandas_dtype()))
    elif data_type.kind == "O":
        return Target("object", "object")
    elif data_type.kind in "iu":
        return Target(
            "integer", data_type.name, 8 * data_type.itemsize, signed=data_type.kind == "i"
        )
    elif data_type.kind == "f" and data_type.itemsize <= 8:
        return Target("float", data_type.name, 8 * data_type.itemsize)
    elif data_type.kind == "c" and data_type.itemsize <= 16:
        return Target("complex", data_type.name, 4 * data_type.itemsize)
    raise ValueError(f"{data_type} is not a type for numbers")


def numpy_dtype(target: Target) -> np.dtype[np.generic]:
    if target.keeps_types or target.family == "decimal":
        return np.dtype(object)
    size = target.bits // 8
    codes = {"integer": f"{'i' if target.signed else 'u'}{size}", "float": f"f{size}"}
    return np.dtype(codes.get(target.family, f"c{2 * size}"))


def decimal_type(precision: int, scale: int, bits: int = 0) -> pa.DataType:
    bits = bits or (128 if precision <= MOST_DECIMAL128_DIGITS else 256)
    return getattr(pa, f"decimal{bits}")(precision, scale)


def arrow_type(target: Target) -> pa.DataType:
    if target.family == "decimal":
        return decimal_type(target.precision, target.scale, target.bits)
    return pa.from_numpy_dtype(numpy_dtype(target))
