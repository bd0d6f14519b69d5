"""The exact transform."""

import ctypes
import functools
import json
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike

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
from ._errors import FractalFftError
from ._helper import Raw, call
from ._native import Program

if TYPE_CHECKING:
    from scipy.sparse.linalg import LinearOperator

Order = Literal["natural", "obverse", "reverse"]
Norm = Literal["backward", "ortho", "forward"]
Engine = Literal["auto", "native", "simd", "scalar"]

_COMPLEX = np.dtype(np.complex128)
_MOST_THREADS = 64
# It takes a tenth of the time of `array.ctypes`, and refuses an array that is read-only or not contiguous.
_first_byte: Callable[[Any], ctypes.c_char] = ctypes.c_char.from_buffer
_address_of = ctypes.addressof


class Plan:
    """The transform between a system's points and its own frequencies, prepared once for many calls.

    `engine="auto"` takes compiled C where there is a compiler, and WebAssembly in a helper process where there is
    none. `plan.engine` says which. `centre`, `physical`, `spacing` and `unit` change only `points` and `frequencies`.
    A plan can be pickled, and used from several threads at once.

    >>> plan = Plan("cantor-4", depth=2)
    >>> plan.points[:, 0].tolist(), plan.frequencies[:, 0].tolist()
    ([0.0, 0.125, 0.5, 0.625], [0.0, 1.0, 4.0, 5.0])
    >>> plan.inverse(plan.forward([1, 2, 3, 4])).real.round(12).tolist()
    [1.0, 2.0, 3.0, 4.0]
    """

    def __init__(
        self,
        fractal: Fractal,
        depth: int | None = None,
        *,
        order: Order = "natural",
        norm: Norm | None = "backward",
        engine: Engine = "auto",
        threads: int = 1,
        centre: bool = False,
        physical: bool = False,
        spacing: Length | Sequence[Length] | None = None,
        unit: str | None = None,
    ) -> None:
        if engine not in ("auto", "native", "simd", "scalar"):
            raise FractalFftError("INVALID_OPTION", f'engine={engine!r} is none of "auto", "native", "simd", "scalar".')
        if not isinstance(threads, int | np.integer) or not 1 <= threads <= _MOST_THREADS:
            raise FractalFftError(
                "INVALID_OPTION", f"threads={threads!r} is no whole number from 1 to {_MOST_THREADS}."
            )
        if isinstance(fractal, str) and fractal == "grid":
            raise FractalFftError("USAGE", '"grid" takes its shape from an array. Use ffft.forward("grid", x).')
        self._view: dict[str, Any] = {"centre": centre, "physical": physical, "spacing": as_list(spacing), "unit": unit}
        facts = call("describe", system=definition_of(fractal), depth=depth, order=order, norm=norm, **self._view)
        self.depth: int = facts["depth"]
        self.kind: str = facts["kind"]
        self.dimension: int = facts["dimension"]
        self.size: int = facts["size"]
        self.frequency_count: int = facts["frequencyCount"]
        # A file may change, so the plan keeps what it said.
        self._system = (
            fractal if isinstance(fractal, str) and fractal == facts["definition"].get("name") else facts["definition"]
        )
        self._keywords: dict[str, Any] = {"depth": self.depth, "order": order, "norm": norm, "threads": int(threads)}
        self._wanted: str = engine
        self._programs: dict[str, Program | None] = {}
        self._shapes = {"forward": ((self.size,), (self.frequency_count,))}
        self._shapes["inverse"] = self._shapes["adjoint"] = ((self.frequency_count,), (self.size,))
        if engine == "native":
            self._prepare("forward")

    def __reduce__(self) -> tuple[Callable[[], "Plan"], tuple[()]]:
        return functools.partial(Plan, self._system, engine=self._wanted, **self._keywords, **self._view), ()  # type: ignore[arg-type]

    def __repr__(self) -> str:
        return f"<Plan of {self.size} points and {self.frequency_count} frequencies, depth {self.depth}>"

    def _call(self, name: str, **keywords: Any) -> Any:
        return call(name, system=self._system, **self._keywords, **keywords)

    def _prepare(self, direction: str) -> Program | None:
        if direction in self._programs:
            return self._programs[direction]
        self._call("doubts", direction=direction)
        program = None
        try:
            if self._wanted in ("auto", "native"):
                (inputs,), (outputs,) = self._shapes[direction]
                program = Program(
                    self._call("compile", direction=direction), (inputs, outputs), self._keywords["threads"]
                )
        except FractalFftError as error:
            if self._wanted == "native" or error.code != "ENGINE_UNAVAILABLE":
                raise
        return self._programs.setdefault(direction, program)

    @property
    def engine(self) -> str:
        """ "native" for C in this process, or "simd" or "scalar" for the helper process."""
        return "native" if self._prepare("forward") else self._wanted.replace("auto", "simd")

    def _coordinates(self, domain: str) -> Real:
        coordinates: Real = self._call("coordinates", domain=domain, **self._view).reshape(-1, self.dimension)
        coordinates.flags.writeable = False
        return coordinates

    @functools.cached_property
    def points(self) -> Real:
        """Of shape (size, dimension)."""
        return self._coordinates("points")

    @functools.cached_property
    def frequencies(self) -> Real:
        """Of shape (frequency_count, dimension)."""
        return self._coordinates("frequencies")

    def _run(self, direction: str, x: Any, axis: int, out: Any) -> Complex:
        """One contiguous signal goes straight to C. Anything else is left to `_run_any`."""
        program = self._programs.get(direction)
        inputs, outputs = self._shapes[direction]
        if program and axis == -1 and type(x) is np.ndarray and x.dtype is _COMPLEX and x.shape == inputs:
            result: Complex = np.empty(outputs, _COMPLEX) if out is None else out
            if type(result) is np.ndarray and result.dtype is _COMPLEX and result.shape == outputs:
                try:
                    source, target = _address_of(_first_byte(x)), _address_of(_first_byte(result))
                except (TypeError, ValueError):
                    return self._run_any(direction, x, axis, out)
                is_apart = source + 16 * inputs[0] <= target or target + 16 * outputs[0] <= source
                if is_apart and not (source | target) & 7:
                    program.run(source, target, 1)
                    return result
        return self._run_any(direction, x, axis, out)

    def _run_any(self, direction: str, x: ArrayLike, axis: int, out: Complex | None) -> Complex:
        (inputs,), (outputs,) = self._shapes[direction]
        signals = moved_last(numbers_in("x", x), axis)
        if signals.shape[-1] != inputs:
            problem = f"x has {signals.shape[-1]} values along axis={axis}, but the plan needs {inputs}."
            raise FractalFftError("LENGTH_MISMATCH", f"{problem} Pad or crop it, or use another axis or depth.")
        shape, place = (*signals.shape[:-1], outputs), axis % signals.ndim
        if out is not None:
            check_out(out, (*shape[:place], outputs, *shape[place:-1]))
        program, signals, batch = self._prepare(direction), contiguous(signals), signals.size // inputs
        target = None if out is None else np.moveaxis(out, axis, -1)
        if program or batch == 0:
            if target is None or not target.flags.carray or np.may_share_memory(signals, target):
                results = np.empty(shape, _COMPLEX)
            else:
                results = target
            if program:
                program.run(signals.ctypes.data, results.ctypes.data, batch)
        else:
            doubles = self._call(
                "transform", direction=direction, engine=self._wanted, values=Raw(signals), batch=batch
            )
            results = doubles.view(_COMPLEX).reshape(shape)
        if out is None or target is None:
            return np.moveaxis(results, -1, axis)
        if results is not target:
            target[...] = results
        return out

    def forward(self, x: ArrayLike, axis: int = -1, out: Complex | None = None) -> Complex:
        """The spectrum, sum of x(s) exp(-2πi t·s), along an axis. The other axes are a batch. `out` may overlap `x`."""
        return self._run("forward", x, axis, out)

    def inverse(self, x: ArrayLike, axis: int = -1, out: Complex | None = None) -> Complex:
        """The signal that has this spectrum."""
        return self._run("inverse", x, axis, out)

    def adjoint(self, x: ArrayLike, axis: int = -1, out: Complex | None = None) -> Complex:
        """The conjugate transpose of `forward`."""
        return self._run("adjoint", x, axis, out)

    def as_linear_operator(self) -> "LinearOperator":
        """`forward` and `adjoint`, for the solvers of `scipy.sparse.linalg`."""
        shape = (self.frequency_count, self.size)
        return linear_operator(shape, lambda x: self.forward(x, 0), lambda x: self.adjoint(x, 0))


