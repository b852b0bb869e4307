"""Between the core's `Target` and the types of NumPy and Arrow."""

import numpy as np
import pyarrow as pa

from .._core.targets import Target

MOST_DECIMAL128_DIGITS = 38
# Polars has these, and Arrow does not: they travel as the decimal that holds them.
INT128 = Target("decimal", "Int128", 256, True, 39)
UINT128 = INT128._replace(name="UInt128", signed=False)


def target_of(kind: "np.dtype[np.generic] | pa.DataType") -> Target:
    """Raises `ValueError` for a type that is not for numbers."""
    if isinstance(kind, pa.DataType):
        if pa.types.is_decimal(kind):
            return Target("decimal", str(kind), kind.bit_width, True, kind.precision, kind.scale)
        if pa.types.is_integer(kind) or pa.types.is_floating(kind):
            return target_of(np.dtype(kind.to_pandas_dtype()))
    elif kind.kind == "O":
        return Target("object", "object")
    elif kind.kind in "iu":
        return Target("integer", kind.name, 8 * kind.itemsize, signed=kind.kind == "i")
    elif kind.kind == "f" and kind.itemsize <= 8:
        return Target("float", kind.name, 8 * kind.itemsize)
    elif kind.kind == "c" and kind.itemsize <= 16:
        return Target("complex", kind.name, 4 * kind.itemsize)
    raise ValueError(f"{kind} is not a type for numbers")


def numpy_dtype(target: Target) -> np.dtype[np.generic]:
    if target.keeps_types or target.kind == "decimal":
        return np.dtype(object)
    size = target.bits // 8
    codes = {"integer": f"{'i' if target.signed else 'u'}{size}", "float": f"f{size}"}
    return np.dtype(codes.get(target.kind, f"c{2 * size}"))


def decimal_type(precision: int, scale: int, bits: int = 0) -> pa.DataType:
    bits = bits or (128 if precision <= MOST_DECIMAL128_DIGITS else 256)
    return getattr(pa, f"decimal{bits}")(precision, scale)


def arrow_type(target: Target) -> pa.DataType:
    if target.kind == "decimal":
        return decimal_type(target.precision, target.scale, target.bits)
    return pa.from_numpy_dtype(numpy_dtype(target))
