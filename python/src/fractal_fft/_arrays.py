"""Checks and converts what callers pass."""

import copy
import os
import re
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import FractalFftError

if TYPE_CHECKING:
    from scipy.sparse.linalg import LinearOperator

Complex: TypeAlias = NDArray[np.complex128]
Real: TypeAlias = NDArray[np.float64]
Fractal: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]
"""A preset's name, the path of a JSON file, or a dict in any of that file's forms."""
Length: TypeAlias = float | str
"""A number in the unit of the points, or text with its own, such as "632.8nm"."""


def definition_of(fractal: Fractal) -> str | dict[str, Any]:
    """A name, an absolute path, or a copy that the caller cannot change."""
    if isinstance(fractal, Mapping):
        return copy.deepcopy(dict(fractal))
    if isinstance(fractal, str) and not re.search(r"[./\\]", fractal):
        return fractal
    if isinstance(fractal, str | os.PathLike):
        return os.path.abspath(fractal)
    raise FractalFftError("INVALID_SYSTEM", f"The fractal is a {type(fractal).__name__}. Give a name or a dict.")


def is_path(definition: str | dict[str, Any]) -> bool:
    return isinstance(definition, str) and os.path.isabs(definition)


def as_list(value: Any) -> list[Any] | None:
    """One entry serves for a list of one."""
    if value is None:
        return None
    return list(value) if isinstance(value, list | tuple) or np.ndim(value) > 0 else [value]


def numbers_in(name: str, given: ArrayLike, kinds: str = "biufc") -> NDArray[Any]:
    if np.ma.is_masked(given):
        raise FractalFftError("INVALID_SIGNAL", f"{name} has masked values. Fill them in, as with {name}.filled(0).")
    try:
        array = np.asarray(given)
    except ValueError:
        raise FractalFftError("INVALID_SIGNAL", f"{name} is ragged. Give rows of one length.") from None
    if array.dtype.kind not in kinds or array.ndim == 0:
        wanted = "numbers" if "c" in kinds else "real numbers"
        problem = f"has the dtype {array.dtype}" if array.ndim else "is no array"
        raise FractalFftError("INVALID_SIGNAL", f"{name} {problem}. Give an array of {wanted}.")
    return array


def moved_last(array: NDArray[Any], axis: int) -> NDArray[Any]:
    if not isinstance(axis, int | np.integer) or not -array.ndim <= axis < array.ndim:
        raise FractalFftError("INVALID_OPTION", f"axis={axis!r} is none of the input's {array.ndim} axes.")
    return np.moveaxis(array, axis, -1)


def contiguous(array: NDArray[Any]) -> Complex:
    return np.require(array, np.complex128, ["C", "A"])


def check_out(out: Complex, shape: tuple[int, ...]) -> None:
    if not isinstance(out, np.ndarray) or out.dtype != np.complex128 or not out.flags.writeable:
        raise FractalFftError("INVALID_SIGNAL", "out must be a writeable array of dtype complex128. Give one, or none.")
    if out.shape != shape:
        raise FractalFftError("LENGTH_MISMATCH", f"out has the shape {out.shape}, but the result has {shape}.")


def linear_operator(
    shape: tuple[int, int], forward: Callable[[Any], Complex], adjoint: Callable[[Any], Complex]
) -> "LinearOperator":
    """Each function takes a vector, or a matrix column by column."""
    from scipy.sparse.linalg import LinearOperator

    return LinearOperator(shape, matvec=forward, rmatvec=adjoint, matmat=forward, rmatmat=adjoint, dtype=np.complex128)
