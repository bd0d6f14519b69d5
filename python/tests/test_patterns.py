import json
import pickle

import fractal_fft as ffft
import numpy as np
import pytest
from conftest import as_complex, assert_close, fixture, random_signal


@pytest.mark.parametrize("case", fixture("maps")["fractals"])
def test_reference_maps(case):
    fractal, at, signal = case["fractal"], case["at"], as_complex(case["input"])
    assert_close(ffft.points(fractal, case["depth"]), np.array(case["points"]))
    for where in (fractal, case["points"]):
        assert_close(ffft.pattern(where, signal, at=at), as_complex(case["pattern"]), 1e-13)
    assert_close(ffft.measure(fractal, case["depth"], at=at), as_complex(case["measure"]), 1e-13)
    assert_close(ffft.measure(fractal, at=at), as_complex(case["limit"]), 1e-10)


@pytest.mark.parametrize("case", fixture("far-field")["beams"])
def test_reference_beams(case):
    spacing = f"{3 * case['spacingInWavelengths']}cm"
    figures = ffft.beam(case["system"], depth=case["depth"], spacing=spacing, wavelength="30mm", steer=case["steer"])
    for name in ("theta", "directivityDb", "beamwidth", "sideLobeDb"):
        assert figures[name] == pytest.approx(case[name], abs=1e-3)


@pytest.mark.parametrize("case", fixture("far-field")["radial"])
def test_reference_powder_averages(case):
    curve = ffft.pattern(case["fractal"], as_complex(case["input"]), radial=(0.1, 30), size=5)
    assert_close(curve, np.array(case["intensity"]), 1e-9)


@pytest.mark.parametrize("threads", [1, 2])
def test_a_window_has_the_first_coordinate_last_and_an_adjoint(threads):
    positions, x = ffft.points("koch-curve", 3), random_signal(2, 64)
    plan = ffft.PatternPlan("koch-curve", 3, window=[(-8, 8), (0, 3)], size=(40, 30), norm="ortho", threads=threads)
    q = np.stack(np.meshgrid(np.linspace(-8, 8, 40), np.linspace(0, 3, 30)), -1)
    matrix = np.exp(-2j * np.pi * q @ positions.T) / 8
    assert_close(pickle.loads(pickle.dumps(plan)).forward(x), np.einsum("ijk,bk->bij", matrix, x), 1e-9)
    flat, y = matrix.reshape(-1, 64), random_signal(1200, 2)
    assert_close(plan.as_linear_operator() @ x[0], flat @ x[0], 1e-9)
    assert_close(plan.as_linear_operator().H @ y, flat.conj().T @ y, 1e-9)


def test_a_plan_outlasts_many_others():
    plans = [ffft.PatternPlan([0.0, 0.25], at=[k]) for k in range(12)]
    assert_close(plans[1].forward([1, 1]), np.array([1 - 1j]))


def test_a_grid_a_formula_and_a_screen():
    x = random_signal(4, 6)
    assert_close(ffft.pattern("grid", x, window=[(0, 5), (0, 3)], size=(6, 4)), np.fft.fft2(x), 1e-10)
    optics = {"spacing": "0.25mm", "element": "square:50um", "wavelength": "500nm", "screen": "2m"}
    fringes, at = ffft.pattern("dyadic", "1", depth=1, window=(-9, 9), size=7, **optics), np.linspace(-9, 9, 7)
    assert_close(abs(fringes), abs(2 * np.cos(np.pi * at / 4) * np.sinc(at / 20)), 1e-10)


def test_complex_weights_and_wrong_keywords():
    expected = (1 + 2j * np.exp(-1j * np.pi * 0.3)) / (1 + 2j)
    assert_close(ffft.measure("dyadic", 1, weights=[1, 2j], at=[0.3]), np.array([expected]))
    with pytest.raises(TypeError, match="tolerence"):
        ffft.pattern("dyadic", [1, 1], at=[1], tolerence=1e-3)
    with pytest.raises(ffft.FractalFftError, match=r"\(count, 2\)"):
        ffft.measure("square", at=np.ones((2, 4)))


def test_analyses():
    case = fixture("analysis")["uncertainty"][0]
    levels = ffft.uncertainty(base=case["base"], alphabet=case["alphabet"], depth=5)["levels"]
    assert [level["r"] for level in levels] == pytest.approx(case["r"][:5], rel=1e-9)
    assert ffft.check("koch-curve")["dimension"] == pytest.approx(np.log(4) / np.log(3))
    assert len(ffft.catalog(all=True)) == len(ffft.catalog()) + 7


def test_a_plan_keeps_what_it_was_given(tmp_path):
    window, fractal, file = np.array([0.0, 1.0]), {"matrix": 3, "digits": [0, 2]}, tmp_path / "cantor.txt"
    file.write_text(json.dumps(fractal))
    plans = [ffft.PatternPlan(given, 2, window=window, size=2) for given in (fractal, file)]
    window[1], fractal["digits"][1] = 12, 1
    file.unlink()
    expected = np.exp(-2j * np.pi * np.array([0, 2, 6, 8]) / 9).sum()
    # So many others make the helper forget the first two.
    for depth in range(9):
        ffft.PatternPlan("dyadic", depth, at=1)
    for plan in plans:
        assert plan.forward(np.ones((4, 3)), 0)[2, 1] == pytest.approx(expected)


def test_a_whole_frequency_that_is_no_double_is_warned_of():
    assert abs(ffft.measure("cantor-3", at=np.array(3**33))[0]) == pytest.approx(0.371437, abs=1e-6)
    with pytest.warns(ffft.FractalFftWarning, match="rounded"):
        ffft.measure("cantor-3", at=[3**34])


def test_small_integer_sizes_do_not_overflow():
    plan = ffft.PatternPlan("koch-curve", 1, window=(0, 1), size=np.array([200, 200], np.int16))
    assert plan.as_linear_operator().shape == (40000, 4)


@pytest.mark.parametrize(
    ("fractal", "keywords", "named"),
    [
        ("cantor-3", {"at": 1, "element": 0.1}, "element="),
        ("cantor-3", {"radial": 3, "size": 1}, "radial="),
        ("cantor-3", {"window": 3, "size": 4}, "window="),
        ("cantor-3", {"window": [], "size": 4}, "window="),
        ("cantor-3", {"cut": (0, 1, 2), "size": 2}, "cut="),
        ("cantor-3", {"window": (0, 1), "size": 4.0}, "size="),
        ("cantor-3", {"angles": 30, "size": 4, "wavelength": 1}, "angles="),
        ("grid", {"at": 1, "axis": 0}, "axis="),
        ("points", {"at": 1}, "positions"),
        ({"mask": ["#.#"], "frequency_digits": [0, 1]}, {"at": 1}, "frequencyDigits"),
    ],
)
def test_a_slip_is_named(fractal, keywords, named):
    with pytest.raises(ffft.FractalFftError, match=named) as caught:
        ffft.pattern(fractal, np.ones(16), **keywords)
    assert caught.value.code != "INTERNAL"


def test_a_misspelt_key_gives_a_warning(tmp_path):
    fractal = {"matrix": 2.5, "digits": [0, 1], "bassis": [[2]]}
    path = tmp_path / "slip.json"
    path.write_text(json.dumps(fractal))
    for given in (fractal, path):
        with pytest.warns(ffft.FractalFftWarning, match='"bassis" has no effect. Did you mean "basis"'):
            ffft.measure(given, 2, at=[1])


def test_too_few_iterations_name_the_keyword():
    with pytest.raises(ffft.FractalFftError, match="max_iterations"):
        ffft.norm("cantor-3", 3, max_iterations=0)
