"""Exact fast Fourier transforms on fractals, and the patterns and beams of any point set.

>>> import fractal_fft as ffft
>>> ffft.forward("cantor-4", [1, 0, 1, 0]).real.tolist()
[2.0, 0.0, 2.0, 0.0]
"""

from ._analyses import catalog, check, norm, suggest, uncertainty
from ._errors import FractalFftError, FractalFftWarning
from ._patterns import PatternPlan, beam, measure, pattern, points
from ._plan import Plan, adjoint, forward, inverse

__all__ = [
    "FractalFftError",
    "FractalFftWarning",
    "PatternPlan",
    "Plan",
    "adjoint",
    "beam",
    "catalog",
    "check",
    "forward",
    "inverse",
    "measure",
    "norm",
    "pattern",
    "points",
    "suggest",
    "uncertainty",
]
