"""Points, patterns, measures and beams, of any fractal or list of positions."""

import math
import os
import uuid
from collections.abc import Mapping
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
    linear_operator,
    moved_last,
    numbers_in,
)
from ._errors import FractalFftError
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
    return np.array(array, np.float64, order="C")


def _request(where: Points, keywords: dict[str, Any], known: set[str]) -> tuple[dict[str, Any], tuple[int, ...]]:
    """The helper's keywords, and the shape of one result."""
    for name in keywords.keys() - known:
        raise TypeError(f"Unexpected keyword {name!r}. The keywords are {', '.join(sorted(known))}.")
    request = {name: value for name, value in keywords.items() if value is not None}
    if isinstance(where, str | os.PathLike | Mapping):
        request["system"] = definition_of(where)
        dimension = call("dimension", system=request["system"])
    else:
        for name in request.keys() & {"depth", "order"}:
            raise FractalFftError("USAGE", f"A list of points is taken as it stands. Leave out {name}=.")
        positions = _rows("The array of points", where)
        request["points"], dimension = Raw(positions), positions.shape[1]
    for name in request.keys() & {"size", "spacing", "steer"}:
        request[name] = as_list(request[name])
    shape = tuple(request.get("size", ()))
    if "window" in request:
        request["window"] = [request["window"]] if np.ndim(request["window"][0]) == 0 else request["window"]
        shape = (shape * dimension if len(shape) == 1 else shape)[::-1]
    if "cut" in request:
        request["cut"] = [as_list(end) for end in request["cut"]]
    if "at" in request:
        frequencies = _rows("at", as_list(request["at"]) if np.isscalar(request["at"]) else request["at"], dimension)
        request["at"], shape = Raw(frequencies), (len(frequencies),)
    return {**request, "dimension": dimension}, shape


def _signal(
    where: Points, x: ArrayLike | str, keywords: dict[str, Any], axis: int
) -> tuple[Points, NDArray[Any], dict[str, Any]]:
    """The points, the signals with their own axis last, and what gives the depth."""
    if isinstance(x, str):
        request, _ = _request(where, keywords, _PATTERN | {"radial"})
        return where, call("formula", **request, formula=x).view(np.complex128), {}
    array = numbers_in("x", x)
    if isinstance(where, str) and where == "grid":
        return {"grid": array.shape}, array.reshape(-1), {}
    signals = moved_last(array, axis)
    return where, signals, {"count": signals.shape[-1]}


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

    def __init__(self, fractal: Points, depth: int | None = None, **keywords: Any) -> None:
        self._request, self.shape = _request(fractal, {"depth": depth, **keywords}, _PATTERN | {"count"})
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

    def forward(self, x: ArrayLike, out: Complex | None = None) -> Complex:
        """The sum of x(s) exp(-2πi q·s), over the last axis. The other axes are a batch."""
        return self._run("forward", x, (self.size,), self.shape, out)

    def adjoint(self, x: ArrayLike, out: Complex | None = None) -> Complex:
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
    where, signals, fitting = _signal(fractal, x, keywords, axis)
    if keywords.get("radial") is None:
        keywords.pop("radial", None)
        return PatternPlan(where, **keywords, **fitting).forward(signals)
    request, shape = _request(where, keywords, _PATTERN - {"angles", "azimuth", "screen"} | {"radial"})
    rows = contiguous(signals).reshape(-1, signals.shape[-1])
    return np.reshape(
        [call("radial", **request, **fitting, values=Raw(row)) for row in rows], signals.shape[:-1] + shape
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
    where, feed, fitting = _signal(fractal, x, keywords, -1)
    if feed.ndim != 1:
        raise FractalFftError("LENGTH_MISMATCH", f"x has the shape {feed.shape}. Give one value for each element.")
    request, _ = _request(where, keywords, _PLACING | {"wavelength", "steer"})
    figures: dict[str, float | None] = call("beam", **request, **fitting, values=Raw(contiguous(feed)))
    return figures