@functools.lru_cache(maxsize=16)
def _kept_plan(key: str) -> Plan:
    system, count, domain, keywords = json.loads(key)
    depth = call("describe", system=system, count=count, domain=domain, depth=keywords.pop("depth", None))["depth"]
    return Plan(system, depth, **keywords)


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else list(value) if isinstance(value, range) else float(value)


def _run_once(
    direction: str, fractal: Fractal, x: ArrayLike, axis: int | None, out: Complex | None, keywords: dict[str, Any]
) -> Complex:
    array, system = numbers_in("x", x), definition_of(fractal)
    axes = [axis] if axis is not None else list(range(array.ndim)) if system == "grid" else [-1]
    if is_path(system):
        _kept_plan.cache_clear()
    for each in axes:
        count = moved_last(array, each).shape[-1]
        domain = "points" if direction == "forward" else "frequencies"
        described = [{"grid": [count]} if system == "grid" else system, count, domain, keywords]
        plan = _kept_plan(json.dumps(described, default=_plain))
        array = plan._run(direction, array, each, out if each == axes[-1] else None)
    return array


def forward(
    fractal: Fractal, x: ArrayLike, axis: int | None = None, out: Complex | None = None, **keywords: Any
) -> Complex:
    """`Plan.forward` in one call, at the depth that fits the length of `axis`, by default the last.

    The fractal "grid" gives `numpy.fft.fftn`, or with an axis `numpy.fft.fft`. Other keywords are those of `Plan`.

    >>> forward("grid", [[1, 2], [3, 4]]).real.tolist()
    [[10.0, -2.0], [-4.0, 0.0]]
    """
    return _run_once("forward", fractal, x, axis, out, keywords)


def inverse(
    fractal: Fractal, x: ArrayLike, axis: int | None = None, out: Complex | None = None, **keywords: Any
) -> Complex:
    """`Plan.inverse` in one call. See `forward`."""
    return _run_once("inverse", fractal, x, axis, out, keywords)


def adjoint(
    fractal: Fractal, x: ArrayLike, axis: int | None = None, out: Complex | None = None, **keywords: Any
) -> Complex:
    """`Plan.adjoint` in one call. See `forward`."""
    return _run_once("adjoint", fractal, x, axis, out, keywords)
