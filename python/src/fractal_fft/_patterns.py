"""Points, patterns, measures and beams, of any fractal or list of positions."""

import contextlib
import copy
import math
import os
import uuid
import warnings
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import (
    Complex,
    Fractal,
    Length,
    Real,
    as_list,
    check_out,
    contiguous,
    definition_of,
    is_path,
    linear_operator,
    moved_last,
    numbers_in,
)
from ._errors import FractalFftError, FractalFftWarning
from ._helper import Raw, call

if TYPE_CHECKING:
    from scipy.sparse.linalg import LinearOperator

Points: TypeAlias = Fractal | ArrayLike
"""A fractal, or positions of shape (count, d) or (count,)."""

_PLACING = {"depth", "order", "physical", "spacing", "unit"}
_SAMPLING = {"window", "cut", "size", "at", "element", "engine", "threads"}
_PATTERN = _PLACING | _SAMPLING | {"norm", "tolerance", "wavelength", "steer", "angles", "azimuth", "screen"}


def _rows(name: str, given: Any, dimension: int | None = None) -> Real:
    array = numbers_in(name, given, "biuf")
    if array.ndim == 1:
        array = array.reshape((1, -1) if dimension is not None and dimension > 1 else (-1, 1))
    if array.ndim != 2 or dimension not in (None, array.shape[1]):
        raise FractalFftError(
            "INVALID_OPTION", f"{name} has the shape {np.shape(given)}. Give (count, {dimension or 'd'})."
        )
    doubles = np.array(array, np.float64, order="C")
    if array.dtype.kind in "iu" and any(int(whole) != float(whole) for whole in array[abs(doubles) >= 2**53]):
        message = f"{name} has whole numbers past 2**53 that are not doubles, so they were rounded."
        warnings.warn(message, FractalFftWarning, stacklevel=4)
    return doubles


def _ends(name: str, given: Any, is_right: Callable[[tuple[int, ...]], bool], example: str) -> Real:
    """A copy, as an array of the right shape."""
    with contextlib.suppress(TypeError, ValueError):
        array = np.array(given, np.float64)
        if is_right(array.shape):
            return array
    raise FractalFftError("INVALID_OPTION", f"{name}={given!r} cannot be read. Write it as in {name}={example}.")


def _sampling(request: dict[str, Any], dimension: int) -> tuple[int, ...]:
    """Puts the frequencies of a request into the helper's form. Gives the shape of one result."""
    sizes = as_list(request.get("size")) or []
    if not all(isinstance(size, int | np.integer) for size in sizes):
        raise FractalFftError("INVALID_OPTION", f"size={request['size']!r} is no whole number, or list of them.")
    shape = tuple(map(int, sizes))
    if "size" in request:
        request["size"] = shape
    for name in request.keys() & {"radial", "angles"}:
        request[name] = _ends(name, request[name], lambda shape: shape == (2,), "(1, 30)")
    if "cut" in request:
        ends = _ends("cut", request["cut"], lambda shape: shape[:1] == (2,) and len(shape) < 3, "[(0, 0), (9, 4)]")
        request["cut"] = ends.reshape(2, -1)
    if "window" in request:
        ends = _ends("window", request["window"], lambda shape: shape[-1:] == (2,) and len(shape) < 3, "[(-8, 8)]")
        request["window"] = ends.reshape(-1, 2)
        shape = (shape * dimension if len(shape) == 1 else shape)[::-1]
    if "at" in request:
        frequencies = _rows("at", [request["at"]] if _is_number(request["at"]) else request["at"], dimension)
        request["at"], shape = Raw(frequencies), (len(frequencies),)
    return shape


def _is_number(given: Any) -> bool:
    return np.isscalar(given) or getattr(given, "ndim", None) == 0


