"""The analyses. Each gives what its command prints with `--json`."""

from collections.abc import Sequence
from typing import Any

from ._arrays import Fractal, definition_of
from ._errors import FractalFftError
from ._helper import call


def catalog(*, all: bool = False) -> list[dict[str, Any]]:
    """The presets that have an exact transform, and with `all` the attractors too.

    >>> catalog()[0]["name"]
    'dyadic'
    """
    return list(call("catalog", all=all))


def check(fractal: Fractal, depth: int | None = None) -> dict[str, Any]:
    """A verdict on a fractal: its dimension and, for a system, its kind, conditioning and completeness.

    >>> check("cantor-4")["kind"]
    'hadamard'
    """
    return dict(call("check", system=definition_of(fractal), depth=depth))


def suggest(fractal: Fractal) -> dict[str, Any]:
    """Frequency digits for an integer matrix and its digits.

    >>> suggest({"matrix": 4, "digits": [0, 2]})["candidates"][0]["frequencyDigits"]
    [[0], [1]]
    """
    return dict(call("suggest", system=definition_of(fractal)))


def norm(fractal: Fractal, depth: int | None = None, *, max_iterations: int | None = None) -> dict[str, Any]:
    """The transform's operator norm and condition number.

    >>> round(norm("cantor-4", depth=3)["norm"], 6)
    2.828427
    """
    return dict(call("norm", system=definition_of(fractal), depth=depth, maxIterations=max_iterations))


def uncertainty(
    fractal: Fractal | None = None,
    *,
    depth: int,
    base: int | None = None,
    alphabet: Sequence[int] | None = None,
    frequency_alphabet: Sequence[int] | None = None,
    max_iterations: int | None = None,
) -> dict[str, Any]:
    """The norms of the fractal uncertainty principle up to a depth, for a system or for a base and an alphabet.

    >>> round(uncertainty(base=3, alphabet=[0, 2], depth=2)["levels"][1]["r"], 6)
    0.886645
    """
    if (fractal is None) == (base is None) or (base is None) != (alphabet is None):
        raise FractalFftError("USAGE", "Give either a fractal, or base= and alphabet=, as in base=3, alphabet=[0, 2].")
    if fractal is not None and frequency_alphabet is not None:
        raise FractalFftError("USAGE", "A fractal has its own frequency digits. Leave out frequency_alphabet=.")
    sets = {"base": base, "alphabet": alphabet, "frequencyAlphabet": frequency_alphabet}
    system = None if fractal is None else definition_of(fractal)
    return dict(call("uncertainty", system=system, depth=depth, maxIterations=max_iterations, **sets))
