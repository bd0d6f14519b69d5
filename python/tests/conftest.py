import json
import os
from pathlib import Path

import fractal_fft as ffft
import numpy as np
import pytest

ROOT = Path(__file__).parents[2]


def fixture(name):
    return json.loads((ROOT / "test/fixtures" / f"{name}.json").read_text())


def as_complex(pairs):
    return np.array(pairs, float).view(complex)


def random_signal(*shape):
    return np.random.default_rng(1).standard_normal((*shape, 2)).view(complex)[..., 0]


def assert_close(actual, expected, tolerance=1e-14):
    assert np.shape(actual) == np.shape(expected)
    assert np.linalg.norm(actual - expected) <= tolerance * np.linalg.norm(expected)


@pytest.fixture(scope="session")
def engine():
    """The engine that "auto" takes. CI says in FFFT_EXPECTED_ENGINE which it must be."""
    taken = ffft.Plan("dyadic", 4).engine
    assert taken == os.environ.get("FFFT_EXPECTED_ENGINE", taken)
    return taken