def _request(where: Points, keywords: dict[str, Any], known: set[str]) -> tuple[dict[str, Any], tuple[int, ...]]:
    """The helper's keywords, and the shape of one result. They share nothing with the caller, or with a file."""
    for name in keywords.keys() - known:
        raise TypeError(f"Unexpected keyword {name!r}. The keywords are {', '.join(sorted(known))}.")
    request = {
        name: value if name == "at" else copy.deepcopy(value) for name, value in keywords.items() if value is not None
    }
    if isinstance(where, str) and where == "points":
        raise FractalFftError("USAGE", 'In place of "points", give the positions, as an array of shape (count, d).')
    if isinstance(where, str | os.PathLike | Mapping):
        system = definition_of(where)
        facts = call("fractal", system=system)
        request["system"], dimension = facts["definition"] if is_path(system) else system, facts["dimension"]
    else:
        for name in request.keys() & {"depth", "order"}:
            raise FractalFftError("USAGE", f"A list of points is taken as it stands. Leave out {name}=.")
        positions = _rows("The array of points", where)
        request["points"], dimension = Raw(positions), positions.shape[1]
    for name in request.keys() & {"spacing", "steer"}:
        request[name] = as_list(request[name])
    shape = _sampling(request, dimension)
    return {**request, "dimension": dimension}, shape


def _signal(
    where: Points, x: ArrayLike | str, keywords: dict[str, Any], axis: int
) -> tuple[Points, NDArray[Any], int | None]:
    """The points, the signals with their own axis last, and the count that gives the depth."""
    is_grid = isinstance(where, str) and where == "grid"
    if axis != -1 and (is_grid or isinstance(x, str)):
        raise FractalFftError("USAGE", 'A formula, or an array on "grid", is one whole signal. Leave out axis=.')
    if isinstance(x, str):
        request, _ = _request(where, keywords, _PATTERN | {"radial"})
        return where, call("formula", **request, formula=x).view(np.complex128), None
    array = numbers_in("x", x)
    if is_grid:
        return {"grid": array.shape}, array.reshape(-1), None
    signals = moved_last(array, axis)
    return where, signals, signals.shape[-1]


def points(fractal: Fractal, depth: int | None = None, **keywords: Any) -> Real:
    """The points at a depth, of shape (count, d). It takes `order`, `physical`, `spacing` and `unit`.

    >>> points({"matrix": 2.5, "digits": [0, 1.5]}, depth=2)[:, 0].round(12).tolist()
    [0.0, 0.24, 0.6, 0.84]
    """
    request, _ = _request(fractal, {"depth": depth, **keywords}, _PLACING)
    coordinates: Real = call("points", **request).reshape(-1, request["dimension"])
    return coordinates


class PatternPlan:
    """The pattern of one point set at one set of frequencies, with its adjoint, for use in a loop.

    The frequencies are `at` (count, d), or `size` with one of `window=[(low, high), ...]`, `cut=(start, end)` and
    `angles=(low, high)`. The other keywords are `order`, `norm`, `tolerance`, `physical`, `spacing`, `unit`,
    `wavelength`, `steer`, `azimuth`, `screen`, `element` (such as "disc:0.1"), `engine` and `threads`.
    `shape` is that of one pattern. A window's last axis is its first coordinate.

    >>> plan = PatternPlan([0, 0.5], at=[0, 1])
    >>> abs(plan.forward([1, 1])).round(12).tolist()
    [2.0, 0.0]
    """

    def __init__(
        self, fractal: Points, depth: int | None = None, *, _count: int | None = None, **keywords: Any
    ) -> None:
        self._request, self.shape = _request(fractal, {"depth": depth, **keywords}, _PATTERN)
        self._request["count"] = _count
        self._key = uuid.uuid4().hex
        facts = call("describePattern", key=self._key, **self._request)
        self.size: int = facts["size"]
        self.method: str = facts["method"]
        self.tolerance: float = facts["tolerance"]

    def _run(
        self, direction: str, x: ArrayLike, inputs: tuple[int, ...], outputs: tuple[int, ...], out: Complex | None
    ) -> Complex:
        array = numbers_in("x", x)
        if array.shape[-len(inputs) :] != inputs:
            raise FractalFftError("LENGTH_MISMATCH", f"x has the shape {array.shape}, but it must end in {inputs}.")
        batch = array.shape[: -len(inputs)]
        if out is not None:
            check_out(out, batch + outputs)
        given = {"key": self._key, "norm": self._request.get("norm"), "values": Raw(contiguous(array))}
        # A helper that is new, or has had many other plans since, must be told this one again.
        while (doubles := call("pattern", **given, direction=direction, batch=math.prod(batch))) is None:
            call("describePattern", key=self._key, **self._request)
        results: Complex = doubles.view(np.complex128).reshape(batch + outputs)
        if out is None:
            return results
        out[...] = results
        return out

    def forward(self, x: ArrayLike, axis: int = -1, out: Complex | None = None) -> Complex:
        """The sum of x(s) exp(-2πi q·s) along an axis. The other axes are a batch, and come first in the result."""
        return self._run("forward", moved_last(numbers_in("x", x), axis), (self.size,), self.shape, out)

    def adjoint(self, x: ArrayLike, *, out: Complex | None = None) -> Complex:
        """The sum of F(q) exp(+2πi q·s), over the last axes, which have the plan's `shape`."""
        return self._run("adjoint", x, self.shape, (self.size,), out)

    def as_linear_operator(self) -> "LinearOperator":
        """`forward` and `adjoint` on flattened patterns, for the solvers of `scipy.sparse.linalg`."""
        count = math.prod(self.shape)
        return linear_operator(
            (count, self.size),
            lambda x: self.forward(x.T).reshape(-1, count).T,
            lambda x: self.adjoint(x.T.reshape(-1, *self.shape)).T,
        )


def pattern(fractal: Points, x: ArrayLike | str, *, axis: int = -1, **keywords: Any) -> NDArray[Any]:
    """The transform of a signal at any real frequencies. `x` may be a formula, such as "exp(-x**2)", with a `depth`.

    It takes the keywords of `PatternPlan`. With `radial=(low, high)` and `size`, it gives the mean intensity over
    directions at `numpy.geomspace(low, high, size)`. The axes of a batch come first in the result.

    >>> pattern("koch-curve", np.ones(64), window=[(-8, 8)], size=256).shape
    (256, 256)
    """
    where, signals, count = _signal(fractal, x, keywords, axis)
    if keywords.get("radial") is None:
        keywords.pop("radial", None)
        return PatternPlan(where, _count=count, **keywords).forward(signals)
    request, shape = _request(where, keywords, _PATTERN - {"angles", "azimuth", "screen"} | {"radial"})
    rows = contiguous(signals).reshape(-1, signals.shape[-1])
    return np.reshape(
        [call("radial", **request, count=count, values=Raw(row)) for row in rows], signals.shape[:-1] + shape
    )


def measure(fractal: Fractal, depth: int | None = None, **keywords: Any) -> NDArray[Any]:
    """The transform of the fractal's own measure, at a depth or in the limit.

    It takes the frequencies of `pattern` apart from angles, with `weights`, `element`, `spacing` and `unit`.

    >>> abs(measure("cantor-3", at=[1, 3**20])).round(6).tolist()
    [0.371437, 0.371437]
    """
    known = _SAMPLING | _PLACING - {"order"} | {"radial", "weights"}
    request, shape = _request(definition_of(fractal), {"depth": depth, **keywords}, known)
    doubles: Real = call("measure", **request)
    return doubles if "radial" in request else doubles.view(np.complex128).reshape(shape)


def beam(fractal: Points, x: ArrayLike | str = "1", *, wavelength: Length, **keywords: Any) -> dict[str, float | None]:
    """The figures of an array with the feed `x`, as `ffft beam --json` gives them.

    It takes `steer` (θ, or θ and φ, in degrees), `depth`, `order`, `spacing` and `unit`.

    >>> round(beam("gosper-island", depth=3, spacing=0.5, wavelength=1, steer=(30, 20))["sideLobeDb"], 2)
    -16.26
    """
    keywords["wavelength"] = wavelength
    where, feed, count = _signal(fractal, x, keywords, -1)
    if feed.ndim != 1:
        raise FractalFftError("LENGTH_MISMATCH", f"x has the shape {feed.shape}. Give one value for each element.")
    request, _ = _request(where, keywords, _PLACING | {"wavelength", "steer"})
    figures: dict[str, float | None] = call("beam", **request, count=count, values=Raw(contiguous(feed)))
    return figures
